"""Terms as points, with the curve through them."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby, pairwise

from seqfit_bot.images.graph.axes import Axis, even_axis, log_axis, spans_magnitudes
from seqfit_bot.images.paint.lettering import KEY_FONT, LegendEntry, legend_panel
from seqfit_bot.images.paint.shapes import (
    MARGIN,
    WIDTH,
    Box,
    Line,
    Panel,
    Shape,
    Text,
    centred,
    level,
)
from seqfit_bot.images.paint.theme import Ink
from seqfit_bot.images.picture import Graph

Spot = tuple[float, float]

_TOP, _BOTTOM, _HEIGHT = 20, 200, 222
_INSET = 9  # between the outermost points and the edge of the grid
_CROWDED = 60


def graph_panels(graph: Graph) -> list[Panel]:
    points = [*graph.given, *graph.predicted]
    indices = [index for index, _ in points]
    whole = all(index.denominator == 1 for index in indices)
    short = max(map(abs, indices)) < 1000
    across = even_axis(min(indices), max(indices), 10 if short and whole else 4, whole)
    up = _term_axis([term for _, term in points], [value for _, value in graph.curve])
    left = MARGIN + max(KEY_FONT.width(label) for _, label in up.ticks) + 5
    right = WIDTH - MARGIN - 12

    def x_of(index: Fraction) -> float:
        return left + _INSET + across.place(index) * (right - left - 2 * _INSET)

    def y_of(term: Fraction) -> float:
        return _BOTTOM - _INSET - up.place(term) * (_BOTTOM - _TOP - 2 * _INSET)

    shapes: list[Shape] = [
        Text(MARGIN, _TOP - 8, f"a(n) {up.note}", KEY_FONT, Ink.MUTED),
        centred(right + 7, _BOTTOM, "n", KEY_FONT, Ink.MUTED),
        Box(left, _BOTTOM, right - left, 1, Ink.MUTED),
    ]
    for term, label in up.ticks:
        x, y = left - 5 - KEY_FONT.width(label), y_of(term)
        shapes.append(Box(left, y, right - left, 0.5 if term else 1, Ink.FAINT))
        shapes.append(level(x, y, label, KEY_FONT, Ink.MUTED))
    for index, label in across.ticks:
        shapes.append(Box(x_of(index) - 0.5, _BOTTOM, 1, 4, Ink.MUTED))
        shapes.append(centred(x_of(index), _BOTTOM + 13, label, KEY_FONT, Ink.MUTED))
    curve = [(x_of(index), y_of(value)) for index, value in graph.curve]
    shapes += [Line(stretch, Ink.FOCUS, 1.5) for stretch in _within_the_grid(curve)]
    size = 9 if len(points) <= _CROWDED else 3
    shapes += [_dot(x_of(index), y_of(term), size) for index, term in graph.given]
    shapes += [_square(x_of(index), y_of(term), max(size, 6)) for index, term in graph.predicted]
    legend: list[LegendEntry] = [("given", _dot(9, 0, 9))]
    legend += [("predicted", _square(9, 0, 9))] if graph.predicted else []
    legend += [(f"n {across.note}", None)] if across.note else []
    return [Panel(_HEIGHT, tuple(shapes)), legend_panel(legend)]


def _term_axis(terms: Sequence[Fraction], curve: Sequence[Fraction]) -> Axis:
    """The curve's swings get room too, but not so much that the terms are squashed."""
    if spans_magnitudes(terms):
        return log_axis(terms, 7)
    low, high = min(terms), max(terms)
    room = (high - low) / 2
    low, high = max(min([low, *curve]), low - room), min(max([high, *curve]), high + room)
    return even_axis(Fraction(0) if 0 < low < high / 4 else low, high, 6)


def _within_the_grid(spots: Sequence[Spot]) -> Iterator[tuple[Spot, ...]]:
    """The stretches of a curve between where it leaves the grid and comes back."""
    cut: list[Spot] = list(spots[:1])
    for (x, y), (next_x, next_y) in pairwise(spots):
        edges = (edge for edge in (_TOP, _BOTTOM) if min(y, next_y) < edge < max(y, next_y))
        cut += sorted((x + (next_x - x) * (edge - y) / (next_y - y), edge) for edge in edges)
        cut.append((next_x, next_y))
    for inside, run in groupby(cut, key=lambda spot: _TOP <= spot[1] <= _BOTTOM):
        if inside and len(stretch := tuple(run)) > 1:
            yield stretch


def _dot(x: float, y: float, size: float) -> Box:
    return Box(x - size / 2, y - size / 2, size, size, Ink.ACCENT, size / 2)


def _square(x: float, y: float, size: float) -> Box:
    return Box(x - size / 2, y - size / 2, size, size, Ink.PREDICTED, 1, "outlined")
