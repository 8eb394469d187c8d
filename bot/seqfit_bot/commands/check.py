"""`check`: is my answer right?"""

import re
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple

from seqfit import InputError
from seqfit.algebra.expression import Symbol, call
from seqfit.display.diagram import Cell, Diagram, Mark, Row
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import number_text
from seqfit.display.prose import counted, plain, quote
from seqfit.parsing.clean.options import split_options
from seqfit.parsing.formula.parser import Formula, parse_formula
from seqfit.question import Question
from seqfit.result import Fit, Slip
from seqfit.solving.best_rule import solve
from seqfit.solving.check_formula import Miss, first_miss, hint_for, value_or_reason
from seqfit_bot.commands import check_exam
from seqfit_bot.commands.ask.routing import Asked, list_or_question
from seqfit_bot.commands.read_request import Terms
from seqfit_bot.commands.record import Option
from seqfit_bot.commands.solving_command import START, STEP, SolvingCommand
from seqfit_bot.commands.sources import CHECK_DIVIDER
from seqfit_bot.images.picture import Equation, Sheet
from seqfit_bot.replies.list_answer import corrected
from seqfit_bot.replies.markup import behind_spoiler
from seqfit_bot.replies.model import Draft, Request
from seqfit_bot.replies.phrases import echo, formula_span, numbers_span
from seqfit_bot.replies.table_cells import cells

if TYPE_CHECKING:
    from seqfit.problem import Claim

_OTHER_DIVIDER = re.compile(r"\n|[:;](?= ?[-−]?\d)")  # n^2: 1 4 9
_OPTIONS = ("start", "step", "next", "at")
_COMPARED_ON_SHOW = 12


class FormulaFor(NamedTuple):
    """A formula in the position, and a list: the case that needs no solver of whole questions."""

    formula: Formula
    question: Question

    @property
    def terms(self) -> Terms:
        return self.question.terms


class AnswerFor(NamedTuple):
    claim: "Claim"
    asked: Asked

    @property
    def terms(self) -> Terms:
        return self.asked.terms


def claim_of(request: Request) -> FormulaFor | AnswerFor | check_exam.ExamAnswer:
    """From `ANSWER for QUESTION`, the same the other way round, or an answer and a file."""
    sides, refusal = _sides(request), None
    if exam := check_exam.exam_answer(sides):
        return exam
    for formula_text, terms_text in sides:
        try:
            if (found := _formula_for(formula_text, terms_text, request)) is not None:
                return found
        except InputError as error:
            # The sequence parser's examples have no formula in them.
            refusal = refusal or InputError(str(error))
    from seqfit_bot.commands.ask.check import claimed_in

    try:
        claim, problem = claimed_in(sides, request)
    except InputError:
        if refusal is None:
            raise
        raise refusal from None
    return AnswerFor(claim, Asked((problem,)))


def answer(request: Request, reading: FormulaFor | AnswerFor | check_exam.ExamAnswer) -> Draft:
    if isinstance(reading, check_exam.ExamAnswer):
        return check_exam.judged(reading)
    if isinstance(reading, AnswerFor):
        from seqfit_bot.commands.ask.check import judged

        return judged(request, reading.claim, reading.asked.problems[0])
    formula, question = reading
    miss = first_miss(formula, question.points)
    fit = meant = solve(replace(question, count=max(question.count, 1), at=()))
    written = quote(as_text(formula.tree, question.decimal), 200)
    slip, hint = fit.suspect if miss else None, None
    if slip is not None:
        meant = solve(corrected(fit.question, slip))
    if not miss:
        gives = f"all {counted(len(question.points), 'term')}" if question.points[1:] else "it"
        lines = [f"**Right!** {written} gives {gives}.", *_doubts(formula, fit)]
    elif true_miss := first_miss(formula, meant.question.points):
        hint = hint_for(formula, meant)
        verdict = _miss_line(written, formula, true_miss, question)
        lines = [verdict, f"**Hint:** {hint}", _solution(meant), *_slip_lines(slip, question)]
    else:
        hint = "It gives every other term, so check that you copied this one correctly."
        lines = [*_slip_lines(slip, question), f"With that change, {written} is **right**."]

    def data() -> dict[str, Any]:
        first_wrong = number_text(miss.index) if miss else None
        verdict = {"correct": not miss, "first_wrong": first_wrong}
        return fit.to_dict() | verdict | {"hint": hint and plain(hint)}

    sheet = _comparison(formula, question, miss)
    return Draft((*lines, echo(question), *question.notes), data, sheet)


def _sides(request: Request) -> list[tuple[str, str]]:
    """Each way of dividing the text into an answer and a question, the likeliest first."""
    text = request.text.strip()
    cuts = list(CHECK_DIVIDER.finditer(text)) or list(_OTHER_DIVIDER.finditer(text))
    if request.file is not None and not CHECK_DIVIDER.search(text):
        return [(text, "")]
    if not cuts:
        return []
    first, last = cuts[0], cuts[-1]
    return [
        (text[: first.start()], text[first.end() :]),
        (text[last.end() :], text[: last.start()]),
    ]


def _formula_for(formula_text: str, terms_text: str, request: Request) -> FormulaFor | None:
    """None if the terms are a whole question, or the formula is a number and so an answer."""
    # An option may stand on the formula's side too, where `an=` is no mistyped `at=`.
    moved = re.findall(rf"(?i)\b(?:{'|'.join(_OPTIONS)}) ?= ?\S+", formula_text)
    for option in moved:
        formula_text = formula_text.replace(option, " ")
    if not formula_text.strip():
        raise InputError("Write your formula, then `for`, then the terms.")
    terms_text = " ".join([terms_text, *moved])
    on_terms = replace(request, text=terms_text)
    if isinstance(question := list_or_question(on_terms), Asked):
        return None
    formula = parse_formula(re.sub(r"(?i)^\s*is\b|\b(?:right|correct)\s*$", "", formula_text))
    split_options(terms_text, _OPTIONS)  # refuses the options that a check has no use for
    is_an_answer = formula.letter is None and len({term for _, term in question.points}) > 1
    return None if is_an_answer else FormulaFor(formula, question)


def _miss_line(written: str, formula: Formula, miss: Miss, question: Question) -> str:
    place = f"`{formula.letter or 'n'} = {number_text(miss.index, question.decimal)}`"
    if isinstance(miss.value, str):
        outcome = f"has no value ({miss.value})"
    else:
        outcome = f"gives {numbers_span((miss.value,), question.decimal)}"
    term = numbers_span((miss.given,), question.decimal)
    return f"**Wrong.** At {place}, {written} {outcome}, but the term is {term}."


def _slip_lines(slip: Slip | None, question: Question) -> Iterator[str]:
    """Without the slip's own note, which names the rule."""
    if slip is not None:
        typed, meant = (numbers_span((n,), question.decimal) for n in (slip.given, slip.expected))
        yield f"**Check your terms.** {typed} looks like a slip for {meant}."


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
    name = call("text", Symbol("yours")) if miss else call("a", Symbol(letter))
    title = Equation((name, formula.tree), question.decimal)
    outcome = f"first differ at {letter} = {number_text(miss.index)}" if miss else "agree"
    alt = f"The terms above the formula's values. They {outcome}."
    return Sheet((title, Diagram(rows, question.decimal, "all agree")), alt, titled=True)


CHECK = SolvingCommand(
    read=claim_of,
    answer=answer,
    summary="Check your own formula or answer",
    example="n(n+1)/2 for 1 3 6 10",
    before_terms=(
        Option("formula", "Your formula or answer, such as n(n+1)/2", "text", "{value} for"),
    ),
    options=(START, STEP),
    overview="`{p}check n(n+1)/2 for 1 3 6 10` is my formula right?",
    help="""\
**check** tests your formula, recurrence or final answer. \
If it is wrong, you get a hint, and the answer stays hidden.
`{p}check n(n+1)/2 for 1 3 6 10`
`{p}check 3x² − 2x + 1 for 2 9 22 41`
`{p}check 2^n for 1 2 4 8 start=0`
`{p}check a(n) = 2a(n-1) + 1 for 1 3 7 15`
`{p}check 820 for the sum of the first 20 terms of 3, 7, 11`""",
)
