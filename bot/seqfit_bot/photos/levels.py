"""Where a row's baseline runs, and which of its characters are raised or lowered."""

from dataclasses import dataclass
from enum import Enum
from itertools import combinations
from statistics import median

import numpy as np

from seqfit_bot.photos.glyphs import Glyph
from seqfit_bot.photos.result import Doubt
from seqfit_bot.photos.stacks import Stack

# Heights above the baseline, with a digit's as 1.
_X_HEIGHT, _DESCENT, AXIS = 0.7, 0.29, 0.39
_SHORT, _DESCENDING = frozenset("acemnorsuvwxz"), frozenset("gpqy")
_IRREGULAR = frozenset("fjtiJQ")  # Their extent varies too much between fonts to measure by.
_CENTRED = frozenset("+-=×÷<>≤≥()[]{}/·")
_HIGH = frozenset("'\"`°*^")


class Level(Enum):
    LOWERED = "_"
    BASE = ""
    RAISED = "^"


@dataclass(frozen=True)
class Baseline:
    size: float
    slope: float
    points: list[tuple[float, float]]

    def height(self, x: float, y: float) -> float:
        """How far a point is above the baseline."""
        near = sorted(self.points, key=lambda point: abs(point[0] - x))[:7]
        return (median(b + self.slope * (x - a) for a, b in near) - y) / self.size


def find_baseline(glyphs: list[Glyph], size: float) -> Baseline:
    """Through the feet of the full-sized characters. `size` serves where there are none."""
    plain = [glyph for glyph in glyphs if not isinstance(glyph.mark, Stack)]
    known = [g for g in plain if g.text.isalnum() and g.text not in _IRREGULAR]
    axes = [(g.mark.x, g.mark.axis) for g in glyphs if isinstance(g.mark, Stack)]
    if axes:  # Beside a fraction, the model takes a lone comma for a `1`.
        known = [g for g in known if not g.mark.is_small(1.4 * size)]
    if not known:
        feet = [(x, y + AXIS * size) for x, y in axes]
        tall = max(glyphs, key=lambda glyph: glyph.mark.height).mark
        return Baseline(size, 0, feet or [(tall.x, tall.bottom)])
    largest = np.percentile([_own_size(glyph) for glyph in known], 85, method="higher")
    full = [glyph for glyph in known if _own_size(glyph) > 0.82 * largest]
    size = median(map(_own_size, [g for g in full if not g.text.islower()] or full))
    points = [(glyph.mark.x, _foot(glyph)) for glyph in full]
    if len(points) < 3:
        points += [(x, y + AXIS * size) for x, y in axes if len(axes) > 1]
    slopes = [
        (b[1] - a[1]) / (b[0] - a[0])
        for a, b in combinations(points[:: len(points) // 30 + 1], 2)
        if abs(b[0] - a[0]) > 3 * size
    ]
    return Baseline(size, median(slopes) if len(slopes) > 1 else 0, points)


def _own_size(glyph: Glyph) -> float:
    share = _X_HEIGHT if glyph.text in _SHORT else 1.05 if glyph.text in "bdhkl" else 1
    return glyph.mark.height / share


def _foot(glyph: Glyph) -> float:
    return glyph.mark.bottom - (_DESCENT * glyph.mark.height if glyph.text in _DESCENDING else 0)


def find_levels(glyphs: list[Glyph], line: Baseline) -> list[Level]:
    """Also notes a doubt on each glyph that is neither clearly on the line nor clearly off it."""
    levels: list[Level] = []
    for index, glyph in enumerate(glyphs):
        level, clear = _level(glyph, line)
        before = glyphs[index - 1] if index else None
        continues = bool(levels) and levels[-1] is not Level.BASE
        close = before and glyph.mark.left - before.mark.right < (0.6 + continues / 3) * line.size
        if not (before and close and (continues or _carries(before, glyph, level, line))):
            # With nothing to belong to it is no script, though it may be a stray one.
            stray = level is Level.RAISED or (level is Level.LOWERED and glyph.text.isdigit())
            clear = not (stray and glyph.text.isalnum())
            level = Level.BASE
        if not clear:
            glyph.doubts.add(Doubt.LEVEL)
        levels.append(level)
    for index in reversed(range(len(glyphs))):
        # A low bar is a minus inside a subscript, and a blank at the end of one.
        last = index + 1 == len(glyphs) or levels[index + 1] is not Level.LOWERED
        if last and levels[index] is Level.LOWERED and glyphs[index].mark.is_flat(line.size):
            levels[index] = Level.BASE
    return levels


def _carries(base: Glyph, script: Glyph, level: Level, line: Baseline) -> bool:
    if level is Level.RAISED:
        if script.text in _HIGH and (base.text.isalpha() or script.text == "°"):
            # An apostrophe or a closing quote is shorter than any raised letter.
            return script.mark.height > 0.48 * line.size and script.text != "°"
        return base.text[-1:].isalnum() or base.text in ("", ")", "]", "}")
    return base.text.isalpha() or (base.text == "" and base.mark.height > 0.5 * line.size)


def _level(glyph: Glyph, line: Baseline) -> tuple[Level, bool]:
    """The level by position alone, and whether it is clear."""
    mark, text = glyph.mark, glyph.text
    top, bottom = line.height(mark.x, mark.top), line.height(mark.x, mark.bottom)
    if isinstance(mark, Stack):
        return Level.RAISED if line.height(mark.x, mark.axis) > 0.8 else Level.BASE, True
    if text in _CENTRED or mark.is_flat(line.size):
        shift = (top + bottom) / 2 - AXIS
        return Level.RAISED if shift > 0.24 else Level.LOWERED if shift < -0.2 else Level.BASE, True
    if not text.isalnum() and (text or mark.width < 0.28 * line.size):
        if text in ",." and top > 0.3 and mark.height > 0.55 * line.size:
            return Level.LOWERED, False
        return Level.RAISED if bottom > 0.33 else Level.BASE, True
    foot = line.height(mark.x, _foot(glyph))
    if foot > 0.15:
        return (Level.RAISED if foot > 0.22 else Level.BASE), foot > 0.28
    if text in ("g", "q") and top < 0.58:  # A lowered 9.
        return Level.LOWERED, True
    if text in _IRREGULAR:
        return Level.LOWERED if foot < -0.1 and top < 0.72 else Level.BASE, True
    # A descender that was misread hangs low too, but it reaches as high as its neighbours.
    short = top < (0.56 if text in _SHORT | _DESCENDING else 0.8)
    # Some fonts only shrink a subscript, and leave it on the line.
    shrunk = top < (0.78 if text.isdigit() else 0.52)
    if shrunk or (short and foot < -0.08):
        return Level.LOWERED, True
    return (Level.BASE, True) if foot > -0.14 else (Level.LOWERED, False)
