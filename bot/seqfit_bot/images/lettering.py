"""Sentences, and the key under a picture."""

import re
from collections.abc import Iterator

from seqfit.prose import plain
from seqfit_bot.images.cells import frame_shapes
from seqfit_bot.images.fonts import BOLD, REGULAR, Font
from seqfit_bot.images.key import Key
from seqfit_bot.images.shapes import HALF_FIGURE, MARGIN, ROOM, WIDTH, Box, Panel, Shape, Text
from seqfit_bot.images.theme import Ink

KEY_FONT = Font(REGULAR, 11.5, 0.96)
KEY_HEIGHT = 16
_BODY, _TITLE = Font(REGULAR, 13.5, 0.95), Font(BOLD, 17, 0.95)
_LINE = 1.3
_SWATCH, _KEY_GAP = 19, 14


def sentence_panel(text: str) -> Panel:
    """A step's number hangs to the left of its lines."""
    number, body = re.split(r"(?<=\d\.) ", text, maxsplit=1) if _is_numbered(text) else ("", text)
    bold = _BODY._replace(file=BOLD)
    indent = bold.width(f"{number} ") if number else 0
    lines = list(_wrapped(plain(body), _BODY, ROOM - indent))
    shapes = [Text(MARGIN, _BODY.size, number, bold, Ink.ACCENT)]
    shapes += [
        Text(MARGIN + indent, _BODY.size * (1 + at * _LINE), line, _BODY, Ink.TEXT)
        for at, line in enumerate(lines)
    ]
    return Panel(len(lines) * _BODY.size * _LINE, tuple(shapes))


def title_panel(text: str) -> Panel:
    lines = list(_wrapped(plain(text), _TITLE, ROOM))
    shapes = (
        Text(
            (WIDTH - _TITLE.width(line)) / 2, _TITLE.size * (1 + at * _LINE), line, _TITLE, Ink.TEXT
        )
        for at, line in enumerate(lines)
    )
    return Panel(len(lines) * _TITLE.size * _LINE, tuple(shapes))


def key_panel(key: Key) -> Panel:
    swatches: list[tuple[str, Box | None]] = []
    if key.highlight:
        swatches.append((key.highlight, Box(0, -5.5, 15, 11, Ink.BAND, 3)))
    swatches += [(meaning, frame_shapes(mark, 7.5, 0, 10, 8.5)[0]) for mark, meaning in key.marks]
    return legend_panel([*swatches, *([(key.caveat, None)] if key.caveat else [])])


def legend_panel(entries: list[tuple[str, Box | None]]) -> Panel:
    """Each label after its swatch, which is placed from the left middle of its own space."""

    def width(entry: tuple[str, Box | None]) -> float:
        return KEY_FONT.width(entry[0]) + (_SWATCH if entry[1] else 0) + _KEY_GAP

    lines: list[list[tuple[str, Box | None]]] = []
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
            start, baseline = x + (_SWATCH if swatch else 0), y + HALF_FIGURE * KEY_FONT.size
            shapes.append(Text(start, baseline, label, KEY_FONT, Ink.MUTED))
            x += width((label, swatch))
    return Panel(len(lines) * KEY_HEIGHT, tuple(shapes))


def _is_numbered(text: str) -> bool:
    return re.match(r"\d{1,3}\. ", text) is not None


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
