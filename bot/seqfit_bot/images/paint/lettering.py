"""Sentences, and the legend under a picture."""

import re
from collections.abc import Iterator

from seqfit.display.prose import plain
from seqfit_bot.images.paint.fonts import BOLD, REGULAR, Font
from seqfit_bot.images.paint.shapes import MARGIN, ROOM, WIDTH, Box, Panel, Shape, Text, level
from seqfit_bot.images.paint.theme import Ink

KEY_FONT = Font(REGULAR, 11.5, 0.96)
KEY_HEIGHT = 16
_BODY, _TITLE = Font(REGULAR, 13.5, 0.95), Font(BOLD, 17, 0.95)
_LINE = 1.3
_SWATCH, _KEY_GAP = 19, 14
_NUMBERED = re.compile(r"(\d{1,3}\.) (.*)", re.DOTALL)  # 2. Take differences.

LegendEntry = tuple[str, Box | None]  # a label and its swatch


def sentence_panel(text: str) -> Panel:
    """A step's number hangs to the left of its lines."""
    numbered = _NUMBERED.fullmatch(text)
    number, body = numbered.groups() if numbered else ("", text)
    bold = _BODY._replace(file=BOLD)
    lines = _paragraph(body, _BODY, indent=bold.width(f"{number} ") if number else 0)
    return Panel(lines.height, (Text(MARGIN, _BODY.size, number, bold, Ink.ACCENT), *lines.shapes))


def title_panel(text: str) -> Panel:
    return _paragraph(text, _TITLE, centred=True)


def legend_panel(entries: list[LegendEntry]) -> Panel:
    """Each label after its swatch, which is placed from the left middle of its own space."""

    def width(entry: LegendEntry) -> float:
        return KEY_FONT.width(entry[0]) + (_SWATCH if entry[1] else 0) + _KEY_GAP

    lines: list[list[LegendEntry]] = []
    for entry in entries:
        if not lines or sum(map(width, [*lines[-1], entry])) - _KEY_GAP > ROOM:
            lines.append([])
        lines[-1].append(entry)
    shapes: list[Shape] = []
    for at, line in enumerate(lines):
        x, y = (WIDTH + _KEY_GAP - sum(map(width, line))) / 2, (at + 0.5) * KEY_HEIGHT
        for label, swatch in line:
            if swatch:
                shapes.append(swatch._replace(x=x + swatch.x, y=y + swatch.y))
            shapes.append(level(x + (_SWATCH if swatch else 0), y, label, KEY_FONT, Ink.MUTED))
            x += width((label, swatch))
    return Panel(len(lines) * KEY_HEIGHT, tuple(shapes))


def _paragraph(text: str, font: Font, indent: float = 0, centred: bool = False) -> Panel:
    shapes = []
    for at, line in enumerate(_wrapped(plain(text), font, ROOM - indent)):
        x = (WIDTH - font.width(line)) / 2 if centred else MARGIN + indent
        shapes.append(Text(x, font.size * (1 + at * _LINE), line, font, Ink.TEXT))
    return Panel(len(shapes) * font.size * _LINE, tuple(shapes))


def _wrapped(text: str, font: Font, room: float) -> Iterator[str]:
    line = ""
    for word in text.split(" "):
        if line and font.width(f"{line} {word}") > room:
            yield line
            line = ""
        line = f"{line} {word}" if line else word
        while len(line) > 1 and font.width(line) > room:
            cut = next(at for at in range(len(line)) if font.width(line[: at + 1]) > room)
            yield line[:cut]
            line = line[cut:]
    yield line
