"""Where a diagram's cells go across the page, and which give way to dots when room runs out.

Lengths are in any one unit, so pixels and monospace characters share this. A slot is the place
of one term: it holds an even column, and an odd column lies midway between two slots.
"""

from bisect import bisect
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile
from math import inf
from operator import attrgetter
from typing import NamedTuple

from seqfit.display.diagram import DOTS, Cell, Diagram, Mark, Row

_MAX_SLOTS = 60
_ANCHORED_MARKS = 3
_COLUMN = attrgetter("column")


@dataclass(frozen=True)
class Ruler:
    """How much room there is, and how much things take."""

    room: float
    width_of: Callable[[Cell], float]
    gap: float  # the least space between two cells
    dots: float  # the width of an ellipsis
    pitch: float = 0  # slots are widened to this where there is room


class Placed(NamedTuple):
    cell: Cell
    centre: float


@dataclass(frozen=True)
class Section:
    """Consecutive rows that share their columns. Rows are left out between two sections."""

    lines: tuple[tuple[Row, tuple[Placed, ...]], ...]
    width: float
    slots: int
    whole: bool
    shows_ahead: bool  # whether it is whole, or has every given term and something past them

    def shows_enough(self, slots: int) -> bool:
        """Whether it is whole, or has that many slots and something of every row."""
        return self.whole or (
            self.slots >= slots
            and all(
                not row.cells or not all(is_dots(entry.cell) for entry in placed)
                for row, placed in self.lines
            )
        )


class Slots:
    """The slots of consecutive rows. They are the same whatever the cells are measured with."""

    def __init__(self, rows: Sequence[Row]) -> None:
        self.rows = rows
        self.cells: dict[int, list[Cell]] = defaultdict(list)
        for row in rows:
            for cell in row.cells:
                self.cells[cell.column // 2].append(cell)
                if cell.column % 2:
                    self.cells[cell.column // 2 + 1].append(cell)
        self.all = sorted(self.cells)
        self.rank = {slot: at for at, slot in enumerate(self.all)}
        last_known = max(_last_known_slots(rows), default=inf)
        self.given = [slot for slot in self.all if slot <= last_known]  # and gaps between them


class Table:
    """A diagram's rows, made ready once for all the layouts that are tried."""

    def __init__(self, diagram: Diagram) -> None:
        self.rows = _staggered(diagram.rows)
        self._sections: dict[int, list[Slots]] = {}

    def sections(self, most: int | None) -> list[Slots]:
        """The rows to show, at most so many: the top ones, and the one that makes the point."""
        most = min(most or len(self.rows), len(self.rows))
        if most not in self._sections:
            self._sections[most] = list(map(Slots, _shown(self.rows, most)))
        return self._sections[most]


def _shown(rows: Sequence[Row], most: int) -> list[list[Row]]:
    shown = set(range(len(rows)))
    if len(rows) > most:
        last = len(rows) - 1
        point = max((at for at, row in enumerate(rows) if row.highlighted), default=last)
        shown = {point, last}
        if most > 5 and point and not rows[point].after_skip:
            shown.add(point - 1)
        shown |= set(range(most - 1 - len(shown)))
    sections: list[list[Row]] = []
    for at in sorted(shown):
        if not sections or at - 1 not in shown or rows[at].after_skip:
            sections.append([])
        sections[-1].append(rows[at])
    return sections


def _last_known_slots(rows: Sequence[Row]) -> Iterator[int]:
    for row in rows:
        for cell in () if row.heading else reversed(row.cells):
            if cell.mark is not Mark.PREDICTED and not is_dots(cell):
                yield _slots_of(cell.column)[1]
                break


def is_dots(cell: Cell) -> bool:
    """Comparing a Fraction with a string is slow, and this is asked of every cell."""
    return type(cell.value) is str and cell.value == DOTS


def without_predictions(diagram: Diagram) -> Diagram:
    """The table up to its last given term, for when there is no room to look ahead."""

    def predicted(row: Row) -> int:
        return len(list(takewhile(lambda cell: cell.mark is Mark.PREDICTED, reversed(row.cells))))

    # No row loses more than the first does: the rest of what it has worked out is for gaps.
    ahead = predicted(diagram.rows[0])
    rows = (
        replace(row, cells=row.cells[: len(row.cells) - min(ahead, predicted(row))])
        for row in diagram.rows
    )
    return replace(diagram, rows=tuple(row for row in rows if row.cells))


def arrange(slots: Slots, ruler: Ruler, whole: bool) -> Section | None:
    """Every cell, if there is room. If not, as many as fit, unless only the whole will do."""
    placer = _Placer(slots, ruler)
    if placer.fits(placer.slots):
        return placer.section(placer.slots)
    return None if whole else placer.section(placer.chosen_slots())


def _staggered(rows: Sequence[Row]) -> list[Row]:
    """Cells in order. Where neighbours stand in adjacent columns, each column gets a slot."""
    ordered = [tuple(sorted(row.cells, key=_COLUMN)) for row in rows]
    if any(b.column - a.column == 1 for cells in ordered for a, b in pairwise(cells)):
        ordered = [
            tuple(replace(cell, column=2 * cell.column) for cell in cells) for cells in ordered
        ]
    return [
        row if cells == row.cells else replace(row, cells=cells)
        for row, cells in zip(rows, ordered, strict=True)
    ]


def _slots_of(column: int) -> tuple[int, int]:
    return column // 2, (column + 1) // 2


class _Placer:
    def __init__(self, slots: Slots, ruler: Ruler) -> None:
        self.rows, self.ruler = slots.rows, ruler
        self.slots, self.rank, self.given = slots.all, slots.rank, slots.given
        self.cells_by_slot = slots.cells
        self.widths: dict[int, float] = {}

    def width(self, slot: int) -> float:
        if slot not in self.widths:
            widest = max(map(self.ruler.width_of, self.cells_by_slot[slot]))
            self.widths[slot] = widest + self.ruler.gap
        return self.widths[slot]

    def runs(self, slots: Iterable[int]) -> list[list[int]]:
        """Stretches of the slots with nothing hidden inside them."""
        runs: list[list[int]] = []
        for slot in sorted(slots):
            if not runs or self.rank[slot] > self.rank[runs[-1][-1]] + 1:
                runs.append([])
            runs[-1].append(slot)
        return runs

    def needed(self, slots: Sequence[int]) -> float:
        if not slots:
            return 0
        cuts = len(self.runs(slots)) - 1
        cuts += (min(slots) != self.slots[0]) + (max(slots) != self.slots[-1])
        return sum(map(self.width, slots)) + cuts * self.ruler.dots

    def fits(self, slots: Sequence[int]) -> bool:
        room = self.ruler.room
        return room == inf or (len(slots) <= _MAX_SLOTS and self.needed(slots) <= room)

    def chosen_slots(self) -> list[int]:
        """From the left if that holds the given terms; else their start, end and marked ones."""
        anchors = self.anchors()
        leading = self.longest_fitting(self.slots)
        if all(anchor in leading for anchor in anchors):
            return leading
        # The left edge, down to the first entry of the lowest row, comes before all else.
        edge = max(_slots_of(row.cells[0].column)[1] for row in self.rows if row.cells)

        def distance(slot: int) -> float:
            if slot <= edge:
                return slot - edge - 1
            near = (abs(slot - anchor + 0.3) + order - 0.3 for order, anchor in enumerate(anchors))
            return min(slot - edge - 0.4, *near)

        chosen = self.longest_fitting(sorted(self.given, key=distance))
        # A lone slot shows only every other row of a staggered table, which looks broken.
        staggered = any(cell.column % 2 for row in self.rows for cell in row.cells)
        return leading if staggered and min(map(len, self.runs(chosen)), default=0) < 2 else chosen

    def anchors(self) -> list[int]:
        """The slots to keep in view: marked cells, and where the given terms end."""
        cells = [cell for row in self.rows for cell in row.cells]
        marked = [cell for cell in cells if cell.mark in (Mark.WRONG, Mark.FOCUS)][:1]
        top = next((row.cells for row in self.rows if row.cells and not row.heading), cells)
        marked += [
            cell
            for before, cell in pairwise(top)
            if cell.mark is Mark.PREDICTED and before.mark is not Mark.PREDICTED
        ]
        inside = [slot for cell in marked if (slot := _slots_of(cell.column)[1]) < self.given[-1]]
        return [*inside[:_ANCHORED_MARKS], self.given[-1]]

    def longest_fitting(self, slots: Sequence[int]) -> list[int]:
        count = bisect(range(len(slots)), False, key=lambda at: not self.fits(slots[: at + 1]))
        return list(slots[:count])

    def section(self, slots: Sequence[int]) -> Section:
        widths = self.widened(slots)
        centres: dict[int, float] = {}
        cuts: list[tuple[float, float]] = []  # the slot that follows each cut, and its centre
        x = 0.0
        for run in self.runs(slots):
            if run[0] != self.slots[0]:
                cuts.append((run[0], x + self.ruler.dots / 2))
                x += self.ruler.dots
            for slot in run:
                centres[slot] = x + widths[slot] / 2
                x += widths[slot]
        if self.slots and self.slots[-1] not in centres:
            cuts.append((inf, x + self.ruler.dots / 2))
            x += self.ruler.dots
        lines = tuple((row, tuple(_placed(row, centres, cuts))) for row in self.rows)
        shows_ahead = not cuts or centres.keys() > set(self.given)
        return Section(lines, x, len(slots), not cuts, shows_ahead)

    def widened(self, slots: Sequence[int]) -> dict[int, float]:
        """Spare room goes to the narrowest slots first, so that the pitch is as even as can be."""
        widths = sorted(map(self.width, slots))
        spare = self.ruler.room - self.needed(slots)
        level = min(
            ((spare + sum(widths[:count])) / count for count in range(1, len(widths) + 1)),
            default=0,
        )
        wanted = max(self.ruler.pitch, *widths, 0) if self.ruler.pitch else 0
        return {slot: max(self.width(slot), min(level, wanted)) for slot in slots}


def _placed(
    row: Row, centres: dict[int, float], cuts: Sequence[tuple[float, float]]
) -> Iterator[Placed]:
    """The row's visible cells, with dots in each cut that hides some of the others."""
    dotted = set()
    for cell in row.cells:
        left, right = cell.column // 2, (cell.column + 1) // 2
        if left in centres and right in centres:
            yield Placed(cell, (centres[left] + centres[right]) / 2)
        elif (centre := next(x for slot, x in cuts if right <= slot)) not in dotted:
            dotted.add(centre)
            yield Placed(Cell(cell.column, DOTS), centre)
