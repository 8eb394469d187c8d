"""Reading a request, which happens once: the guard and the command see the same terms."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Protocol

from seqfit.parsing import read_question
from seqfit.parsing.list_in_words import list_in
from seqfit.question import Question
from seqfit_bot.replies.model import Request

Terms = Sequence[Fraction | None]


class Reading(Protocol):
    """What a command's `read` returns: a Question, or anything else that can name its terms."""

    @property
    def terms(self) -> Terms: ...


def question_of(request: Request) -> Question:
    if request.file is None:
        return list_in(request.text, request.start)
    return read_question(request.text, request.file, request.start)
