"""The cog on Red-DiscordBot's own base classes."""

from typing import Any

import discord
from discord.ext.commands import Cog
from redbot.core import commands, data_manager

from seqfit_bot.discord_app.plugin import Behaviour, install
from seqfit_bot.settings import load_settings


class RedBehaviour(Behaviour):
    # Commands of the cogs that come with Red. A cog fails to load if one of its names is taken.
    reserved = ("leaderboard",)

    async def is_enabled_in(self, server: int) -> bool:
        red: Any = self.bot
        return not await red.cog_disabled_in_guild_raw(type(self).__name__, server)

    async def admits(self, interaction: discord.Interaction) -> bool:
        red: Any = self.bot
        if not await red.allowed_by_whitelist_blacklist(interaction.user):
            return False
        server = interaction.guild_id
        if server is None or red.get_guild(server) is None:
            return True
        return await self.is_enabled_in(server) and await red.ignored_channel_or_guild(interaction)

    @Cog.listener()
    async def on_message_without_command(self, message: discord.Message) -> None:
        """A reserved name is still ours for as long as no other cog has it."""
        if not message.author.bot and any(name in message.content for name in self.reserved):
            ctx = await self.bot.get_context(message)
            if ctx.invoked_with in self.reserved:
                ctx.command = self.bot.get_command(self.names.typed[ctx.invoked_with])
                await self.bot.invoke(ctx)

    async def red_delete_data_for_user(self, *, requester: str, user_id: int) -> None:
        await self.responder.dispatcher.club.forget(user_id)


async def setup(bot: Any) -> None:
    settings = load_settings(data_dir=data_manager.cog_data_path(raw_name="Seqfit"))
    await install(bot, settings, framework=commands, body=RedBehaviour, extension="seqfit_red")
