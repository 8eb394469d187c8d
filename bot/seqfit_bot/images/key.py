"""What the styles in a picture mean."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from seqfit.display.diagram import Diagram, Mark
from seqfit_bot.images.picture import Block


@dataclass(frozen=True)
class Key:
    marks: tuple[tuple[Mark, str], ...]
    highlight: str
    caveat: str


def key_of(blocks: Iterable[Block]) -> Key:
    """One key serves a whole picture. A cell in focus is explained by the sentence about it."""
    diagrams = [block for block in blocks if isinstance(block, Diagram)]
    rows = [row for diagram in diagrams for row in diagram.rows if not row.heading]
    used = {cell.mark for row in rows for cell in row.cells}
    looks_ahead = any(
        row.cells[-1].mark is Mark.PREDICTED is not before.mark
        for row in rows
        for before, _ in pairwise(row.cells)
    )
    meanings = {
        Mark.PREDICTED: "predicted" if looks_ahead else "worked out",
        Mark.WRONG: "does not fit",
    }
    highlights = (
        diagram.highlight_key for diagram in diagrams for row in diagram.rows if row.highlighted
    )
    return Key(
        tuple((mark, meaning) for mark, meaning in meanings.items() if mark in used),
        next(filter(None, highlights), ""),
        next(filter(None, (diagram.caveat for diagram in diagrams)), ""),
    )
