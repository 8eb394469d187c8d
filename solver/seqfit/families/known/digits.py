"""Sequences that depend on how numbers are written, and the digits of famous constants."""

from collections.abc import Callable, Iterator
from itertools import accumulate, count, repeat, takewhile
from math import isqrt
from operator import floordiv

from seqfit.algebra.digits import digit_product, digit_sum, digits_of, reversed_digits
from seqfit.families.known.entry import CLUB, Known, Source, is_prime, numbers_with, values_of

# Digits worked out beyond those used, to absorb the rounding in each term of a series.
_GUARD = 20


def _expansion(scaled: Callable[[int], int]) -> Source:
    """The digits of a constant between 1 and 10, given as its product with a power of ten."""

    def digits() -> Iterator[int]:
        done, length = 0, 32
        while True:
            yield from digits_of(scaled(10 ** (length + _GUARD)))[done:length]
            done, length = length, 4 * length

    return digits


def _arctangent(inverse: int, unit: int) -> int:
    powers = takewhile(bool, accumulate(repeat(inverse**2), floordiv, initial=unit // inverse))
    return sum(power // (2 * at + 1) * (-1 if at % 2 else 1) for at, power in enumerate(powers))


def _e(unit: int) -> int:
    return sum(takewhile(bool, accumulate(count(1), floordiv, initial=unit)))


def _constant(oeis: str, name: str, scaled: Callable[[int], int]) -> Known:
    source = _expansion(scaled)
    return Known(oeis, f"Digits of {name}", f"the digits of {name}", source, CLUB, 2_000, starts=2)


def _is_happy(number: int) -> bool:
    while number not in (1, 4):  # every other number ends in the cycle through 4
        number = sum(digit * digit for digit in digits_of(number))
    return number == 1


def _of(oeis: str, title: str, what: str, function: Callable[[int], int]) -> Known:
    return Known(oeis, title, what, values_of(function, first=0), first_m=0)


def _sums_of_powers(oeis: str, base: int) -> Known:
    title, meaning = f"Sums of powers of {base}", f"the sums of different powers of {base}"
    return Known(oeis, title, meaning, values_of(lambda m: int(f"{m:b}", base), first=0))


KNOWN = (
    _constant("A000796", "π", lambda unit: 16 * _arctangent(5, unit) - 4 * _arctangent(239, unit)),
    _constant("A001113", "e", _e),
    _constant("A002193", "√2", lambda unit: isqrt(2 * unit**2)),
    _constant("A002194", "√3", lambda unit: isqrt(3 * unit**2)),
    _constant("A001622", "the golden ratio", lambda unit: (unit + isqrt(5 * unit**2)) // 2),
    _of("A007953", "Digit sums", "the sum of the digits of `m`", digit_sum),
    _of("A007954", "Digit products", "the product of the digits of `m`", digit_product),
    _of("A000120", "Ones in binary", "the number of 1s when `m` is in binary", int.bit_count),
    _of(
        "A010060",
        "Thue-Morse sequence",
        "1 if `m` in binary has an odd number of 1s, otherwise 0",
        lambda m: m.bit_count() % 2,
    ),
    _of(
        "A001316",
        "Gould's sequence",
        "the number of odd entries in row `m` of Pascal's triangle",
        lambda m: 1 << m.bit_count(),
    ),
    _of(
        "A003188",
        "Gray code",
        "the binary digits of `m`, each flipped if the one before it is 1",
        lambda m: m ^ m >> 1,
    ),
    Known(
        "A007376",
        "Digits of the counting numbers",
        "the digits of 1, 2, 3, …, one at a time",
        lambda: (digit for number in count(1) for digit in digits_of(number)),
        starts=10,
    ),
    Known(
        "A002113",
        "Palindromes",
        "the numbers that read the same backwards",
        numbers_with(lambda number: reversed_digits(number) == number, first=0),
        CLUB,
        reach=1_100,
        starts=20,
    ),
    Known(
        "A006567",
        "Emirps",
        "the primes that give a different prime when read backwards",
        numbers_with(
            lambda m: is_prime(m) and (back := reversed_digits(m)) != m and is_prime(back)
        ),
        reach=1_000,
    ),
    Known(
        "A005349",
        "Harshad numbers",
        "the numbers that the sum of their digits divides",
        numbers_with(lambda number: number % digit_sum(number) == 0),
        reach=5_000,
        starts=11,
    ),
    Known(
        "A007770",
        "Happy numbers",
        "the numbers that reach 1 by adding the squares of their digits again and again",
        numbers_with(_is_happy),
        reach=2_000,
    ),
    Known(
        "A000069",
        "Odious numbers",
        "the numbers with an odd number of 1s in binary",
        numbers_with(lambda number: number.bit_count() % 2),
    ),
    Known(
        "A001969",
        "Evil numbers",
        "the numbers with an even number of 1s in binary",
        numbers_with(lambda number: number.bit_count() % 2 == 0, first=0),
    ),
    _sums_of_powers("A005836", 3),
    _sums_of_powers("A000695", 4),
)
