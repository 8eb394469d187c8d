"""Reading a request, which happens once: the guard and the command see the same terms."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Protocol

from seqfit.parsing import read_question
from seqfit.parsing.from_file import decoded
from seqfit.parsing.list_in_words import list_in
from seqfit.question import Question
from seqfit_bot.replies.model import Request

Terms = Sequence[Fraction | None]
_LONGEST_PIPED_QUESTION = 2_000
_BYTES_IN_A_CHARACTER = 4


class Reading(Protocol):
    """What a command's `read` returns: a Question, or anything else that can name its terms."""

    @property
    def terms(self) -> Terms: ...


def piped_text(file: bytes) -> str | None:
    """The file as it was written, if it is short enough to be a whole question. Raises InputError.

    Not `file_text`, which would take the commas of a sentence for those of a table.
    """
    if len(file) > _BYTES_IN_A_CHARACTER * (_LONGEST_PIPED_QUESTION + 1):
        return None
    text = decoded(file)
    return text if len(text) <= _LONGEST_PIPED_QUESTION else None


def question_of(request: Request) -> Question:
    if request.file is None:
        return list_in(request.text, request.start)
    return read_question(request.text, request.file, request.start)
