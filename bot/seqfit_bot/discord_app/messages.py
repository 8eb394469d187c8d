"""Commands typed as messages, and edits to them."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta
from functools import partial
from typing import Any

import discord
from discord.ext import commands

from seqfit_bot.club.platform import Caller
from seqfit_bot.discord_app.incoming import Sources
from seqfit_bot.discord_app.outgoing import Outgoing
from seqfit_bot.discord_app.recent import Recent
from seqfit_bot.discord_app.responder import Responder, roles_of
from seqfit_bot.discord_app.retries import FAILED, retried
from seqfit_bot.discord_app.typed_secrets import TypedSecrets
from seqfit_bot.dispatcher import COMMANDS
from seqfit_bot.replies.model import Request

Context = commands.Context[Any]
_REMEMBERED = 2_000
_FRESH_EDIT = timedelta(minutes=1)


@dataclass(slots=True)
class _Exchange:
    turn: asyncio.Lock = field(default_factory=asyncio.Lock)
    answered: int | None = None  # a hash of the text that the reply answers
    reply_id: int | None = None


def is_written(message: discord.Message) -> bool:
    """Discord's own notices carry text too: that of a new thread is the thread's name."""
    return message.type in (discord.MessageType.default, discord.MessageType.reply)


class Messages:
    def __init__(self, responder: Responder, secrets: TypedSecrets) -> None:
        self._responder, self._secrets = responder, secrets
        self._exchanges: Recent[int, _Exchange] = Recent(_REMEMBERED)

    async def command(self, ctx: Context, command: str, text: str) -> None:
        if not is_written(ctx.message):
            return
        with self._responder.handling():
            request = Request(command, text)
            if ctx.guild and COMMANDS[command].holds_secret(text):
                await self._secrets.answer(ctx.message, self._caller(ctx), request)
                return
            exchange = self._exchanges.setdefault(ctx.message.id, _Exchange())
            # An edit waits for the first reply, and a host that reruns edits too gets one answer.
            async with exchange.turn:
                if exchange.answered != hash(ctx.message.content):
                    exchange.answered = hash(ctx.message.content)
                    sources = Sources(ctx.message.attachments, await _pointed_at(ctx))
                    deliver = partial(_deliver, ctx, exchange)
                    await self._responder.respond(self._caller(ctx), request, deliver, sources)

    def is_fresh_edit(self, event: discord.RawMessageUpdateEvent) -> bool:
        """Pinning a message and unfurling its link arrive as edits too."""
        message, before = event.message, event.cached_message
        if message.author.bot or message.edited_at is None:
            return False
        if before is not None:
            return before.content != message.content
        recent = discord.utils.utcnow() - message.edited_at < _FRESH_EDIT
        return recent or message.id in self._exchanges

    def _caller(self, ctx: Context) -> Caller:
        author, message = ctx.author, ctx.message
        if ctx.guild:
            self._responder.platform.heard_from(ctx.guild.id, author)
        return Caller(
            author.id,
            ctx.guild.id if ctx.guild else None,
            ctx.channel.id,
            organiser=isinstance(author, discord.Member) and author.guild_permissions.manage_guild,
            prefix=ctx.clean_prefix.replace("`", ""),
            draw=ctx.bot_permissions.attach_files,
            roles=roles_of(author),
            made_at=(message.edited_at or message.created_at).timestamp(),
        )


async def _deliver(ctx: Context, exchange: _Exchange, outgoing: Outgoing) -> None:
    allowed = ctx.bot_permissions
    if exchange.reply_id is not None:
        reply = discord.PartialMessage(channel=ctx.channel, id=exchange.reply_id)
        with suppress(discord.NotFound):
            await outgoing.edit(reply.edit, allowed.attach_files)
            return
    answers = ctx.message if allowed.read_message_history else None
    exchange.reply_id = (await outgoing.post(ctx.channel, allowed.attach_files, answers)).id


async def _pointed_at(ctx: Context) -> discord.Message | None:
    """A forward holds its own copy. Discord does not always send the message replied to."""
    message, reference = ctx.message, ctx.message.reference
    if message.message_snapshots:
        return message
    if reference and isinstance(reference.resolved, discord.Message):
        return reference.resolved
    if reference and reference.message_id and reference.resolved is None:
        with suppress(*FAILED):
            return await retried(partial(ctx.channel.fetch_message, reference.message_id))
    return None
