"""Find what is not written in a line: fractions, roots, and sums with their limits."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from seqfit_bot.photos.marks import Mark, joined, shared_width

Kind = Literal["fraction", "root", "sum"]


@dataclass(frozen=True, eq=False)
class Stack(Mark):
    """`parts` are the top and bottom, what is under the root, or the lower and upper limits."""

    kind: Kind
    parts: tuple[list[Mark], ...]
    axis: float  # Where a minus beside it would be.


Parts = tuple[list[Mark], ...] | None
Finder = Callable[[Mark, list[Mark], float], Parts]


def with_stacks(marks: list[Mark], size: float) -> list[Mark]:
    """Each stack takes the place of its marks. Narrow ones go first, so that they can nest."""
    marks = [piece for mark in marks for piece in _freed_bar(mark, marks, size) or [mark]]
    remaining = dict.fromkeys(marks)
    for sign in sorted(marks, key=lambda mark: mark.width):
        kind = _kind(sign, size)
        if kind is None or sign not in remaining:
            continue
        near = [m for m in remaining if m is not sign and abs(m.y - sign.y) < 4 * size]
        if parts := _FINDERS[kind](sign, near, size):
            members = [sign, *(mark for part in parts for mark in part)]
            whole = joined(members)
            axis = joined(parts[0]).y if kind == "root" else sign.y
            for mark in members:
                del remaining[mark]
            remaining[Stack(whole.left, whole.top, whole.mask, kind, parts, axis)] = None
    return list(remaining)


def _freed_bar(mark: Mark, marks: list[Mark], size: float) -> list[Mark] | None:
    """Blur joins a fraction's bar to its digits. If this mark is such a bar, its pieces."""
    full = np.flatnonzero(mark.mask.mean(axis=1) > 0.93)
    if not full.size or mark.width < 0.45 * size or mark.height < 0.7 * size or _is_sigma(mark):
        return None
    middle = int(full[np.abs(full - mark.height / 2).argmin()])
    band = full[np.abs(full - middle) < 0.25 * size]
    start, stop = max(int(band[0]) - 1, 0), int(band[-1]) + 2
    bar = mark.part(slice(start, stop))
    ends = [mark.part(slice(0, start)), mark.part(slice(stop, None))]
    pieces = [piece for piece in ends if piece and piece.height > 0.3 * size]
    if not (bar and pieces and bar.is_flat(size)):
        return None
    near = [m for m in marks if m is not mark and shared_width(m, mark) > -0.3 * size]
    parts = _fraction(bar, near + pieces, size)
    for part in parts or ():
        whole = joined(part)
        tight = abs(whole.y - bar.y) - whole.height / 2 < 0.4 * size
        if abs(whole.x - bar.x) > 0.2 * bar.width:  # The stem of an `h`.
            return None
        # The `T` of a word, under a `g` in the line above, has other letters beside it.
        beside = [m for m in near if m not in part and abs(m.y - whole.y) < 0.2 * size]
        if not tight or whole.height < 0.52 * size or any(m.height > 0.6 * size for m in beside):
            return None
    return [bar, *pieces] if parts else None


def _kind(mark: Mark, size: float) -> Kind | None:
    if mark.is_flat(size):
        return "fraction"
    if mark.height < 0.8 * size or mark.width < 0.6 * size:
        return None
    return (
        "sum"
        if _is_sigma(mark)
        else "root"
        if mark.width > 0.95 * size and _is_radical(mark)
        else None
    )


def _is_sigma(mark: Mark) -> bool:
    """A bar at the top and at the bottom, and between them a point to the right."""
    bands = np.array_split(mark.mask, 7)
    if mark.height < 7 or not all(band.any() for band in bands):
        return False
    upper, middle, lower = (bands[i].any(axis=0).argmax() / mark.width for i in (1, 3, 5))
    barred = all(bands[i].any(axis=0).mean() > 0.75 for i in (0, 6))
    hollow = not bands[3][:, -(mark.width // 5) :].any()
    return bool(barred and hollow and 0.2 < middle < 0.6 and max(upper, lower) < middle - 0.1)


def _is_radical(mark: Mark) -> bool:
    """A stroke that leans up to a bar, with nothing under the bar's right end."""
    band = max(1, mark.height // 5)
    end = mark.mask[:, -(mark.width // 4 + 1) :]
    barred = end[:band].any(axis=0).all() and not end[band:].any()
    high, low = (np.flatnonzero(mark.mask[row]) for row in (mark.height // 3, -band))
    return bool(barred and high.size and low.size and high[-1] > low[-1] + 0.06 * mark.height)


def _fraction(bar: Mark, near: list[Mark], size: float) -> Parts:
    within = [mark for mark in near if bar.left <= mark.x <= bar.right]
    parts = _next_line(bar, within, size, -1), _next_line(bar, within, size, 1)
    if not all(parts):
        return None
    # An underlined word over another line is neither centred nor within the bar.
    wholes = [joined(part) for part in parts]
    fits = all(
        whole.width < bar.width + 0.4 * size and abs(whole.x - bar.x) < 0.3 * size
        for whole in wholes
    )
    return parts if fits and bar.width < max(w.width for w in wholes) + 1.5 * size else None


def _next_line(sign: Mark, marks: list[Mark], size: float, side: int) -> list[Mark]:
    """The marks on the line just above the sign (side -1) or just below it (side 1)."""

    def gap(mark: Mark) -> float:
        return side * (mark.y - sign.y) - (mark.height + sign.height) / 2

    beyond = [mark for mark in marks if gap(mark) > -0.12 * size]
    close = [mark for mark in beyond if gap(mark) < 0.85 * size and mark.height > 0.35 * size]
    if not close:
        return []
    nearest = min(close, key=gap)
    line = joined([mark for mark in close if gap(mark) < gap(nearest) + nearest.height])
    return [m for m in beyond if m.bottom > line.top - 0.1 * size and m.top < line.bottom]


def _root(sign: Mark, near: list[Mark], size: float) -> Parts:
    under = [
        mark
        for mark in near
        if sign.left + 0.3 * size < mark.left
        and mark.x < sign.right
        and sign.top < mark.y < sign.bottom
    ]
    return (under,) if any(mark.height > 0.35 * size for mark in under) else None


def _limits(sign: Mark, near: list[Mark], size: float) -> Parts:
    lower, upper = (
        _run_through(sign, _next_line(sign, close, size, side), size)
        for close in [[mark for mark in near if abs(mark.x - sign.x) < 2.5 * size]]
        for side in (1, -1)
    )
    beside: list[Mark] = []
    edge = sign.right
    for mark in sorted(near, key=lambda mark: mark.left):
        if mark.x > sign.right and abs(mark.y - sign.y) < sign.height / 2 + 0.3 * size:
            if mark.left > edge + 0.6 * size or abs(mark.y - sign.y) < 0.25 * size:
                break
            beside.append(mark)
            edge = max(edge, mark.right)
    right_lower, right_upper = ([m for m in beside if (m.y - sign.y) * s > 0] for s in (1, -1))
    if right_lower and right_upper:
        return right_lower, right_upper
    smaller = all(mark.height < 0.9 * sign.height for mark in lower + upper)
    return (lower, upper) if lower and upper and smaller else None


def _run_through(sign: Mark, line: list[Mark], size: float) -> list[Mark]:
    """The marks that run on, with no wide gap, from those in line with the sign."""
    run: list[Mark] = []
    for mark in sorted(line, key=lambda mark: abs(mark.x - sign.x)):
        if shared_width(mark, sign) > 0 or any(shared_width(mark, m) > -0.45 * size for m in run):
            run.append(mark)
    return run


_FINDERS: dict[Kind, Finder] = {"fraction": _fraction, "root": _root, "sum": _limits}
