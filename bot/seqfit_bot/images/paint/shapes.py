"""What is drawn, and where. Lengths are pixels of the picture as a chat client shows it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from seqfit_bot.images.paint.fonts import Font
from seqfit_bot.images.paint.theme import Ink

WIDTH = 400
MARGIN = 12
ROOM = WIDTH - 2 * MARGIN
# From the middle of a figure down to its baseline, as a share of the font's size.
_HALF_FIGURE = 0.365


class Text(NamedTuple):
    x: float
    baseline: float
    text: str
    font: Font
    ink: Ink


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    ink: Ink
    radius: float = 0
    style: Literal["filled", "outlined", "dashed"] = "filled"


class Line(NamedTuple):
    points: tuple[tuple[float, float], ...]
    ink: Ink
    thickness: float = 1


Shape: TypeAlias = Text | Box | Line


@dataclass(frozen=True)
class Panel:
    """A strip as wide as the picture. Its shapes are placed from its own top."""

    height: float
    shapes: tuple[Shape, ...] = ()


def level(x: float, y: float, text: str, font: Font, ink: Ink) -> Text:
    """Text that starts at x, with the middle of its figures at y."""
    return Text(x, y + _HALF_FIGURE * font.size, text, font, ink)


def centred(x: float, y: float, text: str, font: Font, ink: Ink) -> Text:
    return level(x - font.width(text) / 2, y, text, font, ink)


def height_of(panels: Iterable[Panel]) -> float:
    return sum(panel.height for panel in panels)
