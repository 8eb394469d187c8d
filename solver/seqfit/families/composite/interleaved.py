"""Two or more sequences that take turns."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import cycle
from typing import TypeVar

from seqfit.algebra.rationals import Value, magnitude, present
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.polynomial import PolynomialPattern
from seqfit.patterns.composed import Composed
from seqfit.patterns.costs import BIT, number_cost
from seqfit.patterns.diagram_rows import labelled
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

T = TypeVar("T")
Turns = tuple[int, ...]  # whose turn it is, at each place in one round

_TURN_BITS: dict[Turns, int] = {
    (0, 1): 2,
    (0, 1, 2): 3,
    (0, 0, 1): 4,
    (0, 1, 0): 4,
    (0, 1, 1): 4,
    (0, 1, 2, 3): 7,
    (0, 0, 1, 1): 8,
    (0, 0, 0, 1): 8,
    (0, 0, 1, 0): 8,
    (0, 1, 0, 0): 8,
    (0, 1, 1, 1): 8,
}
_OTHER_TURN_BITS = 8
_SAME_STEP_COST = 2 * BIT

_LETTERS = "ABCD"


@dataclass(frozen=True)
class Interleaved(Composed):
    turns: Turns
    strands: tuple[Pattern, ...]

    kind = "interleaved"
    title = "Interleaved"
    hint = "Split the terms into strands that take turns, and read each strand by itself."
    takes_turns = True

    @property
    def parts(self) -> tuple[Pattern, ...]:
        return self.strands

    @property
    def order(self) -> int | None:
        orders = [strand.order or 0 for strand in self.strands]
        return len(self.turns) * sum(orders) if all(orders) else None

    def terms(self) -> Iterator[Value]:
        sources = [strand.terms() for strand in self.strands]
        return (next(sources[turn]) for turn in cycle(self.turns))

    def term(self, position: int) -> Value | None:
        turn, own = self._locate(position)
        return self.strands[turn].term(own)

    def compute_cost(self) -> int:
        turns = _TURN_BITS.get(self.turns, _OTHER_TURN_BITS) * BIT
        return turns + super().compute_cost() - self._shared_cost()

    def _shared_cost(self) -> int:
        """Strands that climb or fall by the same step need not each spell it out."""
        lines = [s for s in self.strands if isinstance(s, PolynomialPattern) and s.degree == 1]
        steps = [magnitude(line.edge[1]) for line in lines]
        repeated = (step for at, step in enumerate(steps) if step in steps[:at])
        return sum(number_cost(step) - _SAME_STEP_COST for step in repeated)

    def earlier(self) -> "Interleaved | None":
        last = self.turns[-1]
        if (sooner := self.strands[last].earlier()) is None:
            return None
        turns = (last, *self.turns[:-1])
        arrival = list(dict.fromkeys(turns))
        strands = tuple(sooner if turn == last else self.strands[turn] for turn in arrival)
        return Interleaved(tuple(map(arrival.index, turns)), strands)

    def describe(self, frame: Frame) -> str:
        *others, last = (
            strand.describe(frame.named(self._name(turn)))
            for turn, strand in enumerate(self.strands)
        )
        order = ", ".join(_LETTERS[turn] for turn in self.turns * 2)
        return f"{frame.subject} take turns ({order}, …): {'; '.join(others)}; {last}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        rows = []
        for turn, strand in enumerate(self.strands):
            own = _strand(cells, self.turns, turn)
            below = strand.rows(own, frame.part(self._name(turn)))
            first, *rest = labelled(_LETTERS[turn], own, below)
            rows += [
                replace(first, highlighted=True),
                *(replace(r, highlighted=False) for r in rest),
            ]
        return rows

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        turn, own = self._locate(position)
        inner = frame.part(self._name(turn))
        return self.strands[turn].work(own, _strand(terms, self.turns, turn), inner)

    def _locate(self, position: int) -> tuple[int, int]:
        """The strand of a position, and the position within that strand."""
        rounds, place = divmod(position, len(self.turns))
        turn = self.turns[place]
        return turn, rounds * self.turns.count(turn) + self.turns[:place].count(turn)

    def _name(self, turn: int) -> str:
        return f"the {_LETTERS[turn]} terms"


def _strand(items: Sequence[T], turns: Turns, turn: int) -> list[T]:
    return [item for item, owner in zip(items, cycle(turns)) if owner == turn]


def find(clues: Clues) -> Iterator[Interleaved]:
    return find_pairs(clues) if clues.depth else _taking(_TURN_BITS, clues)


def find_pairs(clues: Clues) -> Iterator[Interleaved]:
    return _taking([(0, 1)], clues)


def _taking(ways: Iterable[Turns], clues: Clues) -> Iterator[Interleaved]:
    for turns in ways:
        if len(clues.terms) <= 2 * len(turns) - (turns.count(0) != 1 or turns.count(1) != 1):
            continue
        spent, strands = _TURN_BITS[turns] * BIT, []
        for turn in range(max(turns) + 1):
            terms = _strand(clues.terms, turns, turn)
            deeper = 1 if len(turns) == 2 else 3
            found = clues.explain(terms, spent, deeper) if len(present(terms)) > 1 else []
            if not found:
                break
            spent += found[0].cost
            strands.append(found[0])
        else:
            yield Interleaved(turns, tuple(strands))
