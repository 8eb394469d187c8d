"""A picture as a PNG."""

from collections.abc import Sequence

from seqfit.display.diagram import Diagram
from seqfit_bot.images.equation.draw import TITLE_SIZE, equation_panel
from seqfit_bot.images.graph.draw import graph_panels
from seqfit_bot.images.key import Key, key_of
from seqfit_bot.images.paging import PAGE_HEIGHT, stacked
from seqfit_bot.images.paint.canvas import paint
from seqfit_bot.images.paint.lettering import LegendEntry, legend_panel, title_panel
from seqfit_bot.images.paint.shapes import Box, Panel, height_of
from seqfit_bot.images.paint.theme import Ink
from seqfit_bot.images.picture import Block, Equation, Graph, Picture, Sentence, ThemeName
from seqfit_bot.images.table.arrangement import without_predictions
from seqfit_bot.images.table.cells import frame_shapes
from seqfit_bot.images.table.draw import laid_out
from seqfit_bot.images.table.layout import layout_ahead, layout_for

_TOP, _GAP, _BOTTOM = Panel(14), Panel(6), Panel(9)
_TITLE_LINES = 3
_LARGEST_FIGURES = 17


def render(picture: Picture, theme: ThemeName) -> bytes:
    return paint(panels_of(picture), theme)


def panels_of(picture: Picture) -> list[Panel]:
    if isinstance(picture, Graph):
        return [_TOP, _title(picture.title), _GAP, *graph_panels(picture), _BOTTOM]
    match picture.blocks:
        case (Equation() | Sentence() as title, Diagram() as diagram) if picture.titled:
            return _titled_table([_TOP, _title(title), _GAP], diagram)
    return [_TOP, *stacked(picture.blocks), *_foot(picture.blocks)]


def _titled_table(head: list[Panel], diagram: Diagram) -> list[Panel]:
    foot = _foot([diagram])
    room = PAGE_HEIGHT - height_of([*head, *foot])
    if not (layout := layout_ahead(diagram, room, _LARGEST_FIGURES)):
        diagram = without_predictions(diagram)
        layout, foot = layout_for(diagram, room, _LARGEST_FIGURES), _foot([diagram])
    return [*head, laid_out(layout, room, spread=True), *foot]


def _foot(blocks: Sequence[Block]) -> list[Panel]:
    key = _key_panel(key_of(blocks))
    return [_GAP, key, _BOTTOM] if key.height else [_BOTTOM]


def _title(title: Equation | Sentence) -> Panel:
    if isinstance(title, Sentence):
        return title_panel(title.text)
    return equation_panel(title, TITLE_SIZE, _TITLE_LINES)


def _key_panel(key: Key) -> Panel:
    swatches: list[LegendEntry] = []
    if key.highlight:
        swatches.append((key.highlight, Box(0, -5.5, 15, 11, Ink.BAND, 3)))
    swatches += [(meaning, frame_shapes(mark, 7.5, 0, 10, 8.5)[0]) for mark, meaning in key.marks]
    return legend_panel([*swatches, *([(key.caveat, None)] if key.caveat else [])])
