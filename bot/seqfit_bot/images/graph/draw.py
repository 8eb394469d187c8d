"""Terms as points, with the curve through them."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby, pairwise

from seqfit.display.number_text import number_text
from seqfit_bot.images.elision import elided
from seqfit_bot.images.graph.axes import even_axis
from seqfit_bot.images.graph.view import View, view_of
from seqfit_bot.images.paint.fonts import BOLD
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
from seqfit_bot.images.picture import GUESS_CAVEAT, Graph

Spot = tuple[float, float]

_TOP, _BOTTOM, _HEIGHT = 20, 200, 222
_INSET = 9  # between the outermost points and the edge of the grid
_CROWDED = 60
_BOLD_FONT = KEY_FONT._replace(file=BOLD)


def graph_panels(graph: Graph) -> list[Panel]:
    view = view_of(graph)
    up, points = view.up, [*graph.given, *graph.wrong, *view.predicted, *view.beyond]
    indices = [index for index, _ in points]
    whole = all(index.denominator == 1 for index in indices)
    short = max(map(abs, indices)) < 1000
    across = even_axis(min(indices), max(indices), 10 if short and whole else 4, whole)
    left = MARGIN + max(KEY_FONT.width(label) for _, label in up.ticks) + 5
    right = WIDTH - MARGIN - 12

    def x_of(index: Fraction) -> float:
        return left + _INSET + across.place(index) * (right - left - 2 * _INSET)

    def y_of(term: Fraction) -> float:
        return _BOTTOM - _INSET - up.place(term) * (_BOTTOM - _TOP - 2 * _INSET)

    shapes: list[Shape] = [
        Text(MARGIN, _TOP - 8, f"{graph.quantity} {up.note}", KEY_FONT, Ink.MUTED),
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
    curve = [(x_of(index), y_of(value)) for index, value in view.curve]
    shapes += [Line(stretch, Ink.FOCUS, 1.5) for stretch in _within_the_grid(curve)]
    size = 9 if len(points) <= _CROWDED else 3
    shapes += [_dot(x_of(index), y_of(term), size) for index, term in graph.given]
    shapes += [_square(x_of(index), y_of(term), max(size, 6)) for index, term in view.predicted]
    for index, term in graph.wrong:
        x, y, label = x_of(index), y_of(term), f"{_label(term)}?"
        half = _BOLD_FONT.width(label) / 2
        place = min(max(x, left + half), right - half), y + (-14 if y > _TOP + 25 else 14)
        shapes += [_wrong(x, y), centred(*place, label, _BOLD_FONT, Ink.WRONG)]
    for index, term in view.beyond:
        arrow, y = ("↑", _TOP + 4) if up.place(term) > 1 else ("↓", _BOTTOM - 8)
        shapes.append(centred(x_of(index), y, arrow, _BOLD_FONT._replace(size=15), Ink.PREDICTED))
    if graph.guess:
        x = right - _BOLD_FONT.width(GUESS_CAVEAT)
        shapes.append(Text(x, _TOP - 8, GUESS_CAVEAT, _BOLD_FONT, Ink.PREDICTED))
    legend = [*_legend(graph, view), *([(f"n {across.note}", None)] if across.note else [])]
    return [Panel(_HEIGHT, tuple(shapes)), legend_panel(legend)]


def _legend(graph: Graph, view: View) -> Iterator[LegendEntry]:
    given, predicted = graph.legend
    yield given, _dot(9, 0, 9)
    if graph.wrong:
        yield "does not fit", _wrong(9, 0)
    if view.predicted:
        yield "guessed" if graph.guess else predicted, _square(9, 0, 9)
    if view.beyond:
        index, term = view.beyond[0]
        arrow = "↑" if view.up.place(term) > 1 else "↓"
        yield f"{arrow} off the scale at n = {_label(index)}", None


def _label(value: Fraction) -> str:
    return elided(number_text(value, decimal=True), 12).replace("-", "−")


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


def _wrong(x: float, y: float) -> Box:
    return Box(x - 3.5, y - 3.5, 7, 7, Ink.WRONG)
