"""What is shown when a puzzle closes. Runs in a worker."""

from dataclasses import replace

from seqfit.display.prose import quote
from seqfit.parsing import parse
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.best_rule import fit_polynomial, solve
from seqfit.solving.difference_table import difference_diagram
from seqfit_bot.club.puzzles.judge import completed, values_of
from seqfit_bot.commands.run import finished
from seqfit_bot.images.picture import Sheet
from seqfit_bot.replies.model import Draft, Reply, Request
from seqfit_bot.replies.phrases import headline, rule_sheet
from seqfit_bot.storage.records import Riddle

_QUOTED_LENGTH = 300


def solution(riddle: Riddle, request: Request) -> Reply:
    lines = [f"**Answer:** {quote(riddle.answer, _QUOTED_LENGTH)}"]
    if riddle.explanation and riddle.own:
        lines.append(f"**The setter's rule:** {quote(riddle.explanation, _QUOTED_LENGTH)}")
    elif riddle.explanation:
        lines.append(riddle.explanation)
    if fit := agreeing_fit(riddle):
        lines.append(stated := headline(fit))
        lines += [] if fit.best.description in stated else [fit.best.description]
        picture = rule_sheet(fit)
    else:
        plain = fit_polynomial(replace(Question.of(completed(riddle), riddle.start), count=0))
        picture = Sheet((difference_diagram(plain),), "The difference table of the puzzle's terms.")
    return finished(Draft(tuple(lines), dict, picture), request)


def agreeing_fit(riddle: Riddle) -> Fit | None:
    """The solver's rule, if it is convinced and gives the puzzle's answer."""
    question = parse(riddle.terms, riddle.start)
    if riddle.task == "wrong":
        question = Question.of(completed(riddle), riddle.start)
    fit = solve(question)
    if riddle.task in ("sum", "position", "wrong"):
        agrees = True  # only the generator asks these, and it has checked
    elif riddle.task == "formula":
        agrees = values_of(riddle.answer, map(int, question.next_indices)) == list(fit.best.next)
    else:
        at = question.terms.index(None) if question.gaps else -1
        agrees = (fit.best.missing or fit.best.next)[:1] == (completed(riddle)[at],)
    return fit if agrees and fit.best.verdict != "guess" else None
