"""A graph of the terms, or of their sums, behind a whole question."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from seqfit import InputError
from seqfit.algebra.expression import N
from seqfit.asks.answering import Solved
from seqfit.givens.sequence import Sequence
from seqfit.givens.totals import Totals
from seqfit.problem.quantities import term
from seqfit.question import Point
from seqfit.symbolic.exact import approximate
from seqfit.symbolic.work import limited_work
from seqfit_bot.commands.ask.lines import headlines, warnings, what_was_read
from seqfit_bot.commands.ask.picture import pictured, title_of
from seqfit_bot.commands.ask.routing import Asked
from seqfit_bot.commands.ask.solving import data_of, solved_for
from seqfit_bot.commands.ask.table import marked_indices
from seqfit_bot.images.picture import Equation, Graph
from seqfit_bot.replies.model import Draft, Request

_FEWEST_POINTS, _MOST_POINTS = 10, 40


def answer(request: Request, asked: Asked) -> Draft:
    solved = solved_for(request, asked.problems)
    part = next(part for part in solved if part.answers)
    if not can_plot(part):
        raise InputError("To draw that I need one sequence, with numbers for its terms.")
    lines = (*headlines(part), *what_was_read(part), *warnings(solved))
    return Draft(lines, lambda: data_of(solved), _graph(part))


def _graph(part: Solved) -> Graph:
    answer, asking = pictured(part), part.askings[0]
    terms, title = asking.series, title_of(answer, asking)
    marked = marked_indices(answer, terms)
    if answer.ask == "first-terms" and (rule := terms.formula or terms.recurrence) is not None:
        title, marked = Equation(asking.writer.general(term(N), rule), part.problem.decimal), []
    last = asking.end or max([terms.start + _FEWEST_POINTS - 1, *marked])
    stride = -(-(last - terms.start + 1) // _MOST_POINTS)
    drawn = Totals(terms, terms.start) if answer.of_sums else terms
    points = _points(drawn, sorted({*range(terms.start, last + 1, stride), *marked}))
    if not points:
        raise InputError("Those terms have no values that I can draw.")
    others = tuple(point for point in points if point[0] not in marked) or tuple(points)
    answers = tuple(point for point in points if point not in others)
    what = "sum" if answer.of_sums else "term"
    alt = f"A graph of the {what}s, from n = {terms.start} on."
    graph = Graph(title, others, answers, tuple(points), alt, guess=part.is_a_guess, far_ahead=True)
    boxed = "answer" if len(marked) == len(answer.values) else "either side"
    if answer.of_sums:
        return replace(graph, quantity="S(n)", legend=("sums so far", boxed))
    return replace(graph, legend=("terms", boxed))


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
