"""The kinds of sequence that puzzles are made from, by level.

Easy takes one glance: a single step, repeated. Medium takes one idea, such as looking at the
differences or at every other term. Hard takes two ideas together.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, count, cycle
from random import Random
from typing import NamedTuple

from seqfit_bot.club.puzzles import hints
from seqfit_bot.club.puzzles.hints import Hint
from seqfit_bot.storage.records import Task

Terms = Iterator[int]
Recipe = Callable[[Random], Terms]
Operation = Callable[[int], int]


def _stepping(first: int, *operations: Operation) -> Terms:
    return accumulate(cycle(operations), lambda term, apply: apply(term), initial=first)


def _plus(amount: int) -> Operation:
    return lambda term: term + amount


def _times(factor: int, plus: int = 0) -> Operation:
    return lambda term: term * factor + plus


def _recurrence(first: Sequence[int], weights: Sequence[int], plus: int = 0) -> Terms:
    window = list(first)
    while True:
        yield window[0]
        total = sum(weight * term for weight, term in zip(weights, window, strict=True))
        window = [*window[1:], total + plus]


def _woven(*strands: Terms) -> Terms:
    return (next(strand) for strand in cycle(strands))


def _primes() -> Terms:
    return (number for number in count(2) if all(number % low for low in range(2, number)))


def _signed(random: Random, low: int, high: int) -> int:
    return random.choice((-1, 1)) * random.randint(low, high)


def counting_up(random: Random) -> Terms:
    return count(random.randint(11, 99), random.randint(3, 15))


def counting_down(random: Random) -> Terms:
    step = random.randint(3, 12)
    return count(12 * step + random.randint(0, 60), -step)


def multiplying(random: Random) -> Terms:
    return _stepping(random.randint(7, 31), _times(2))


def halving(random: Random) -> Terms:
    return _stepping(random.randint(7, 30) * 2**5, lambda term: term // 2)


def long_steps(random: Random) -> Terms:
    return count(random.randint(-30, 90), _signed(random, 6, 24))


def squares_shifted(random: Random) -> Terms:
    scale, shift = random.randint(1, 3), random.randint(3, 40)
    return (scale * n * n + shift for n in count(1))


def one_more_each_time(random: Random) -> Terms:
    return accumulate(count(random.randint(1, 3)), initial=random.randint(5, 90))


def growing_steps(random: Random) -> Terms:
    steps = count(random.randint(1, 9), random.randint(3, 7))
    return accumulate(steps, initial=random.randint(1, 20))


def multiply_and_add(random: Random) -> Terms:
    return _stepping(random.randint(4, 9), _times(random.choice((2, 2, 3)), _signed(random, 1, 3)))


def sum_of_last_two(random: Random) -> Terms:
    return _recurrence((random.randint(1, 9), random.randint(3, 12)), (1, 1))


def two_counts_woven(random: Random) -> Terms:
    return _woven(count(random.randint(1, 30), random.randint(3, 13)), counting_down(random))


def add_then_multiply(random: Random) -> Terms:
    return _stepping(
        random.randint(1, 9), _plus(random.randint(2, 7)), _times(random.randint(2, 3))
    )


def cubes_shifted(random: Random) -> Terms:
    shift = _signed(random, 1, 9)
    return (n**3 + shift for n in count(random.randint(1, 3)))


def doubling_steps(random: Random) -> Terms:
    steps = _stepping(random.randint(1, 5), _times(2))
    return accumulate(steps, initial=random.randint(6, 30))


def growing_multiplier(random: Random) -> Terms:
    weight, plus = random.choice(((1, 0), (-1, 0), (0, 1), (0, 2), (0, -1), (2, 0)))
    return accumulate(
        count(1), lambda term, n: term * n + weight * n + plus, initial=random.randint(4, 9)
    )


def sum_of_last_three(random: Random) -> Terms:
    return _recurrence([random.randint(1, 9) for _ in range(3)], (1, 1, 1))


def weighted_last_two(random: Random) -> Terms:
    weights, plus = random.choice(
        (((1, 2), 0), ((2, 1), 0), ((-1, 3), 0), ((1, 1), 2), ((3, 1), 0))
    )
    return _recurrence((random.randint(1, 4), random.randint(4, 9)), weights, plus)


def power_and_polynomial(random: Random) -> Terms:
    base, degree, sign = random.randint(2, 3), random.randint(1, 2), random.choice((-1, 1))
    shift = random.randint(0, 5)
    return (base**n + sign * n**degree + shift for n in count(1))


def prime_steps(random: Random) -> Terms:
    scale = random.randint(1, 3)
    return accumulate((scale * prime for prime in _primes()), initial=random.randint(1, 40))


def zigzag_powers(random: Random) -> Terms:
    degree = random.randint(2, 3)
    steps = ((-1) ** n * n**degree for n in count(random.randint(1, 3)))
    return accumulate(steps, initial=random.randint(30, 99) * (degree - 1) ** 3)


def unlike_strands_woven(random: Random) -> Terms:
    powers = _stepping(random.randint(1, 9), _times(random.choice((2, 2, 3))))
    return _woven(powers, (n * n for n in count(random.randint(1, 7))))


def three_operations(random: Random) -> Terms:
    steps = [
        _plus(random.randint(3, 9)),
        _times(random.randint(2, 3)),
        _plus(-random.randint(1, 4)),
    ]
    return _stepping(random.randint(2, 9), *random.sample(steps, 3))


def adding_own_digits(random: Random) -> Terms:
    return _stepping(random.randint(11, 79), lambda term: term + sum(map(int, str(term))))


class Kind(NamedTuple):
    recipe: Recipe
    length: int  # how many terms a person needs to see it
    hint: Hint  # the first
    tasks: tuple[Task, ...] = ("next", "missing", "wrong")  # those that are fair at its level


# Far terms and formulas are asked only where a person can get there without a calculator.
_FAR: tuple[Task, ...] = ("next", "missing", "wrong", "sum", "position")
_SUM: tuple[Task, ...] = ("next", "missing", "wrong", "sum")
_FORMULA: tuple[Task, ...] = ("next", "missing", "wrong", "formula")

KINDS = {
    "easy": (
        Kind(counting_up, 5, hints.differences, (*_FAR, "formula")),
        Kind(counting_down, 5, hints.differences, _FAR),
        Kind(multiplying, 5, hints.ratios),
        Kind(halving, 5, hints.ratios),
        Kind(one_more_each_time, 6, hints.differences),
    ),
    "medium": (
        Kind(long_steps, 5, hints.differences, ("sum", "position", "formula")),
        Kind(growing_steps, 6, hints.differences, _FAR),
        Kind(multiply_and_add, 6, hints.earlier_term),
        Kind(sum_of_last_two, 7, hints.earlier_terms, _SUM),
        Kind(two_counts_woven, 8, hints.strands, _SUM),
        Kind(add_then_multiply, 8, hints.steps_in_turn),
        Kind(squares_shifted, 6, hints.differences, (*_FAR, "formula")),
        Kind(cubes_shifted, 6, hints.cubes, _FORMULA),
        Kind(doubling_steps, 6, hints.differences, _FORMULA),
    ),
    "hard": (
        Kind(growing_multiplier, 7, hints.rough_ratios),
        Kind(sum_of_last_three, 9, hints.earlier_terms, _SUM),
        Kind(weighted_last_two, 7, hints.earlier_terms),
        Kind(power_and_polynomial, 8, hints.powers, _FORMULA),
        Kind(prime_steps, 8, hints.differences, _FAR),
        Kind(zigzag_powers, 8, hints.differences, _SUM),
        Kind(unlike_strands_woven, 10, hints.strands),
        Kind(three_operations, 10, hints.steps_in_turn),
        Kind(adding_own_digits, 8, hints.digits, _FAR),
    ),
}
