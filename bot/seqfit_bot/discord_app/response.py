"""The response to one interaction, in steps that are each safe to repeat."""

from collections.abc import Awaitable, Callable
from functools import partial

import discord

from seqfit_bot.discord_app.outgoing import Outgoing
from seqfit_bot.discord_app.retries import retried

_ALREADY_ACKNOWLEDGED = 40_060


class Response:
    def __init__(self, interaction: discord.Interaction) -> None:
        self.interaction = interaction
        self._acknowledged = self._thinking = False

    async def think(self, private: bool) -> None:
        """Start a new message, for `show` to fill."""
        defer = self.interaction.response.defer
        await self._acknowledge(partial(defer, thinking=True, ephemeral=private))
        self._thinking = True

    async def keep_message(self) -> None:
        """Acknowledge a press, for `show` to replace the message that was pressed."""
        await self._acknowledge(self.interaction.response.defer)

    async def open_form(self, modal: discord.ui.Modal) -> None:
        await self._acknowledge(partial(self.interaction.response.send_modal, modal))

    async def show(self, outgoing: Outgoing, attach: bool) -> None:
        await outgoing.edit(self.interaction.edit_original_response, attach)

    async def say(self, text: str) -> None:
        """A few words instead of an answer, at any stage. They never replace an earlier answer."""
        interaction, no_pings = self.interaction, discord.AllowedMentions.none()
        if not self._acknowledged:
            send = interaction.response.send_message
            await self._acknowledge(partial(send, text, ephemeral=True, allowed_mentions=no_pings))
        elif self._thinking:
            edit = interaction.edit_original_response
            await retried(partial(edit, content=text, allowed_mentions=no_pings))
        else:  # the one step that could show twice, and only to the presser
            follow = interaction.followup.send
            await retried(partial(follow, text, ephemeral=True, allowed_mentions=no_pings))

    async def _acknowledge(self, call: Callable[[], Awaitable[object]]) -> None:
        try:
            await retried(call)
        except discord.HTTPException as error:
            if error.code != _ALREADY_ACKNOWLEDGED:  # by a try whose own answer was lost
                raise
        self._acknowledged = True
