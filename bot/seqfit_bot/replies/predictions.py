"""The lines that give a rule's missing, far and next terms."""

from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction

from seqfit.algebra.expression import Expr
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import number_text
from seqfit.question import Point, Question
from seqfit.result import Fit, Rule
from seqfit_bot.replies.phrases import echo, evidence, headline, numbers_span


def prediction_lines(question: Question, rule: Rule, values: Iterable[Point]) -> Iterator[str]:
    yield from asked_lines(question, rule.missing, values)
    yield from next_lines(question, rule.next)


def asked_lines(
    question: Question, missing: tuple[Fraction, ...], values: Iterable[Point], sign: str = ""
) -> Iterator[str]:
    """The terms that were asked for by a gap or by index. The sign, such as ≈, goes before each."""
    decimal = question.decimal
    if missing:
        yield f"**Missing:** {sign}{numbers_span(missing, decimal)}"
    for index, term in values:
        yield f"**At n = {number_text(index, decimal)}:** {sign}{numbers_span((term,), decimal)}"


def next_lines(question: Question, terms: tuple[Fraction, ...], sign: str = "") -> Iterator[str]:
    if terms:
        first = number_text(question.next_indices[0], question.decimal)
        place = f" (from `n = {first}`, in steps of 1)" if question.step is None else ""
        yield f"**Next:** {sign}{numbers_span(terms, question.decimal)}{place}"


def lines_in_letters(question: Question, term: Callable[[Fraction], Expr]) -> Iterator[str]:
    """The far and next terms of a sequence that has unknowns in it."""
    decimal = question.decimal
    for index in question.at:
        yield f"**At n = {number_text(index, decimal)}:** `{as_text(term(index), decimal)}`"
    if ahead := question.next_indices:
        yield f"**Next:** `{', '.join(as_text(term(index), decimal) for index in ahead)}`"


def summary_lines(fit: Fit) -> Iterator[str]:
    """The answer in brief, for a reply whose point is its picture."""
    yield headline(fit)
    yield from prediction_lines(fit.question, fit.best, fit.values)
    yield f"{echo(fit.question)} {evidence(fit.best)}"
    yield from fit.notes
