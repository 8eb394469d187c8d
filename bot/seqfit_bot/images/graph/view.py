"""Which of a graph's points are in view, and on what scale. The given terms always come first."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from seqfit.question import Point
from seqfit_bot.images.graph.axes import Axis, even_axis, log_axis, spans_magnitudes
from seqfit_bot.images.picture import Graph

# The given terms keep this share of the height, or their share of the width if that is less.
_LEAST_SHARE = Fraction(1, 4)
# So that a straight line, whose two shares are equal, is never cut short.
_SLACK = Fraction(9, 10)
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
    reach = max(points)
    beyond = [] if reach > max(given)[0] else predicted[count : count + 1]
    last = max([reach, *(index for index, _ in beyond)])
    curve = [point for point in graph.curve if point[0] <= last]
    if not log:
        swings = [value for index, value in curve if index <= reach]
        roomy = 2 * _span([term for _, term in given]) > _span(terms)
        up = _with_room_for(terms, swings if roomy else [])
    else:
        # Between two terms a curve may dive through 0, which on this scale is a chasm.
        at_terms = [point for point in curve if point[0] in points or point[0] == last]
        curve = curve if _stays_near(curve, terms) else at_terms
        up = log_axis([*terms, *(v for index, v in curve if index <= reach)], _LOG_TICKS)
    return View(up, tuple(predicted[:count]), tuple(beyond), tuple(curve))


def _most_in_view(given: Sequence[Point], predicted: Sequence[Point], log: bool) -> int:
    first, last = min(given)[0], max(given)[0]
    own = [term for _, term in given]
    if min(own) == max(own):
        return len(predicted)
    place = log_axis([*own, *(term for _, term in predicted)], _LOG_TICKS).place if log else None
    low, high = (Fraction(place(term)) if place else term for term in (min(own), max(own)))
    span, positive = high - low, min(own) > 0
    for count, (index, term) in enumerate(predicted):
        height = Fraction(place(term)) if place else term
        low, high = min(low, height), max(high, height)
        across = (last - first) / (max(index, last) - first)
        flattens = span < (high - low) * min(_LEAST_SHARE, _SLACK * across)
        if flattens or (log and positive and term <= 0):
            return count
    return len(predicted)


def _span(terms: Sequence[Fraction]) -> Fraction:
    return max(terms) - min(terms)


def _stays_near(curve: Sequence[Point], terms: Sequence[Fraction]) -> bool:
    """Whether the curve and the terms are all positive, and it never falls far below them."""
    return min(terms) > 0 and all(2 * value > min(terms) for _, value in curve)


def _with_room_for(terms: Sequence[Fraction], curve: Sequence[Fraction]) -> Axis:
    """The curve's swings get room too, but not so much that the terms are squashed."""
    low, high = min(terms), max(terms)
    room = (high - low) / 2
    low, high = max(min([low, *curve]), low - room), min(max([high, *curve]), high + room)
    high += (high - low) / 30  # so that a last term of 299 has the line for 300
    return even_axis(Fraction(0) if 0 < low < high / 8 else low, high, _EVEN_TICKS)
