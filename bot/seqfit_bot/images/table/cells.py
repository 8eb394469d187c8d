"""How one entry of a table looks."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from seqfit.display.diagram import Cell, Mark, Row
from seqfit.display.number_text import number_text
from seqfit.display.prose import plain
from seqfit_bot.images.elision import elided
from seqfit_bot.images.paint.fonts import BOLD, REGULAR, SLANTED, Font, advances
from seqfit_bot.images.paint.shapes import Box, Shape, centred, level
from seqfit_bot.images.paint.theme import Ink

_SMALLEST_SIZE, _HEADING_SIZE = 11, 12
_FRAME_PADDING = 2.5
_LINE = 1.12
_FOLDED_DIGITS = range(10, 19)
_LONGEST_FOLDED = 11
_LONGEST_WHOLE = 60
_FRAMES: dict[Mark, Literal["dashed", "outlined"]] = {
    Mark.PREDICTED: "dashed",
    Mark.FOCUS: "outlined",
    Mark.WRONG: "outlined",
}
_INKS = {Mark.PREDICTED: Ink.PREDICTED, Mark.FOCUS: Ink.FOCUS, Mark.WRONG: Ink.WRONG}


@dataclass(frozen=True)
class FigureStyle:
    size: float
    gap: float
    stretch: float = 1
    folded: bool = False  # long numbers go on two lines, and very long ones lose their middle


class Figure(NamedTuple):
    """A value as one line or two. The lines of a fraction have a bar between them."""

    lines: tuple[str, ...]
    fraction: bool = False
    sign: str = ""  # before a fraction's bar


class Inked:
    """A figure in its face and ink, measured once for every style that is tried."""

    def __init__(self, figure: Figure, file: str, ink: Ink, heading: bool = False) -> None:
        self.figure, self.ink, self._file, self._heading = figure, ink, file, heading
        lines, _, sign = figure
        self._body = advances(file, lines[0])
        if len(lines) > 1:
            self._body = max(self._body, advances(file, lines[1]))
        self._sign = advances(file, sign) if sign else 0
        self._is_plain = len(lines) == 1 and not heading

    def width(self, style: FigureStyle) -> float:
        size = style.size if self._is_plain else self._size(style)
        return self._body * size * style.stretch + self._sign * size * style.stretch

    def height(self, style: FigureStyle) -> float:
        if self._is_plain:
            return style.size * _LINE
        return self._size(style) * _LINE * len(self.figure.lines) + 2 * self.figure.fraction

    def _size(self, style: FigureStyle) -> float:
        size = max(style.size - 2, _SMALLEST_SIZE) if self.figure.lines[1:] else style.size
        return min(size, _HEADING_SIZE) if self._heading else size

    def shapes(self, x: float, y: float, style: FigureStyle) -> Iterator[Shape]:
        """Centred on the point."""
        figure, ink = self.figure, self.ink
        font = Font(self._file, style.size if self._is_plain else self._size(style), style.stretch)
        if len(figure.lines) == 1:
            yield level(x - self.width(style) / 2, y, figure.lines[0], font, ink)
            return
        sign, body = font.width(figure.sign), max(map(font.width, figure.lines))
        middle, offset = x + sign / 2, self.height(style) / 4 + 0.5 * figure.fraction
        for line, line_y in zip(figure.lines, (y - offset, y + offset), strict=True):
            yield centred(middle, line_y, line, font, ink)
        if figure.fraction:
            yield Box(middle - body / 2, y - 0.5, body, 1, ink)
            yield centred(x - body / 2 - 1, y - 0.5, figure.sign, font, ink)


def inked(cell: Cell, row: Row, folded: bool, decimal: bool) -> Inked:
    return Inked(_figure_of(cell.value, decimal, folded), *_look_of(cell, row), row.heading)


def _figure_of(value: Fraction | str, decimal: bool, folded: bool) -> Figure:
    if isinstance(value, str):
        return Figure((elided(plain(value), 2 * _LONGEST_FOLDED if folded else _LONGEST_WHOLE),))
    text = number_text(value, decimal)
    if len(text) < _FOLDED_DIGITS.start and "/" not in text:
        return Figure((text.replace("-", "−"),))
    sign, digits = ("−", text[1:]) if text[0] == "-" else ("", text)
    longest = _LONGEST_FOLDED if folded else _LONGEST_WHOLE
    if "/" in digits:
        return Figure(tuple(elided(part, longest) for part in digits.split("/")), True, sign)
    if folded and digits.isdigit() and len(digits) in _FOLDED_DIGITS:
        grouped = f"{int(digits):,}"
        cut = -7 if len(digits) <= 12 else -11
        return Figure((sign + grouped[:cut], grouped[cut:]))
    if len(digits) > longest and digits.isdigit():
        return Figure((sign + elided(digits, 8), f"{len(digits):,} digits"))
    return Figure((sign + elided(digits, longest),))


def _look_of(cell: Cell, row: Row) -> tuple[str, Ink]:
    """The cell's font file and ink."""
    if row.heading:
        return REGULAR, Ink.MUTED
    if cell.mark is Mark.GIVEN:
        return (BOLD, Ink.ACCENT) if row.highlighted else (REGULAR, Ink.TEXT)
    return SLANTED if cell.mark is Mark.PREDICTED else BOLD, _INKS[cell.mark]


def frame_shapes(mark: Mark, x: float, y: float, width: float, height: float) -> list[Box]:
    """What sets a marked cell apart without colour, round content of this size."""
    width, height = width + 2 * _FRAME_PADDING, height + _FRAME_PADDING
    radius = 0 if mark is Mark.WRONG else 4
    return [Box(x - width / 2, y - height / 2, width, height, _INKS[mark], radius, _FRAMES[mark])]
