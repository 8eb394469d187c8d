"""How one entry of a table looks."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from seqfit.diagram import DOTS, Cell, Mark, Row
from seqfit.numerals import number_text
from seqfit.prose import plain
from seqfit_bot.images.arrangement import shortened
from seqfit_bot.images.fonts import BOLD, REGULAR, SLANTED, Font
from seqfit_bot.images.shapes import Box, Shape, centred
from seqfit_bot.images.theme import Ink

SMALLEST_SIZE = 11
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
class Style:
    size: float
    gap: float
    stretch: float = 1
    folded: bool = False  # long numbers go on two lines, and very long ones lose their middle


@dataclass(frozen=True)
class Figure:
    """A value as one line or two. The lines of a fraction have a bar between them."""

    lines: tuple[str, ...]
    fraction: bool = False
    sign: str = ""  # before a fraction's bar

    def font(self, file: str, style: Style) -> Font:
        size = max(style.size - 2, SMALLEST_SIZE) if self.lines[1:] else style.size
        return Font(file, size, style.stretch)

    def width(self, font: Font) -> float:
        return max(map(font.width, self.lines)) + font.width(self.sign)

    def height(self, font: Font) -> float:
        return font.size * _LINE * len(self.lines) + 2 * self.fraction


def figure_of(value: Fraction | str, decimal: bool, folded: bool) -> Figure:
    if isinstance(value, str):
        return Figure((shortened(plain(value), 2 * _LONGEST_FOLDED if folded else _LONGEST_WHOLE),))
    text = number_text(value, decimal)
    sign, digits = ("−", text[1:]) if text[0] == "-" else ("", text)
    longest = _LONGEST_FOLDED if folded else _LONGEST_WHOLE
    if "/" in digits:
        return Figure(tuple(shortened(part, longest) for part in digits.split("/")), True, sign)
    if folded and digits.isdigit() and len(digits) in _FOLDED_DIGITS:
        grouped = f"{int(digits):,}"
        cut = -7 if len(digits) <= 12 else -11
        return Figure((sign + grouped[:cut], grouped[cut:]))
    if len(digits) > longest and digits.isdigit():
        return Figure((sign + shortened(digits, 8), f"{len(digits):,} digits"))
    return Figure((sign + shortened(digits, longest),))


def look_of(cell: Cell, row: Row) -> tuple[str, Ink]:
    """The cell's font file and ink."""
    if row.heading or cell.value == DOTS:
        return REGULAR, Ink.MUTED
    if cell.mark is Mark.GIVEN:
        return (BOLD, Ink.ACCENT) if row.highlighted else (REGULAR, Ink.TEXT)
    return SLANTED if cell.mark is Mark.PREDICTED else BOLD, _INKS[cell.mark]


def figure_shapes(figure: Figure, x: float, y: float, font: Font, ink: Ink) -> list[Shape]:
    """The figure, centred on the point."""
    if len(figure.lines) == 1:
        return [centred(x, y, figure.lines[0], font, ink)]
    sign, body = font.width(figure.sign), max(map(font.width, figure.lines))
    middle, offset = x + sign / 2, figure.height(font) / 4 + 0.5 * figure.fraction
    shapes: list[Shape] = []
    for line, line_y in zip(figure.lines, (y - offset, y + offset), strict=True):
        shapes.append(centred(middle, line_y, line, font, ink))
    if figure.fraction:
        shapes.append(Box(middle - body / 2, y - 0.5, body, 1, ink))
        shapes.append(centred(x - body / 2 - 1, y - 0.5, figure.sign, font, ink))
    return shapes


def frame_shapes(mark: Mark, x: float, y: float, width: float, height: float) -> list[Box]:
    """What sets a marked cell apart without colour, round content of this size."""
    if mark is Mark.GIVEN:
        return []
    width, height = width + 2 * _FRAME_PADDING, height + _FRAME_PADDING
    radius = 0 if mark is Mark.WRONG else 4
    return [Box(x - width / 2, y - height / 2, width, height, _INKS[mark], radius, _FRAMES[mark])]
