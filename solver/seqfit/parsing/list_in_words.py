"""A list for `fit`, from text that may be a whole question."""

from contextlib import suppress

from seqfit.errors import InputError
from seqfit.parsing.from_text import parse
from seqfit.parsing.plain_list import is_just_a_list
from seqfit.question import DEFAULT_COUNT, Question


def list_in(text: str, start: int = 1, count: int = DEFAULT_COUNT) -> Question:
    """What the list's rule would not answer is refused or noted. A plain list loads no grammar."""
    with suppress(InputError):
        if is_just_a_list(text, question := parse(text, start, count)):
            return question
    from seqfit.parsing.problems import question_for_fit

    return question_for_fit(text, start, count)
