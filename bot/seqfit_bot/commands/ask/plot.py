"""A graph of the terms, or of their sums, behind a whole question."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from seqfit import InputError
from seqfit.asks.answering import Solved
from seqfit.display.prose import plain
from seqfit.givens.sequence import Sequence
from seqfit.givens.totals import Totals
from seqfit.question import Point
from seqfit.symbolic.exact import approximate
from seqfit.symbolic.work import limited_work
from seqfit_bot.commands.ask.lines import headlines, warnings, what_was_read
from seqfit_bot.commands.ask.picture import pictured, title_of
from seqfit_bot.commands.ask.routing import Asked
from seqfit_bot.commands.ask.solving import data_of, solved_for
from seqfit_bot.commands.ask.table import marked_indices, shown_indices
from seqfit_bot.images.picture import Graph
from seqfit_bot.replies.model import Draft, Request

_FEWEST_POINTS, _MOST_POINTS = 10, 40


def answer(request: Request, asked: Asked) -> Draft:
    solved = solved_for(request, asked.problems)
    part = next(part for part in solved if part.answers)
    if not can_plot(part):
        raise InputError("To draw that I need one sequence, with numbers for its terms.")
    answer, asking = pictured(part), part.askings[0]
    terms = asking.series
    drawn = Totals(terms, terms.start) if answer.of_sums else terms
    marked, shown = marked_indices(answer, terms), shown_indices(asking)
    last = max([*marked, *shown] if marked else [*shown, terms.start + _FEWEST_POINTS - 1])
    last = (
        max(last, terms.start + 1) if answer.of_sums or asking.end else max(last, terms.start + 4)
    )
    stride = -(-(last - terms.start + 1) // _MOST_POINTS)
    points = _points(drawn, sorted({*range(terms.start, last + 1, stride), *marked}))
    if not points:
        raise InputError("Those terms have no values that I can draw.")
    known = (
        [point for point in points if point[0] in shown]
        or [p for p in points if p[0] not in marked]
        or points
    )
    what = "the sum of the first n terms" if answer.of_sums else "the terms"
    lines = [
        *headlines(part),
        f"The graph shows {what}{', for the first sequence that fits' * bool(part.askings[1:])}.",
    ]
    alt = plain(f"A graph of {what}, from n = {points[0][0]} on.")
    others = tuple(point for point in points if point not in known)
    graph = Graph(title_of(answer, asking), tuple(known), others, tuple(points), alt)
    graph = replace(graph, guess=part.is_a_guess, far_ahead=True)
    return Draft((*lines, *what_was_read(part), *warnings(solved)), lambda: data_of(solved), graph)


def can_plot(part: Solved) -> bool:
    with suppress(InputError):
        sequence = part.askings[0].series
        return len(_points(sequence, [sequence.start, sequence.start + 1])) == 2
    return False


def _points(sequence: Sequence, indices: list[int]) -> list[Point]:
    """As many as can be had."""
    points = []
    with suppress(InputError), limited_work():
        for index in indices:
            if (value := approximate(sequence.term(index))) is not None:
                points.append((Fraction(index), value))
    return points
