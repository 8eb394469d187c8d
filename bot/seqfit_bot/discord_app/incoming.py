"""Finding a command's terms in attachments and in the message that it points at."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import discord

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit.limits import MAX_FILE_BYTES
from seqfit_bot.commands.registry import SOLVING_COMMANDS
from seqfit_bot.commands.sources import brings_terms
from seqfit_bot.discord_app.buttons import presses_on
from seqfit_bot.discord_app.retries import FAILED, retried
from seqfit_bot.replies.model import Request
from seqfit_bot.storage.button_texts import ButtonTexts

_TEXT_FILES = (".txt", ".csv", ".tsv")


class Sources(NamedTuple):
    attachments: Sequence[discord.Attachment] = ()
    pointed_at: discord.Message | None = None  # replied to, held for the menu, or itself a forward


async def with_sources(request: Request, sources: Sources, button_texts: ButtonTexts) -> Request:
    """Raises InputError for a source that cannot be used."""
    attachments, pointed_at = sources
    if request.command not in SOLVING_COMMANDS:
        return request
    if file := _text_file(attachments):
        return replace(request, file=await _download(file))
    if brings_terms(request.command, request.text):
        return request
    if pointed_at is not None:
        if (file := _text_file(_files_of(pointed_at))) and not presses_on(pointed_at):
            return replace(request, file=await _download(file))
        if quoted := await _text_of(pointed_at, button_texts):
            return replace(request, quoted=quoted)
        attachments = [*attachments, *_files_of(pointed_at)]
    if attachments:
        raise InputError(
            f"I can't read {quote(attachments[0].filename)}. "
            "Type the terms, or attach a .txt, .csv or .tsv file."
        )
    if pointed_at is not None:
        raise InputError(
            "I can't see any text in that message. Type the terms, or hold the message "
            "and choose Apps, then Fit this sequence."
        )
    return request


async def _text_of(message: discord.Message, button_texts: ButtonTexts) -> str:
    # One of our own answers is full of numbers; its buttons know which were the question.
    for press in presses_on(message):
        if press.command in SOLVING_COMMANDS:
            return await press.whole_text(button_texts) or ""
    return message.content or "\n".join(copy.content for copy in message.message_snapshots)


def _files_of(message: discord.Message) -> list[discord.Attachment]:
    forwarded = (file for copy in message.message_snapshots for file in copy.attachments)
    return [*message.attachments, *forwarded]


def _text_file(attachments: Sequence[discord.Attachment]) -> discord.Attachment | None:
    return next((file for file in attachments if file.filename.lower().endswith(_TEXT_FILES)), None)


async def _download(file: discord.Attachment) -> bytes:
    if file.size > MAX_FILE_BYTES:
        raise InputError(
            f"{quote(file.filename)} is too large: the limit for a file is "
            f"{MAX_FILE_BYTES >> 20} MiB."
        )
    try:
        return await retried(file.read)
    except FAILED:
        message = f"I could not download {quote(file.filename)}. Please attach it again."
        raise InputError(message, example="") from None
