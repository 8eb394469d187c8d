"""Exact numbers for the search, where a whole number stays an `int` because that is far quicker."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from math import lcm
from typing import TypeAlias

from flint import fmpz

from seqfit.limits import MAX_VALUE_DIGITS, bits_for

Value: TypeAlias = int | Fraction
Terms: TypeAlias = tuple[Value | None, ...]  # None at a gap

MAX_VALUE_BITS = bits_for(MAX_VALUE_DIGITS)
_MAX_DENOMINATOR_BITS = 4096
_BITS_FOR_FLOATS = 48  # if a number this short has a whole root, a float's root rounds to it


class NoTermError(ArithmeticError):
    """A rule cannot give a term. The message is a clause that says why."""


def too_long() -> NoTermError:
    return NoTermError(f"it would pass the limit of {MAX_VALUE_DIGITS:,} digits")


def exact(value: Value) -> Value:
    return value.numerator if value.denominator == 1 else value


def ratio(top: Value, bottom: Value) -> Value:
    """
    >>> ratio(6, 3), ratio(3, 6)
    (2, Fraction(1, 2))
    """
    if not bottom:
        raise NoTermError("it would divide by zero")
    if type(top) is int and type(bottom) is int:
        quotient, remainder = divmod(top, bottom)
        return Fraction(top, bottom) if remainder else quotient
    return exact((top if type(top) is Fraction else Fraction(top)) / bottom)


def magnitude(value: Value) -> Value:
    return -value if value.numerator < 0 else value


def size(value: Value) -> int:
    """Binary digits in the longer of numerator and denominator."""
    if type(value) is int:
        return value.bit_length() or 1
    return max(value.numerator.bit_length(), value.denominator.bit_length())


def raised(base: Value, exponent: Value) -> Value:
    """The power, refused before any work if it is too long or not rational."""
    if exponent.denominator != 1:
        raise NoTermError("it would not be a whole number or a fraction")
    times = abs(exponent.numerator)
    if (size(base) - 1) * times > MAX_VALUE_BITS:
        raise too_long()
    result: Value = base**times
    return ratio(1, result) if exponent.numerator < 0 else result


def root(value: Value, degree: int) -> Value | None:
    """The rational root if there is one; the positive one if there are two.

    >>> root(-27, 3), root(Fraction(4, 9), 2), root(8, 2)
    (-3, Fraction(2, 3), None)
    """
    negative = value.numerator < 0
    if negative and degree % 2 == 0:
        return None
    if (top := _whole_root(abs(value.numerator), degree)) is None:
        return None
    bottom = 1 if value.denominator == 1 else _whole_root(value.denominator, degree)
    return None if bottom is None else ratio(-top if negative else top, bottom)


def _whole_root(number: int, degree: int) -> int | None:
    if number.bit_length() <= _BITS_FOR_FLOATS:
        near: int = round(number ** (1 / degree))
    else:
        near = int(fmpz(number).root(degree))
    return near if near**degree == number else None


def scaled_to_whole(values: Sequence[Value]) -> tuple[list[int], int]:
    """The values times their common denominator, and that. No values if it is too long to use."""
    common = lcm(*[value.denominator for value in values])
    if common == 1:
        return [value.numerator for value in values], 1
    if common.bit_length() > _MAX_DENOMINATOR_BITS:
        return [], common
    return [value.numerator * (common // value.denominator) for value in values], common


def present(terms: Iterable[Value | None]) -> list[Value]:
    return [term for term in terms if term is not None]


def longest_run(terms: Sequence[Value | None]) -> slice:
    """The longest stretch without a gap.

    >>> longest_run([1, None, 2, 3])
    slice(2, 4, None)
    """
    best, start = slice(0, 0), 0
    for position, term in enumerate(terms):
        if term is None:
            start = position + 1
        elif position + 1 - start > best.stop - best.start:
            best = slice(start, position + 1)
    return best
