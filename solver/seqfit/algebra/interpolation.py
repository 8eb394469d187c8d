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


def through_terms(terms: Sequence[Value], start: Value = 1, step: Value = 1) -> Polynomial:
    """Through evenly spaced terms, by Newton's forward formula in whole numbers.

    >>> through_terms([5, 4, 5, 14, 37])
    Polynomial(x^3 + (-5)*x^2 + 7*x + 2)
    """
    denominator = _common_denominator(terms)
    edge = left_edge([term.numerator * (denominator // term.denominator) for term in terms])
    degree = len(edge) - 1
    _check_size(degree, degree * (_bits(start) + _bits(step) - 4))
    # Horner's rule on the sum of edge[k]·C(v, k), times degree! to stay whole.
    numerator, weight = fmpz_poly([edge[degree]]), fmpz(1)
    for order in reversed(range(degree)):
        weight *= order + 1
        numerator = numerator.left_shift(1) - numerator * order + weight * edge[order]
    in_position = Polynomial(fmpq_poly(numerator, weight * denominator))
    return in_position.substituted(Fraction(-start, step), Fraction(1, step))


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
