"""Painting shapes into a PNG."""

from collections.abc import Sequence
from functools import cache, lru_cache
from math import ceil, floor

import numpy as np
from PIL import Image, ImageColor, ImageDraw

from seqfit_bot.images.paint.fonts import Font, advances, glyph
from seqfit_bot.images.paint.pixels import FULL, SCALE, Canvas, Stamp, inked
from seqfit_bot.images.paint.shapes import Box, Line, Panel, Text, height_of
from seqfit_bot.images.paint.theme import INKS, PAPER, Ink
from seqfit_bot.images.picture import ThemeName

_OVERSAMPLE = 3
_OUTLINE = 2
_DASH = 5
_COVERAGE = np.round(np.arange(256) * FULL / 255).astype(np.uint8)


def paint(panels: Sequence[Panel], theme: ThemeName) -> bytes:
    """The panels, one under another, as a PNG."""
    canvas, top = Canvas(ceil(height_of(panels)) * SCALE), 0.0
    for panel in panels:
        for shape in panel.shapes:
            if isinstance(shape, Text):
                _paint_text(canvas, shape, top)
            elif isinstance(shape, Box):
                _paint_box(canvas, shape, top)
            else:
                _paint_line(canvas, shape, top)
        top += panel.height
    return canvas.png(_palette(theme))


@cache
def _palette(theme: ThemeName) -> bytes:
    inks = [ImageColor.getrgb(INKS[theme][ink]) for ink in Ink]
    return bytes(
        round(under + (over - under) * coverage / FULL)
        for ground in (ImageColor.getrgb(PAPER[theme]), inks[Ink.BAND])
        for ink in inks
        for coverage in range(FULL + 1)
        for under, over in zip(ground, ink, strict=True)
    )


def _paint_text(canvas: Canvas, text: Text, top: float) -> None:
    x, baseline, characters, font, ink = text
    x, row = x * SCALE, round((top + baseline) * SCALE)
    for character in characters:
        stamp, left, rise, step = _glyph(font, character, ink)
        if character != " ":
            canvas.press(stamp, round(x) + left, row + rise)
        x += step


@lru_cache(maxsize=2048)
def _glyph(font: Font, character: str, ink: Ink) -> tuple[Stamp, int, int, float]:
    """With its corner's place from the pen, and how far the pen moves on."""
    drawn = glyph(font, character, SCALE)
    step = advances(font.file, character) * font.size * font.stretch * SCALE
    return inked(_COVERAGE[np.asarray(drawn.image)], ink), drawn.left, drawn.top, step


def _paint_box(canvas: Canvas, box: Box, top: float) -> None:
    width, height = max(round(box.width * SCALE), 1), max(round(box.height * SCALE), 1)
    stamp = _box(width, height, box.radius * SCALE, box.style, box.ink)
    canvas.press(stamp, round(box.x * SCALE), round((top + box.y) * SCALE))


@lru_cache(maxsize=96)
def _box(width: int, height: int, radius: float, style: str, ink: Ink) -> Stamp:
    """Coverage from each pixel's distance inside the rounded edge."""
    radius = min(radius, width / 2, height / 2)
    x = np.abs(np.arange(width, dtype=np.float32) + (1 - width) / 2)[np.newaxis, :]
    y = np.abs(np.arange(height, dtype=np.float32) + (1 - height) / 2)[:, np.newaxis]
    across, down = x - (width / 2 - radius), y - (height / 2 - radius)
    beyond = np.hypot(np.maximum(across, 0), np.maximum(down, 0))
    depth = radius - beyond - np.minimum(np.maximum(across, down), 0)
    coverage = np.clip(depth + 0.5, 0, 1)
    if style != "filled":
        coverage -= np.clip(depth + 0.5 - (_OUTLINE if style == "dashed" else _OUTLINE + 1), 0, 1)
    if style == "dashed":
        along = np.where(across > down, y, x)
        coverage *= 0.7 * (((along + _DASH / 2) // _DASH % 2 == 0) | (np.minimum(across, down) > 0))
    return inked(np.asarray(np.round(coverage * FULL), np.uint8), ink)


def _paint_line(canvas: Canvas, line: Line, top: float) -> None:
    points = [(x * SCALE, (top + y) * SCALE) for x, y in line.points]
    thickness = line.thickness * SCALE
    if len(points) == 2:
        # Short strokes repeat all over a table; on whole pixels they can share one drawing.
        (x, y), (end_x, end_y) = points
        left, upper = floor(min(x, end_x) - thickness), floor(min(y, end_y) - thickness)
        ends = (round(x - left), round(y - upper)), (round(end_x - left), round(end_y - upper))
        stamp = _stroke(ends, thickness, line.ink)
    else:
        left, upper = (floor(min(axis) - thickness) for axis in zip(*points, strict=True))
        stamp = _polyline([(x - left, y - upper) for x, y in points], thickness, line.ink)
    canvas.press(stamp, left, upper)


def _polyline(points: Sequence[tuple[float, float]], thickness: float, ink: Ink) -> Stamp:
    width, height = (ceil(max(axis) + thickness) for axis in zip(*points, strict=True))
    image = Image.new("L", (width * _OVERSAMPLE, height * _OVERSAMPLE))
    fine = [(x * _OVERSAMPLE, y * _OVERSAMPLE) for x, y in points]
    ImageDraw.Draw(image).line(fine, 255, round(thickness * _OVERSAMPLE), joint="curve")
    return inked(_COVERAGE[np.asarray(image.reduce(_OVERSAMPLE))], ink)


_stroke = lru_cache(maxsize=512)(_polyline)
