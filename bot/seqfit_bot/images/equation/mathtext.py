"""Typesetting LaTeX from `seqfit.display.formula_text` with matplotlib's mathtext.

Parsing is by far the slowest step of a reply. Figures all have one width, so a formula is parsed
with stand-ins for its numbers, and that layout serves every formula of the same shape.
"""

import logging
import os
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

from seqfit_bot.images.paint.fonts import Font
from seqfit_bot.images.paint.shapes import Box, Shape, Text
from seqfit_bot.images.paint.theme import Ink

if TYPE_CHECKING:
    from matplotlib.mathtext import MathTextParser, VectorParse

_PARSED_SIZE = 100
_NUMBER = re.compile(r"[0-9]+")
_THINNEST_BAR = 1


@dataclass(frozen=True)
class Typeset:
    """A formula at size 1, placed from the left end of its baseline."""

    width: float
    ascent: float
    descent: float
    glyphs: tuple[tuple[str, str, float, float, float], ...]  # character, font file, size, x, y
    bars: tuple[tuple[float, float, float, float], ...]  # left, top, width, height

    def shapes(self, left: float, baseline: float, size: float) -> list[Shape]:
        shapes: list[Shape] = [
            Text(left + x * size, baseline + y * size, sign, Font(file, scale * size), Ink.TEXT)
            for sign, file, scale, x, y in self.glyphs
        ]
        for x, y, width, height in self.bars:
            thickness = max(height * size * 0.8, _THINNEST_BAR)
            top = baseline + (y + height / 2) * size - thickness / 2
            shapes.append(Box(left + x * size, top, width * size, thickness, Ink.TEXT))
        return shapes


def typeset(latex: str) -> Typeset:
    numbers = _NUMBER.findall(latex)
    if len(numbers) > 10:
        return _parsed(latex)
    # Every figure of the first number becomes 0, of the second 1, and so on.
    places = count()
    shape = _parsed(_NUMBER.sub(lambda number: str(next(places)) * len(number[0]), latex))
    figures = {str(place): iter(number) for place, number in enumerate(numbers)}
    glyphs = tuple(
        (next(figures[sign]) if sign in figures else sign, file, size, x, y)
        for sign, file, size, x, y in shape.glyphs
    )
    return Typeset(shape.width, shape.ascent, shape.descent, glyphs, shape.bars)


@lru_cache(maxsize=512)
def _parsed(latex: str) -> Typeset:
    parser = _parser()
    from matplotlib import rc_context, rcParamsDefault
    from matplotlib.font_manager import FontProperties

    # Whatever a matplotlibrc says about fonts must not reach the picture.
    styling = ("font.", "mathtext.", "text.")
    with rc_context(
        {key: rcParamsDefault[key] for key in rcParamsDefault if key.startswith(styling)}
    ):
        font = FontProperties(family=["STIXGeneral"], size=_PARSED_SIZE, math_fontfamily="stix")
        parse = parser.parse(f"${latex}$", dpi=72, prop=font)
    unit = 1 / _PARSED_SIZE
    glyphs = tuple(
        (chr(code), Path(os.fsdecode(face.fname)).name, round(size * unit, 2), x * unit, -y * unit)
        for face, size, code, _, x, y in parse.glyphs
    )
    bars = tuple(
        (x * unit, -(y + height) * unit, width * unit, height * unit)
        for x, y, width, height in parse.rects
    )
    ascent = (parse.height - parse.depth) * unit
    return Typeset(parse.width * unit, ascent, parse.depth * unit, glyphs, bars)


@cache
def _parser() -> "MathTextParser[VectorParse]":
    # On import matplotlib remarks on its font cache and its settings, neither of which matters.
    log = logging.getLogger("matplotlib")
    level = log.level
    log.setLevel(logging.ERROR)
    try:
        from matplotlib.mathtext import MathTextParser
    finally:
        log.setLevel(level)
    return MathTextParser("path")
