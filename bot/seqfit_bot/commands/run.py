"""Running a command, and fitting its answer into one chat message."""

from dataclasses import replace

from seqfit import InputError
from seqfit_bot.commands.ask.routing import Asked, answering, list_or_question
from seqfit_bot.commands.exam import exam_draft
from seqfit_bot.commands.registry import SOLVING_COMMANDS, command_named
from seqfit_bot.commands.several_lists import each_answered
from seqfit_bot.commands.sources import with_quoted_terms
from seqfit_bot.commands.spoiler_guard import decline_if_spoiling
from seqfit_bot.images.to_text import as_text
from seqfit_bot.replies.markup import behind_spoiler, shortened, without_markup
from seqfit_bot.replies.model import Attachment, Draft, Reply, Request

# A message holds 2,000 characters; the rest is room for spoiler bars, notes and a text table.
_TEXT_LENGTH = 1_200
_PHONE_COLUMNS = 40
_DOCUMENT_BYTES = 9 * 2**20
_ONE_LIST_A_LINE = ("fit", "poly", "ask", "steps", "plot")


def draft_for(request: Request) -> Draft:
    """The command's answer. Raises InputError."""
    request = with_quoted_terms(request)
    if exam := exam_draft(request):
        return exam
    if request.command in _ONE_LIST_A_LINE:
        return each_answered(request, _one_draft)
    return _one_draft(request)


def _one_draft(request: Request) -> Draft:
    name, _, variant = request.command.partition("-")
    command = command_named(name)
    # `fit --json` keeps the shape of a list's answer, whatever else was asked.
    routed = request.command in ("steps", "plot") or (
        request.command == "fit" and not request.for_json
    )
    try:
        reading = list_or_question(request) if routed else command.read(request)
    except InputError:
        if not (routed and request.for_json):
            raise
        # As with `fit --json`, words round a list do not cost a program its answer.
        reading = command.read(request)
    decline_if_spoiling(reading.terms, request.guarded)
    if routed and isinstance(reading, Asked):
        return answering(name)(request, reading)
    return (command.variants[variant] if variant else command.answer)(request, reading)


def respond(request: Request) -> Reply:
    """The reply to send. Raises InputError."""
    return finished(draft_for(request), request)


def finished(draft: Draft, request: Request) -> Reply:
    lines, document = list(draft.lines), None
    if len(whole := "\n".join(lines)) > _TEXT_LENGTH:
        lines, document = shortened(lines, _TEXT_LENGTH), _document(whole)
    if request.spoiler:
        lines = [behind_spoiler(line) for line in lines]
    image, table = None, ""
    if picture := draft.picture:
        table = as_text(picture, _PHONE_COLUMNS)
        if request.draw:
            from seqfit_bot.images.to_png import render

            name = "table.png" if request.command in ("fit", "poly") else f"{request.command}.png"
            image = Attachment(name, render(picture, request.theme), picture.alt)
    # A file's preview cannot be blurred line by line, so a spoiler in it covers the whole file.
    if document and (request.spoiler or "||" in whole):
        document = replace(document, name=f"SPOILER_{document.name}")
    return Reply("\n".join(lines), image, table, document, draft.actions, request.spoiler)


def warm_up() -> None:
    """Load and exercise everything that a list can need. Whole questions load their own solver."""
    for name in SOLVING_COMMANDS:
        if name != "ask":
            respond(Request(name, command_named(name).example))
    respond(Request("fit", "1 1 2 3 5 8 13"))
    # Each size of table has figures of its own to be drawn once.
    for scale in (1, 7, -9, 38, -170):
        respond(Request("fit", " ".join(str(scale * n**3 - 41 * n * n + 17) for n in range(6))))


def _document(text: str) -> Attachment:
    """The whole answer, less any line that would make it too large to upload."""
    lines, room = [], _DOCUMENT_BYTES
    for line in without_markup(text).split("\n"):
        encoded = line.encode()
        if len(encoded) > room:
            encoded = f"{line[:40]}… (too long for a file here; the terminal prints it)".encode()
        room -= len(encoded)
        lines.append(encoded)
    return Attachment("answer.txt", b"\n".join(lines) + b"\n")
