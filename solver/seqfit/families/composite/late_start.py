"""A rule that holds after a few exceptional first terms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from seqfit.algebra.rationals import Value
from seqfit.display.diagram import Cell, Row
from seqfit.display.prose import counted
from seqfit.patterns.costs import BIT, each_cost
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 4 * BIT
_EXCEPTION_COST = BIT

_MOST = 3


@dataclass(frozen=True)
class LateStart(Pattern):
    """It has no formula and no recurrence: either would be wrong for the first terms."""

    exceptions: tuple[Value, ...]
    rest: Pattern

    kind = "late-start"
    title = "Rule with a late start"

    @property
    def hint(self) -> str:
        return f"Cover up {self._which}. {self.rest.hint}"

    @property
    def needs(self) -> int:
        return len(self.exceptions) + self.rest.needs

    @property
    def order(self) -> int | None:
        return self.rest.order and self.rest.order + len(self.exceptions)

    @property
    def _which(self) -> str:
        count = len(self.exceptions)
        return "the first term" if count == 1 else f"the first {counted(count, 'term')}"

    def terms(self) -> Iterator[Value]:
        return chain(self.exceptions, self.rest.terms())

    def term(self, position: int) -> Value | None:
        skipped = len(self.exceptions)
        return self.rest.term(position - skipped) if position >= skipped else None

    def compute_cost(self) -> int:
        return _exception_cost(self.exceptions) + self.rest.cost

    def describe(self, frame: Frame) -> str:
        which = self._which if frame.is_outermost else frame.listed(self.exceptions)
        return f"after {which}, {self.rest.describe(frame.moved(len(self.exceptions)))}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        skipped = len(self.exceptions)
        return self.rest.rows(cells[skipped:], frame.moved(skipped))

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        skipped = len(self.exceptions)
        if position < skipped:
            return None
        return self.rest.work(position - skipped, terms[skipped:], frame.moved(skipped))


def _exception_cost(exceptions: Sequence[Value]) -> int:
    return _COST + len(exceptions) * _EXCEPTION_COST + each_cost(exceptions)


def find(clues: Clues) -> Iterator[LateStart]:
    # At least three more terms must remain than are set aside.
    for count in range(1, min((len(clues.values) - 3) // 2, _MOST) + 1):
        if clues.positions[count - 1] >= count:
            return
        exceptions = tuple(clues.values[:count])
        for rest in clues.explain(clues.terms[count:], _exception_cost(exceptions), min(count, 2)):
            yield LateStart(exceptions, rest)
