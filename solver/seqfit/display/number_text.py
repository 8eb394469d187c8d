"""Exact numbers as text, at any length: `str` refuses an integer past 4,300 digits."""

from collections.abc import Iterable
from fractions import Fraction

from flint import fmpz

_MAX_DECIMAL_PLACES = 30
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def integer_text(value: int) -> str:
    return str(value) if value.bit_length() < 2_000 else str(fmpz(value))


def number_text(value: Fraction | int, decimal: bool = False) -> str:
    """The number as `Fraction` reads it; as a decimal if that is asked for and exact.

    >>> number_text(Fraction(-5, 4)), number_text(Fraction(-5, 4), decimal=True)
    ('-5/4', '-1.25')
    """
    if value.denominator == 1:
        return integer_text(value.numerator)
    if decimal and is_short_decimal(value):
        scaled = abs(value.numerator) * 10**_MAX_DECIMAL_PLACES // value.denominator
        digits = integer_text(scaled).rjust(_MAX_DECIMAL_PLACES + 1, "0")
        whole, places = digits[:-_MAX_DECIMAL_PLACES], digits[-_MAX_DECIMAL_PLACES:]
        return f"{'-' if value < 0 else ''}{whole}.{places.rstrip('0')}"
    return f"{integer_text(value.numerator)}/{integer_text(value.denominator)}"


def number_texts(values: Iterable[Fraction]) -> list[str]:
    return [number_text(value) for value in values]


def operand_text(value: Fraction | int, decimal: bool = False) -> str:
    """The number, safe after a sign."""
    text = number_text(value, decimal).replace("-", "−")
    return f"({text})" if value < 0 or "/" in text else text


def is_short_decimal(value: Fraction | int) -> bool:
    return bool(10**_MAX_DECIMAL_PLACES % value.denominator == 0)


def list_text(values: Iterable[Fraction | int | None], decimal: bool = False) -> str:
    return ", ".join("?" if value is None else number_text(value, decimal) for value in values)


def superscript(value: int) -> str:
    return integer_text(value).translate(_SUPERSCRIPTS)
