"""Gather a page's marks into rows of writing."""

from statistics import median

from seqfit_bot.photos.marks import Mark, shared_width
from seqfit_bot.photos.page import Page
from seqfit_bot.photos.stacks import Stack, with_stacks

_NEIGHBOURS = 7


class _Row:
    """It follows its nearest characters, since a line in a photo is seldom straight."""

    def __init__(self, first: Mark, size: float) -> None:
        self.characters = [first]
        self.small: list[Mark] = []
        self._page_size = size

    def distance(self, mark: Mark) -> float:
        """From the middle of the row, in heights of its writing."""
        if abs(_middle(mark) - _middle(self.characters[-1])) > 8 * self._page_size:
            return float("inf")
        near = sorted(self.characters, key=lambda other: abs(other.x - mark.x))[:_NEIGHBOURS]
        heights = [self._page_size if isinstance(m, Stack) else m.height for m in near]
        size = max(sorted(heights)[len(heights) * 3 // 4], 0.9 * self._page_size)
        return abs(_middle(mark) - median(map(_middle, near))) / size


def find_rows(page: Page) -> list[list[Mark]]:
    """From the top down, each from left to right."""
    size = page.size
    marks = [m for m in page.marks if not _is_drawing(m, page) and not _is_grain(m, page)]
    rows: list[_Row] = []
    small = []
    for mark in sorted(with_stacks(marks, size), key=lambda mark: mark.left):
        if mark.height < (0.45 if page.is_written(mark) else 0.6) * size:
            small.append(mark)
        elif row := _nearest(rows, mark, 0.85):
            row.characters.append(mark)
        else:
            rows.append(_Row(mark, size))
    rows = [row for row in rows if any(map(page.is_written, row.characters))]
    for mark in sorted(small, key=lambda mark: mark.width, reverse=True):
        row = _nearest(rows, mark, 1.0)
        if row and _belongs(mark, row, small, page):
            row.small.append(mark)
    rows.sort(key=lambda row: median(map(_middle, row.characters)))
    return [sorted(row.characters + row.small, key=lambda mark: mark.left) for row in rows]


def _nearest(rows: list[_Row], mark: Mark, reach: float) -> _Row | None:
    row = min(rows, key=lambda row: row.distance(mark), default=None)
    return row if row and row.distance(mark) < reach else None


def _middle(mark: Mark) -> float:
    return mark.axis if isinstance(mark, Stack) else mark.y


def _belongs(mark: Mark, row: _Row, small: list[Mark], page: Page) -> bool:
    """The model often overlooks blanks and dots, but a lone speck away from writing is dirt."""
    if page.is_written(mark):
        return True
    size = page.size
    dots = sum(abs(o.y - mark.y) < 0.1 * size and abs(o.x - mark.x) < 2 * size for o in small) > 2
    reach = 12 if dots or mark.width > 0.8 * size else 1.5
    return any(shared_width(mark, other) > -reach * size for other in row.characters + row.small)


def _is_grain(mark: Mark, page: Page) -> bool:
    """Noise, or what is left of an edge."""
    if page.is_written(mark):
        return False
    size = page.size
    if mark.width < 0.2 * size and mark.height > 0.55 * size:  # An `I` has neighbours.
        return not any(
            abs(other.y - mark.y) < 0.4 * size and shared_width(mark, other) > -0.8 * size
            for other in page.marks
            if other is not mark
        )
    darkest = page.ink[mark.top : mark.bottom, mark.left : mark.right][mark.mask].max()
    return bool(darkest < (70 if mark.width > 0.5 * size and mark.is_flat(size) else 125))


def _is_drawing(mark: Mark, page: Page) -> bool:
    """A figure, a button's outline or the edge of the paper."""
    if mark.height > 4 * page.size:
        return True
    if mark.height < 1.3 * page.size or mark.width < 1.3 * page.size:
        return False
    rim = max(2, min(mark.height, mark.width) // 6)
    sides = mark.mask[:rim].T, mark.mask[-rim:].T, mark.mask[:, :rim], mark.mask[:, -rim:]
    return all(side.any(axis=1).mean() > 0.7 for side in sides) and any(
        mark.left < other.left < other.right < mark.right and mark.top < other.y < mark.bottom
        for other in page.marks
    )
