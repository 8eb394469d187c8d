"""Each term a fixed multiple of the one before."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, repeat
from operator import mul as times

from seqfit.algebra.expression import Expr, Quotient, as_expr, mul, power
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value, ratio, root
from seqfit.display.diagram import Cell, Row
from seqfit.patterns.closed_form import exponential
from seqfit.patterns.costs import BIT, number_cost
from seqfit.patterns.diagram_rows import between, ratio_rows, with_step
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 3 * BIT
_USUAL_START_COST = 2 * BIT  # 1, or the factor
_DIVIDING_COST = BIT

_MULTIPLES = {2: "double", ratio(1, 2): "half", ratio(1, 3): "a third of"}


@dataclass(frozen=True)
class Geometric(Pattern):
    first: Value
    factor: Value

    kind = "geometric"
    title = "Geometric"
    hint = "Divide each term by the one before it."
    needs = 2
    order = 1

    def terms(self) -> Iterator[Value]:
        return accumulate(repeat(self.factor), times, initial=self.first)

    def compute_cost(self) -> int:
        start = _USUAL_START_COST if self.first in (1, self.factor) else number_cost(self.first)
        factor = min(number_cost(self.factor), _DIVIDING_COST + number_cost(ratio(1, self.factor)))
        return _COST + start + factor

    def earlier(self) -> "Geometric":
        return Geometric(ratio(self.first, self.factor), self.factor)

    def formula(self, frame: Frame) -> Expr:
        """The school's a·r^(n−1), which is r^n when a is r."""
        if not frame.is_outermost:
            return exponential(Polynomial([self.first]), self.factor, frame)
        if self.first == self.factor:
            return power(self.factor, frame.position(1))
        growth = power(self.factor, frame.position())
        if "/" not in frame.number(self.first):
            return mul(self.first, growth)
        # Kept whole, or the printer would put the power over the first term's denominator.
        first = Quotient(as_expr(abs(self.first.numerator)), as_expr(self.first.denominator))
        return mul(1 if self.first > 0 else -1, first, growth)

    def recurrence(self, frame: Frame) -> Expr:
        return mul(self.factor, frame.earlier(1))

    def describe(self, frame: Frame) -> str:
        if frame.is_outermost:
            times_as = _MULTIPLES.get(self.factor, f"`{frame.number(self.factor)}` times")
            return f"each term is {times_as} the one before"
        change = f"are multiplied by `{frame.number(self.factor)}`"
        change = {2: "double", ratio(1, 2): "halve"}.get(self.factor, change)
        return f"{frame.subject} {frame.opening(self.terms(), 3)} {change} each time"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return ratio_rows(between(cells, repeat(self.factor)), frame)

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        if not position:
            return None
        before = frame.operand(terms[position - 1])
        if self.factor.numerator == 1 and not frame.decimal:
            return with_step(before, "÷", self.factor.denominator, frame)
        return f"{before} × {frame.operand(self.factor)}"


def find(clues: Clues) -> Iterator[Geometric]:
    first, second = clues.values[:2]
    if not first or not second:
        return
    if clues.complete and len(clues.values) > 2 and second * second != first * clues.values[2]:
        return
    distance = clues.positions[1]
    factor = root(ratio(second, first), distance)
    if factor is not None:
        signs = (1,) if distance % 2 else (1, -1)
        yield from (Geometric(first, sign * factor) for sign in signs if sign * factor != 1)
