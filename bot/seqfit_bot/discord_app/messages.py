"""Commands typed as messages, and edits to them."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import timedelta
from secrets import randbits
from typing import Any

import discord
from discord.ext import commands

from seqfit_bot.club.platform import Caller
from seqfit_bot.discord_app.responder import Responder
from seqfit_bot.dispatcher import COMMANDS
from seqfit_bot.replies.markup import behind_spoiler
from seqfit_bot.replies.model import Reply, Request

Context = commands.Context[Any]
_REMEMBERED = 2_000
_FRESH_EDIT = timedelta(minutes=1)
_SENT_BY_DM = (
    "I sent you my reply by DM, but others can still read your message. "
    "The buttons and slash commands keep it private."
)


@dataclass(slots=True)
class _Exchange:
    turn: asyncio.Lock = field(default_factory=asyncio.Lock)
    answered: int | None = None  # a hash of the text that the reply answers
    reply_id: int | None = None


class Messages:
    def __init__(self, responder: Responder) -> None:
        self._responder = responder
        self._exchanges: dict[int, _Exchange] = {}

    async def command(self, ctx: Context, command: str, text: str) -> None:
        with self._responder.handling():
            if ctx.guild and COMMANDS[command].holds_secret(text):
                await self._answer_secretly(ctx, Request(command, text))
                return
            exchange = self._exchange(ctx.message.id)
            # An edit waits for the first reply, and a host that reruns edits too gets one answer.
            async with exchange.turn:
                if exchange.answered != hash(ctx.message.content):
                    exchange.answered = hash(ctx.message.content)
                    await self._answer(ctx, Request(command, text), exchange)

    def is_fresh_edit(self, event: discord.RawMessageUpdateEvent) -> bool:
        """Pinning a message and unfurling its link arrive as edits too."""
        message, before = event.message, event.cached_message
        if message.author.bot or message.edited_at is None:
            return False
        if before is not None:
            return before.content != message.content
        recent = discord.utils.utcnow() - message.edited_at < _FRESH_EDIT
        return recent or message.id in self._exchanges

    async def _answer(self, ctx: Context, request: Request, exchange: _Exchange) -> None:
        message, caller = ctx.message, _caller(ctx)
        pointed_at = message.reference and message.reference.resolved
        if not isinstance(pointed_at, discord.Message):
            pointed_at = await _fetched_reference(ctx)
        outgoing = await self._responder.answer(caller, request, message.attachments, pointed_at)
        if exchange.reply_id is not None:
            reply = discord.PartialMessage(channel=ctx.channel, id=exchange.reply_id)
            with suppress(discord.NotFound):
                await outgoing.edit(reply.edit, caller.draw)
                return
        # With a nonce, Discord drops a repeat of a reply that did arrive.
        options: dict[str, Any] = {"nonce": randbits(64)}
        if ctx.bot_permissions.read_message_history:
            options["reference"] = message.to_reference(fail_if_not_exists=False)
        exchange.reply_id = (await outgoing.send(ctx.channel.send, caller.draw, **options)).id

    async def _answer_secretly(self, ctx: Context, request: Request) -> None:
        exposed = False
        try:
            await ctx.message.delete()
        except discord.HTTPException as error:
            exposed = not isinstance(error, discord.NotFound)
        caller = replace(_caller(ctx), exposed=exposed)
        reply = (await self._responder.answer(caller, request)).reply
        try:
            # A button in a DM would not know its server.
            private = await self._responder.outgoing(caller, replace(reply, actions=()))
            await private.send(ctx.author.send, attach=False)
        except discord.HTTPException:
            hidden = " ".join(map(behind_spoiler, reply.text.split("\n")))
            notice = f"<@{caller.member}>, I could not DM you: {hidden}"
        else:
            if not exposed:
                return
            notice = f"<@{caller.member}>, {_SENT_BY_DM}"
        public = await self._responder.outgoing(caller, Reply(notice, actions=reply.actions))
        await public.send(ctx.channel.send, attach=False)

    def _exchange(self, message_id: int) -> _Exchange:
        if message_id not in self._exchanges and len(self._exchanges) >= _REMEMBERED:
            del self._exchanges[next(iter(self._exchanges))]
        return self._exchanges.setdefault(message_id, _Exchange())


def _caller(ctx: Context) -> Caller:
    author = ctx.author
    return Caller(
        author.id,
        ctx.guild.id if ctx.guild else None,
        ctx.channel.id,
        organiser=isinstance(author, discord.Member) and author.guild_permissions.manage_guild,
        prefix=ctx.clean_prefix.replace("`", ""),
        draw=ctx.bot_permissions.attach_files,
    )


async def _fetched_reference(ctx: Context) -> discord.Message | None:
    """Discord does not always send the message that was replied to."""
    reference = ctx.message.reference
    if reference and reference.message_id and reference.resolved is None:
        with suppress(discord.HTTPException):
            return await ctx.channel.fetch_message(reference.message_id)
    return None
