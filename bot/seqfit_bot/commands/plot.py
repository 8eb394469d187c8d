"""`plot`: the terms, the predicted ones and the curve."""

from seqfit.question import Question
from seqfit.solving.chosen_next_term import fit_as_asked
from seqfit_bot.commands.solving_command import AT, DEGREE, NEXT, START, STEP, SolvingCommand
from seqfit_bot.replies.graphs import graph_of
from seqfit_bot.replies.list_answer import answer_lines, polynomial_lines
from seqfit_bot.replies.model import Draft, Request


def answer(request: Request, question: Question) -> Draft:
    if question.then:
        return answer_polynomial(request, question)
    fit = fit_as_asked(question)
    return Draft(tuple(answer_lines(fit)), fit.to_dict, graph_of(fit))


def answer_polynomial(request: Request, question: Question) -> Draft:
    fit = fit_as_asked(question, polynomial_only=True)
    return Draft(tuple(polynomial_lines(fit)), fit.to_dict, graph_of(fit))


PLOT = SolvingCommand(
    answer=answer,
    variants={"poly": answer_polynomial},
    summary="Draw the terms and their curve",
    example="1 4 9 16",
    options=(START, STEP, NEXT, AT, DEGREE),
    overview="`{p}plot 1 4 9 16` a graph",
    help="""\
**plot** draws the terms, the next ones and the curve through them.
`{p}plot 1 4 9 16`
`{p}plot 1 1 2 3 5 8 next=10`
`{p}plot 1.1 3.8 9.3 15.9 25.2 degree=2` the closest curve of that degree""",
)
