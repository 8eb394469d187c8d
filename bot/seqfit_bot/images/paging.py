"""Blocks as panels, and how many of them make a page."""

from collections.abc import Iterable, Sequence

from seqfit.display.diagram import Diagram
from seqfit_bot.images.equation.draw import BODY_SIZE, equation_panel, is_written_whole
from seqfit_bot.images.paint.lettering import sentence_panel
from seqfit_bot.images.paint.shapes import Panel, height_of
from seqfit_bot.images.picture import Block, Equation, Sentence
from seqfit_bot.images.table.draw import table_panel
from seqfit_bot.images.table.layout import is_whole

# A chat client shrinks a picture that is much taller than this.
PAGE_HEIGHT = 350
_TABLE_HEIGHT = 290
_TABLE_SIZE = 15
_EQUATION_LINES = 7
_STEP_GAP, _BLOCK_GAP = 13, 6


def fits(block: Equation | Diagram) -> bool:
    """Whether it is drawn with nothing left out."""
    if isinstance(block, Diagram):
        return is_whole(block, _TABLE_HEIGHT)
    return is_written_whole(block, _EQUATION_LINES)


def paginate(groups: Iterable[Sequence[Block]]) -> list[list[Block]]:
    """A group stays on one page, unless it is taller than any."""
    pages: list[list[Block]] = [[]]
    used = 0.0
    for group in groups:
        for piece, height in _pieces(group):
            if pages[-1] and used + _STEP_GAP + height > PAGE_HEIGHT:
                pages.append([])
                used = 0
            used += height + (_STEP_GAP if pages[-1] else 0)
            pages[-1] += piece
    return pages


def stacked(blocks: Iterable[Block]) -> list[Panel]:
    """The blocks with the gaps between them."""
    panels: list[Panel] = []
    for block in blocks:
        if panels:
            panels.append(Panel(_STEP_GAP if isinstance(block, Sentence) else _BLOCK_GAP))
        panels.append(_panel(block))
    return panels


def _pieces(group: Sequence[Block]) -> list[tuple[Sequence[Block], float]]:
    height = height_of(stacked(group))
    if height <= PAGE_HEIGHT or len(group) <= 2:
        return [(group, height)]
    parts = [group[:2], *([block] for block in group[2:])]
    return [(part, height_of(stacked(part))) for part in parts]


def _panel(block: Block) -> Panel:
    match block:
        case Sentence(text):
            return sentence_panel(text)
        case Equation():
            return equation_panel(block, BODY_SIZE, _EQUATION_LINES)
        case Diagram():
            return table_panel(block, _TABLE_HEIGHT, _TABLE_SIZE, spread=False)
