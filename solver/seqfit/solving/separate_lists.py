"""Telling several sequences, one a line, from one list that wraps and from a table."""

from contextlib import suppress
from itertools import pairwise

from seqfit.errors import InputError
from seqfit.parsing import parse
from seqfit.parsing.list_lines import ListLine, list_lines
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.best_rule import solve


def separate_lists(text: str) -> list[str]:
    """A question for each sequence in the text. One sequence gives the text itself.

    >>> separate_lists("2, 4, 6, 8\\n1, 3, 9, 27"), separate_lists("1, 1, 2, 3\\n5, 8, 13")
    (['2, 4, 6, 8', '1, 3, 9, 27'], ['1, 1, 2, 3\\n5, 8, 13'])
    """
    lines = list_lines(text)
    if not lines or any(line.runs_on for line in lines[:-1]):
        return [text]
    whole = None
    with suppress(InputError):
        whole = parse(text)
    if whole is not None and whole.start_given and _is_a_table(text, whole, lines):
        return [text]
    are_separate = all(line.is_set_apart for line in lines[:-1]) or _fit_better_apart(lines)
    return [line.text for line in lines] if are_separate else [text]


def _is_a_table(text: str, whole: Question, lines: list[ListLine]) -> bool:
    """Whether the first line, which can be read as the second's positions, was meant so."""
    if whole.indices != lines[0].question.terms and whole.indices != lines[-1].question.terms:
        return False
    is_named = all(
        row.lstrip()[:1].isalpha() for row in text.splitlines() if any(map(str.isdigit, row))
    )
    is_lined_up = not any(", " in line.terms for line in lines)
    return is_named or whole.step == 1 or (is_lined_up and _convinces(solve(whole)))


def _fit_better_apart(lines: list[ListLine]) -> bool:
    fits = [solve(line.question) for line in lines]
    carried_on = [fit.best.next[:1] == after.question.terms[:1] for fit, after in pairwise(fits)]
    if all(carried_on):
        return False
    convincing = sum(map(_convinces, fits))
    if convincing == len(fits) and not any(carried_on):
        return True
    joined = solve(Question.of(term for line in lines for term in line.question.terms))
    if _convinces(joined) or joined.suspect:
        return False
    return 2 * convincing >= len(fits) or _each_starts_again(lines)


def _convinces(fit: Fit) -> bool:
    return fit.best.verdict != "guess"


def _each_starts_again(lines: list[ListLine]) -> bool:
    """Whether each line rises, and the next begins lower than it ended."""
    rows = [[term for _, term in line.question.points] for line in lines]
    rising = all(row == sorted(row) for row in rows)
    return rising and all(after[0] < row[-1] for row, after in pairwise(rows))
