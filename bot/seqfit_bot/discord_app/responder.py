"""What messages, slash commands and buttons share: asking the dispatcher, and ending cleanly."""

import asyncio
import logging
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

import discord

from seqfit import InputError
from seqfit_bot import faults
from seqfit_bot.club.platform import Caller
from seqfit_bot.commands.refusal import refusal
from seqfit_bot.discord_app.buttons import view_for
from seqfit_bot.discord_app.command_names import CommandNames
from seqfit_bot.discord_app.incoming import Sources, with_sources
from seqfit_bot.discord_app.outgoing import Outgoing
from seqfit_bot.discord_app.platform import DiscordPlatform
from seqfit_bot.dispatcher import Dispatcher
from seqfit_bot.replies.model import Reply, Request
from seqfit_bot.settings import Settings
from seqfit_bot.workers.errors import RESTARTING

log = logging.getLogger("seqfit")
_DRAIN_SECONDS = 25


class Responder:
    def __init__(
        self, bot: discord.Client, settings: Settings, names: CommandNames, standalone: bool
    ) -> None:
        self.platform = DiscordPlatform(bot, names, sets_prefix=standalone)
        self.dispatcher = Dispatcher(settings, self.platform, settings.data_dir / "seqfit.db")
        self.platform.button_texts = self.dispatcher.button_texts
        self._names = names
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

    async def respond(
        self,
        caller: Caller,
        request: Request,
        deliver: Callable[[Outgoing], Awaitable[None]],
        sources: Sources | None = None,
    ) -> None:
        reply, sent = await self._reply(caller, request, sources or Sources()), False
        try:
            await deliver(await self.outgoing(caller, reply))
            sent = True
        finally:
            if reply.on_sent:
                await reply.on_sent(sent)

    async def outgoing(self, caller: Caller, reply: Reply) -> Outgoing:
        reply = replace(reply, text=self._names.in_examples(reply.text, caller.prefix))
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

    async def _reply(self, caller: Caller, request: Request, sources: Sources) -> Reply:
        if self._closing:
            return Reply(RESTARTING, failed=True)
        try:
            request = await with_sources(request, sources, self.dispatcher)
        except InputError as error:
            return Reply(refusal(error, request.command, caller.prefix), failed=True)
        return await self.dispatcher.ask(caller, request)


def roles_of(user: discord.abc.User) -> frozenset[int]:
    return (
        frozenset(role.id for role in user.roles)
        if isinstance(user, discord.Member)
        else frozenset()
    )
