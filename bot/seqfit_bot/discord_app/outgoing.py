"""A Reply as a Discord message, within what the channel allows."""

import logging
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from io import BytesIO
from secrets import randbits
from typing import Any, TypeVar

import discord

from seqfit_bot.discord_app.retries import retried
from seqfit_bot.replies.markup import shortened
from seqfit_bot.replies.model import Reply

log = logging.getLogger("seqfit")
T = TypeVar("T")
Sender = Callable[..., Awaitable[T]]

_MESSAGE_LENGTH = 2_000
_ALT_LENGTH = 1_024
_NO_FILES = "-# I could not attach the file with the rest: I need Attach Files here."
_TOO_LARGE = 413


@dataclass(frozen=True)
class Outgoing:
    reply: Reply
    view: discord.ui.View

    async def post(
        self,
        where: discord.abc.Messageable,
        attach: bool,
        answers: discord.Message | None = None,
        nonce: str | None = None,
        ping: int | None = None,
    ) -> discord.Message:
        # With a nonce, Discord drops a repeat of a message that did arrive.
        options: dict[str, Any] = {"nonce": nonce or randbits(64)}
        if self.view.children:
            options["view"] = self.view
        if answers is not None:
            options["reference"] = answers.to_reference(fail_if_not_exists=False)
        return await self._try(where.send, attach, "files", ping, **options)

    async def edit(self, how: Sender[T], attach: bool) -> T:
        return await self._try(how, attach, "attachments", None, view=self.view)

    async def _try(
        self, how: Sender[T], attach: bool, files_key: str, ping: int | None, **options: Any
    ) -> T:
        """If Discord refuses the files or the reply marker after all, the text still goes."""
        options["allowed_mentions"] = mentions = discord.AllowedMentions.none()
        if ping is not None:
            mentions.roles = [discord.Object(ping)]

        def attempt(attach: bool) -> Awaitable[T]:
            files = self._files() if attach else []
            # An edit needs the empty list, to remove the old files.
            attached = {files_key: files} if files or files_key == "attachments" else {}
            return how(content=self._content(attach), **attached, **options)

        try:
            return await retried(lambda: attempt(attach))
        except discord.HTTPException as error:
            refused = error.status in (400, 403, _TOO_LARGE)
            if not refused or not (options.pop("reference", None) or (attach and self._files())):
                raise
            log.info("Sending text alone, as Discord refused the full reply: %s", error.text)
        return await retried(lambda: attempt(False))

    def _files(self) -> list[discord.File]:
        return [
            discord.File(
                BytesIO(file.content),
                file.name,
                description=file.alt[:_ALT_LENGTH] or None,
                spoiler=self.reply.spoiler or file.name.startswith("SPOILER_"),
            )
            for file in (self.reply.image, self.reply.document)
            if file
        ]

    def _content(self, attached: bool) -> str:
        reply = self.reply
        lines = reply.text.split("\n")
        if reply.document and not attached:
            lines.append(_NO_FILES)
        text = "\n".join(lines)
        if len(text) > _MESSAGE_LENGTH:
            text = "\n".join(shortened(lines, _MESSAGE_LENGTH))
        if not reply.table or (attached and reply.image):
            return text
        return text + _code_block(reply.table, _MESSAGE_LENGTH - len(text), reply.spoiler)


def _code_block(table: str, room: int, spoiler: bool) -> str:
    frame = "\n||```\n{}\n```||" if spoiler else "\n```\n{}\n```"
    lines = table.replace("`", "").split("\n")
    for kept in range(len(lines), 0, -1):
        block = frame.format("\n".join(lines[:kept] + ["⋮"] * (kept < len(lines))))
        if len(block) <= room:
            return block
    return ""
