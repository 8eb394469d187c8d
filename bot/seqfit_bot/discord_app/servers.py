"""Which servers the bot is in, and which of them this process speaks for."""

import discord


class Servers:
    def __init__(self, bot: discord.Client) -> None:
        self._bot = bot
        self.switched_off: set[int] = set()  # where the host has disabled the cog
        self._before_disconnect: dict[int, list[discord.Guild]] = {}
        self._left_unheard: dict[int, discord.Guild] = {}

    def find(self, server: int) -> discord.Guild | None:
        guild = self._bot.get_guild(server)
        return None if guild is self._left_unheard.get(server) else guild

    def owns(self, server: int) -> bool:
        """Discord sends each server to one shard, so only one process has it."""
        guild = self.find(server)
        return guild is not None and not guild.unavailable and server not in self.switched_off

    def is_in(self, server: int) -> bool | None:
        """None if this process cannot tell. A server in an outage stays in the cache."""
        if self.find(server) is not None:
            return True
        return False if self._bot.is_ready() and self._would_hear_of(server) else None

    def shard_disconnected(self, shard: int) -> None:
        guilds = [guild for guild in self._bot.guilds if guild.shard_id == shard]
        self._before_disconnect[shard] = guilds

    def shard_started_afresh(self, shard: int) -> None:
        """A new session replaces each cached server but those that were left in the meantime."""
        for guild in self._before_disconnect.pop(shard, ()):
            if guild is self._bot.get_guild(guild.id):
                self._left_unheard[guild.id] = guild

    def _would_hear_of(self, server: int) -> bool:
        bot = self._bot
        number = (server >> 22) % (bot.shard_count or 1)
        if isinstance(bot, discord.AutoShardedClient):
            shard = bot.get_shard(number)
            return shard is not None and not shard.is_closed()
        return number == (bot.shard_id or 0) and not bot.is_closed()
