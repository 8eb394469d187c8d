"""`check` for a letter series, or for a list that is said to have a wrong term."""

import re
from typing import Any, NamedTuple

from seqfit.display.prose import plain, quote
from seqfit.exams import Finding, exam_finding
from seqfit_bot.commands.read_request import Terms
from seqfit_bot.replies.markup import behind_spoiler
from seqfit_bot.replies.model import Draft

_PIECE = re.compile(r"[^\s,;()]+")  # the HR and the JP of "HR, JP"
_LETTERS_HINT = "Write each letter's place in the alphabet under it, and look at the steps."
_NUMBERS_HINT = "Find the rule that most of the terms follow, and see which one breaks it."


class ExamAnswer(NamedTuple):
    typed: str
    finding: Finding

    @property
    def terms(self) -> Terms:
        return self.finding.terms


def exam_answer(sides: list[tuple[str, str]]) -> ExamAnswer | None:
    for typed, question in sides[:1]:
        if _PIECE.search(typed) and (finding := exam_finding(question.strip())):
            return ExamAnswer(typed.strip(), finding)
    return None


def judged(given: ExamAnswer) -> Draft:
    """The answer may stop short of the terms that we give, or be a choice's label."""
    finding, pieces = given.finding, _PIECE.findall(given.typed.upper())
    values = [value.upper() for value in finding.values]
    correct = pieces in (values[: len(pieces)], [(finding.choice or "").upper()])
    hint = None if correct else _NUMBERS_HINT if finding.terms else _LETTERS_HINT
    if correct:
        lines = [f"**Right!** {quote(given.typed)} is correct.", " ".join(finding.reasons)]
    else:
        said = behind_spoiler(f"`{plain(finding.answered[0].said)}`")
        lines = [
            f"**Wrong.** You gave {quote(given.typed)}.",
            f"**Hint:** {hint}",
            f"The answer: {said}",
        ]
    doubt = " My rule is only a guess." * (finding.verdict == "guess")

    def data() -> dict[str, Any]:
        from seqfit.exams.as_answers import as_answers

        return as_answers(finding).to_dict() | {
            "correct": correct,
            "first_wrong": None,
            "hint": hint,
        }

    return Draft((*lines, f"Read {finding.read}.{doubt}"), data)
