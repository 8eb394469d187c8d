"""The sequence of a bare list: whatever rule the search finds for it."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import islice

from seqfit.algebra.expression import Expr
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import NoTermError
from seqfit.errors import InputError
from seqfit.givens.sequence import Sequence
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import walk
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.by_choices import choose_among
from seqfit.solving.explain import explain
from seqfit.solving.explain_pattern import term_at
from seqfit.solving.trends.choose import with_trend
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import charged
from seqfit.symbolic.work import TooLargeError, spend

Choices = tuple[tuple[Fraction, ...], ...]  # for the missing terms, or else the next ones
_WORK_PER_TERM = 15


def search(question: Question, start: int, choices: Choices = ()) -> tuple[Fit, "Found | None"]:
    """No sequence if the terms are a table whose indices do not go up in ones."""
    if question.then:
        raise InputError("`then=` is for `fit` and `poly`, with a list of terms.", example="")
    choice = with_trend(choose_among(question, choices))
    fit = explain(choice)
    if question.step not in (1, None) or any(index.denominator > 1 for index in question.indices):
        return fit, None
    pattern = None if choice.best is None else choice.best.pattern
    return fit, Found(fit, pattern, min(start, int(question.indices[0])))


@dataclass
class Found(Sequence):
    fit: Fit
    pattern: Pattern | None  # None for the polynomial
    start: int

    @property
    def _origin(self) -> int:
        return int(self.fit.question.indices[0])

    def term(self, index: int) -> Exact:
        if self.pattern is None:
            spend(self.fit.polynomial.degree * (1 + self.fit.polynomial.bits // 512))
            return charged(self.fit.polynomial.value_at(Fraction(index)))
        if self.order is None:
            spend(min(abs(index - self._origin), 50_000))
        try:
            return charged(Fraction(term_at(self.pattern, index - self._origin)))
        except NoTermError as error:
            raise self._no_term(index, error) from None

    def terms(self) -> Iterator[Exact]:
        if self.pattern is None:
            yield from super().terms()
            return
        yield from islice(super().terms(), self._origin - self.start)
        index = self._origin
        try:
            for term in walk(self.pattern):
                spend(_WORK_PER_TERM)
                yield charged(Fraction(term))
                index += 1
        except NoTermError as error:
            raise self._no_term(index, error) from None

    def _no_term(self, index: int, error: NoTermError) -> Exception:
        if index < self._origin:
            return UndefinedError(str(error))
        return TooLargeError(f"The best rule ({self.fit.best.title}) stops short of that: {error}.")

    @property
    def formula(self) -> Expr | None:
        return self.fit.best.formula

    @property
    def recurrence(self) -> Expr | None:
        return self.fit.best.recurrence

    @property
    def order(self) -> int | None:
        return self.fit.polynomial.degree + 1 if self.pattern is None else self.pattern.order

    @cached_property
    def rational(self) -> tuple[Polynomial, Polynomial] | None:
        return (self.fit.polynomial, Polynomial([1])) if self.pattern is None else super().rational
