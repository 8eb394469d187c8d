"""A block of terms that repeats."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle

from seqfit.algebra.expression import Expr, add, call, mul
from seqfit.algebra.rationals import Terms, Value, present
from seqfit.display.diagram import Cell, Row
from seqfit.patterns.costs import BIT, list_cost, log2
from seqfit.patterns.diagram_rows import labelled, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pointwise
from seqfit.patterns.search import Clues

_COST = BIT


@dataclass(frozen=True)
class Periodic(Pointwise):
    block: tuple[Value, ...]

    kind = "periodic"
    title = "Repeating"
    hint = "Look for the place where the terms start again."
    takes_turns = True

    @property
    def needs(self) -> int:
        return len(self.block)

    @property
    def order(self) -> int:
        return len(self.block)

    def terms(self) -> Iterator[Value]:
        return cycle(self.block)

    def term(self, position: int) -> Value:
        return self.block[position % len(self.block)]

    def compute_cost(self) -> int:
        return _COST + 2 * log2(len(self.block)) + list_cost(self.block)

    def earlier(self) -> "Periodic":
        return Periodic((self.block[-1], *self.block[:-1]))

    def formula(self, frame: Frame) -> Expr | None:
        """A remainder, where the block climbs in equal steps and then drops."""
        period, lowest = len(self.block), min(self.block)
        start, rise = self.block.index(lowest), sorted(self.block)[1] - lowest
        if period < 3 or any(self.term(start + at) != lowest + at * rise for at in range(period)):
            return None
        return add(mul(rise, call("Mod", frame.position(-start), period)), lowest)

    def describe(self, frame: Frame) -> str:
        return f"{frame.subject} repeat the block {frame.listed(self.block)}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        if not frame.is_outermost:
            return []
        period = len(self.block)
        return labelled(f"{period} back", under(cells[period:], self.terms()))


def shortest_block(terms: Terms) -> tuple[Value, ...] | None:
    """The shortest block that the terms repeat, if at least one term comes round again.

    >>> shortest_block((1, 2, None, 1, None, 3))
    (1, 2, 3)
    """
    gaps = None in terms
    for period in range(1, len(terms)):
        if not gaps:
            if terms[period] == terms[0] and terms[period:] == terms[:-period]:
                return tuple(present(terms[:period]))
        elif all(len(set(present(terms[at::period]))) == 1 for at in range(period)):
            return tuple(present(terms[at::period])[0] for at in range(period))
    return None


def find(clues: Clues) -> Iterator[Periodic]:
    if len(set(clues.scaled or clues.values)) < len(clues.values):
        block = shortest_block(clues.terms)
        if block is not None and len(block) > 1:
            yield Periodic(block)
