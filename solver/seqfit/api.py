"""The functions that programs call."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from seqfit.asks.answer import Answers
from seqfit.errors import InputError
from seqfit.parsing import parse, question_from_numbers
from seqfit.parsing.list_in_words import list_in
from seqfit.question import DEFAULT_COUNT, Question
from seqfit.result import Fit
from seqfit.solving.chosen_next_term import fit_as_asked
from seqfit.solving.separate_lists import separate_lists


def fit(text_or_numbers: str | Iterable[object], start: int = 1, count: int = DEFAULT_COUNT) -> Fit:
    """The rule that explains the terms best, and `count` next terms. Raises InputError."""
    return fit_as_asked(_question(text_or_numbers, start, count))


def poly(
    text_or_numbers: str | Iterable[object], start: int = 1, count: int = DEFAULT_COUNT
) -> Fit:
    """The polynomial of lowest degree through the terms. Raises InputError."""
    return fit_as_asked(_question(text_or_numbers, start, count), polynomial_only=True)


def ask(text: str) -> Answers:
    """One answer for each thing that a whole question asks. Raises InputError.

    >>> ask("sum of the first 20 terms of 3, 7, 11").to_dict()["answers"]
    [{'ask': 'sum', 'values': ['820']}]
    """
    # Imported here so that a program which only fits lists never loads the grammar.
    from seqfit.asks.answering import gathered, solve_problems
    from seqfit.exams import exam_finding
    from seqfit.exams.as_answers import as_answers
    from seqfit.parsing.problems import read_problems

    if not isinstance(text, str):
        raise InputError("`ask` takes a question as text. For a list of numbers, use `fit`.")
    if finding := exam_finding(text):
        return as_answers(finding)
    problems = [problem for each in separate_lists(text) for problem in read_problems(each)]
    return gathered(solve_problems(problems))


def _question(given: str | Iterable[object], start: int, count: int) -> Question:
    if not isinstance(given, str):
        return question_from_numbers(given, start, count)
    first, *others = separate_lists(given)
    if others:
        with suppress(InputError):
            if (table := parse(given, start, count)).start_given:
                return table
    question = list_in(first, start, count)
    note = f"This is the first of {len(others) + 1} sequences. `ask` answers each."
    return replace(question, notes=(*question.notes, note)) if others else question
