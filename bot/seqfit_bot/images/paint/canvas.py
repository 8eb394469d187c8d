"""Painting shapes into a PNG.

A pixel is one byte: a bit for its ground (paper or band), three for its ink and four for how much
of it the ink covers. That byte is the PNG's palette index, so smooth edges cost no conversion and
the file encodes several times faster than full colour does.
"""

from collections.abc import Sequence
from functools import cache, lru_cache
from io import BytesIO
from math import ceil, floor
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageColor, ImageDraw

from seqfit_bot.images.paint.fonts import Font, advance, glyph
from seqfit_bot.images.paint.shapes import WIDTH, Box, Line, Panel, Text, height_of
from seqfit_bot.images.paint.theme import INKS, PAPER, Ink
from seqfit_bot.images.picture import ThemeName

Pixels: TypeAlias = NDArray[np.uint8]
Stamp: TypeAlias = tuple[Pixels, Pixels]  # the bits of each pixel to keep, and those to set

SCALE = 2
_FULL = 15
_ON_BAND = 128
_OVERSAMPLE = 3
_OUTLINE = 2
_DASH = 5
_COVERAGE = np.round(np.arange(256) * _FULL / 255).astype(np.uint8)


def paint(panels: Sequence[Panel], theme: ThemeName) -> bytes:
    """The panels, one under another, as a PNG."""
    pixels = np.zeros((ceil(height_of(panels)) * SCALE, WIDTH * SCALE), np.uint8)
    top = 0.0
    for panel in panels:
        for shape in panel.shapes:
            if isinstance(shape, Text):
                _paint_text(pixels, shape, top)
            elif isinstance(shape, Box):
                _paint_box(pixels, shape, top)
            else:
                _paint_line(pixels, shape, top)
        top += panel.height
    image = Image.fromarray(pixels)
    image.putpalette(_palette(theme))
    file = BytesIO()
    image.save(file, "PNG", compress_level=1)
    return file.getvalue()


@cache
def _palette(theme: ThemeName) -> bytes:
    inks = [ImageColor.getrgb(INKS[theme][ink]) for ink in Ink]
    return bytes(
        round(under + (over - under) * coverage / _FULL)
        for ground in (ImageColor.getrgb(PAPER[theme]), inks[Ink.BAND])
        for ink in inks
        for coverage in range(_FULL + 1)
        for under, over in zip(ground, ink, strict=True)
    )


def _inked(coverage: Pixels, ink: Ink) -> Stamp:
    covered = coverage > 0
    keep = np.where(covered, _ON_BAND, 255).astype(np.uint8)
    add = np.where(covered, coverage | ink << 4, 0).astype(np.uint8)
    if ink is Ink.BAND:
        add[coverage == _FULL] = _ON_BAND
    return keep, add


def _press(pixels: Pixels, stamp: Stamp, left: int, top: int) -> None:
    keep, add = stamp
    height, width = keep.shape
    region = pixels[max(top, 0) : max(top + height, 0), max(left, 0) : max(left + width, 0)]
    if region.shape != keep.shape:
        rows, columns = region.shape
        keep, add = (part[max(-top, 0) :, max(-left, 0) :][:rows, :columns] for part in stamp)
    region &= keep
    region |= add


def _paint_text(pixels: Pixels, text: Text, top: float) -> None:
    font, x = text.font, text.x * SCALE
    baseline = round((top + text.baseline) * SCALE)
    for character in text.text:
        if character != " ":
            stamp, left, rise = _glyph(font, character, text.ink)
            _press(pixels, stamp, round(x) + left, baseline + rise)
        x += advance(font.file, character) * font.size * font.stretch * SCALE


@lru_cache(maxsize=2048)
def _glyph(font: Font, character: str, ink: Ink) -> tuple[Stamp, int, int]:
    drawn = glyph(font, character, SCALE)
    return _inked(_COVERAGE[np.asarray(drawn.image)], ink), drawn.left, drawn.top


def _paint_box(pixels: Pixels, box: Box, top: float) -> None:
    width, height = (max(round(side * SCALE), 1) for side in (box.width, box.height))
    stamp = _box(width, height, box.radius * SCALE, box.style, box.ink)
    _press(pixels, stamp, round(box.x * SCALE), round((top + box.y) * SCALE))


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
    return _inked(np.asarray(np.round(coverage * _FULL), np.uint8), ink)


def _paint_line(pixels: Pixels, line: Line, top: float) -> None:
    points = [(x * SCALE, (top + y) * SCALE) for x, y in line.points]
    thickness = line.thickness * SCALE
    left, upper = (floor(min(axis) - thickness) for axis in zip(*points, strict=True))
    if len(points) == 2:
        # Short strokes repeat all over a table; on whole pixels they can share one drawing.
        ends = tuple((round(x - left), round(y - upper)) for x, y in points)
        stamp = _stroke(ends, thickness, line.ink)
    else:
        stamp = _polyline([(x - left, y - upper) for x, y in points], thickness, line.ink)
    _press(pixels, stamp, left, upper)


def _polyline(points: Sequence[tuple[float, float]], thickness: float, ink: Ink) -> Stamp:
    width, height = (ceil(max(axis) + thickness) for axis in zip(*points, strict=True))
    image = Image.new("L", (width * _OVERSAMPLE, height * _OVERSAMPLE))
    fine = [(x * _OVERSAMPLE, y * _OVERSAMPLE) for x, y in points]
    ImageDraw.Draw(image).line(fine, 255, round(thickness * _OVERSAMPLE), joint="curve")
    return _inked(_COVERAGE[np.asarray(image.reduce(_OVERSAMPLE))], ink)


_stroke = lru_cache(maxsize=64)(_polyline)
