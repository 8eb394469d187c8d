"""A curve as the trend that the asker sees."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction

from seqfit.algebra.rationals import NoTermError
from seqfit.display.number_text import number_text
from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.question import Point, Question
from seqfit.result import Trend, TrendKind
from seqfit.solving.trends.curves import Curve, PolynomialCurve
from seqfit.solving.trends.decimals import (
    finest_unit,
    is_decimal,
    leading_unit,
    to_nearest,
    up_to_figures,
)
from seqfit.solving.trends.least_squares import largest_error

_ERROR_FIGURES = 3
_CURVE_POINTS = 60
_TITLES = ("Constant", "Straight line", "Quadratic", "Cubic", "Quartic", "Quintic")


def explain_trend(curve: Curve, question: Question, rounded: bool = False) -> Trend:
    fitted: TrendKind = "polynomial" if isinstance(curve, PolynomialCurve) else "exponential"
    kind: TrendKind = "rounded" if rounded else fitted
    error = up_to_figures(largest_error(curve, question.points), _ERROR_FIGURES)
    unit = finest_unit([term for _, term in question.points])
    if kind != "rounded" and error:
        unit = min(unit, leading_unit(error) / 10)

    cut_off = rounded and _is_cut_off(curve, question)

    def estimate(index: Fraction) -> Fraction:
        try:
            if cut_off:
                return int(curve(index) / unit) * unit
            return to_nearest(curve(index), unit) if error else curve(index)
        except NoTermError as reason:
            place = quote(f"n = {number_text(index, question.decimal)}")
            raise InputError(f"The trend has no value at {place}: {reason}.") from None

    ahead = [index for index, _ in _values(curve, question.next_indices)]
    return Trend(
        kind=kind,
        title=_title(curve, kind),
        description=_description(kind, error, cut_off),
        formula=curve.formula,
        decimal=_in_decimals(curve, kind) and (bool(error) or question.decimal),
        max_error=error,
        next=tuple(map(estimate, ahead)),
        missing=tuple(map(estimate, question.gaps)),
        values=tuple((index, estimate(index)) for index in question.at),
        curve=tuple(_values(curve, _drawn([*question.indices, *ahead]))),
    )


def _in_decimals(curve: Curve, kind: TrendKind) -> bool:
    """1.15 reads better than 23/20, but n/8 than 0.125n, and 1/3 has no decimal."""
    numbers = curve.numbers
    if kind != "rounded":
        return True
    return bool(numbers) and all(map(is_decimal, numbers)) and numbers[-1].numerator != 1


def _values(curve: Curve, indices: Sequence[Fraction]) -> Iterator[Point]:
    for index in indices:
        with suppress(NoTermError):
            yield index, curve(index)


def _drawn(indices: Sequence[Fraction]) -> list[Fraction]:
    first, step = indices[0], (indices[-1] - indices[0]) / _CURVE_POINTS
    return sorted({*indices, *(first + step * at for at in range(_CURVE_POINTS))})


def _title(curve: Curve, kind: TrendKind) -> str:
    if kind == "rounded":
        return "Rounded values"
    if kind == "exponential":
        return "Exponential"
    degree = len(curve.numbers) - 1
    return _TITLES[degree] if degree < len(_TITLES) else f"Degree {degree}"


def _is_cut_off(curve: Curve, question: Question) -> bool:
    """Whether some term is not its value rounded to the nearest."""
    points = question.points
    unit = finest_unit([term for _, term in points])
    surpluses = [abs(curve(at)) - abs(term) for at, term in points]
    return min(surpluses) >= 0 and unit / 2 < max(surpluses) < unit


def _description(kind: TrendKind, error: Fraction, cut_off: bool) -> str:
    if not error:
        return "It gives every term exactly."
    largest = f"`{number_text(error, decimal=True)}`"
    if kind == "rounded":
        how = "rounded down" if cut_off else "rounded"
        return f"Its values, {how}, are your terms: none is off by more than {largest}."
    return f"This is the best fit by least squares: no term is off by more than {largest}."
