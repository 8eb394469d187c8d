"""The polynomial of lowest degree through given points."""

from collections.abc import Sequence
from fractions import Fraction
from math import lcm

from flint import fmpq_poly, fmpz, fmpz_poly

from seqfit.algebra.differences import left_edge
from seqfit.algebra.polynomial import Polynomial, to_flint
from seqfit.algebra.rationals import Value
from seqfit.errors import InputError
from seqfit.limits import MAX_POLYNOMIAL_DIGITS, bits_for

_LONGEST_BY_HORNER = 32


def through_terms(terms: Sequence[Value], start: Value = 1, step: Value = 1) -> Polynomial:
    """Through evenly spaced terms, by Newton's forward formula in whole numbers.

    >>> through_terms([5, 4, 5, 14, 37])
    Polynomial(x^3 + (-5)*x^2 + 7*x + 2)
    """
    whole, denominator = _whole(terms)
    edge = left_edge(whole)
    _check_size(len(edge) - 1, (len(edge) - 1) * (_bits(start) + _bits(step) - 4))
    position = fmpq_poly([-to_flint(start), 1]) / to_flint(step)
    return Polynomial(_newton(edge, denominator)(position))


def from_left_edge(edge: Sequence[Value]) -> Polynomial:
    """In the position, from the first term, the first of the differences, and so on.

    >>> from_left_edge([1, 3, 2])
    Polynomial(x^2 + 2*x + 1)
    """
    whole, denominator = _whole(edge)
    return Polynomial(_newton(whole, denominator))


def _whole(values: Sequence[Value]) -> tuple[list[int], int]:
    common = _common_denominator(values)
    return [value.numerator * (common // value.denominator) for value in values], common


def _newton(edge: Sequence[int], denominator: int) -> fmpq_poly:
    """The sum of edge[k]·C(v, k), over the denominator."""
    numerator, weight = _newton_part(edge, 0, len(edge))
    return fmpq_poly(numerator, weight * denominator)


def _newton_part(edge: Sequence[int], start: int, stop: int) -> tuple[fmpz_poly, fmpz]:
    """The terms from `start` on, divided by C(v, start), as a whole polynomial over a number.

    By Horner's rule. A long part is halved, since FLINT multiplies large polynomials quickly.
    """
    if stop - start > _LONGEST_BY_HORNER:
        middle = (start + stop) // 2
        lower, lower_weight = _newton_part(edge, start, middle)
        upper, upper_weight = _newton_part(edge, middle, stop)
        scale = upper_weight * middle
        return lower * scale + _falling(start, middle) * upper, lower_weight * scale
    numerator, weight = fmpz_poly([edge[stop - 1]]), fmpz(1)
    for order in reversed(range(start, stop - 1)):
        weight *= order + 1
        numerator = numerator.left_shift(1) - numerator * order + weight * edge[order]
    return numerator, weight


def _falling(start: int, stop: int) -> fmpz_poly:
    """The product of v − k for each k in the range."""
    if stop - start == 1:
        return fmpz_poly([-start, 1])
    middle = (start + stop) // 2
    return _falling(start, middle) * _falling(middle, stop)


def through_points(points: Sequence[tuple[Fraction, Fraction]]) -> Polynomial:
    """Through points with distinct indices, by divided differences, one point at a time.

    >>> through_points([(0, 1), (1, 2), (4, 17)])
    Polynomial(x^2 + 1)
    """
    result, vanishing = fmpq_poly(), fmpq_poly([1])
    settled = 0
    for count, (index, term) in enumerate(points):
        at = to_flint(index)
        miss = to_flint(term) - result(at)
        if not miss:
            continue
        # Points that already fit join the product only when a later one needs it.
        for earlier, _ in points[settled:count]:
            vanishing *= fmpq_poly([-to_flint(earlier), 1])
            _check_size(vanishing.degree(), Polynomial(vanishing).bits)
        settled = count
        result += vanishing * (miss / vanishing(at))
        _check_size(count, Polynomial(result).bits)
    return Polynomial(result)


def _common_denominator(terms: Sequence[Value]) -> int:
    common = 1
    for denominator in {term.denominator for term in terms}:
        common = lcm(common, denominator)
        _check_size(len(terms), 2 * common.bit_length())
    return common


def _bits(value: Value) -> int:
    return value.numerator.bit_length() + value.denominator.bit_length()


def _check_size(degree: int, coefficient_bits: int) -> None:
    if (degree + 1) * coefficient_bits > bits_for(MAX_POLYNOMIAL_DIGITS):
        raise InputError(
            "The polynomial through these terms is too long to write: the limit is "
            f"{MAX_POLYNOMIAL_DIGITS:,} digits. Try fewer terms."
        )
