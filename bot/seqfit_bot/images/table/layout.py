"""Choosing how large a diagram's figures are, and what gives way to dots."""

from collections.abc import Sequence
from functools import cached_property

from seqfit.display.diagram import DOTS, Cell, Diagram, Mark, Row
from seqfit.display.prose import plain
from seqfit_bot.images.elision import elided
from seqfit_bot.images.paint.fonts import BOLD, REGULAR, Font
from seqfit_bot.images.paint.shapes import ROOM
from seqfit_bot.images.paint.theme import Ink
from seqfit_bot.images.table.arrangement import Placed, Ruler, Section, Table, arrange, is_dots
from seqfit_bot.images.table.cells import Figure, FigureStyle, Inked, inked

LABEL_FONT = Font(BOLD, 12, 0.94)
LABEL_PADDING = 5
SKIP_HEIGHT = 16
LEAST_LEADING = 5

_ROOMY = (FigureStyle(17, 14), FigureStyle(15, 11), FigureStyle(14, 9, 0.92))
_SNUG = FigureStyle(13, 8, 0.88)
_TIGHT = FigureStyle(11.5, 7, 0.86)
_FOLDED = FigureStyle(12, 7, 0.86, folded=True)
_DOTS_STYLE = FigureStyle(_TIGHT.size, 0)
_MOST_ROWS = 15
_ENOUGH_SLOTS, _ENOUGH_FOLDED_SLOTS = 6, 3
_LONGEST_LABEL = 17
_DOTS_WIDTH = 15
_FRAME_ROOM = 3
_PITCH = 3.1  # of a slot where there is room, in font sizes


class _InkedTable(Table):
    """With what all the styles share of each label and cell."""

    def __init__(self, diagram: Diagram) -> None:
        super().__init__(diagram)
        self.labels = {row.label: elided(plain(row.label), _LONGEST_LABEL) for row in self.rows}
        self._decimal = diagram.decimal
        # By identity, since hashing a cell would hash its number, which may be huge.
        self._inked: dict[tuple[int, int, bool], Inked] = {}

    def inked(self, row: Row, cell: Cell, folded: bool) -> Inked:
        key = id(row), id(cell), folded
        if (look := self._inked.get(key)) is None:
            look = self._inked[key] = inked(cell, row, folded, self._decimal)
        return look


class TableLayout:
    """A diagram's rows in one style."""

    def __init__(self, table: _InkedTable, style: FigureStyle, most_rows: int) -> None:
        self._table, self._style, self.labels = table, style, table.labels
        self._slots = table.sections(most_rows)
        labels = (self.labels[row.label] for slots in self._slots for row in slots.rows)
        widest = max(map(LABEL_FONT.width, labels), default=0)
        self.label_width = widest + LABEL_PADDING + 2 if widest else 0
        self._owners = {
            id(cell): row
            for slots in self._slots
            for row in sorted(slots.rows, key=lambda row: row.highlighted)
            for cell in row.cells
        }
        self._dots = Inked(Figure((DOTS,)), REGULAR, Ink.MUTED), _DOTS_STYLE
        self.sections: list[Section] = []

    def place(self, whole: bool) -> bool:
        """Place every cell, or what there is room for, and say whether that shows enough."""
        room, pitch = ROOM - self.label_width, _PITCH * self._style.size
        ruler = Ruler(room, self._width_of, self._style.gap, _DOTS_WIDTH, pitch)
        sections = [arrange(slots, ruler, whole) for slots in self._slots]
        self.sections = [section for section in sections if section]
        enough = _ENOUGH_FOLDED_SLOTS if self._style.folded else _ENOUGH_SLOTS
        return all(section and section.shows_enough(enough) for section in sections)

    def inked(self, row: Row, cell: Cell) -> tuple[Inked, FigureStyle]:
        if is_dots(cell):
            return self._dots
        return self._table.inked(row, cell, self._style.folded), self._style

    @cached_property
    def row_heights(self) -> list[float]:
        """Once the cells are placed."""
        return [self._row_height(*line) for section in self.sections for line in section.lines]

    @property
    def least_height(self) -> float:
        rows, skips = self.row_heights, len(self.sections) - 1
        return sum(rows) + LEAST_LEADING * len(rows) + SKIP_HEIGHT * skips

    @property
    def shortens_a_number(self) -> bool:
        return any(
            DOTS in line
            for row in self._table.rows
            for cell in row.cells
            if not is_dots(cell)
            for line in self.inked(row, cell)[0].figure.lines
        )

    def _row_height(self, row: Row, placed: Sequence[Placed]) -> float:
        looks = [self.inked(row, entry.cell) for entry in placed]
        return max([LABEL_FONT.size, *[look.height(style) for look, style in looks]])

    def _width_of(self, cell: Cell) -> float:
        look, style = self.inked(self._owners[id(cell)], cell)
        return look.width(style) + (0 if cell.mark is Mark.GIVEN else _FRAME_ROOM)


def layout_for(diagram: Diagram, height: float, largest: float) -> TableLayout:
    """The largest figures that show everything; failing that, those that show enough."""
    table = _InkedTable(diagram)
    if whole := _whole(table, height, largest):
        return whole
    for most_rows in (_MOST_ROWS, 11, 9, 7, 5):
        for style in (_SNUG, _TIGHT, _FOLDED):
            layout = TableLayout(table, style, most_rows)
            if layout.place(whole=False) and layout.least_height <= height:
                return layout
    return layout


def layout_ahead(diagram: Diagram, height: float, largest: float) -> TableLayout | None:
    """One that shows every given term and a prediction, if there is room for that."""
    table = _InkedTable(diagram)
    if whole := _whole(table, height, largest):
        return whole
    tight = TableLayout(table, _TIGHT, _MOST_ROWS)
    fits = tight.place(whole=False) and tight.least_height <= height
    return tight if fits and tight.sections[0].shows_ahead else None


def is_whole(diagram: Diagram, height: float) -> bool:
    """Whether it can be drawn with no row, column or digit left out."""
    layout = _whole(_InkedTable(diagram), height, largest=_SNUG.size)
    return layout is not None and not layout.shortens_a_number


def _whole(table: _InkedTable, height: float, largest: float) -> TableLayout | None:
    if len(table.rows) > _MOST_ROWS:
        return None
    # From the smallest up: most tables that are too wide are too wide for every style.
    best = None
    for style in (_TIGHT, _SNUG, *reversed(_ROOMY)):
        layout = TableLayout(table, style, _MOST_ROWS)
        if style.size > largest or not layout.place(whole=True) or layout.least_height > height:
            break
        best = layout
    return best
