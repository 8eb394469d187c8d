"""Whether a series or its terms converge, and to what."""

from fractions import Fraction
from itertools import islice, pairwise

from seqfit.algebra.polynomial import Polynomial
from seqfit.errors import InputError
from seqfit.givens.formulas import ByFormula, BySumFormula
from seqfit.givens.progressions import Geometric, as_progression
from seqfit.givens.sequence import Sequence
from seqfit.givens.totals import Totals
from seqfit.patterns.linear_recurrence import LinearRecurrence, linear_form_of
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import approximate, charged, divided, holds

_NOT_SHRINKING = "its terms do not shrink to 0"
_CHECKED_TERMS = (60, 120)


class DivergesError(UndefinedError):
    """`reason` is a clause about the series."""


def check_converges(sequence: Sequence) -> None:
    """Raises DivergesError, or another InputError if we cannot tell."""
    if (geometric := as_progression(sequence, [Geometric])) is not None:
        if holds(geometric.constant * geometric.constant, ">=", Fraction(1)):
            raise DivergesError("its ratio is not between −1 and 1")
    elif sequence.rational is not None:
        sequence.check_every_term_exists()
        top, bottom = sequence.rational
        if top and bottom.degree <= top.degree:
            raise DivergesError(_NOT_SHRINKING)
        if top and bottom.degree == top.degree + 1:
            raise DivergesError("its terms shrink only as fast as `1/n` does")
    elif sequence.linear is not None:
        if not _roots_are_small(sequence.linear.characteristic):
            raise DivergesError(_NOT_SHRINKING)
    elif as_progression(sequence) is not None:
        raise DivergesError(_NOT_SHRINKING)
    elif not _converges_by_sympy(sequence):
        raise DivergesError("its terms do not shrink fast enough")


def sum_to_infinity(sequence: Sequence) -> Exact:
    check_converges(sequence)
    if (geometric := as_progression(sequence, [Geometric])) is not None:
        return divided(geometric.first, 1 - geometric.constant)
    if sequence.linear is not None:
        return _linear_sum(sequence.linear)
    if isinstance(sequence, BySumFormula) and (sums := ByFormula(sequence.given)).rational:
        return limit_of(sums) or Fraction(0)
    return _sum_by_sympy(sequence)


def limit_of(sequence: Sequence) -> Exact | None:
    """Of the terms, or None if they have none."""
    if sequence.rational is not None:
        sequence.check_every_term_exists()
        top, bottom = sequence.rational
        if top.degree > bottom.degree:
            return None
        return (
            top.coefficients[-1] / bottom.coefficients[-1]
            if top and top.degree == bottom.degree
            else Fraction(0)
        )
    if sequence.linear is None:
        raise InputError("I can't tell whether those terms have a limit.")
    # The limit is the first term and all the steps after it.
    order = len(sequence.linear.seeds)
    terms = [Fraction(sequence.linear.term(at)) for at in range(2 * order + 1)]
    steps = linear_form_of([later - term for term, later in pairwise(terms)], order)
    if steps is None or not _roots_are_small(steps.characteristic):
        return None
    return terms[0] + _linear_sum(steps)


def _converges_by_sympy(sequence: Sequence) -> bool:
    cannot_tell = InputError("I can't tell whether that series converges.")
    if sequence.formula is None:
        raise cannot_tell
    from seqfit.symbolic.summation import converges, ratio_of_terms

    sequence.opening(_CHECKED_TERMS[0])
    try:
        ratio = ratio_of_terms(sequence.formula)
        if ratio is not None and (parts := ByFormula(ratio).rational) is not None:
            return _passes_gauss_test(*parts)
        return converges(sequence.formula, sequence.formula_from or sequence.start)
    except InputError:
        raise cannot_tell from None


def _passes_gauss_test(top: Polynomial, bottom: Polynomial) -> bool:
    """The ratio test, and where the ratio is ±(1 − h/n + …), Gauss's test on h."""
    if top.degree != bottom.degree:
        return top.degree < bottom.degree
    limit = top.coefficients[-1] / bottom.coefficients[-1]
    if abs(limit) != 1 or not top.degree:
        return abs(limit) < 1
    above, below = (part.coefficients[-2] / part.coefficients[-1] for part in (top, bottom))
    return below - above > (1 if limit > 0 else 0)


def _sum_by_sympy(sequence: Sequence) -> Exact:
    from seqfit.symbolic.summation import infinite_sum

    no_form = InputError("That series converges, but I can't find its sum exactly.")
    if sequence.formula is None or sequence.formula_from is not None:
        raise no_form
    try:
        found = infinite_sum(sequence.formula, sequence.start)
    except InputError:
        raise no_form from None
    if found is None or not _is_approached(found, sequence):
        raise no_form
    return found


def _is_approached(limit: Exact, sequence: Sequence) -> bool:
    """A limit cannot be checked exactly, but doubling the terms must clearly close the gap."""
    totals = list(islice(Totals(sequence).terms(), _CHECKED_TERMS[1]))
    near, nearer = (approximate(totals[count - 1] - limit) for count in _CHECKED_TERMS)
    return near is not None and nearer is not None and abs(nearer) <= abs(near) * Fraction(4, 5)


def _roots_are_small(polynomial: Polynomial) -> bool:
    """Whether every root lies inside the unit circle, by the Schur–Cohn test."""
    row = list(polynomial.coefficients)
    while len(row) > 1:
        if abs(reflection := row[0] / row[-1]) >= 1:
            return False
        row = [a - reflection * b for a, b in zip(row, reversed(row), strict=True)][1:]
        for value in row:
            charged(value)
    return True


def _linear_sum(form: LinearRecurrence) -> Fraction:
    """Add up the recurrence over every n: each tail is the whole sum less some first terms."""
    weights = form.characteristic.coefficients
    heads = sum(weight * sum(form.seeds[:at]) for at, weight in enumerate(weights))
    return heads / form.characteristic(1)
