"""Glyphs from the fonts that come with matplotlib, so every machine draws the same picture."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from importlib.util import find_spec
from math import ceil, floor
from pathlib import Path
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont

REGULAR, BOLD, SLANTED = "DejaVuSans.ttf", "DejaVuSans-Bold.ttf", "DejaVuSans-Oblique.ttf"
# Every glyph is drawn once at this size and scaled down, which keeps its true shape and width.
_MASTER_SIZE = 160


class Font(NamedTuple):
    file: str
    size: float
    stretch: float = 1  # below 1 for condensed figures

    def width(self, text: str) -> float:
        return advances(self.file, text) * self.size * self.stretch


@dataclass(frozen=True)
class Glyph:
    """A character's coverage, and where its corner lies from the pen, in pixels."""

    image: Image.Image
    left: int
    top: int


@lru_cache(maxsize=32)
def _advances_in(file: str) -> Callable[[str], float]:
    face = _face(file)
    return lru_cache(maxsize=1024)(lambda character: face.getlength(character) / _MASTER_SIZE)


@lru_cache(maxsize=1024)
def advances(file: str, text: str) -> float:
    """How far the pen moves, as a share of the font's size."""
    return sum(map(_advances_in(file), text))


def glyph(font: Font, character: str, scale: int) -> Glyph:
    face = _face(font.file)
    down = _MASTER_SIZE / (font.size * scale)
    across = down / font.stretch
    box = face.getbbox(character, anchor="ls")
    left, top = floor(box[0] / across), floor(box[1] / down)
    width, height = max(ceil(box[2] / across) - left, 1), max(ceil(box[3] / down) - top, 1)
    pen = ceil(-left * across), ceil(-top * down)
    x, y = pen[0] + left * across, pen[1] + top * down
    area = (x, y, x + width * across, y + height * down)
    master = Image.new("L", (ceil(area[2]) + 1, ceil(area[3]) + 1))
    ImageDraw.Draw(master).text(pen, character, 255, face, anchor="ls")
    return Glyph(master.resize((width, height), Image.Resampling.BOX, area), left, top)


@lru_cache(maxsize=32)
def _face(file: str) -> ImageFont.FreeTypeFont:
    # Found without importing matplotlib, which measuring a table does not need.
    package = find_spec("matplotlib")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("matplotlib")
    path = Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / file
    return ImageFont.truetype(path, _MASTER_SIZE, layout_engine=ImageFont.Layout.BASIC)
