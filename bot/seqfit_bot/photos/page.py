"""From grey pixels to a page: level, evenly lit, at a standard size, and cut into marks."""

import math
from dataclasses import dataclass, replace
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from seqfit import InputError
from seqfit_bot.photos.decode import WORKING_PIXELS, Pixels
from seqfit_bot.photos.frames import without_frames
from seqfit_bot.photos.marks import Mark, writing_size

_MAX_MARKS = 3_000
# The height to which the core of a line of writing is scaled: about two thirds of a digit's.
_CORE = 22
# Ink runs from 0 to 255, the darkest nearby. Faint ink counts only where it stands alone.
_FIRM, _FAINT = 76, 44

Array = NDArray[Any]


@dataclass(frozen=True)
class Page:
    ink: Pixels
    marks: list[Mark]
    written: Pixels  # Not 0 where the model saw writing.
    inside: Pixels  # 0 beyond the picture's edge.
    size: float  # The height of a digit.
    scale: float  # Pixels here for each one in the picture.

    def is_written(self, mark: Mark) -> bool:
        return bool(self.written[mark.top : mark.bottom, mark.left : mark.right].any())

    def touches_edge(self, mark: Mark) -> bool:
        top, left = max(mark.top - 2, 0), max(mark.left - 2, 0)
        return not self.inside[top : mark.bottom + 2, left : mark.right + 2].all()

    def upside_down(self) -> "Page":
        height, width = self.ink.shape
        marks = [Mark(width - m.right, height - m.bottom, np.flip(m.mask)) for m in self.marks]
        ink, written, inside = (np.flip(layer) for layer in (self.ink, self.written, self.inside))
        return replace(self, ink=ink, marks=marks, written=written, inside=inside)


def make_page(grey: Pixels, outlines: list[NDArray[np.float32]]) -> Page | None:
    """None if there is no ink where the `outlines` say that there is writing."""
    sides = np.array([sorted(cv2.minAreaRect(outline)[1]) for outline in outlines])
    core = max(3.0, float(np.median(np.repeat(sides[:, 0], sides[:, 1].astype(int) + 1))))
    written = np.zeros_like(grey)
    for outline in outlines:
        cv2.fillPoly(written, [outline.astype(np.int32)], (255,))
    ink = _ink(grey, written, core)
    points = np.argwhere((ink > _FIRM) & (_widest(written, 2 * core) > 0))[:, ::-1]
    if len(points) < 10:
        return None
    matrix, shape, scale = _levelling(points, _tilt(points, outlines, core), core)
    if scale < 0.7:
        ink = np.asarray(cv2.GaussianBlur(ink, (0, 0), 0.4 / scale), np.uint8)
    level, written, inside = (
        np.asarray(cv2.warpAffine(layer, matrix, shape, flags=cv2.INTER_CUBIC), np.uint8)
        for layer in (ink, written, np.full_like(grey, 255))
    )
    level = _without_rules(without_frames(level, _FIRM, core * scale), core * scale)
    page = Page(level, _marks(level), written, (inside > 127).astype(np.uint8), 0, scale)
    writing = [mark for mark in page.marks if page.is_written(mark)]
    return replace(page, size=writing_size(writing)) if writing else None


def _ink(grey: Pixels, written: Pixels, core: float) -> Pixels:
    """How far each pixel is from the paper round it, be the writing darker or lighter."""
    shrink = max(1.0, core / 5)
    coarse = [max(1, round(side / shrink)) for side in grey.shape[::-1]]

    def reduced(layer: Array) -> Array:
        return np.asarray(cv2.resize(layer, coarse, interpolation=cv2.INTER_AREA))

    def restored(layer: Array) -> Array:
        return np.asarray(cv2.resize(layer, grey.shape[::-1]))

    samples = cv2.resize(grey, coarse, interpolation=cv2.INTER_NEAREST_EXACT)
    ink: Array = grey.astype(np.float32) - restored(cv2.medianBlur(samples, 25))
    lighter = restored(cv2.blur(reduced(ink * ink * ink), (15, 15))) > 0
    # A stroke stands out on both its sides. The edge of a desk or a shadow does not.
    window = np.ones((int(1.5 * core) | 1,) * 2, np.uint8)
    light, dark = (
        cv2.morphologyEx(grey, k, window) for k in (cv2.MORPH_TOPHAT, cv2.MORPH_BLACKHAT)
    )
    ink = np.minimum(np.where(lighter, ink, -ink), np.where(lighter, light, dark))
    grainy = np.median(np.abs(ink[::3, ::3])) > 1
    ink = cv2.GaussianBlur(ink, (0, 0), core / (20 if grainy else 40))
    # Sharpening parts blurred characters, and brings thin strokes up towards thick ones.
    ink = cv2.addWeighted(ink, 2.0, cv2.GaussianBlur(ink, (0, 0), core / 6), -1.0, 0)
    darkest = reduced(_widest(ink, 2 * shrink))
    usual = float(np.percentile(darkest[reduced(written) > 0], 60))
    grain = 1.5 * float(np.median(np.abs(ink[::3, ::3])))
    least = max(0.55 * usual, min(25 * grain, 1.2 * usual), 20)
    ink = ink / restored(np.maximum(cv2.blur(_widest(darkest, 25), (9, 9)), least))
    return np.asarray(np.clip(ink * 280, 0, 255), np.uint8)


def _widest(layer: Array, reach: float) -> Array:
    return np.asarray(cv2.dilate(layer, np.ones((int(reach) | 1,) * 2, np.uint8)))


def _tilt(points: Array, outlines: list[NDArray[np.float32]], core: float) -> float:
    """The angle, in degrees, along which the ink falls into the sharpest rows."""
    sample = points[:: len(points) // 20_000 + 1].astype(np.float32)
    sample += np.random.default_rng(0).random(sample.shape, np.float32)  # Or 0° always wins.

    def sharpness(angle: float) -> float:
        across = sample @ [-math.sin(math.radians(angle)), math.cos(math.radians(angle))]
        rows = np.bincount(((across - across.min()) * 20 / core).astype(int))
        # Baselines and bars make steps in the count of ink along a row.
        return float(np.square(np.convolve(rows, [1.0, 2, 2, 1, 0, -1, -2, -2, -1])).sum())

    wide, high = np.sum([np.ptp(outline, axis=0) ** 2 for outline in outlines], axis=0)
    upright = 90 if high > 2.5 * wide else 0
    rough = max(range(upright - 30, upright + 31), key=sharpness)
    best = max((rough + step / 8 for step in range(-6, 7)), key=sharpness)
    return best if sharpness(best) > 1.25 * sharpness(upright) else upright


def _levelling(points: Array, angle: float, core: float) -> tuple[Array, tuple[int, int], float]:
    """The map that levels, scales and crops to the writing; the size it makes; and its scale."""
    matrix = np.asarray(cv2.getRotationMatrix2D((0, 0), angle, 1))
    turned = points @ matrix[:, :2].T
    margin = np.array([12, 4]) * core
    extent = np.ptp(turned, axis=0) + 2 * margin
    scale = min(_CORE / core, math.sqrt(WORKING_PIXELS / extent.prod()), 16_000 / extent.max())
    matrix[:, 2] = margin - turned.min(axis=0)
    return matrix * scale, (int(extent[0] * scale), int(extent[1] * scale)), scale


def _without_rules(ink: Pixels, core: float) -> Pixels:
    """Ruled lines, frames and a table's grid go; blanks and fractions' bars are shorter."""
    faint = (ink > _FAINT).astype(np.uint8)
    for shape in ((1, int(16 * core) | 1), (int(6 * core) | 1, 1)):
        rules = cv2.morphologyEx(_widest(faint, 3), cv2.MORPH_OPEN, np.ones(shape, np.uint8))
        # Close writing can pass for a rule once widened, but it is not solid along its length.
        solid = cv2.blur(faint.astype(np.float32), shape[::-1]) > 0.93
        seeds = cv2.dilate(solid.astype(np.uint8), np.ones(shape, np.uint8))
        ink = np.where((rules > 0) & (_widest(seeds, 5) > 0), np.uint8(0), ink)
    return ink


def _marks(ink: Pixels) -> list[Mark]:
    firm = ink > _FIRM
    count, numbered = cv2.connectedComponents((ink > _FAINT).astype(np.uint8))
    patches = np.asarray(numbered, np.int32)
    alone = np.zeros(count, np.bool_)
    alone[patches[ink > 1.3 * _FAINT]] = True
    alone[patches[firm]] = False
    _, labels, boxes, _ = cv2.connectedComponentsWithStats((firm | alone[patches]).astype(np.uint8))
    kept = [(label, box) for label, box in enumerate(boxes.tolist()) if label and box[4] >= 5]
    if len(kept) > _MAX_MARKS:
        raise InputError("There is too much in that picture. Crop it to the question.")
    return [
        Mark(left, top, labels[top : top + height, left : left + width] == label)
        for label, (left, top, width, height, _) in kept
        if max(width, height) < 25 * _CORE
    ]
