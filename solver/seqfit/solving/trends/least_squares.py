"""The line, low polynomial or exponential with the least sum of squared errors."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from math import exp, fsum, log, log2
from statistics import median

from flint import fmpq, fmpq_mat, fmpq_poly

from seqfit.algebra.polynomial import Polynomial, to_flint
from seqfit.algebra.rationals import NoTermError
from seqfit.question import Point
from seqfit.solving.trends.curves import Curve, Exponential, PolynomialCurve
from seqfit.solving.trends.decimals import to_figures

_HIGHEST_DEGREE = 3
_GAUSS_NEWTON_STEPS = 8
_FEWEST_FIGURES, _MOST_FIGURES = 4, 28
# Shortening a formula's numbers may add this share to its largest error.
_SHORTENING = Fraction(1, 100)
# A curve is taken only if noise would come as close less than once in 2 to this power, and if it
# leaves so many terms spare. Whole numbers are more often a puzzle, so more is asked of them.
_BITS_FOR_DECIMALS, _BITS_FOR_WHOLE = 7.5, 9
_SPARE_FOR_DECIMALS, _SPARE_FOR_WHOLE = 1, 3
# What a further number has to gain, and what an exponential has to gain over a line.
_BITS_PER_NUMBER, _BITS_FOR_EXPONENTIAL = 2, 1
# The largest error as a share of the terms' range, and the middle one as a share of their
# median deviation. The second stops a few huge terms from hiding a miss of all the others.
_LARGEST_ERROR, _MIDDLE_ERROR = 0.12, 0.2
# Whole numbers that grow are counts or prices, and each has to be met to this share of itself.
_ERROR_IN_GROWTH = 0.25


@dataclass(frozen=True)
class _Attempt:
    bits: float  # by which it comes closer than noise would, less its handicap
    shortened: Callable[[int], Curve]  # with so many figures in each number


def polynomial_of_degree(points: Sequence[Point], degree: int) -> Curve:
    """For more points than `degree`. Its numbers are exact if it meets every point."""
    polynomial = _polynomial(points, degree)
    if all(polynomial(at) == term for at, term in points):
        return PolynomialCurve(polynomial)
    return _readable(_shortener(polynomial), points)


def closest_curve(points: Sequence[Point], unit: Fraction) -> Curve | None:
    """The simplest that comes close to terms that are multiples of `unit`, if any does."""
    whole = unit == 1
    attempts = _attempts(points, float(unit), _SPARE_FOR_WHOLE if whole else _SPARE_FOR_DECIMALS)
    best = max(attempts, key=lambda attempt: attempt.bits, default=None)
    if best is None or best.bits < (_BITS_FOR_WHOLE if whole else _BITS_FOR_DECIMALS):
        return None
    return _readable(best.shortened, points)


def largest_error(curve: Curve, points: Sequence[Point]) -> Fraction:
    return max(abs(curve(at) - term) for at, term in points)


def _attempts(points: Sequence[Point], unit: float, fewest_spare: int) -> Iterator[_Attempt]:
    origin, lowest = points[0][0], min(term for _, term in points)
    heights = [float(term - lowest) for _, term in points]
    for degree in range(1, min(_HIGHEST_DEGREE, len(points) - 1 - fewest_spare) + 1):
        polynomial = _polynomial(points, degree)
        errors = [float(polynomial(at) - term) for at, term in points]
        bits = _closeness(heights, errors, degree + 1, unit) - _BITS_PER_NUMBER * (degree - 1)
        yield _Attempt(bits, _shortener(polynomial))
    sign = 1 if points[0][1] > 0 else -1
    if len(points) - 2 >= fewest_spare and all(sign * term > 0 for _, term in points):
        sizes = [(float(at - origin), float(sign * term)) for at, term in points]
        # The steps may run away if the terms are nothing like an exponential.
        with suppress(OverflowError, ZeroDivisionError, ValueError):
            level, rate = _exponent(sizes)
            errors = [exp(level + rate * at) - size for at, size in sizes]
            bits = _closeness(heights, errors, 2, unit) - _BITS_FOR_EXPONENTIAL
            shares = (abs(error) / size for error, (_, size) in zip(errors, sizes, strict=True))
            if unit < 1 or rate < 0 or max(shares) <= _ERROR_IN_GROWTH:
                yield _Attempt(bits, _exponential(points, level, rate))


def _closeness(heights: list[float], errors: list[float], numbers: int, unit: float) -> float:
    """About −log₂ of the chance that noise comes so close, or 0 if it is not close to the eye.

    That chance goes as the unexplained share of the variance to the power of half the spare
    terms, which is the tail of the F-test.
    """
    sizes, middle = [abs(error) for error in errors], median(heights)
    deviation = median(abs(height - middle) for height in heights)
    if max(sizes) >= _LARGEST_ERROR * max(heights) or median(sizes) >= _MIDDLE_ERROR * deviation:
        return 0
    spare, mean = len(errors) - numbers, fsum(heights) / len(heights)
    # To come closer than the terms' own rounding is luck.
    left = max(fsum(error**2 for error in errors), spare * unit**2 / 12)
    return spare / 2 * log2(fsum((height - mean) ** 2 for height in heights) / left)


def _polynomial(points: Sequence[Point], degree: int) -> Polynomial:
    """By the normal equations, which are safe in exact arithmetic."""
    indices = [to_flint(at) for at, _ in points]
    powers = fmpq_mat([[at**power for at in indices] for power in range(degree + 1)])
    terms = fmpq_mat([[to_flint(term)] for _, term in points])
    solved = (powers * powers.transpose()).solve(powers * terms)
    return Polynomial(fmpq_poly([fmpq(entry) for entry in solved.entries()]))


def _shortener(polynomial: Polynomial) -> Callable[[int], Curve]:
    return lambda figures: PolynomialCurve(
        Polynomial(to_figures(value, figures) for value in polynomial.coefficients)
    )


def _exponent(points: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """The a and b of e^(a + bx): from a line through the logarithms, by Gauss-Newton steps."""
    level, rate = _weighted_line([(at, log(size), 1.0) for at, size in points])
    for _ in range(_GAUSS_NEWTON_STEPS):
        fitted = [(at, size, exp(level + rate * at)) for at, size in points]
        level, rate = _weighted_line([(at, log(y) + size / y - 1, y * y) for at, size, y in fitted])
    return level, rate


def _weighted_line(rows: Sequence[tuple[float, float, float]]) -> tuple[float, float]:
    total = fsum(weight for _, _, weight in rows)
    mid_x = fsum(x * weight for x, _, weight in rows) / total
    mid_y = fsum(y * weight for _, y, weight in rows) / total
    spread = fsum(weight * (x - mid_x) ** 2 for x, _, weight in rows)
    slope = fsum(weight * (x - mid_x) * (y - mid_y) for x, y, weight in rows) / spread
    return mid_y - slope * mid_x, slope


def _exponential(points: Sequence[Point], level: float, rate: float) -> Callable[[int], Curve]:
    """Counted from 0, unless the points lie far from there, as years do."""
    (first, term), last = points[0], points[-1][0]
    origin = first if abs(first) > last - first else Fraction(0)
    scale = Fraction(exp(level + rate * float(origin - first))) * (1 if term > 0 else -1)
    # Over a tiny span of x, the growth in a whole unit would be too large to write.
    step = Fraction(1) if abs(rate) < log(1000) else to_figures((last - first) / len(points), 1)
    base = Fraction(exp(rate * step))
    return lambda figures: Exponential(
        to_figures(scale, figures), to_figures(base, figures), origin, step
    )


def _readable(shortened: Callable[[int], Curve], points: Sequence[Point]) -> Curve:
    """With the fewest figures that leave it about as close."""
    full = shortened(_MOST_FIGURES)
    allowed = largest_error(full, points) * (1 + _SHORTENING)
    for curve in map(shortened, range(_FEWEST_FIGURES, _MOST_FIGURES)):
        with suppress(NoTermError):
            if largest_error(curve, points) <= allowed:
                return curve
    return full
