"""A diagram as shapes."""

from collections.abc import Iterator, Sequence

from seqfit.display.diagram import Diagram, Mark, Row
from seqfit_bot.images.paint.fonts import REGULAR, Font
from seqfit_bot.images.paint.shapes import MARGIN, ROOM, Box, Line, Panel, Shape, centred, level
from seqfit_bot.images.paint.theme import Ink
from seqfit_bot.images.table.arrangement import Placed, is_dots
from seqfit_bot.images.table.cells import frame_shapes
from seqfit_bot.images.table.layout import (
    LABEL_FONT,
    LABEL_PADDING,
    LEAST_LEADING,
    SKIP_HEIGHT,
    TableLayout,
    layout_for,
)

# Space between rows: the most, and enough for strokes from two parents to their child.
_MOST_LEADING, _STROKE_LEADING = 16, 11
_BAND_PADDING = 3.5


def table_panel(diagram: Diagram, height: float, largest: float, spread: bool) -> Panel:
    """The table within that height. Spread, its rows move apart to fill it."""
    return laid_out(layout_for(diagram, height, largest), height, spread)


def laid_out(layout: TableLayout, height: float, spread: bool) -> Panel:
    spare = max(height - layout.least_height, 0) / max(len(layout.row_heights), 1)
    leading = min(LEAST_LEADING + spare, _MOST_LEADING if spread else LEAST_LEADING + 2)
    width = layout.label_width + max(section.width for section in layout.sections)
    left = MARGIN + (ROOM - width) / 2
    shapes: list[Shape] = []
    y, heights = 0.0, iter(layout.row_heights)
    for at, section in enumerate(layout.sections):
        if at:
            x = left + LABEL_PADDING + 6
            shapes.append(centred(x, y + SKIP_HEIGHT / 2, "⋮", Font(REGULAR, 14), Ink.MUTED))
            y += SKIP_HEIGHT
        above: Sequence[Placed] = ()
        for row, placed in section.lines:
            own = next(heights)
            # Indices belong to the terms under them, so the two rows stay close.
            below = min(leading / 2, 1) if row.heading else leading / 2
            middle = y + leading / 2 + own / 2
            if row.highlighted:
                padding = min(_BAND_PADDING, leading / 2)
                top, tall = middle - own / 2 - padding, own + 2 * padding
                shapes.append(Box(left - 2, top, width + 4, tall, Ink.BAND, radius=6))
            if row.ruled:
                shapes.append(Box(left, y - 0.5, width, 1, Ink.MUTED))
            if leading >= _STROKE_LEADING:
                shapes += _strokes(above, placed, left + layout.label_width, y, leading)
            shapes += _row_shapes(layout, row, placed, left, middle)
            above, y = () if row.heading else placed, middle + own / 2 + below
    return Panel(y, tuple(shapes))


def _row_shapes(
    layout: TableLayout, row: Row, placed: Sequence[Placed], left: float, y: float
) -> Iterator[Shape]:
    font = LABEL_FONT if row.highlighted else LABEL_FONT._replace(file=REGULAR)
    ink = Ink.ACCENT if row.highlighted else Ink.MUTED
    yield level(left + LABEL_PADDING, y, layout.labels[row.label], font, ink)
    for cell, centre in placed:
        (look, style), x = layout.inked(row, cell), left + layout.label_width + centre
        if cell.mark is not Mark.GIVEN and look.ink is not Ink.MUTED:
            yield from frame_shapes(cell.mark, x, y, look.width(style), look.height(style))
        yield from look.shapes(x, y, style)


def _strokes(
    above: Sequence[Placed], placed: Sequence[Placed], left: float, y: float, leading: float
) -> Iterator[Line]:
    """A short stroke from each of an entry's two parents."""
    # A row that starts further left than the one above is a new list, not worked out from it.
    if above and placed and placed[0].cell.column < above[0].cell.column:
        return
    parents = {cell.column: centre for cell, centre in above if not is_dots(cell)}
    reach = leading / 2 - 3
    for cell, centre in placed:
        sides = parents.get(cell.column - 1), parents.get(cell.column + 1)
        if None in sides or is_dots(cell):
            continue
        for parent in filter(None, sides):
            middle, lean = left + (parent + centre) / 2, (centre - parent) * 0.16
            yield Line(((middle - lean, y - reach), (middle + lean, y + reach)), Ink.FAINT, 1.1)
