"""Counting and rounding decimal digits, exactly."""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil, floor, log10

# So many figures of a float survive a few steps of arithmetic.
FLOAT_FIGURES = 12
_HALF = Fraction(1, 2)


def leading_unit(value: Fraction) -> Fraction:
    """What a 1 is worth in the place of the first digit. Zero counts as a units digit.

    >>> leading_unit(Fraction(345)), leading_unit(Fraction(-1, 40))
    (Fraction(100, 1), Fraction(1, 100))
    """
    if not value:
        return Fraction(1)
    unit = Fraction(10) ** floor(log10(abs(value.numerator)) - log10(value.denominator))
    # The logarithm may fall on the wrong side of a whole number.
    return unit / 10 if unit > abs(value) else unit * 10 if unit * 10 <= abs(value) else unit


def is_decimal(value: Fraction) -> bool:
    """Whether its digits come to an end."""
    return not pow(10, value.denominator.bit_length(), value.denominator)


def last_unit(value: Fraction) -> Fraction:
    """What a 1 is worth in the last place of a number that ends as a decimal.

    >>> last_unit(Fraction("2.125")), last_unit(Fraction(300))
    (Fraction(1, 1000), Fraction(1, 1))
    """
    scale = 1
    while scale % value.denominator:
        scale *= 10
    return Fraction(1, scale)


def finest_unit(values: Sequence[Fraction]) -> Fraction:
    """The last place that any of the decimals among them has, but for the noise of floats.

    >>> finest_unit([Fraction("0.25"), Fraction(3)]), float(finest_unit([Fraction(str(1 / 3))]))
    (Fraction(1, 100), 1e-12)
    """
    last = min(map(last_unit, filter(is_decimal, values)), default=Fraction(1))
    trusted: Fraction = leading_unit(max(map(abs, values))) / 10 ** (FLOAT_FIGURES - 1)
    return max(last, min(trusted, Fraction(1)))


def to_nearest(value: Fraction, unit: Fraction) -> Fraction:
    """With halves away from zero, as schools round them."""
    return floor(abs(value) / unit + _HALF) * (unit if value > 0 else -unit)


def to_figures(value: Fraction, figures: int) -> Fraction:
    return to_nearest(value, leading_unit(value) / 10 ** (figures - 1))


def up_to_figures(value: Fraction, figures: int) -> Fraction:
    unit: Fraction = leading_unit(value) / 10 ** (figures - 1)
    return ceil(value / unit) * unit


def simplest_between(low: Fraction, high: Fraction) -> Fraction:
    """The fraction with the smallest denominator, by continued fractions. The ends count.

    >>> simplest_between(Fraction("0.6665"), Fraction("0.6675"))
    Fraction(2, 3)
    """
    if high < 0:
        return -simplest_between(-high, -low)
    if (whole := max(ceil(low), 0)) <= high:
        return Fraction(whole)
    return whole - 1 + 1 / simplest_between(1 / (high - whole + 1), 1 / (low - whole + 1))


def shortest_between(low: Fraction, high: Fraction) -> Fraction:
    """The decimal with the fewest figures, for `low` less than `high`.

    >>> shortest_between(Fraction("1.1493"), Fraction("1.1512"))
    Fraction(23, 20)
    """
    middle, figures = (low + high) / 2, 1
    while not low <= (short := to_figures(middle, figures)) <= high:
        figures += 1
    return short
