"""The numbers that a question gives away, for comparing it with another."""

from fractions import Fraction

from seqfit.algebra.expression import Number
from seqfit.problem.givens import Fact, Listed
from seqfit.problem.model import Problem


def numbers_in(problem: Problem) -> tuple[Fraction, ...]:
    """Its listed terms and its facts' values: 11 and 210 for `a₃ = 11, S₁₀ = 210`."""
    values = []
    for given in problem.givens:
        if isinstance(given, Listed):
            values += [*given.terms, *given.ending]
        elif isinstance(given, Fact) and given.relation == "=":
            values.append(given.right)
    return tuple(value.value for value in values if isinstance(value, Number))
