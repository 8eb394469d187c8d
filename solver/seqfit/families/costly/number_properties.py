"""Which simple properties some whole numbers share."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import product
from math import gcd, isqrt, lcm, log2

from flint import fmpz

from seqfit.algebra.digits import digit_sum, reversed_digits
from seqfit.algebra.expression import Symbol, add, mul, power
from seqfit.display.formula_text import as_text
from seqfit.families.costly.digit_properties import shared_digits
from seqfit.families.costly.number_property import Measure, Property, any_of, either_way, size_bits
from seqfit.families.known.entry import factors, is_prime

_K, _M = Symbol("k"), Symbol("m")
_LARGEST_MODULUS = 12
_LONGEST_MULTIPLE_BITS = 20


PRIME = Property(2, "are prime", is_prime)


def shared_properties(numbers: Sequence[int]) -> list[Property]:
    """Those that all the numbers have, the quickest to name first."""
    backwards = numbers[::-1]  # small numbers have many properties by luck
    found = [each for each in _fixed() if all(map(each.holds, backwards))]
    found += [each for measure in _MEASURES for each in measure.shared(backwards)]
    found += [*_remainders(numbers), *_from_factors(numbers), *shared_digits(backwards)]
    return sorted(found, key=lambda each: each.bits)


def _exponents(number: int) -> list[int]:
    return [times for _, times in factors(number)]


def _is_square(number: int) -> bool:
    return number >= 0 and isqrt(number) ** 2 == number


def _in_pairs(modulus: int, remainders: tuple[int, ...], number: int) -> bool:
    """Whether its prime factors with those remainders pair off, as in a sum of two squares."""
    return all(times % 2 == 0 or p % modulus not in remainders for p, times in factors(number))


def _is_two_positive_squares(number: int) -> bool:
    splits = not _is_square(number) or any(prime % 4 == 1 for prime, _ in factors(number))
    return splits and _in_pairs(4, (3,), number)


def _quadratic(square: int, times: int, plus: int, number: int) -> int:
    return (square * number + times) * number + plus


def _prime_at(square: int, times: int, plus: int, number: int) -> bool:
    return is_prime(_quadratic(square, times, plus, number))


def _is_value(square: int, times: int, plus: int, number: int) -> bool:
    """Whether it is square·m² + times·m + plus for a whole m ≥ 0."""
    discriminant = times * times + 4 * square * (number - plus)
    return _is_square(discriminant) and (isqrt(discriminant) - times) % (2 * square) == 0


def _is_from_prime(times: int, plus: int, number: int) -> bool:
    return (number - plus) % times == 0 and is_prime((number - plus) // times)


def _quadratic_text(square: int, times: int, plus: int, letter: Symbol) -> str:
    return f"`{as_text(add(mul(square, power(letter, 2)), mul(times, letter), plus))}`"


def _of_polynomials() -> Iterator[Property]:
    for times, plus in product(range(1, 13), range(-11, 12)):
        if plus and gcd(times, plus) == 1:
            bits, text = 4 + size_bits(times, plus), _quadratic_text(0, times, plus, _K)
            ways = either_way(bits, "make", f"{text} prime", partial(_prime_at, 0, times, plus))
            shown = text.strip("`"), partial(_quadratic, 0, times, plus)
            yield from (replace(way, shown=shown) for way in ways[: 2 if abs(plus) <= 4 else 1])
            if 0 < plus < times:
                text = f"are {_quadratic_text(0, times, plus, Symbol('p'))} for a prime `p`"
                yield Property(bits + 3, text, partial(_is_from_prime, times, plus))
    for square, times, plus in product(range(1, 5), range(4), range(-3, 5)):
        if times <= square and gcd(square, times, plus) == 1:
            numbers, bits = (square, times, plus), 6 + size_bits(square, times, plus)
            text = f"make {_quadratic_text(*numbers, _K)} prime"
            yield Property(bits, text, partial(_prime_at, *numbers))
            text = f"have the form {_quadratic_text(*numbers, _M)}"
            yield Property(bits, text, partial(_is_value, *numbers))


@cache
def _fixed() -> list[Property]:
    named: list[tuple[float, str, Callable[[int], object]]] = [
        (5, "squarefree", lambda k: k and max(_exponents(k), default=1) == 1),
        (5, "squares", _is_square),
        (7, "powers of a prime", lambda k: len(factors(k)) == 1),
        (7, "perfect powers", lambda k: gcd(*_exponents(k)) != 1),
        (7, "triangular", lambda k: _is_square(8 * k + 1)),
        (7, "palindromes", lambda k: str(k) == str(k)[::-1]),
        (9, "palindromes in base 2", lambda k: f"{k:b}" == f"{k:b}"[::-1]),
        (8, "less than the sum of their smaller divisors", lambda k: _sigma(1, k) > 2 * k),
        (8, "multiples of their digit sum", lambda k: k and k % digit_sum(k) == 0),
        (9, "multiples of their number of divisors", lambda k: k and k % _sigma(0, k) == 0),
        (8, "prime when read backwards", lambda k: is_prime(reversed_digits(k))),
        (8, "made of digits that add up to a prime", lambda k: is_prime(digit_sum(k))),
        (9, "one less than a squarefree number", lambda k: max(_exponents(k + 1), default=1) == 1),
        (7, "sums of two squares (0 allowed)", partial(_in_pairs, 4, (3,))),
        (8, "sums of two positive squares", _is_two_positive_squares),
        (9, "of the form `x² + xy + y²`", partial(_in_pairs, 3, (2,))),
        (10, "of the form `x² + 2y²`", partial(_in_pairs, 8, (5, 7))),
    ]
    found = [PRIME, Property(4, "are not prime", lambda k: not is_prime(k)), *_of_polynomials()]
    found += [each for bits, what, test in named for each in either_way(bits, "are", what, test)]
    return found


def _sigma(exponent: int, number: int) -> int:
    return int(fmpz(number).divisor_sigma(exponent))


_MEASURES = (
    Measure(5, "different prime factor{s}", lambda k: len(factors(k)), usual=1),
    Measure(5, "prime factor{s} (repeats included)", lambda k: sum(_exponents(k)), usual=1),
    Measure(6, "divisor{s}", partial(_sigma, 0), usual=2),
)


def _leaves(modulus: int, remainders: set[int], number: int) -> bool:
    return number % modulus in remainders


def _remainders(numbers: Sequence[int]) -> Iterator[Property]:
    common = gcd(*(number - numbers[0] for number in numbers))
    # Primes that are 2 more than a multiple of 5 are all odd, but that need not be said.
    for modulus in {common, common // gcd(common, 2), *range(3, _LARGEST_MODULUS + 1), 24} - {1}:
        seen = {number % modulus for number in numbers}
        if len(seen) < modulus and 2 * len(seen) < len(numbers):
            bits = 3 + log2(modulus) + min(modulus, len(seen) * log2(modulus))
            text = f"leave {any_of(seen)} when divided by {modulus}"
            if modulus == 2:
                text = "are odd" if 1 in seen else "are even"
            elif modulus == 10:
                bits, text = bits - 2, f"end in {any_of(seen)}"
            yield Property(
                bits, text, partial(_leaves, modulus, seen), (f"mod {modulus}", modulus.__rmod__)
            )


def _from_factors(numbers: Sequence[int]) -> Iterator[Property]:
    if not numbers[0]:
        return
    primes = sorted({prime for number in numbers for prime, _ in factors(number)})
    if (modulus := gcd(*(prime - primes[0] for prime in primes))) > 2:
        left = primes[0] % modulus
        yield Property(
            8 + 2.5 * log2(modulus),
            f"have only prime factors that leave {left} when divided by {modulus}",
            lambda k: k and all(prime % modulus == left for prime, _ in factors(k)),
        )
    if (multiple := lcm(*numbers)).bit_length() < _LONGEST_MULTIPLE_BITS:
        yield Property(4 + log2(multiple), f"divide {multiple}", lambda k: k and multiple % k == 0)
