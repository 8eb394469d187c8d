"""`check` for a final answer, a recurrence, or any answer to a whole question."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any, get_args

from seqfit import InputError
from seqfit.asks.answering import solve_problems
from seqfit.asks.judging import judge
from seqfit.asks.judging_rules import Comparison
from seqfit.asks.writer import Writer
from seqfit.display.diagram import Cell, Diagram, Mark, Row
from seqfit.display.prose import plain, quote
from seqfit.parsing.problems import read_claim
from seqfit.problem import (
    Claim,
    FirstTerms,
    Kind,
    NextTerms,
    NthSum,
    NthTerm,
    Problem,
    Recurrence,
    RecursiveRule,
    SumFormula,
    TermFormula,
)
from seqfit.symbolic.base import Exact
from seqfit_bot.commands.ask.lines import given_text, said, warnings, what_was_read
from seqfit_bot.commands.ask.routing import read_asked
from seqfit_bot.commands.ask.solving import data_of, solved_for
from seqfit_bot.images.picture import Sentence, Sheet
from seqfit_bot.replies.markup import behind_spoiler
from seqfit_bot.replies.model import Draft, Request

_COMPARED_ON_SHOW = 6
_QUOTED = 120


def claimed_in(sides: list[tuple[str, str]], request: Request) -> tuple[Claim, Problem]:
    """From two sides, or else from a question that holds its own answer: "…? I got 45"."""
    errors = []
    for answer_text, question_text in sides:
        try:
            problem = _problem_in(question_text, request)
            labels = {*(choice.label.lower() for choice in problem.choices), *get_args(Kind)}
            is_label = answer_text.strip(" ().").lower() in labels
            claim = Claim(answer_text.strip()) if is_label else read_claim(answer_text)
            if problem.claim is None:
                return claim, problem
        except InputError as error:
            errors.append(str(error))
    with suppress(InputError):
        if (problem := _problem_in(request.text, request)).claim is not None:
            return problem.claim, problem
    raise InputError(errors[0] if errors else "Write your formula, then `for`, then the terms.")


def judged(request: Request, claim: Claim, problem: Problem) -> Draft:
    solved = solved_for(request, [_asking_for(claim, problem)])
    (part,) = solved
    judgement, typed = judge(claim, part), as_read(claim, Writer(problem))
    if judgement.correct:
        lines = [f"**Right!** {typed} is correct. {judgement.remark}".strip()]
    else:
        opening = "**Not quite.**" if judgement.partly else "**Wrong.**"
        lines = [
            f"{opening} You gave {typed}. {judgement.remark}".strip(),
            f"**Hint:** {judgement.hint}",
            f"The answer: {behind_spoiler('; '.join(f'`{said(each)}`' for each in part.answers))}",
        ]
    miss = judgement.comparison and judgement.comparison.miss

    def data() -> dict[str, Any]:
        verdict = {"correct": judgement.correct, "first_wrong": str(miss.index) if miss else None}
        return data_of(solved) | verdict | {"hint": judgement.hint and plain(judgement.hint)}

    # A note on an answer, such as its exact value, would give it away.
    quiet = solved if judgement.correct else [replace(part, answers=())]
    sheet = _sheet(judgement.comparison, Writer(problem)) if judgement.comparison else None
    return Draft((*lines, *what_was_read(part), *warnings(quiet)), data, sheet)


def as_read(claim: Claim, writer: Writer) -> str:
    """A formula is shown as it was understood, so that a missing bracket shows."""
    match claim.givens:
        case ():
            values = ", ".join(map(writer.text, claim.values))
            return quote(claim.text or values or ("yes" if claim.yes else "no"), _QUOTED)
        case (TermFormula(formula),):
            return quote(writer.text(writer.in_position(formula)), _QUOTED)
    return quote("; ".join(given_text(given, writer) for given in claim.givens), _QUOTED)


def _problem_in(text: str, request: Request) -> Problem:
    problem, *others = read_asked(replace(request, text=text)).problems
    if others:
        raise InputError("I check one part of a question at a time.")
    return problem


def _asking_for(claim: Claim, problem: Problem) -> Problem:
    """A rule offered for a sequence with no ask of its own answers the ask for such a rule."""
    if not claim.givens or not all(ask in (NextTerms(), FirstTerms(5)) for ask in problem.asks):
        return problem
    kinds = {type(given) for given in claim.givens}
    wanted = (
        RecursiveRule() if Recurrence in kinds else NthSum() if SumFormula in kinds else NthTerm()
    )
    with suppress(InputError):
        solve_problems([replace(problem, asks=(wanted,))])
        return replace(problem, asks=(wanted,))
    return problem


def _sheet(comparison: Comparison, writer: Writer) -> Sheet:
    miss = comparison.miss
    at = comparison.pairs.index(miss) if miss else 0
    pairs = comparison.pairs[max(at - _COMPARED_ON_SHOW + 2, 0) :][:_COMPARED_ON_SHOW]

    def shown(value: Exact | None) -> Fraction | str:
        return (
            value if isinstance(value, Fraction) else "?" if value is None else writer.text(value)
        )

    columns = [(2 * place, pair) for place, pair in enumerate(pairs)]
    theirs = (
        Cell(at, shown(p.theirs), Mark.GIVEN if p.agrees else Mark.WRONG) for at, p in columns
    )
    name = "sums" if comparison.of_sums else "terms"
    rows = (
        Row(
            writer.position.name,
            tuple(Cell(at, Fraction(p.index)) for at, p in columns),
            heading=True,
        ),
        Row(name, tuple(Cell(at, shown(pair.right)) for at, pair in columns)),
        Row("yours", tuple(theirs), highlighted=not miss),
    )
    outcome = f"first differ at n = {miss.index}" if miss else "agree"
    table = Diagram(rows, writer.problem.decimal, "all agree")
    alt = f"The {name} above the values of your rule. They {outcome}."
    return Sheet((Sentence(f"Your rule against the {name}"), table), alt, titled=True)
