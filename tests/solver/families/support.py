"""The checks that every family's cases go through.

A test file in this folder lists its `CASES` and runs them with `each_check`.
"""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

import pytest
import sympy

import seqfit
from seqfit.display.formula_text import as_sympy

_INDEXINGS = ("", "start=0", "start=-3 step=2")


def values(text):
    return tuple(map(Fraction, text.split()))


@dataclass(frozen=True)
class Case:
    """A sequence whose continuation is known without the solver."""

    kind: str
    text: str  # the terms, then after ">" the next two
    formula: bool = False  # whether the answer has one
    recurrence: bool = False

    @property
    def terms(self):
        return values(self.text.split(">")[0])

    @property
    def following(self):
        return values(self.text.split(">")[1])

    def question(self, options=""):
        return f"{', '.join(map(str, self.terms))} next=2 {options}"


_fit = cache(seqfit.fit)


def _at(expr, index):
    return sympy.sympify(as_sympy(expr)).subs("n", sympy.Rational(index))


def _each_indexing(case):
    """The options, the best rule, and the true terms by index."""
    for options in _INDEXINGS:
        fit = _fit(case.question(options))
        indices = (*fit.question.indices, *fit.question.next_indices)
        yield options, fit.best, dict(zip(indices, case.terms + case.following, strict=True))


def is_found(case):
    for _, best, _ in _each_indexing(case):
        assert (best.kind, best.next) == (case.kind, case.following)
        assert best.verdict != "guess"
        assert case.kind == "polynomial" or best.description in best.working


def formula_gives_the_terms(case):
    for options, best, known in _each_indexing(case):
        # In steps of 2, a power of a surd would need a square root of its own.
        if best.formula is None and "step" in options and case.kind == "linear-recurrence":
            continue
        assert (best.formula is not None) == case.formula
        for index, term in known.items() if case.formula else ():
            assert abs((_at(best.formula, index) - term).evalf(50, maxn=200)) < 1e-30


def recurrence_gives_the_last_term(case):
    for _, best, known in _each_indexing(case):
        assert (best.recurrence is not None) == case.recurrence
        if case.recurrence:
            last = max(known)
            earlier = {sympy.Function("a")(at): term for at, term in known.items() if at != last}
            assert _at(best.recurrence, last).subs(earlier) == known[last]


def term_by_index_is_the_same_term(case):
    index = len(case.terms) + 2
    assert seqfit.fit(case.question(f"at={index}")).values == ((index, case.following[1]),)


_CHECKS = (
    is_found,
    formula_gives_the_terms,
    recurrence_gives_the_last_term,
    term_by_index_is_the_same_term,
)


def each_check(cases):
    """Parametrizes a test by `case` and `check`."""
    rows = [
        pytest.param(case, check, id=f"{case.kind}: {case.text}: {check.__name__}")
        for case in cases
        for check in _CHECKS
    ]
    return pytest.mark.parametrize(("case", "check"), rows)
