"""A graph's scales. Numbers stay exact until they are a share of the axis, so none overflows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import ceil, floor, log10

from seqfit.display.number_text import number_text, superscript
from seqfit_bot.images.elision import elided

_LONGEST_LABEL = 7
# On an even scale, half of the points would lie within this share of it from 0.
_FLATTENED = Fraction(1, 150)
_FAR = 100  # a place off the axis, which a float can hold
_TEN = Fraction(10)


@dataclass(frozen=True)
class Axis:
    place: Callable[[Fraction], float]  # 0 at one end and 1 at the other
    ticks: tuple[tuple[Fraction, str], ...]
    note: str = ""  # how to read the labels


def even_axis(low: Fraction, high: Fraction, most_ticks: int, whole: bool = False) -> Axis:
    if low == high:
        low, high = low - 1, high + 1
    span = high - low
    exponent = floor(_log(span / most_ticks))
    step = next(
        times * _TEN**exponent
        for times in (1, 2, 5, 10, 20)
        if times * _TEN**exponent * most_ticks >= span
    )
    step = max(step, Fraction(1)) if whole else step
    values = [step * at for at in range(ceil(low / step), floor(high / step) + 1)]
    labels, note = _labels(values, exponent)

    def place(value: Fraction) -> float:
        return float(min(max((value - low) / span, Fraction(-_FAR)), Fraction(_FAR)))

    return Axis(place, tuple(zip(values, labels, strict=True)), note)


def spans_magnitudes(values: Sequence[Fraction]) -> bool:
    sizes = sorted(abs(value) for value in values if value)
    return len(sizes) > 2 and sizes[len(sizes) // 2] < sizes[-1] * _FLATTENED


def log_axis(values: Sequence[Fraction], most_ticks: int) -> Axis:
    """Equal lengths for equal ratios, on both sides of 0."""
    smallest = floor(min(_log(abs(value)) for value in values if value))
    largest = max(_log(abs(value)) for value in values if value)
    one_sided = min(values) > 0 or max(values) < 0
    least = ceil((largest - smallest + 1) * (1 if one_sided else 2) / most_ticks)
    unit = int(10 ** floor(log10(least)))
    stride = next(times * unit for times in (1, 2, 3, 5, 10) if times * unit >= least)
    first = smallest - smallest % stride

    def height(value: Fraction) -> float:
        """0 stands one stride below the first tick, with an even scale between them."""
        if abs(value) <= _TEN**first:
            return float(value / _TEN**first) * stride
        return (_log(abs(value)) - first + stride) * (1 if value > 0 else -1)

    low, high = height(min(values)), height(max(values))
    ticks = [(Fraction(0), "0")] + [
        (sign * _TEN**exponent, ("−" if sign < 0 else "") + _power_text(exponent))
        for sign in (1, -1)
        for exponent in range(first, floor(largest) + 1, stride)
    ]
    shown = tuple(tick for tick in ticks if low <= height(tick[0]) <= high)
    return Axis(lambda value: (height(value) - low) / (high - low), shown, "on a log scale")


def _labels(values: Sequence[Fraction], exponent: int) -> tuple[list[str], str]:
    """The values in full, or in units of a power of ten, counted from the first if need be."""
    unit = _TEN**exponent
    units = f"in units of {_power_text(exponent)}" if exponent else ""
    base = elided(_text(values[0]), 18)
    attempts = (
        (values, ""),
        ([value / unit for value in values], units),
        ([value - values[0] for value in values], f"minus {base}"),
        ([(value - values[0]) / unit for value in values], f"minus {base}, {units}"),
    )
    written = (([_text(value) for value in shown], note) for shown, note in attempts)
    return next(pair for pair in written if max(map(len, pair[0])) <= _LONGEST_LABEL)


def _text(value: Fraction) -> str:
    return number_text(value, decimal=True).replace("-", "−")


def _power_text(exponent: int) -> str:
    return _text(_TEN**exponent) if -2 <= exponent <= 3 else f"10{superscript(exponent)}"


def _log(value: Fraction) -> float:
    return log10(value.numerator) - log10(value.denominator)
