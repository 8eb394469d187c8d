"""The decimal digits of whole numbers."""

from math import prod

from flint import fmpz

from seqfit.algebra.rationals import NoTermError, Value


def digit_text(number: Value) -> str:
    """By FLINT, because `str` refuses long numbers."""
    if number < 0 or number.denominator != 1:
        raise NoTermError("it would need the digits of a negative number or a fraction")
    return str(fmpz(number.numerator))


def from_digits(text: str) -> int:
    return int(fmpz(text))


def digits_of(number: Value) -> list[int]:
    return list(map(int, digit_text(number)))


def digit_sum(number: Value) -> int:
    return sum(digits_of(number))


def digit_product(number: Value) -> int:
    return prod(digits_of(number))


def reversed_digits(number: Value) -> int:
    """
    >>> reversed_digits(120)
    21
    """
    return from_digits(digit_text(number)[::-1])
