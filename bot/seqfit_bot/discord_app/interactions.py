"""Slash commands, the context menu, buttons and forms. Each is acknowledged before any work."""

from collections.abc import Sequence
from dataclasses import replace

import discord

from seqfit_bot.club.platform import Caller
from seqfit_bot.discord_app.buttons import Press
from seqfit_bot.discord_app.forms import filled_in, modal_for
from seqfit_bot.discord_app.responder import Responder
from seqfit_bot.dispatcher import COMMANDS
from seqfit_bot.replies.model import Reply, Request

_EXPIRED = "I no longer have that question. Please ask it again."
_NOT_YOURS = "Only the person who asked, or a moderator, can delete this."


class Interactions:
    def __init__(self, responder: Responder) -> None:
        self._responder = responder

    async def command(
        self,
        interaction: discord.Interaction,
        request: Request,
        attachments: Sequence[discord.Attachment] = (),
        pointed_at: discord.Message | None = None,
    ) -> None:
        with self._responder.handling():
            command, text = COMMANDS[request.command], request.text
            private = command.is_private(text) or command.holds_secret(text)
            caller = self._caller(interaction, private)
            await interaction.response.defer(thinking=True, ephemeral=caller.private)
            outgoing = await self._responder.answer(caller, request, attachments, pointed_at)
            await outgoing.send(interaction.followup.send, caller.draw, ephemeral=caller.private)

    async def component(self, interaction: discord.Interaction, press: Press) -> None:
        with self._responder.handling():
            if press.style == "delete":
                await self._delete(interaction, press)
            elif press.style == "form" and (form := COMMANDS[press.command].form):
                await interaction.response.send_modal(modal_for(form, press))
            elif interaction.type is discord.InteractionType.modal_submit:
                text = f"{press.text} {filled_in(interaction.data)}"
                await self._press(interaction, replace(press, text=text))
            else:
                await self._press(interaction, press)

    async def _press(self, interaction: discord.Interaction, press: Press) -> None:
        """The asker's presses act in the channel; anyone else gets a private copy."""
        on_private = bool(interaction.message and interaction.message.flags.ephemeral)
        own = interaction.user.id == press.asker
        caller = self._caller(interaction, on_private or not own or press.style == "private")
        swaps = press.style in ("swap", "choice") and (own or on_private)
        await interaction.response.defer(thinking=not swaps, ephemeral=caller.private)
        text = await press.whole_text(self._responder.dispatcher.button_texts)
        if text is None:
            outgoing = await self._responder.outgoing(caller, Reply(_EXPIRED, failed=True))
        else:
            outgoing = await self._responder.answer(
                caller, Request(press.command, text, page=press.page)
            )
        if not swaps:
            await outgoing.send(interaction.followup.send, caller.draw, ephemeral=caller.private)
        elif outgoing.reply.failed:  # a "busy" must not take the place of a good answer
            aside = await self._responder.outgoing(replace(caller, private=True), outgoing.reply)
            await aside.send(interaction.followup.send, attach=False, ephemeral=True)
        else:
            await outgoing.edit(interaction.edit_original_response, caller.draw)

    async def _delete(self, interaction: discord.Interaction, press: Press) -> None:
        moderator = interaction.guild_id is not None and interaction.permissions.manage_messages
        if interaction.user.id != press.asker and not moderator:
            await interaction.response.send_message(_NOT_YOURS, ephemeral=True)
            return
        # Through the interaction, which works even where the bot is not a member.
        await interaction.response.defer()
        await interaction.delete_original_response()

    def _caller(self, interaction: discord.Interaction, private: bool) -> Caller:
        server = interaction.guild_id
        joined = server is not None and self._responder.platform.owns(server)
        return Caller(
            interaction.user.id,
            server if joined else None,
            interaction.channel_id or 0,
            organiser=joined and interaction.permissions.manage_guild,
            prefix="/",
            private=private,
            draw=server is None or interaction.app_permissions.attach_files,
        )
