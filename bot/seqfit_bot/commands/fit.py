"""`fit` and `poly`."""

from collections.abc import Iterator
from dataclasses import replace

from seqfit.limits import MAX_NEXT
from seqfit.parsing import write_question
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.best_rule import fit_polynomial, solve
from seqfit_bot.commands import chosen_next_term
from seqfit_bot.commands.oeis_names import with_oeis_names
from seqfit_bot.commands.solving_command import AT, DEGREE, NEXT, START, STEP, THEN, SolvingCommand
from seqfit_bot.images.picture import Picture
from seqfit_bot.replies.details import detail_lines, oeis_lines, terminal_lines
from seqfit_bot.replies.graphs import graph_of
from seqfit_bot.replies.list_answer import answer_lines, corrected, polynomial_lines
from seqfit_bot.replies.model import Action, Draft, Request
from seqfit_bot.replies.phrases import echo, headline, rule_sheet

_MORE_TERMS = 10


def answer(request: Request, question: Question) -> Draft:
    if question.then:
        return chosen_next_term.answer(question)
    fit = solve(question)
    indexed = request.oeis_index is not None and request.oeis_index.exists()
    lines = [*answer_lines(fit, offer_search=not indexed)]
    if request.page is None:
        lines += [*terminal_lines(fit), *(() if indexed else oeis_lines(fit.best))]
    draft = Draft(tuple(lines), fit.to_dict, _picture(fit), tuple(_actions(fit)))
    return with_oeis_names(draft, fit, request.oeis_index)


def answer_polynomial(request: Request, question: Question) -> Draft:
    if question.then or question.degree is not None:
        return answer(request, question)
    fit = fit_polynomial(question)
    by_hand = question.method or ("divided" if question.step is None or question.gaps else "peel")
    actions = (
        _action("Steps", "steps", replace(question, method=by_hand)),
        _action("Plot", "plot-poly", question),
        *_details("poly", fit),
        _more_terms("poly", question),
    )
    lines = (*polynomial_lines(fit), *(terminal_lines(fit) if request.page is None else ()))
    return Draft(lines, fit.to_dict, rule_sheet(fit), actions)


def details(request: Request, question: Question) -> Draft:
    return _detailed(solve(question))


def polynomial_details(request: Request, question: Question) -> Draft:
    return _detailed(fit_polynomial(question))


def _detailed(fit: Fit) -> Draft:
    lines = (headline(fit), *detail_lines(fit), echo(fit.question))
    actions = () if fit.polynomial_leads else (_action("Polynomial", "poly", fit.question),)
    return Draft(lines, fit.to_dict, actions=actions)


def _picture(fit: Fit) -> Picture:
    if fit.trend:
        return graph_of(fit)
    return rule_sheet(replace(fit, best=fit.suspect.rule) if fit.suspect else fit)


def _actions(fit: Fit) -> Iterator[Action]:
    question = fit.question
    if fit.trend:
        yield _action("Exact polynomial", "poly", replace(question, degree=None))
        yield _more_terms("fit", question)
        return
    if fit.suspect:
        yield _action("Fix the slip", "fit", corrected(question, fit.suspect))
    yield _action("Steps", "steps", question)
    yield _action("Plot", "plot", question)
    if fit.suspect:
        yield _action("As typed", "fit-details", question)
    else:
        yield from _details("fit", fit)
        yield _more_terms("fit", question)


def _action(label: str, command: str, question: Question) -> Action:
    return Action(label, command, write_question(question))


def _details(command: str, fit: Fit) -> Iterator[Action]:
    if not fit.polynomial_leads or any(detail_lines(fit)):
        yield _action("Details", f"{command}-details", fit.question)


def _more_terms(command: str, question: Question) -> Action:
    longer = replace(question, count=min(question.count + _MORE_TERMS, MAX_NEXT))
    action = _action("More terms", command, longer)
    return replace(action, style="swap", current=question.count >= MAX_NEXT)


FIT = SolvingCommand(
    answer=answer,
    variants={"details": details},
    summary="Find the rule of a sequence and its next terms",
    example="5 4 5 14 37",
    options=(START, STEP, NEXT, AT, THEN, DEGREE),
    overview="""\
`{p}fit 3 7 11 15` the rule and the next terms
`{p}fit 9 16 ? 36 49` a missing term""",
    help="""\
**fit** finds the simplest rule, and says how far the terms back it up.
`{p}fit the 50th term of 3, 7, 11` a question, pasted whole
`{p}fit 1/2, 3/4, 1, ?, 1.5` fractions, decimals and gaps
`{p}fit (1,3) (2,8) (5,35)` points
`{p}fit 2.1 3.9 6.2 7.8 degree=1` the trend of measured numbers
`{p}fit 5 8 11 start=0 next=10 at=50` options
A **spare term** is one that I did not need to find the rule, so it tests the rule. \
In `3 7 11 15`, the first two give "add 4", and the other two are spare.
Attach a .txt or .csv file, or reply to a message with just `{p}fit`. \
Edit your message and I edit my answer.""",
)
POLY = SolvingCommand(
    answer=answer_polynomial,
    variants={"details": polynomial_details},
    summary="Find the simplest polynomial through the terms",
    example="1 2 4 8 16",
    options=FIT.options,
    help="""\
**poly** finds the simplest polynomial, even when another rule is likelier.
`{p}poly 1 2 4 8 16`
`{p}poly 5 10 25 then=56` a polynomial that goes on with 56
`{p}poly 5 10 25 then=k` one for any next term k""",
)
