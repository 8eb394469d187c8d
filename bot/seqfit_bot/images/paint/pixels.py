"""A picture's pixels, the stamps that ink them, and their PNG.

A pixel is one byte: a bit for its ground (paper or band), three for its ink and four for how much
of it the ink covers. That byte is the PNG's palette index, so smooth edges cost no conversion and
the file encodes several times faster than full colour does.
"""

from io import BytesIO
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from seqfit_bot.images.paint.shapes import WIDTH
from seqfit_bot.images.paint.theme import Ink

Pixels: TypeAlias = NDArray[np.uint8]

SCALE = 2
FULL = 15
_ON_BAND = 128
_COLUMNS = WIDTH * SCALE


class Stamp(NamedTuple):
    width: int
    height: int
    pixels: Pixels  # 0 leaves a pixel alone
    # The inked ones alone, with their places in a canvas, if the stamp is of ink and not of ground.
    sparse: tuple[NDArray[np.int32], Pixels] | None


def inked(coverage: Pixels, ink: Ink) -> Stamp:
    """`coverage` is from 0 to FULL."""
    height, width = coverage.shape
    pixels = np.where(coverage > 0, coverage | ink << 4, 0).astype(np.uint8)
    if ink is Ink.BAND:
        pixels[coverage == FULL] = _ON_BAND
        return Stamp(width, height, pixels, None)
    rows, columns = np.nonzero(pixels)
    places = (rows * _COLUMNS + columns).astype(np.int32)
    return Stamp(width, height, pixels, (places, pixels[rows, columns]))


class Canvas:
    """Stamps wait to be pressed all at once, since a call to NumPy costs more than a glyph does."""

    def __init__(self, height: int) -> None:
        self._height = height
        self._rows = np.zeros((height, _COLUMNS), np.uint8)
        self._corners: list[int] = []
        self._waiting: list[tuple[NDArray[np.int32], Pixels]] = []

    def press(self, stamp: Stamp, left: int, top: int) -> None:
        """Over what is there, but for its ground. What falls outside is cut off."""
        width, height, pixels, sparse = stamp
        if sparse and 0 <= left <= _COLUMNS - width and 0 <= top <= self._height - height:
            self._corners.append(top * _COLUMNS + left)
            self._waiting.append(sparse)
            return
        self._press_waiting()
        below = self._rows[max(top, 0) : max(top + height, 0)]
        region = below[:, max(left, 0) : max(left + width, 0)]
        rows, columns = region.shape
        pixels = pixels[max(-top, 0) :, max(-left, 0) :][:rows, :columns]
        np.copyto(region, region & _ON_BAND | pixels, where=pixels > 0)

    def png(self, palette: bytes) -> bytes:
        self._press_waiting()
        image, file = Image.fromarray(self._rows), BytesIO()
        image.putpalette(palette)
        image.save(file, "PNG", compress_level=1)
        return file.getvalue()

    def _press_waiting(self) -> None:
        if not self._waiting:
            return
        offsets, inks = zip(*self._waiting, strict=True)
        places = np.repeat(self._corners, list(map(len, inks)))
        places += np.concatenate(offsets)
        # Where stamps overlap, the last value assigned stays.
        flat = self._rows.ravel()
        flat[places] = flat[places] & _ON_BAND | np.concatenate(inks)
        self._corners, self._waiting = [], []
