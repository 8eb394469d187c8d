"""Each fraction's top and bottom made from those of the one before: 2/3, 5/6, 11/30, 41/330."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from seqfit.algebra.rationals import MAX_VALUE_BITS, Value, ratio, size, too_long
from seqfit.display.diagram import Cell, Row
from seqfit.patterns.costs import BIT, each_cost
from seqfit.patterns.diagram_rows import labelled, under, with_step
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 6 * BIT  # and the `bits` of each side
_ADDED_BITS = {0: 0, 1: 3, -1: 4, 2: 4, -2: 5}


@dataclass(frozen=True)
class Side:
    written: str  # in t and b, the top and the bottom before
    bits: int
    core: Callable[[int, int], int]
    added: int = 0

    def of(self, top: int, bottom: int) -> int:
        return self.core(top, bottom) + self.added

    def text(self, frame: Frame) -> str:
        return with_step(self.written, "+", self.added, frame) if self.added else self.written


_CORES: tuple[tuple[str, int, Callable[[int, int], int]], ...] = (
    ("t + b", 2, lambda t, b: t + b),
    ("b", 2, lambda t, b: b),
    ("t", 3, lambda t, b: t),
    ("t × b", 3, lambda t, b: t * b),
    ("b − t", 4, lambda t, b: b - t),
    ("t − b", 5, lambda t, b: t - b),
    ("t + 2b", 4, lambda t, b: t + 2 * b),
    ("2t + b", 4, lambda t, b: 2 * t + b),
    ("2t", 4, lambda t, b: 2 * t),
    ("2b", 4, lambda t, b: 2 * b),
    ("2(t + b)", 5, lambda t, b: 2 * (t + b)),
)
_SIDES = tuple(
    Side(written, bits + more, core, added)
    for written, bits, core in _CORES
    for added, more in _ADDED_BITS.items()
)


@dataclass(frozen=True)
class FractionMap(Pattern):
    first: tuple[int, int]
    top: Side
    bottom: Side

    kind = "fractions"
    title = "Fractions"
    hint = "Try making each top and bottom from the two numbers in the fraction before."
    needs = 2

    def terms(self) -> Iterator[Value]:
        return (ratio(top, bottom) for top, bottom in self._sides())

    def compute_cost(self) -> int:
        return _COST + each_cost(self.first) + (self.top.bits + self.bottom.bits) * BIT

    def describe(self, frame: Frame) -> str:
        top, bottom = self.top.text(frame), self.bottom.text(frame)
        return f"after a fraction `t/b`, uncancelled, the top is `{top}` and the bottom `{bottom}`"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        tops, bottoms = zip(*islice(self._sides(), len(cells)), strict=True)
        return labelled("top", under(cells, tops)) + labelled("bottom", under(cells, bottoms))

    def _sides(self) -> Iterator[tuple[int, int]]:
        sides = self.first
        while max(map(size, sides)) <= MAX_VALUE_BITS:
            yield sides
            sides = self.top.of(*sides), self.bottom.of(*sides)
        raise too_long()


def find(clues: Clues) -> Iterator[FractionMap]:
    first, second = clues.values[0], clues.terms[1]
    if clues.integers or not second:
        return
    for times in (1, 2):
        start = first.numerator * times, first.denominator * times
        bottoms = [(side, side.of(*start) * second.numerator) for side in _SIDES]
        for top in _SIDES:
            wanted = top.of(*start) * second.denominator
            yield from (FractionMap(start, top, side) for side, made in bottoms if made == wanted)
