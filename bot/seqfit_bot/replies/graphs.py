"""The graph of a list: its terms, with the rule or the trend that a reply leads with."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from seqfit.algebra.expression import N, call
from seqfit.algebra.polynomial import Polynomial
from seqfit.display.prose import plain
from seqfit.display.school_forms import positive_first
from seqfit.question import DEFAULT_COUNT, Point, Question
from seqfit.result import Fit, Rule, Slip, Trend
from seqfit.solving.best_rule import polynomial_through
from seqfit_bot.images.picture import Equation, Graph
from seqfit_bot.replies.list_answer import corrected
from seqfit_bot.replies.phrases import echo, rule_title

_CURVE_POINTS = 120
# Past this the curve swings too wildly between the terms to tell anything.
_MAX_SMOOTH_DEGREE = 20


def graph_of(fit: Fit) -> Graph:
    if fit.trend:
        graph = _trend_graph(fit.question, fit.trend)
    elif fit.suspect:
        graph = _slip_graph(fit, fit.suspect)
    else:
        graph = _rule_graph(fit, fit.polynomial if fit.polynomial_leads else None)
    return replace(graph, far_ahead=fit.question.count > DEFAULT_COUNT)


def _rule_graph(fit: Fit, polynomial: Polynomial | None) -> Graph:
    question, guess = fit.question, fit.best.verdict == "guess"
    predicted = _predicted(question, fit.best)
    curve = _curve(polynomial, sorted([*question.points, *predicted]))
    how = "a guess at their" if guess else "their predicted"
    alt = plain(f"A graph of the terms and {how} continuation. {echo(question)}")
    return Graph(rule_title(fit), question.points, predicted, curve, alt, guess=guess)


def _slip_graph(fit: Fit, slip: Slip) -> Graph:
    meant = corrected(fit.question, slip)
    polynomial = polynomial_through(meant) if slip.rule.kind == "polynomial" else None
    graph = _rule_graph(replace(fit, question=meant, best=slip.rule), polynomial)
    return replace(
        graph,
        given=tuple(point for point in graph.given if point[0] != slip.index),
        predicted=((slip.index, slip.expected), *graph.predicted),
        wrong=((slip.index, slip.given),),
        alt=plain(f"A graph of the terms, with one that does not fit. {echo(fit.question)}"),
    )


def _trend_graph(question: Question, trend: Trend) -> Graph:
    sides = call("a", N), positive_first(trend.formula)
    title = Equation(sides, trend.decimal, approximate=bool(trend.max_error))
    alt = plain(f"A graph of the terms and their trend. {trend.description} {echo(question)}")
    return Graph(title, question.points, _predicted(question, trend), trend.curve, alt)


def _predicted(question: Question, source: Rule | Trend) -> tuple[Point, ...]:
    return (
        *zip(question.gaps, source.missing, strict=True),
        *zip(question.next_indices, source.next, strict=False),
    )


def _curve(polynomial: Polynomial | None, points: Sequence[Point]) -> tuple[Point, ...]:
    """Only a polynomial has values between its terms; other rules' terms are joined by lines."""
    if polynomial is None or polynomial.degree > _MAX_SMOOTH_DEGREE:
        return tuple(points)
    first, last = points[0][0], points[-1][0]
    between = {first + (last - first) * Fraction(at, _CURVE_POINTS) for at in range(_CURVE_POINTS)}
    return tuple(sorted(({index: polynomial(index) for index in between} | dict(points)).items()))
