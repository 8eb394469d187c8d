"""Telling a whole question from a list, without loading the grammar for a list."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import TYPE_CHECKING

from seqfit import InputError
from seqfit.algebra.expression import Number
from seqfit.parsing import parse, read_question, write_question
from seqfit.parsing.plain_list import is_just_a_list
from seqfit.question import Question
from seqfit_bot.commands.read_request import Terms, piped_text, question_of
from seqfit_bot.replies.model import Draft, Request

if TYPE_CHECKING:
    from seqfit.problem import Problem

_HANDLERS = {
    "ask": "reply:answer",
    "fit": "reply:answer",
    "steps": "steps:answer",
    "plot": "plot:answer",
}
_WORD = re.compile(r"[^\W\d_]{3}")  # sum, but not the letters of A C E G
_NAMED_TERM = re.compile(r"(?i)\d ?(?:st|nd|rd|th)\b|\bterm\b")  # the 10th term
_FORMULA = re.compile(r"(?i)\bn-?th\b|\bformula\b|\bgeneral term\b")  # find the nth term


@dataclass(frozen=True)
class Asked:
    problems: tuple["Problem", ...]

    @property
    def terms(self) -> Terms:
        """Those on show in its first list. The guard sees the rest once they are worked out."""
        lists = (getattr(given, "terms", ()) for each in self.problems for given in each.givens)
        shown = next(filter(None, lists), ())
        return [term.value if isinstance(term, Number) else None for term in shown]


def answering(command: str) -> Callable[[Request, Asked], Draft]:
    def answer(request: Request, asked: Asked) -> Draft:
        draft: Draft = resolve_name(f"{__package__}.{_HANDLERS[command]}")(request, asked)
        return draft

    return answer


def read_asked(request: Request) -> Asked:
    from seqfit.parsing.problems import read_problems
    from seqfit_bot.commands.ask.button_text import problems_from

    if "-" in request.command:
        return Asked(problems_from(request.text))
    text = request.text
    if request.file is not None:
        listed = _question_in_file(request) or write_question(
            read_question("", request.file, request.start)
        )
        text = f"{text}\n{listed.partition(' origin=')[0]}"
    return Asked(read_problems(text, request.start))


def list_or_question(request: Request) -> Question | Asked:
    """A list, if the rule of a list is all that the text asks for."""
    text = request.text if request.file is None else _question_in_file(request)
    if not text:
        return question_of(request)
    question = None
    with suppress(InputError):
        question = parse(text, request.start) if request.file is None else question_of(request)
    # A named term or a formula must come first, and the reply to a list leads with its next terms.
    wants_formula = bool(_FORMULA.search(text))
    wants_more = wants_formula or (question and question.at and _NAMED_TERM.search(text))
    if question and is_just_a_list(text, question) and not wants_more:
        return question
    try:
        asked = read_asked(request)
    except InputError:
        if request.file is None and _WORD.search(text):
            raise
        return question_of(request)
    from seqfit_bot.commands.ask.only_a_list import is_only_a_list

    is_a_table = request.file is not None and any(each.unread for each in asked.problems)
    if is_a_table or (question and is_only_a_list(asked.problems, question, wants_formula)):
        return question or question_of(request)
    return asked


def _question_in_file(request: Request) -> str:
    """A question piped in or attached, as opposed to a table of terms with a heading."""
    if request.file is None or (text := piped_text(request.file)) is None:
        return ""
    lines = text.strip().splitlines()
    is_table = len(lines) > 2 and not any(map(_WORD.search, lines[1:]))
    return text if not is_table and re.search(r"[^\W\d_eE]", text) else ""
