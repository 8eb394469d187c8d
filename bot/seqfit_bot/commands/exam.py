"""What the commands do with a letter series, or a list said to have a wrong term."""

from dataclasses import replace
from typing import Any

from seqfit.display.prose import plain
from seqfit.exams import Finding, exam_finding
from seqfit_bot.commands.read_request import piped_text
from seqfit_bot.commands.spoiler_guard import decline_if_spoiling
from seqfit_bot.images.picture import Sentence, Sheet
from seqfit_bot.replies.model import Draft, Request

_SURENESS = {"strong": " The evidence is strong.", "likely": " This is likely right.", "guess": ""}
_LONGEST_IN_BOLD = 60
_ALT_LENGTH = 900


def exam_draft(request: Request) -> Draft | None:
    """None for any other question. Raises InputError."""
    # With `--json`, `fit` and `steps` keep the shape of a list's answer.
    takes_it = request.command == "ask" or (
        request.command in ("fit", "steps", "plot") and not request.for_json
    )
    if not takes_it or (piped := piped_text(request.file) if request.file else "") is None:
        return None
    finding = exam_finding(f"{piped}\n{request.text}".strip())
    if finding is None:
        return None
    decline_if_spoiling(finding.terms, request.guarded)
    draft = _draft(finding)
    if request.command == "plot":
        return replace(draft, lines=(*draft.lines, "I have no graph for this kind of question."))
    return draft


def _draft(finding: Finding) -> Draft:
    said = [f"{each.title}: {each.said}" for each in finding.answered]
    lines = [f"**{plain(line)}**" if len(line) <= _LONGEST_IN_BOLD else line for line in said]
    if finding.choice:
        lines[-1] += f" That is choice ({finding.choice})."
    reason = " ".join(finding.reasons)
    lines += [reason, f"Read {finding.read}.{_SURENESS[finding.verdict]}", *finding.notes]
    if finding.unanswered:
        lines.append(f"**Not answered:** {'; '.join(finding.unanswered)}.")
    alt = plain(f"{said[0]}. {reason}")[:_ALT_LENGTH]
    title = Sentence(
        plain(said[0]) if len(said[0]) <= _LONGEST_IN_BOLD else finding.answered[0].title
    )

    def data() -> dict[str, Any]:
        from seqfit.exams.as_answers import as_answers

        return as_answers(finding).to_dict()

    return Draft(tuple(lines), data, Sheet((title, finding.diagram), alt, titled=True))
