"""Which of an exam question's answer choices an answer is."""

from collections.abc import Sequence
from contextlib import suppress
from fractions import Fraction

from seqfit.errors import InputError
from seqfit.parsing import parse

Choices = Sequence[tuple[str, str]]  # each label with its text


def label_of(choices: Choices, texts: Sequence[str]) -> str | None:
    """
    >>> label_of([("a", "K, M"), ("b", "k and n")], ["K", "N"])
    'b'
    """
    wanted = _bare("".join(texts))
    return next((label for label, text in choices if _bare(text) == wanted), None)


def labels_by_number(choices: Choices) -> dict[Fraction | None, str]:
    """For those that are one number each."""
    labels = {}
    for label, text in choices:
        with suppress(InputError):
            if len(terms := parse(text).terms) == 1:
                labels[terms[0]] = label
    return labels


def _bare(text: str) -> str:
    return "".join(filter(str.isalnum, text.replace(" and ", ""))).upper()
