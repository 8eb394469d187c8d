"""Finding a command's terms in attachments and in the message that it points at."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import discord

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit.limits import MAX_FILE_BYTES
from seqfit_bot import photos
from seqfit_bot.commands.photo import READ, leaves_terms_to_picture
from seqfit_bot.commands.registry import SOLVING_COMMANDS, base_name
from seqfit_bot.commands.sources import brings_terms
from seqfit_bot.discord_app.buttons import presses_on
from seqfit_bot.discord_app.retries import FAILED, retried
from seqfit_bot.dispatcher import Dispatcher
from seqfit_bot.photos.vocabulary import gives_sequence
from seqfit_bot.replies.model import Request
from seqfit_bot.storage.button_texts import ButtonTexts

_TEXT_FILES = (".txt", ".csv", ".tsv")
_PICTURES = (".png", ".jpg", ".jpeg", ".webp")


class Sources(NamedTuple):
    attachments: Sequence[discord.Attachment] = ()
    pointed_at: discord.Message | None = None  # replied to, held for the menu, or itself a forward


async def with_sources(request: Request, sources: Sources, dispatcher: Dispatcher) -> Request:
    """Raises InputError for a source that cannot be used."""
    command, (files, pointed_at) = request.command, sources
    if command not in SOLVING_COMMANDS:
        return request
    if file := _text_file(files):
        return replace(request, file=await _download(file, MAX_FILE_BYTES))
    # The files of one of our own replies are answers, not questions.
    theirs = _files_of(pointed_at) if pointed_at and not presses_on(pointed_at) else []
    quoted = await _text_of(pointed_at, dispatcher.button_texts) if pointed_at else ""
    picture = _picture(files if gives_sequence(quoted) else [*files, *theirs])
    if picture and leaves_terms_to_picture(command, request.text):
        dispatcher.photo_reader.must_be_installed()
        return replace(request, file=await _download_picture(picture))
    if brings_terms(command, request.text):
        return request
    if file := _text_file(theirs):
        return replace(request, file=await _download(file, MAX_FILE_BYTES))
    if pointed_at and (asked := await _whole_question(pointed_at, dispatcher.button_texts)):
        if command not in ("steps", "plot"):
            raise InputError("That answer is to a whole question. Please type the question again.")
        return replace(request, command=f"ask-{command}", text=asked)
    if quoted:
        return replace(request, quoted=quoted)
    _refuse_unread([*files, *theirs], pointed_at)
    return request


def _refuse_unread(files: list[discord.Attachment], pointed_at: discord.Message | None) -> None:
    if files:
        picture = "a screenshot or " if photos.available() else ""
        raise InputError(
            f"I can't read {quote(files[0].filename)}. "
            f"Type the terms, or attach {picture}a .txt, .csv or .tsv file."
        )
    if pointed_at is not None:
        raise InputError(
            "I can't see any text in that message. Type the terms, or hold the message "
            "and choose Apps, then Fit this sequence."
        )


async def _text_of(message: discord.Message, button_texts: ButtonTexts) -> str:
    # One of our own answers is full of numbers; its buttons know which were the question.
    for press in presses_on(message):
        if press.command.removesuffix(f"-{READ}") in SOLVING_COMMANDS:
            return await press.whole_text(button_texts) or ""
    if any(base_name(press.command) in SOLVING_COMMANDS for press in presses_on(message)):
        return ""
    return message.content or "\n".join(copy.content for copy in message.message_snapshots)


async def _whole_question(message: discord.Message, button_texts: ButtonTexts) -> str | None:
    """The question behind one of our answers from `ask`, in the form that its buttons take."""
    for press in presses_on(message):
        if press.command in ("ask-steps", "ask-plot"):
            return await press.whole_text(button_texts)
    return None


def _files_of(message: discord.Message) -> list[discord.Attachment]:
    forwarded = (file for copy in message.message_snapshots for file in copy.attachments)
    return [*message.attachments, *forwarded]


def _text_file(attachments: Sequence[discord.Attachment]) -> discord.Attachment | None:
    return next((file for file in attachments if file.filename.lower().endswith(_TEXT_FILES)), None)


def _picture(attachments: Sequence[discord.Attachment]) -> discord.Attachment | None:
    for file in attachments:
        if file.filename.lower().endswith(_PICTURES) or "image/" in (file.content_type or ""):
            return file
    return None


async def _download_picture(file: discord.Attachment) -> bytes:
    content = await _download(file, photos.MAX_BYTES)
    try:
        photos.checked_format(content)
    except InputError as error:
        raise InputError(str(error), example="") from None
    return content


async def _download(file: discord.Attachment, limit: int) -> bytes:
    if file.size > limit:
        message = f"{quote(file.filename)} is too large: the limit is {limit >> 20} MiB."
        raise InputError(message, example="")
    try:
        return await retried(file.read)
    except FAILED:
        message = f"I could not download {quote(file.filename)}. Please attach it again."
        raise InputError(message, example="") from None
