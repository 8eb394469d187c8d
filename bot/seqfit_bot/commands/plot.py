"""`plot`: the terms, the predicted ones and the curve."""

from fractions import Fraction

from seqfit.display.prose import plain
from seqfit.question import Point, Question
from seqfit.result import Fit
from seqfit.solving.chosen_next_term import fit_as_asked
from seqfit_bot.commands.solving_command import AT, NEXT, START, STEP, SolvingCommand
from seqfit_bot.images.picture import Graph
from seqfit_bot.replies.model import Draft, Request
from seqfit_bot.replies.phrases import echo, rule_title
from seqfit_bot.replies.predictions import summary_lines

_CURVE_POINTS = 120
# Past this the curve swings too wildly between the terms to tell anything.
_MAX_SMOOTH_DEGREE = 20


def answer(request: Request, question: Question) -> Draft:
    return _plotted(fit_as_asked(question))


def answer_polynomial(request: Request, question: Question) -> Draft:
    return _plotted(fit_as_asked(question, polynomial_only=True))


def _plotted(fit: Fit) -> Draft:
    question, rule = fit.question, fit.best
    predicted = (
        *zip(question.gaps, rule.missing, strict=True),
        *zip(question.next_indices, rule.next, strict=False),
    )
    alt = plain(f"A graph of the terms and their predicted continuation. {echo(question)}")
    curve = _curve(fit, sorted([*question.points, *predicted]))
    graph = Graph(rule_title(fit), question.points, predicted, curve, alt)
    return Draft(tuple(summary_lines(fit)), fit.to_dict, graph)


def _curve(fit: Fit, points: list[Point]) -> tuple[Point, ...]:
    """Only a polynomial has values between its terms; other rules' terms are joined by lines."""
    if not fit.polynomial_leads or fit.polynomial.degree > _MAX_SMOOTH_DEGREE:
        return tuple(points)
    first, last = points[0][0], points[-1][0]
    between = {first + (last - first) * Fraction(at, _CURVE_POINTS) for at in range(_CURVE_POINTS)}
    return tuple(
        sorted(({index: fit.polynomial(index) for index in between} | dict(points)).items())
    )


PLOT = SolvingCommand(
    answer=answer,
    variants={"poly": answer_polynomial},
    summary="Draw the terms and their curve",
    example="1 4 9 16",
    options=(START, STEP, NEXT, AT),
    overview="`{p}plot 1 4 9 16` a graph",
    help="""\
**plot** draws the terms, the next ones and the curve through them.
`{p}plot 1 4 9 16`
`{p}plot 1 1 2 3 5 8 next=10`""",
)
