"""The cog on Red-DiscordBot's own base classes."""

from typing import Any

import discord
from redbot.core import commands, data_manager

from seqfit_bot.discord_app.plugin import Behaviour, install
from seqfit_bot.settings import load_settings
from seqfit_bot.storage import plays


class RedBehaviour(Behaviour):
    async def may_press(self, interaction: discord.Interaction) -> bool:
        red: Any = interaction.client
        disabled = await red.cog_disabled_in_guild(self, interaction.guild)
        return not disabled and bool(await red.allowed_by_whitelist_blacklist(interaction.user))

    async def red_delete_data_for_user(self, *, requester: str, user_id: int) -> None:
        await self.responder.dispatcher.club.database.write(plays.erase, user_id)


async def setup(bot: Any) -> None:
    settings = load_settings(data_dir=data_manager.cog_data_path(raw_name="Seqfit"))
    await install(bot, settings, framework=commands, body=RedBehaviour, extension="seqfit_red")
