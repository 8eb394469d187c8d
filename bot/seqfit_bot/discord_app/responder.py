"""What messages, slash commands and buttons share: asking the dispatcher, and ending cleanly."""

import asyncio
import logging
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace

import discord

from seqfit import InputError
from seqfit_bot import faults
from seqfit_bot.club.platform import Caller
from seqfit_bot.commands.refusal import refusal
from seqfit_bot.discord_app.buttons import view_for
from seqfit_bot.discord_app.incoming import with_sources
from seqfit_bot.discord_app.outgoing import Outgoing, with_our_names
from seqfit_bot.discord_app.platform import DiscordPlatform
from seqfit_bot.dispatcher import Dispatcher
from seqfit_bot.replies.model import Reply, Request
from seqfit_bot.settings import Settings
from seqfit_bot.workers.errors import RESTARTING

log = logging.getLogger("seqfit")
_DRAIN_SECONDS = 25


class Responder:
    def __init__(
        self, bot: discord.Client, settings: Settings, renamed: Mapping[str, str], standalone: bool
    ) -> None:
        self.platform = DiscordPlatform(bot, sets_prefix=standalone)
        self.dispatcher = Dispatcher(settings, self.platform, settings.data_dir / "seqfit.db")
        self.platform.button_texts = self.dispatcher.button_texts
        self._renamed = renamed
        self._closing = False
        self._in_flight: set[asyncio.Future[None]] = set()

    @contextmanager
    def handling(self) -> Iterator[None]:
        """Around each event: closing waits for it, and no error escapes into the host."""
        done = asyncio.get_running_loop().create_future()
        self._in_flight.add(done)
        try:
            yield
        except discord.HTTPException as error:
            log.warning("Discord did not take a reply: %s %s", error.status, error.text[:200])
        except Exception as error:
            log.error("A reply could not be sent: %s", faults.summary(error))
        finally:
            self._in_flight.discard(done)
            done.set_result(None)

    async def answer(
        self,
        caller: Caller,
        request: Request,
        attachments: Sequence[discord.Attachment] = (),
        pointed_at: discord.Message | None = None,
    ) -> Outgoing:
        if self._closing:
            return await self.outgoing(caller, Reply(RESTARTING, failed=True))
        try:
            request = await with_sources(
                request, attachments, pointed_at, self.dispatcher.button_texts
            )
        except InputError as error:
            reply = Reply(refusal(error, request.command, caller.prefix), failed=True)
        else:
            reply = await self.dispatcher.ask(caller, request)
        return await self.outgoing(caller, reply)

    async def outgoing(self, caller: Caller, reply: Reply) -> Outgoing:
        reply = replace(reply, text=with_our_names(reply.text, caller.prefix, self._renamed))
        deletable = reply.deletable and not caller.private
        button_texts, now = self.dispatcher.button_texts, self.platform.now()
        return Outgoing(
            reply, await view_for(reply.actions, caller.member, deletable, button_texts, now)
        )

    async def close(self) -> None:
        """Finish what is in flight, then end the workers."""
        self._closing = True
        if self._in_flight:
            await asyncio.wait(self._in_flight, timeout=_DRAIN_SECONDS)
        await self.dispatcher.close()
