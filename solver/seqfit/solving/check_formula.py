"""Whether someone's formula gives the terms, and if not, what kind of mistake it has."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import accumulate, islice
from math import factorial

from seqfit.algebra.evaluation import NoValueError
from seqfit.algebra.expression import Number, Symbol, add, mul, power
from seqfit.algebra.interpolation import through_points
from seqfit.algebra.polynomial import Polynomial
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import number_text
from seqfit.display.prose import ordinal
from seqfit.parsing.formula.parser import Formula
from seqfit.question import Point, Question
from seqfit.result import Fit
from seqfit.solving.missing_brackets import with_more_brackets

_MAX_HINTED_DEGREE = 12
_MOST_BRACKETINGS = 40
_SHIFTS = (-1, 1, -2, 2)


@dataclass(frozen=True)
class Miss:
    index: Fraction
    given: Fraction
    value: Fraction | str  # the formula's, or why it has none


def value_or_reason(formula: Formula, index: Fraction) -> Fraction | str:
    try:
        return formula.at(index)
    except NoValueError as error:
        return error.reason


def first_miss(formula: Formula, points: Sequence[Point]) -> Miss | None:
    misses = (Miss(index, term, value_or_reason(formula, index)) for index, term in points)
    return next((miss for miss in misses if miss.value != miss.given), None)


def hint_for(formula: Formula, fit: Fit) -> str:
    """One sentence on a wrong formula, from the most telling kind of mistake that it shows."""
    return next(_Marker(formula, fit).hints())


class _Marker:
    def __init__(self, formula: Formula, fit: Fit) -> None:
        self.formula, self.fit = formula, fit
        self.question: Question = fit.question
        self.letter = Symbol(formula.letter or "n")
        self.terms = [term for _, term in self.question.points]

    def hints(self) -> Iterator[str]:
        yield from self._missing_brackets()
        yield from self._miscounted((0, 1))
        yield from self._sums()
        values = [value_or_reason(self.formula, index) for index, _ in self.question.points]
        numbers = [value for value in values if isinstance(value, Fraction)]
        if len(numbers) == len(values):
            yield from self._uniformly_off(numbers)
        yield from self._miscounted(None)
        yield from self._wrong_leading_term()
        wrong = sum(value != term for value, term in zip(values, self.terms, strict=True))
        if wrong == 1 and len(values) > 3:
            yield "It gives every other term, so check that you copied this one correctly."
        if self.fit.best.working:
            yield self.fit.best.working[0]
        yield "Take the differences between the terms, and compare them with your formula's."

    def _missing_brackets(self) -> Iterator[str]:
        points = self.question.points
        for tree, part in islice(with_more_brackets(self.formula.tree), _MOST_BRACKETINGS):
            if points[2:] and not first_miss(replace(self.formula, tree=tree), points):
                yield f"Brackets are missing: put them round {part}."

    def _sums(self) -> Iterator[str]:
        if self.question.gaps or not self.terms[2:]:
            return
        sums = list(zip(self.question.indices, accumulate(self.terms), strict=True))
        if not first_miss(self.formula, sums):
            yield "That formula adds the terms up. You need the one for a single term."

    def _miscounted(self, usual_starts: Sequence[int] | None) -> Iterator[str]:
        """Counting from the other of 0 and 1 is the commonest mistake, so it comes first."""
        first, points = self.question.indices[0], self.question.points
        for shift in _SHIFTS if len(points) > 1 else ():
            if usual_starts is not None and not {first, first + shift} <= set(usual_starts):
                continue
            if not first_miss(self.formula, [(index + shift, term) for index, term in points]):
                letter, moved = self.letter.name, as_text(add(self.letter, shift))
                yield (
                    f"It is right if counted from {number_text(first + shift)}. To count from "
                    f"{number_text(first)}, write `({moved})` in place of each `{letter}`."
                )

    def _uniformly_off(self, values: Sequence[Fraction]) -> Iterator[str]:
        if len(values) < 2:
            return
        if excess := self._common(values, lambda value, term: value - term):
            way = "big" if excess > 0 else "small"
            yield f"It is off by a constant: every value is {self._say(abs(excess))} too {way}."
        if all(self.terms) and (factor := self._common(values, lambda value, term: value / term)):
            if factor == -1:
                yield "Every value has the wrong sign."
            # Forgetting to divide by d! scales every term, and is the more useful thing to say.
            if self.fit.polynomial.degree > 1:
                yield from self._wrong_leading_term()
            yield f"It is off by a factor: every value is {self._say(factor)} times the term."

    def _wrong_leading_term(self) -> Iterator[str]:
        right, step = self.fit.polynomial, self.question.step
        degree = right.degree
        if not self.fit.polynomial_leads or not 0 < degree <= _MAX_HINTED_DEGREE:
            return
        if step is None or (theirs := self._as_polynomial()) is None:
            return
        constant = self._say(right.coefficients[-1] * factorial(degree) * step**degree)
        opening, term = f"The {ordinal(degree)} differences are {constant}", self._power(degree)
        if theirs.degree != degree:
            yield f"{opening}, so the highest power must be {term}."
        if theirs.coefficients[-1] != right.coefficients[-1]:
            divisor = f" divided by `{degree}! = {factorial(degree)}`" if degree > 1 else ""
            spacing = "" if step == 1 else f" over {self._say(step**degree)}, for the step"
            yield (
                f"{opening}. The leading coefficient, in front of {term}, must be that"
                f"{divisor}{spacing}, but yours is {self._say(theirs.coefficients[-1])}."
            )
        leading = as_text(mul(right.coefficients[-1], power(self.letter, degree)))
        yield (
            f"Your `{leading}` is right. Subtract it from each term, and look again at "
            f"the {self._power((theirs - right).degree)} part."
        )

    def _as_polynomial(self) -> Polynomial | None:
        """The formula, if it acts as a polynomial of low degree."""
        indices = map(Fraction, range(1, _MAX_HINTED_DEGREE + 4))
        try:
            polynomial = through_points([(index, self.formula.at(index)) for index in indices])
        except NoValueError:
            return None
        same = polynomial == self.fit.polynomial
        return None if same or polynomial.degree > _MAX_HINTED_DEGREE else polynomial

    def _common(
        self, values: Sequence[Fraction], compare: Callable[[Fraction, Fraction], Fraction]
    ) -> Fraction | None:
        results = set(map(compare, values, self.terms))
        return results.pop() if len(results) == 1 else None

    def _power(self, degree: int) -> str:
        return f"`{as_text(power(self.letter, degree))}`" if degree else "constant"

    def _say(self, value: Fraction) -> str:
        return f"`{as_text(Number(value), self.question.decimal)}`"
