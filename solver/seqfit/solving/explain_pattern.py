"""A pattern as a rule: in the asker's indices, with its predictions, picture and working."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import islice, takewhile

from seqfit.algebra.expression import Call, Expr
from seqfit.algebra.generating_function import GeneratingFunction
from seqfit.algebra.rationals import MAX_VALUE_BITS, NoTermError, Value, size, too_long
from seqfit.display.diagram import Cell, Diagram, Mark, Row, difference_label
from seqfit.display.prose import counted, quote
from seqfit.errors import InputError
from seqfit.patterns.closed_form import formula_of
from seqfit.patterns.frame import written_length
from seqfit.patterns.linear_recurrence import linear_form
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import begun_earlier, walk
from seqfit.question import Question
from seqfit.result import Rule, Verdict
from seqfit.solving.grid import Grid

_MOST_DRAWN = 40
_PREDICTED_DRAWN = 3
_LONGEST_WORKED_BITS = 100
_WORKED_GAPS = 3
# In characters. A longer formula says less than the recurrence does, or even than the sentence.
_PLAIN_FORMULA, _READABLE_FORMULA = 18, 40


@dataclass(frozen=True)
class Explainer:
    pattern: Pattern
    question: Question
    grid: Grid

    def rule(self, verdict: Verdict, spare: int) -> Rule:
        """Without the picture and the working, which only the best rule needs."""
        pattern, frame = self.pattern, self.grid.frame
        formula, recurrence = formula_of(pattern, frame), pattern.recurrence(frame)
        clause = pattern.describe(frame)
        aside = self._is_aside(formula, recurrence)
        recursive = formula is None or aside
        stated = recurrence if recursive else formula
        quoting = stated and frame.following(stated, recursive)
        return Rule(
            kind=pattern.kind,
            title=pattern.title,
            description=f"{clause[0].upper()}{clause[1:]}.",
            verdict=verdict,
            spare=spare,
            next=self._values(self.question.next_indices),
            missing=self._values(self.question.gaps),
            formula=formula,
            recurrence=recurrence,
            formula_is_aside=aside,
            description_is_formula=clause == quoting,
            oeis=pattern.oeis,
        )

    def full_rule(self, verdict: Verdict, spare: int) -> Rule:
        rule, frame = self.rule(verdict, spare), self.grid.frame
        recounted = None
        if self.question.start_is_open and rule.formula is not None and not rule.formula_is_aside:
            recounted = formula_of(self.pattern, replace(frame, origin=1 - frame.origin))
        working = (self.pattern.hint, rule.description, *self._sums())
        return replace(
            rule,
            recounted=recounted,
            diagram=self._diagram(),
            working=working,
            generating_function=self._generating_function(),
        )

    @property
    def notes(self) -> tuple[str, ...]:
        """Why there are fewer next terms than were asked for, if there are."""
        if (reason := self._run[1]) is None:
            return ()
        if not (reach := len(self._values(self.question.next_indices))):
            return (f"I can give no next term: {reason}.",)
        return (f"After {counted(reach, 'more term')} I have to stop: {reason}.",)

    def value_at(self, index: Fraction) -> Fraction:
        try:
            value = term_at(self.pattern, self.grid.position(index))
            if size(value) > MAX_VALUE_BITS:
                raise too_long()
        except NoTermError as error:
            place = quote(f"n = {self.grid.frame.number(index)}")
            raise InputError(
                f"The best rule ({self.pattern.title}) has no term at {place}: {error}."
            ) from None
        return Fraction(value)

    @cached_property
    def _run(self) -> tuple[list[Value], str | None]:
        question, terms = self.question, list[Value]()
        last = self.grid.position((question.next_indices or question.indices)[-1])
        try:
            terms.extend(islice(walk(self.pattern), int(last) + 1))
        except NoTermError as error:
            return terms, str(error)
        return terms, None

    def _values(self, indices: Sequence[Fraction]) -> tuple[Fraction, ...]:
        terms = self._run[0]
        positions = (int(self.grid.position(index)) for index in indices)
        return tuple(Fraction(terms[at]) for at in takewhile(len(terms).__gt__, positions))

    def _generating_function(self) -> GeneratingFunction | None:
        order, first = self.pattern.order, self.question.indices[0]
        terms = walk(self.pattern)
        try:
            return GeneratingFunction.of(lambda _: next(terms), order, first, self.question.step)
        except NoTermError:
            return None

    def _is_aside(self, formula: Expr | None, recurrence: Expr | None) -> bool:
        if formula is None:
            return False
        if isinstance(formula, Call) and formula.name == "floor":
            return False
        if self.pattern.takes_turns:
            return True
        length = written_length(formula)
        if recurrence is None:
            return length > _READABLE_FORMULA
        return length > max(written_length(recurrence), _PLAIN_FORMULA)

    def _diagram(self) -> Diagram:
        given, frame = self.grid.terms, self.grid.frame
        terms = self._run[0][: min(len(given) + _PREDICTED_DRAWN, _MOST_DRAWN)]
        marks = [Mark.PREDICTED if term is None else Mark.GIVEN for term in given]
        marks += [Mark.PREDICTED] * _PREDICTED_DRAWN
        cells = [Cell(2 * at, Fraction(term), marks[at]) for at, term in enumerate(terms)]
        indices = [Cell(2 * at, frame.index(at), marks[at]) for at in range(len(terms))]
        rows = [Row("n", tuple(indices), heading=True), Row("a(n)", tuple(cells))]
        rows += _numbered([row for row in self.pattern.rows(cells, frame) if row.cells])
        caveat = f"first {len(terms)} terms" if len(terms) < len(given) else ""
        return Diagram(tuple(rows), frame.decimal, "the pattern", caveat)

    def _sums(self) -> Iterator[str]:
        """The arithmetic for the last given term, the first gaps and the next term."""
        given = self.grid.terms
        gaps = [int(self.grid.position(index)) for index in self.question.gaps[:_WORKED_GAPS]]
        if (check := self._sum(len(given) - 1, needs_work=True)) is not None:
            yield f"Check it on the last term given: {check}."
        for lead, position in (*(("Fill a gap", at) for at in gaps), ("Go on", len(given))):
            if (text := self._sum(position)) is not None:
                yield f"{lead}: {text}."

    def _sum(self, position: int, needs_work: bool = False) -> str | None:
        terms, frame = self._run[0], self.grid.frame
        if position >= len(terms) or size(terms[position]) > _LONGEST_WORKED_BITS:
            return None
        value, work = frame.number(terms[position]), self.pattern.work(position, terms, frame)
        if work in (None, value) and needs_work:
            return None
        sides = dict.fromkeys([f"a({frame.number(frame.index(position))})", work or value, value])
        return f"`{' = '.join(sides)}`"


def term_at(pattern: Pattern, position: Value) -> Value:
    """By the quickest way that the pattern has. Raises NoTermError."""
    if position.denominator != 1:
        raise NoTermError("that place falls between two terms")
    place = position.numerator
    if (term := pattern.term(place)) is not None:
        return term
    if (form := linear_form(pattern)) is not None:
        return form.term(place)
    if place >= 0:
        return next(term for at, term in enumerate(walk(pattern)) if at == place)
    if (sooner := begun_earlier(pattern, -place)) is None:
        raise NoTermError("the rule does not run back that far")
    return next(sooner.terms())


def _numbered(rows: Sequence[Row]) -> Iterator[Row]:
    """A row of differences under another is labelled Δ², and so on."""
    order = 0
    for row in rows:
        order = order + 1 if row.of_differences else 0
        yield replace(row, label=difference_label(order)) if order else row
