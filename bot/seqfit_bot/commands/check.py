"""`check`: is my formula right?"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple

from seqfit import InputError
from seqfit.algebra.expression import Symbol, call
from seqfit.display.diagram import Cell, Diagram, Mark, Row
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import number_text
from seqfit.display.prose import counted, plain, quote
from seqfit.parsing.clean.options import split_options
from seqfit.parsing.formula.parser import Formula, parse_formula
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.best_rule import solve
from seqfit.solving.check_formula import Miss, first_miss, hint_for, value_or_reason
from seqfit_bot.commands.read_request import Terms, question_of
from seqfit_bot.commands.record import Option
from seqfit_bot.commands.solving_command import START, STEP, SolvingCommand
from seqfit_bot.commands.sources import CHECK_DIVIDER
from seqfit_bot.images.picture import Equation, Sheet
from seqfit_bot.replies.markup import behind_spoiler
from seqfit_bot.replies.model import Draft, Request
from seqfit_bot.replies.phrases import echo, formula_span, numbers_span
from seqfit_bot.replies.table_cells import cells

_OPTIONS = ("start", "step", "next", "at")
_COMPARED_ON_SHOW = 12


class Claim(NamedTuple):
    formula: Formula
    question: Question

    @property
    def terms(self) -> Terms:
        return self.question.terms


def claim_of(request: Request) -> Claim:
    """From `FORMULA for TERMS`, the same the other way round, or a formula and a file."""
    left, *others = CHECK_DIVIDER.split(request.text, maxsplit=1)
    if not others and request.file is None:
        left, *others = re.split(r"\n|[:;](?= ?[-−]?\d)", request.text.strip(), maxsplit=1)
    if not others and request.file is None:
        raise InputError("Write your formula, then `for`, then the terms.")
    right = "".join(others)
    try:
        return _claim(left, right, request)
    except InputError as error:
        with suppress(InputError):
            return _claim(right, left, request)
        # The sequence parser's examples have no formula in them.
        raise InputError(str(error)) from None


def answer(request: Request, claim: Claim) -> Draft:
    formula, question = claim
    miss = first_miss(formula, question.points)
    fit = solve(replace(question, count=max(question.count, 1), at=()))
    hint = hint_for(formula, fit) if miss else None
    written = quote(as_text(formula.tree, question.decimal), 200)
    if miss:
        lines = [_miss_line(written, formula, miss, question), f"**Hint:** {hint}", _solution(fit)]
    else:
        gives = f"all {counted(len(question.points), 'term')}" if question.points[1:] else "it"
        lines = [f"**Right!** {written} gives {gives}.", *_doubts(formula, fit)]

    def data() -> dict[str, Any]:
        first_wrong = number_text(miss.index) if miss else None
        verdict = {"correct": not miss, "first_wrong": first_wrong}
        return fit.to_dict() | verdict | {"hint": hint and plain(hint)}

    sheet = _comparison(formula, question, miss)
    return Draft((*lines, echo(question), *question.notes), data, sheet)


def _claim(formula_text: str, terms_text: str, request: Request) -> Claim:
    # An option may stand on the formula's side too, where `an=` is no mistyped `at=`.
    moved = re.findall(rf"(?i)\b(?:{'|'.join(_OPTIONS)}) ?= ?\S+", formula_text)
    for option in moved:
        formula_text = formula_text.replace(option, " ")
    if not formula_text.strip():
        raise InputError("Write your formula, then `for`, then the terms.")
    formula = parse_formula(re.sub(r"(?i)^\s*is\b|\b(?:right|correct)\s*$", "", formula_text))
    terms_text = " ".join([terms_text, *moved])
    split_options(terms_text, _OPTIONS)  # refuses the options that a check has no use for
    return Claim(formula, question_of(replace(request, text=terms_text)))


def _miss_line(written: str, formula: Formula, miss: Miss, question: Question) -> str:
    place = f"`{formula.letter or 'n'} = {number_text(miss.index, question.decimal)}`"
    if isinstance(miss.value, str):
        outcome = f"has no value ({miss.value})"
    else:
        outcome = f"gives {numbers_span((miss.value,), question.decimal)}"
    term = numbers_span((miss.given,), question.decimal)
    return f"**Wrong.** At {place}, {written} {outcome}, but the term is {term}."


def _solution(fit: Fit) -> str:
    rule = fit.best
    stated = rule.stated
    text = rule.description if stated is None else formula_span(stated, fit.question.decimal)
    label = "A formula that fits (only a guess)" if rule.verdict == "guess" else "The answer"
    return f"{label}: {behind_spoiler(text)}"


def _doubts(formula: Formula, fit: Fit) -> Iterator[str]:
    """A formula can give every term and still not be the rule that was meant."""
    question, rule = fit.question, fit.best
    if rule.verdict == "guess" or not rule.next:
        return
    theirs = value_or_reason(formula, question.next_indices[0])
    if isinstance(theirs, Fraction) and theirs != rule.next[0]:
        yours, ours = (numbers_span((term,), question.decimal) for term in (theirs, rule.next[0]))
        yield f"It goes on with {yours}, though the simplest rule I know gives {ours}."


def _comparison(formula: Formula, question: Question, miss: Miss | None) -> Sheet:
    points = question.points
    at = points.index((miss.index, miss.given)) if miss else 0
    points = points[max(at - _COMPARED_ON_SHOW + 2, 0) :][:_COMPARED_ON_SHOW]
    theirs = []
    for place, (index, term) in enumerate(points):
        value = value_or_reason(formula, index)
        shown = "?" if isinstance(value, str) else value
        theirs.append(Cell(2 * place, shown, Mark.GIVEN if value == term else Mark.WRONG))
    letter = formula.letter or "n"
    rows = (
        Row(letter, cells(index for index, _ in points), heading=True),
        Row("terms", cells(term for _, term in points)),
        Row("yours", tuple(theirs), highlighted=not miss),
    )
    title = Equation((call("a", Symbol(letter)), formula.tree), question.decimal)
    outcome = f"first differ at {letter} = {number_text(miss.index)}" if miss else "agree"
    alt = f"The terms above the formula's values. They {outcome}."
    return Sheet((title, Diagram(rows, question.decimal, "all agree")), alt, titled=True)


CHECK = SolvingCommand(
    read=claim_of,
    answer=answer,
    summary="Check your own formula against the terms",
    example="n(n+1)/2 for 1 3 6 10",
    before_terms=(Option("formula", "Your formula, such as n(n+1)/2", "text", "{value} for"),),
    options=(START, STEP),
    overview="`{p}check n(n+1)/2 for 1 3 6 10` is my formula right?",
    help="""\
**check** tests your formula. If it is wrong, you get a hint, and the answer stays hidden.
`{p}check n(n+1)/2 for 1 3 6 10`
`{p}check 3x² − 2x + 1 for 2 9 22 41`
`{p}check 2^n for 1 2 4 8 start=0`""",
)
