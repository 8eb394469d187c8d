"""A request with several sequences, one a line, answered as if each had been sent alone."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from seqfit import InputError
from seqfit.parsing.from_file import file_text
from seqfit.solving.separate_lists import separate_lists
from seqfit_bot.images.picture import Sentence, Sheet
from seqfit_bot.replies.model import Draft, Request

_MOST_DRAWN = 3


def each_answered(request: Request, answer: Callable[[Request], Draft]) -> Draft:
    """The one answer, or the answers one after another. Raises InputError."""
    text = request.text if request.file is None else f"{file_text(request.file)}\n{request.text}"
    if len(texts := separate_lists(text)) == 1:
        return answer(request)
    drafts = [_attempt(replace(request, text=each, file=None), answer) for each in texts]
    lines = [f"I read {len(texts)} sequences, one a line. For a single one, use a single line."]
    for number, draft in enumerate(drafts, 1):
        lines += [f"**Sequence {number}**", *draft.lines]
    actions = tuple(
        replace(action, label=f"{action.label} for {number}")
        for number, draft in enumerate(drafts, 1)
        for action in draft.actions
        if action.command == "steps" and action.style == "open"
    )
    return Draft(tuple(lines), lambda: _data(drafts), _stacked(drafts), actions)


def _attempt(request: Request, answer: Callable[[Request], Draft]) -> Draft:
    """A refusal of one sequence does not cost the others their answers."""
    try:
        return answer(request)
    except InputError as error:
        refusal = error

    def no_data() -> dict[str, Any]:
        raise refusal

    return Draft((str(refusal),), no_data)


def _data(drafts: Sequence[Draft]) -> dict[str, Any]:
    """Answers are gathered. Any other JSON has room for one list, so it is the first's."""
    first, *others = (draft.data() for draft in drafts)
    if "answers" in first:
        keys = ("answers", "unanswered", "notes")
        return first | {key: [x for each in (first, *others) for x in each[key]] for key in keys}
    note = f"This is the first of {len(drafts)} sequences; the ask command answers each."
    return first | {"notes": [*first.get("notes", ()), note]}


def _stacked(drafts: Sequence[Draft]) -> Sheet | None:
    sheets = [draft.picture for draft in drafts if isinstance(draft.picture, Sheet)]
    if not len(drafts) == len(sheets) <= _MOST_DRAWN:
        return None
    blocks = (
        block
        for number, sheet in enumerate(sheets, 1)
        for block in (Sentence(f"Sequence {number}"), *sheet.blocks)
    )
    return Sheet(tuple(blocks), " ".join(sheet.alt for sheet in sheets))
