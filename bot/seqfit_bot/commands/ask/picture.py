"""The picture of an answer: the result, over the terms that lead to it."""

from contextlib import suppress
from dataclasses import replace

from seqfit import InputError
from seqfit.asks.answer import Answer
from seqfit.asks.answering import Solved
from seqfit.asks.asking import Asking
from seqfit.display.prose import plain
from seqfit.symbolic.work import limited_work
from seqfit_bot.commands.ask.lines import titled
from seqfit_bot.commands.ask.table import terms_table
from seqfit_bot.images.picture import GUESS_CAVEAT, Equation, Sentence, Sheet

_LONGEST_SENTENCE = 70
_ALT_LENGTH = 600
_MOST_LINES = 5
# Answers whose equation, such as n = 5, says less than their title does.
_BETTER_IN_WORDS = ("is-", "common-", "number-", "terms-for")
_LISTINGS = ("first-terms", "next-terms", "missing-terms")


def answer_sheet(part: Solved) -> Sheet:
    answer, asking = pictured(part), part.askings[0]
    alt = plain(f"{' '.join(titled(answer))}. {answer.reason}")[:_ALT_LENGTH]
    with suppress(InputError), limited_work():
        if all(each.is_known for each in part.askings):
            table = replace(
                terms_table(answer, part.askings), caveat=GUESS_CAVEAT * part.is_a_guess
            )
            return Sheet((title_of(answer, asking), table), f"A table of terms. {alt}", titled=True)
    # With no one sequence to show, the equations that led to the answer take its place.
    lines = [line for step in answer.working if step.hint for line in step.lines][-_MOST_LINES:]
    blocks = (Equation(line, asking.problem.decimal) for line in (*lines, *answer.lines))
    return Sheet((Sentence(_sentence(answer)), *blocks), alt)


def pictured(part: Solved) -> Answer:
    """Of several answers, a sum or a formula makes the best picture."""
    return max(
        part.answers, key=lambda each: (each.of_sums, each.ask == "nth-term", bool(each.lines))
    )


def title_of(answer: Answer, asking: Asking) -> Equation | Sentence:
    """A term or a sum is shown with the numbers that were put into its formula."""
    if len(answer.lines) != 1 or answer.ask.startswith(_BETTER_IN_WORDS):
        return Sentence(_sentence(answer))
    (line,) = answer.lines
    worked = next(iter(answer.working[-1].lines[-1:]), ()) if answer.working else ()
    is_worked = len(worked) > 2 and (worked[0], worked[-1]) == (line[0], line[-1])
    if is_worked and answer.ask in ("term", "sum", "sum-to-infinity"):
        line = (*worked[:2], line[-1])
    return Equation(line, asking.problem.decimal)


def _sentence(answer: Answer) -> str:
    text = " ".join(titled(answer))
    is_short = len(text) <= _LONGEST_SENTENCE and answer.ask not in _LISTINGS
    return text if is_short else answer.title[:_LONGEST_SENTENCE]
