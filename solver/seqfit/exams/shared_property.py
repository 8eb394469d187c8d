"""The number that lacks what all the others have, or that alone has something."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from math import gcd, isqrt, prod

from seqfit.algebra.digits import digit_product, digit_sum, digits_of, reversed_digits
from seqfit.algebra.rationals import root
from seqfit.families.known.entry import is_prime
from seqfit.patterns.costs import BIT, integer_cost, log2

_ALONE_COST = 3 * BIT  # for being the only one that has a property
_MULTIPLES_COST = BIT
_MAX_BITS = 64


@dataclass(frozen=True)
class Property:
    meaning: str  # completes "each of the others …"
    bits: int
    holds: Callable[[int], object]
    rarity: Callable[[int], int]  # one in so many numbers of about this size has it


@dataclass(frozen=True)
class OddOne:
    position: int
    reason: str  # a sentence, with {} for the number
    evidence: int  # the cost saved over the numbers written with no rule


def _near_power(name: str, degree: int, shift: int) -> Property:
    how = {0: "", 1: "one more than ", -1: "one less than "}[shift]
    return Property(
        f"is {how}a {name}",
        3 + 4 * abs(shift),
        lambda number: root(number - shift, degree) is not None,
        lambda number: max(degree * (1 << number.bit_length() * (degree - 1) // degree), 2),
    )


def _digit_made(which: str, place: int, noun: str, combine: Callable[[list[int]], int]) -> Property:
    def holds(number: int) -> bool:
        digits = digits_of(number)
        return len(digits) > 2 and digits.pop(place) == combine(digits)

    return Property(
        f"has a {which} digit that is the {noun} of its other digits", 7, holds, lambda _: 16
    )


_PROPERTIES = (
    Property("is even", 2, lambda number: number % 2 == 0, lambda _: 2),
    Property("is odd", 2, lambda number: number % 2, lambda _: 2),
    Property("is prime", 2, is_prime, lambda number: max(number.bit_length() * 2 // 3, 3)),
    *(_near_power(*power, shift) for power in (("square", 2), ("cube", 3)) for shift in (0, 1, -1)),
    Property(
        "is the square of a prime",
        7,
        lambda n: isqrt(n) ** 2 == n and is_prime(isqrt(n)),
        lambda n: 5 * isqrt(n) + 1,
    ),
    Property("is a triangular number", 8, lambda n: root(8 * n + 1, 2), lambda n: isqrt(2 * n) + 1),
    Property(
        "is the product of two consecutive numbers",
        8,
        lambda n: root(4 * n + 1, 2),
        lambda n: 2 * isqrt(n) + 1,
    ),
    Property("is a power of 2", 6, lambda n: n.bit_count() == 1, lambda n: n // 2 + 1),
    Property(
        "reads the same backwards",
        6,
        lambda n: n > 9 and n == reversed_digits(n),
        lambda n: 10 ** (len(str(n)) // 2),
    ),
    *(
        _digit_made(which, place, noun, combine)
        for which, place in (("second", 1), ("last", -1), ("first", 0))
        for noun, combine in (
            ("sum", sum),
            ("product", prod),
            ("difference", lambda d: max(d) - min(d)),
        )
    ),
)
# What all the others may have in common: a clause, its bits, how to work it out, and how many
# values are about as likely as any one.
_MEASURES: tuple[tuple[str, int, Callable[[int], Hashable], int], ...] = (
    ("has digits that add up to `{}`", 4, digit_sum, 14),
    ("has digits whose product is `{}`", 7, digit_product, 24),
    ("ends in `{}`", 5, lambda number: number % 10, 10),
    ("is made of the digits `{}`", 7, lambda number: ", ".join(sorted(str(number))), 64),
    (
        "has first and last digits that differ by `{}`",
        8,
        lambda n: abs(digits_of(n)[0] - n % 10),
        7,
    ),
)


def odd_ones(numbers: Sequence[int]) -> Iterator[OddOne]:
    """Each way in which one of them stands apart.

    >>> max(odd_ones([4, 49, 25, 18, 81]), key=lambda odd: odd.evidence).position
    3
    """
    if min(numbers) < 0 or max(numbers).bit_length() > _MAX_BITS:
        return
    for each in _PROPERTIES:
        having = [bool(each.holds(number)) for number in numbers]
        saved = sum(log2(each.rarity(n)) for n, has in zip(numbers, having, strict=True) if has)
        if having.count(False) == 1:
            yield OddOne(having.index(False), _others(each.meaning), saved - each.bits * BIT)
        elif having.count(True) == 1:
            evidence = saved // 2 - each.bits * BIT - _ALONE_COST
            yield OddOne(having.index(True), f"Only `{{}}` {each.meaning}.", evidence)
    for at, number in enumerate(numbers):
        others = [*numbers[:at], *numbers[at + 1 :]]
        if (factor := gcd(*others)) > 2 and number % factor:
            evidence = len(others) * log2(factor) - _MULTIPLES_COST - integer_cost(factor)
            yield OddOne(at, _others(f"is a multiple of `{factor}`"), evidence)
        for meaning, bits, measure, spread in _MEASURES if min(numbers) > 9 else ():
            if len(shared := set(map(measure, others))) == 1 and measure(number) not in shared:
                evidence = (len(others) - 1) * log2(spread) - bits * BIT
                yield OddOne(at, _others(meaning.format(*shared)), evidence)


def _others(meaning: str) -> str:
    return f"Each of the others {meaning}, unlike `{{}}`."
