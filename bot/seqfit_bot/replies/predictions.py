"""The lines that give a rule's missing, far and next terms."""

from collections.abc import Iterable, Iterator

from seqfit.numerals import number_text
from seqfit.question import Point, Question
from seqfit.result import Rule
from seqfit_bot.replies.phrases import numbers_span


def prediction_lines(question: Question, rule: Rule, values: Iterable[Point]) -> Iterator[str]:
    yield from missing_lines(question, rule)
    yield from onward_lines(question, rule, values)


def missing_lines(question: Question, rule: Rule) -> Iterator[str]:
    if rule.missing:
        yield f"**Missing:** {numbers_span(rule.missing, question.decimal)}"


def onward_lines(question: Question, rule: Rule, values: Iterable[Point]) -> Iterator[str]:
    decimal = question.decimal
    for index, term in values:
        yield f"**At n = {number_text(index, decimal)}:** {numbers_span((term,), decimal)}"
    if rule.next:
        first = number_text(question.next_indices[0], decimal)
        place = f" (from `n = {first}`, in steps of 1)" if question.step is None else ""
        yield f"**Next:** {numbers_span(rule.next, decimal)}{place}"
