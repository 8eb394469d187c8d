"""Which of a graph's points are in view, and on what scale. The given terms always come first."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from seqfit.question import Point
from seqfit_bot.images.graph.axes import Axis, even_axis, log_axis, spans_magnitudes
from seqfit_bot.images.picture import Graph

# The given terms keep this share of the height, or their share of the width if that is less.
_LEAST_SHARE = 0.25
# So that a straight line, whose two shares are equal, is never cut short.
_SLACK = 0.9
_LOG_TICKS, _EVEN_TICKS = 7, 6


@dataclass(frozen=True)
class View:
    up: Axis
    predicted: tuple[Point, ...]
    beyond: tuple[Point, ...]  # the first prediction, if even that would flatten the given terms
    curve: tuple[Point, ...]


def view_of(graph: Graph) -> View:
    given = [*graph.given, *graph.wrong]
    if spans_magnitudes([term for _, term in given]):
        return _view(graph, given, log=True)
    even = _view(graph, given, log=False)
    cramped = graph.far_ahead or not (even.predicted or graph.guess)
    if cramped and all(term > 0 for _, term in (*given, *graph.predicted)):
        return max(even, _view(graph, given, log=True), key=lambda view: len(view.predicted))
    return even


def _view(graph: Graph, given: Sequence[Point], log: bool) -> View:
    predicted = sorted(graph.predicted)
    count = _most_in_view(given, predicted, log)
    points = dict([*given, *predicted[:count]])
    terms = [term for _, term in (*given, *predicted[:count])]
    ahead = any(index > max(given)[0] for index in points)
    beyond = [] if ahead else predicted[count : count + 1]
    last = max([*points, *(index for index, _ in beyond)])
    curve = [point for point in graph.curve if point[0] <= last]
    if not log:
        swings = [value for index, value in curve if index <= max(points)]
        up = _with_room_for(terms, swings if _share(given, terms, log) > 2 * _LEAST_SHARE else [])
    else:
        # Between two terms a curve may dive through 0, which on this scale is a chasm.
        at_terms = [point for point in curve if point[0] in points or point[0] == last]
        curve = curve if _stays_near(curve, terms) else at_terms
        up = log_axis([*terms, *(v for index, v in curve if index <= max(points))], _LOG_TICKS)
    return View(up, tuple(predicted[:count]), tuple(beyond), tuple(curve))


def _most_in_view(given: Sequence[Point], predicted: Sequence[Point], log: bool) -> int:
    first, last = min(given)[0], max(given)[0]
    low, high = min(term for _, term in given), max(term for _, term in given)
    if low == high:
        return len(predicted)
    for count, (index, term) in enumerate(predicted):
        if log and term <= 0 < low:
            return count
        low, high = min(low, term), max(high, term)
        across = (last - first) / (max(index, last) - first)
        terms = [low, high, *(term for _, term in given)] if log else [low, high]
        if _share(given, terms, log) < min(_LEAST_SHARE, _SLACK * across):
            return count
    return len(predicted)


def _share(given: Sequence[Point], terms: Sequence[Fraction], log: bool) -> float:
    """How much of the height the given terms take on a scale that just holds these terms."""
    own = [term for _, term in given]
    low, high = min(terms), max(terms)
    if not log or low == high:
        return float((max(own) - min(own)) / (high - low)) if high > low else 1
    place = log_axis(terms, _LOG_TICKS).place
    return place(max(own)) - place(min(own))


def _stays_near(curve: Sequence[Point], terms: Sequence[Fraction]) -> bool:
    """Whether the curve and the terms are all positive, and it never falls far below them."""
    return min(terms) > 0 and all(2 * value > min(terms) for _, value in curve)


def _with_room_for(terms: Sequence[Fraction], curve: Sequence[Fraction]) -> Axis:
    """The curve's swings get room too, but not so much that the terms are squashed."""
    low, high = min(terms), max(terms)
    room = (high - low) / 2
    low, high = max(min([low, *curve]), low - room), min(max([high, *curve]), high + room)
    return even_axis(Fraction(0) if 0 < low < high / 8 else low, high, _EVEN_TICKS)
