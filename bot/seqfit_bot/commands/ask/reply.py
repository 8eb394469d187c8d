"""The answer to a whole question."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from seqfit import InputError
from seqfit.algebra.expression import Number
from seqfit.asks.answering import Solved, gathered
from seqfit.asks.judging import judge
from seqfit.givens.premises import listed_in
from seqfit.problem import Problem
from seqfit_bot.commands.ask.button_text import text_for
from seqfit_bot.commands.ask.check import as_read
from seqfit_bot.commands.ask.lines import headlines, reason, warnings, what_was_read
from seqfit_bot.commands.ask.picture import answer_sheet
from seqfit_bot.commands.ask.plot import can_plot
from seqfit_bot.commands.ask.routing import Asked
from seqfit_bot.commands.ask.solving import solved_for
from seqfit_bot.replies.list_answer import corrected
from seqfit_bot.replies.model import Action, Draft, Request


def answer(request: Request, asked: Asked) -> Draft:
    solved = solved_for(request, asked.problems)
    answered = [part for part in solved if part.answers]
    lines = [line for part in answered for line in headlines(part)]
    lines += [line for part in answered for line in _verdict(part)]
    if not answered[1:]:
        lines += reason(answered[0])
    lines += [line for part in answered for line in what_was_read(part)]
    text = text_for(part.problem for part in answered)
    actions = [Action("Steps", "ask-steps", text)]
    if (mended := _without_the_slip(answered[0])) is not None:
        actions.insert(0, Action("Fix the slip", "ask-again", text_for([mended])))
    if can_plot(answered[0]):
        actions.append(Action("Plot", "ask-plot", text))
    data = gathered(solved).to_dict
    return Draft((*lines, *warnings(solved)), data, answer_sheet(answered[0]), tuple(actions))


def _verdict(part: Solved) -> Iterator[str]:
    """On the asker's own answer, as in "I got 45"."""
    if (claim := part.problem.claim) is not None:
        with suppress(InputError):
            judgement, typed = judge(claim, part), as_read(claim, part.askings[0].writer)
            verdict = "is right." if judgement.correct else f"is not right. {judgement.hint}"
            yield f"{typed} {verdict}"


def _without_the_slip(part: Solved) -> Problem | None:
    listed, slip = listed_in(part.problem), part.slip
    if slip is None or listed is None or listed.question is None:
        return None
    at, terms = listed.question.indices.index(slip.index), list(listed.terms)
    terms[at] = Number(slip.expected)
    mended = replace(listed, terms=tuple(terms), question=corrected(listed.question, slip))
    givens = (mended if given is listed else given for given in part.problem.givens)
    return replace(part.problem, givens=tuple(givens))
