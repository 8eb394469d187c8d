"""Slash commands, the context menu, buttons and forms. Each is acknowledged before any work."""

import logging
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager, suppress
from dataclasses import replace

import discord

from seqfit_bot import faults
from seqfit_bot.club.platform import Caller
from seqfit_bot.discord_app.buttons import Press
from seqfit_bot.discord_app.forms import filled_in, form_behind, modal_for
from seqfit_bot.discord_app.incoming import Sources
from seqfit_bot.discord_app.outgoing import Outgoing
from seqfit_bot.discord_app.responder import Responder, roles_of
from seqfit_bot.discord_app.response import Response
from seqfit_bot.discord_app.retries import FAILED, retried
from seqfit_bot.discord_app.typed_secrets import SHOW_HELD, TypedSecrets
from seqfit_bot.dispatcher import COMMANDS
from seqfit_bot.replies.model import Request

log = logging.getLogger("seqfit")
_EXPIRED = "I no longer have that question. Please ask it again."
_NOT_YOURS = "Only the person who asked, or a moderator, can delete this."
_NOT_ADMITTED = "This bot's settings do not let you use that here."
_OUT_OF_DATE = "That command has changed. Reload Discord and try again."


class Interactions:
    def __init__(
        self,
        responder: Responder,
        secrets: TypedSecrets,
        admits: Callable[[discord.Interaction], Awaitable[bool]],
    ) -> None:
        self._responder, self._secrets, self._admits = responder, secrets, admits

    async def command(
        self,
        interaction: discord.Interaction,
        request: Request,
        attachments: Sequence[discord.Attachment] = (),
        pointed_at: discord.Message | None = None,
    ) -> None:
        async with self._answering(interaction) as response:
            if not await self._admits(interaction):
                await response.say(_NOT_ADMITTED)
                return
            command, text = COMMANDS[request.command], request.text
            private = command.is_private(text) or command.holds_secret(text)
            caller = self._caller(interaction, private)
            await response.think(caller.private)
            await self._responder.respond(
                caller,
                request,
                lambda outgoing: response.show(outgoing, caller.draw),
                Sources(attachments, pointed_at),
            )

    async def failed(self, interaction: discord.Interaction, error: Exception) -> None:
        """For a command that discord.py could not hand to us, such as one synced long ago."""
        log.warning("A slash command could not be run: %s", faults.summary(error))
        async with self._answering(interaction) as response:
            await response.say(_OUT_OF_DATE)

    async def component(self, interaction: discord.Interaction, press: Press) -> None:
        async with self._answering(interaction) as response:
            if not await self._admits(interaction):
                await response.say(_NOT_ADMITTED)
            elif press.style == "delete":
                await self._delete(response, press)
            elif press.command == SHOW_HELD:
                await self._show_held(response, press)
            elif form := form_behind(press):
                text = await press.whole_text(self._responder.dispatcher.button_texts)
                await response.open_form(modal_for(form, press, text or ""))
            elif interaction.type is discord.InteractionType.modal_submit:
                text = f"{press.text} {filled_in(interaction.data)}"
                await self._press(response, replace(press, text=text))
            else:
                await self._press(response, press)

    @asynccontextmanager
    async def _answering(self, interaction: discord.Interaction) -> AsyncIterator[Response]:
        """Whatever is raised, the user hears of it."""
        with self._responder.handling():
            response = Response(interaction)
            try:
                yield response
            except discord.NotFound:  # the interaction has expired, or its message is gone
                raise
            except Exception:
                with suppress(*FAILED):
                    await response.say(faults.APOLOGY)
                raise

    async def _press(self, response: Response, press: Press) -> None:
        """The asker's presses act in the channel; anyone else gets a private copy."""
        interaction = response.interaction
        on_private = bool(interaction.message and interaction.message.flags.ephemeral)
        own = interaction.user.id == press.asker
        caller = self._caller(interaction, on_private or not own or press.style == "private")
        swaps = press.style in ("swap", "choice") and (own or on_private)

        async def deliver(outgoing: Outgoing) -> None:
            if swaps and outgoing.reply.failed:  # a "busy" must not replace a good answer
                await response.say(outgoing.reply.text)
            else:
                await response.show(outgoing, caller.draw)

        await (response.keep_message() if swaps else response.think(caller.private))
        text = await press.whole_text(self._responder.dispatcher.button_texts)
        if text is None:
            await response.say(_EXPIRED)
        else:
            request = Request(press.command, text, page=press.page)
            await self._responder.respond(caller, request, deliver)

    async def _show_held(self, response: Response, press: Press) -> None:
        caller = self._caller(response.interaction, private=True)
        await response.think(private=True)
        reply = self._secrets.held_for(caller.member, press)
        await response.show(await self._responder.outgoing(caller, reply), caller.draw)

    async def _delete(self, response: Response, press: Press) -> None:
        interaction = response.interaction
        moderator = interaction.guild_id is not None and interaction.permissions.manage_messages
        if interaction.user.id != press.asker and not moderator:
            await response.say(_NOT_YOURS)
            return
        # Through the interaction, which works even where the bot is not a member.
        await response.keep_message()
        await retried(interaction.delete_original_response)

    def _caller(self, interaction: discord.Interaction, private: bool) -> Caller:
        server, platform = interaction.guild_id, self._responder.platform
        if server is not None:
            platform.heard_from(server, interaction.user)
        joined = server is not None and platform.owns(server)
        return Caller(
            interaction.user.id,
            server if joined else None,
            interaction.channel_id or 0,
            organiser=joined and interaction.permissions.manage_guild,
            prefix="/",
            private=private,
            draw=server is None or interaction.app_permissions.attach_files,
            roles=roles_of(interaction.user) if joined else frozenset(),
            made_at=interaction.created_at.timestamp(),
        )
