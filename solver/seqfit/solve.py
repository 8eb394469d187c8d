"""Answering a question with the rule that describes its terms in the fewest bits."""

from collections.abc import Iterable
from fractions import Fraction

from seqfit.polynomial_fit import fit_polynomial
from seqfit.question import Point, Question
from seqfit.result import Fit


def solve(question: Question) -> Fit:
    """The best rule for the terms."""
    return fit_polynomial(question)


def sample(fit: Fit, indices: Iterable[Fraction]) -> tuple[Point, ...]:
    """The best rule's values at those of the indices where it has one."""
    return tuple((index, fit.polynomial(index)) for index in indices)
