"""The two functions that programs call."""

from collections.abc import Iterable

from seqfit.parsing import parse, question_from_numbers
from seqfit.question import DEFAULT_COUNT, Question
from seqfit.result import Fit
from seqfit.solving.chosen_next_term import fit_as_asked


def fit(text_or_numbers: str | Iterable[object], start: int = 1, count: int = DEFAULT_COUNT) -> Fit:
    """The rule that explains the terms best, and `count` next terms. Raises InputError."""
    return fit_as_asked(_question(text_or_numbers, start, count))


def poly(
    text_or_numbers: str | Iterable[object], start: int = 1, count: int = DEFAULT_COUNT
) -> Fit:
    """The polynomial of lowest degree through the terms. Raises InputError."""
    return fit_as_asked(_question(text_or_numbers, start, count), polynomial_only=True)


def _question(given: str | Iterable[object], start: int, count: int) -> Question:
    if isinstance(given, str):
        return parse(given, start, count)
    return question_from_numbers(given, start, count)
