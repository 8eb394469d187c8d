"""A mark is a patch of ink, with its place on the page. y grows downwards."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True, eq=False)
class Mark:
    left: int
    top: int
    mask: NDArray[np.bool_]

    @property
    def width(self) -> int:
        return int(self.mask.shape[1])

    @property
    def height(self) -> int:
        return int(self.mask.shape[0])

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    @property
    def x(self) -> float:
        return self.left + self.width / 2

    @property
    def y(self) -> float:
        return self.top + self.height / 2

    def is_flat(self, size: float) -> bool:
        """A minus, a blank or a fraction's bar, in writing whose digits are `size` high."""
        thickness = self.mask.sum() / self.width
        return bool(
            self.width >= 1.7 * thickness
            and thickness < 0.3 * size
            and self.height <= 1.4 * thickness + 0.04 * self.width + 1
            and self.mask.any(axis=1).all()  # Not an equals sign.
        )

    def is_small(self, size: float) -> bool:
        """A point, a comma or a speck."""
        return self.width < 0.36 * size and self.height < 0.5 * size

    def part(self, rows: slice = slice(0, None), columns: slice = slice(0, None)) -> "Mark | None":
        """The ink in some rows and columns of the mask, if there is any."""
        mask = self.mask[rows, columns]
        ys, xs = np.flatnonzero(mask.any(axis=1)), np.flatnonzero(mask.any(axis=0))
        if not ys.size:
            return None
        left, top = self.left + columns.start + int(xs[0]), self.top + rows.start + int(ys[0])
        return Mark(left, top, mask[ys[0] : ys[-1] + 1, xs[0] : xs[-1] + 1])


def joined(marks: Sequence[Mark]) -> Mark:
    left, top = min(mark.left for mark in marks), min(mark.top for mark in marks)
    right, bottom = max(mark.right for mark in marks), max(mark.bottom for mark in marks)
    mask = np.zeros((bottom - top, right - left), np.bool_)
    for mark in marks:
        mask[mark.top - top : mark.bottom - top, mark.left - left : mark.right - left] |= mark.mask
    return Mark(left, top, mask)


def shared_width(a: Mark, b: Mark) -> int:
    """Negative when there is a gap between them."""
    return min(a.right, b.right) - max(a.left, b.left)


def writing_size(marks: Iterable[Mark]) -> float:
    """About the height of a digit, judged before any character is known."""
    heights = np.array([mark.height for mark in marks])
    return float(np.percentile(heights[heights >= 0.45 * np.percentile(heights, 90)], 75))
