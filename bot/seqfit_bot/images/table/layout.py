"""Choosing how large a diagram's figures are, and what gives way to dots."""

from collections.abc import Sequence

from seqfit.display.diagram import DOTS, Cell, Diagram, Mark, Row
from seqfit.display.prose import plain
from seqfit_bot.images.elision import elided
from seqfit_bot.images.paint.fonts import BOLD, REGULAR, Font
from seqfit_bot.images.paint.shapes import ROOM
from seqfit_bot.images.paint.theme import Ink
from seqfit_bot.images.table.arrangement import Placed, Ruler, Section, arrange, sections_of
from seqfit_bot.images.table.cells import Figure, FigureStyle, Inked, inked

LABEL_FONT = Font(BOLD, 12, 0.94)
LABEL_PADDING = 5
SKIP_HEIGHT = 16
LEAST_LEADING = 5

_ROOMY = (FigureStyle(17, 14), FigureStyle(15, 11), FigureStyle(14, 9, 0.92))
_SNUG = FigureStyle(13, 8, 0.88)
_TIGHT = FigureStyle(11.5, 7, 0.86)
_FOLDED = FigureStyle(12, 7, 0.86, folded=True)
_MOST_ROWS = 15
_ENOUGH_SLOTS, _ENOUGH_FOLDED_SLOTS = 6, 3
_LONGEST_LABEL = 17
_DOTS_WIDTH = 15
_FRAME_ROOM = 3
_PITCH = 3.1  # of a slot where there is room, in font sizes


class TableLayout:
    """A diagram's rows in one style."""

    def __init__(self, diagram: Diagram, style: FigureStyle, most_rows: int) -> None:
        self.style, self._decimal = style, diagram.decimal
        self._rows = sections_of(diagram, most_rows)
        labels = (row.label for rows in self._rows for row in rows)
        self.labels = {label: elided(plain(label), _LONGEST_LABEL) for label in labels}
        widest = max(map(LABEL_FONT.width, self.labels.values()), default=0)
        self.label_width = widest + LABEL_PADDING + 2 if widest else 0
        # By identity, since hashing a cell would hash its number, which may be huge.
        self._inked: dict[tuple[int, int], Inked] = {}
        self._owners = {
            id(cell): row
            for rows in self._rows
            for row in sorted(rows, key=lambda row: row.highlighted)
            for cell in row.cells
        }
        room, pitch = ROOM - self.label_width, _PITCH * style.size
        self._ruler = Ruler(room, self._width_of, style.gap, _DOTS_WIDTH, pitch)
        self.sections: list[Section] = []

    def place(self, whole: bool) -> bool:
        """Place every cell, or what there is room for, and say whether that shows enough."""
        sections = [arrange(rows, self._ruler, whole) for rows in self._rows]
        self.sections = [section for section in sections if section]
        enough = _ENOUGH_FOLDED_SLOTS if self.style.folded else _ENOUGH_SLOTS
        return all(section and section.shows_enough(enough) for section in sections)

    def inked(self, row: Row, cell: Cell) -> Inked:
        if isinstance(cell.value, str) and cell.value == DOTS:
            return Inked(Figure((DOTS,)), Font(REGULAR, _TIGHT.size), Ink.MUTED)
        key = id(row), id(cell)
        if key not in self._inked:
            self._inked[key] = inked(cell, row, self.style, self._decimal)
        return self._inked[key]

    def row_height(self, row: Row, placed: Sequence[Placed]) -> float:
        return max([LABEL_FONT.size, *(self.inked(row, entry.cell).height for entry in placed)])

    @property
    def row_count(self) -> int:
        return sum(len(section.lines) for section in self.sections)

    @property
    def least_height(self) -> float:
        rows = (self.row_height(*line) for section in self.sections for line in section.lines)
        skips = len(self.sections) - 1
        return sum(rows) + LEAST_LEADING * self.row_count + SKIP_HEIGHT * skips

    @property
    def shortens_a_number(self) -> bool:
        lines = (line for look in self._inked.values() for line in look.figure.lines)
        return any(DOTS in line for line in lines)

    def _width_of(self, cell: Cell) -> float:
        frame = 0 if cell.mark is Mark.GIVEN else _FRAME_ROOM
        return self.inked(self._owners[id(cell)], cell).width + frame


def layout_for(diagram: Diagram, height: float, largest: float) -> TableLayout:
    """The largest figures that show everything; failing that, those that show enough."""
    if whole := _whole(diagram, height, largest):
        return whole
    for most_rows in (_MOST_ROWS, 11, 9, 7, 5):
        for style in (_SNUG, _TIGHT, _FOLDED):
            layout = TableLayout(diagram, style, most_rows)
            if layout.place(whole=False) and layout.least_height <= height:
                return layout
    return layout


def layout_ahead(diagram: Diagram, height: float, largest: float) -> TableLayout | None:
    """One that shows every given term and a prediction, if there is room for that."""
    if whole := _whole(diagram, height, largest):
        return whole
    tight = TableLayout(diagram, _TIGHT, _MOST_ROWS)
    fits = tight.place(whole=False) and tight.least_height <= height
    return tight if fits and tight.sections[0].shows_ahead else None


def is_whole(diagram: Diagram, height: float) -> bool:
    """Whether it can be drawn with no row, column or digit left out."""
    layout = _whole(diagram, height, largest=_SNUG.size)
    return layout is not None and not layout.shortens_a_number


def _whole(diagram: Diagram, height: float, largest: float) -> TableLayout | None:
    if len(diagram.rows) > _MOST_ROWS:
        return None
    # From the smallest up: most tables that are too wide are too wide for every style.
    best = None
    for style in (_TIGHT, _SNUG, *reversed(_ROOMY)):
        layout = TableLayout(diagram, style, _MOST_ROWS)
        if style.size > largest or not layout.place(whole=True) or layout.least_height > height:
            break
        best = layout
    return best
