"""Fractions that hide their rule: cancelled down, or with tops and bottoms that mix."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, combinations, cycle, islice, product

from seqfit.algebra.rationals import Terms, Value, present, ratio, root
from seqfit.display.diagram import Cell, Row
from seqfit.families.composite.top_and_bottom import TopAndBottom
from seqfit.families.known import PRIMES
from seqfit.patterns.composed import Composed
from seqfit.patterns.costs import BIT
from seqfit.patterns.diagram_rows import labelled, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_UNCANCELLED_COST = 4 * BIT
_IN_ONE_LIST_COST = 6 * BIT

Known = Sequence[tuple[int, int]]  # positions, each with a top or each with a bottom
_MULTIPLIERS = (1, 2, 3, 4)
_LARGEST_CANCELLED = 64
_ANCHORS = 4
_KEPT = 3
# Whether the top comes first, in each fraction in turn.
_READINGS = {
    (True,): "top then bottom",
    (False,): "bottom then top",
    (True, False): "in a zigzag from the first top",
    (False, True): "in a zigzag from the first bottom",
}


@dataclass(frozen=True)
class Uncancelled(TopAndBottom):
    hint = "Undo any cancelling, then look at the tops and the bottoms of the fractions apart."
    own_cost = _UNCANCELLED_COST

    def describe(self, frame: Frame) -> str:
        pairs = zip(first_terms(self.tops, 5), first_terms(self.bottoms, 5), strict=False)
        shown = ", ".join(f"{frame.number(top)}/{frame.operand(bottom)}" for top, bottom in pairs)
        return f"before cancelling {frame.subject} are `{shown}, …`: {super().describe(frame)}"


@dataclass(frozen=True)
class InOneList(Composed):
    numbers: Pattern
    tops_first: tuple[bool, ...]

    kind = "fractions"
    title = "Fractions"
    hint = "Write the tops and the bottoms of the fractions out in one list."
    own_cost = _IN_ONE_LIST_COST

    @property
    def needs(self) -> int:
        return (self.numbers.needs + 1) // 2

    def terms(self) -> Iterator[Value]:
        return (ratio(top, bottom) for top, bottom in self._sides())

    def describe(self, frame: Frame) -> str:
        numbers = self.numbers.describe(frame.named("the numbers"))
        listed = frame.opening(first_terms(self.numbers, 6), 6)
        return f"read {_READINGS[self.tops_first]}, the fractions give {listed}, and {numbers}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        tops, bottoms = zip(*islice(self._sides(), len(cells)), strict=True)
        return labelled("top", under(cells, tops)) + labelled("bottom", under(cells, bottoms))

    def _sides(self) -> Iterator[tuple[Value, Value]]:
        numbers = self.numbers.terms()
        for top_first, first, second in zip(cycle(self.tops_first), numbers, numbers):
            yield (first, second) if top_first else (second, first)


def find(clues: Clues) -> Iterator[Pattern]:
    if not clues.integers and clues.scaled:
        yield from _uncancelled(clues)
        yield from _in_one_list(clues)


def _in_one_list(clues: Clues) -> Iterator[InOneList]:
    for reading in _READINGS:
        sides = (
            (None, None) if term is None else (term.numerator, term.denominator)[:: 2 * first - 1]
            for term, first in zip(clues.terms, cycle(reading))
        )
        for found in clues.explain(chain.from_iterable(sides), _IN_ONE_LIST_COST):
            # Two strands in step with the fractions are just their tops and their bottoms.
            if len(reading) > 1 or found.kind != "interleaved":
                yield InOneList(found, reading)


def _uncancelled(clues: Clues) -> Iterator[Uncancelled]:
    """Guess one side from a simple list that its numbers divide; the other side follows."""
    points = list(zip(clues.positions, clues.values, strict=True))
    tops = [(at, abs(value.numerator)) for at, value in points]
    bottoms = [(at, value.denominator) for at, value in points if value]
    for known in (bottoms, tops):
        for factors in sorted(set(_cancelled(known)), key=lambda f: (sum(f), f))[:_KEPT]:
            by = dict(zip((at for at, _ in known), factors, strict=True))
            above = clues.spread(value.numerator * by.get(at, 1) for at, value in points)
            below = clues.spread(v.denominator * by[at] if v else None for at, v in points)
            if max(factors) > 1 or None in below:
                yield from _explained(clues, above, below)


def _explained(clues: Clues, above: Terms, below: Terms) -> Iterator[Uncancelled]:
    for bottoms in clues.explain(below, _UNCANCELLED_COST):
        for tops in clues.explain(above, _UNCANCELLED_COST + bottoms.cost):
            yield Uncancelled(tops, bottoms)


def _cancelled(known: Known) -> Iterator[tuple[int, ...]]:
    """For each simple list of multiples of the numbers, the factors that were lost."""
    for guess in _simple_lists(known):
        factors = []
        for (_, number), whole in zip(known, guess, strict=False):
            factor, rest = divmod(whole, number) if number else (1, whole)
            if rest or not 0 < factor <= _LARGEST_CANCELLED:
                break
            factors.append(int(factor))
        if len(factors) == len(known):
            yield tuple(factors)


def _simple_lists(known: Known) -> Iterator[Iterator[Value]]:
    """Lists through the largest numbers, which are the least likely to have been cancelled."""
    positions = [at for at, _ in known]
    anchors = sorted(sorted(known, key=lambda point: -point[1])[:_ANCHORS])
    for (near, low), (far, high) in combinations(anchors, 2):
        for first, second in product(_MULTIPLIERS, repeat=2):
            yield _through([(near, low * first), (far, high * second)], positions)
            factor = low and root(ratio(high * second, low * first), far - near)
            if factor and factor > 1:
                yield _geometric(low * first, factor, [at - near for at in positions])
    for three in combinations(known[:7], 3):
        yield _through(three, positions)
    for skipped in range(3):
        yield iter([PRIMES.opening[skipped + at] for at in positions])
        yield iter([(skipped + at + 1) ** 3 for at in positions])
    for seeds in product(range(1, 6), repeat=2):
        sums = list(seeds)
        while len(sums) <= positions[-1]:
            sums.append(sums[-1] + sums[-2])
        yield iter(present(sums[at] for at in positions))


def _geometric(start: int, factor: Value, offsets: Sequence[int]) -> Iterator[Value]:
    return (start * factor**by if by >= 0 else ratio(start, factor**-by) for by in offsets)


def _through(points: Known, positions: Sequence[int]) -> Iterator[Value]:
    """The values of the line or parabola, for as long as they are whole."""
    (x0, y0), (x1, y1), *third = points
    x2, y2 = third[0] if third else (2 * x1 - x0, 2 * y1 - y0)
    scale = (x1 - x0) * (x2 - x0) * (x2 - x1)
    for x in positions:
        value, rest = divmod(
            y0 * (x - x1) * (x - x2) * (x2 - x1)
            - y1 * (x - x0) * (x - x2) * (x2 - x0)
            + y2 * (x - x0) * (x - x1) * (x1 - x0),
            scale,
        )
        if rest:
            return
        yield value
