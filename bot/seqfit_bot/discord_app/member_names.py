"""Members' display names. They are never stored, only remembered for a while."""

import asyncio
import logging
import time

import discord

from seqfit_bot import faults
from seqfit_bot.discord_app.recent import Recent

log = logging.getLogger("seqfit")
_REMEMBERED = 20_000
_FRESH_SECONDS = 3_600
_MEMBERS_PER_QUERY = 100
_QUERY_SECONDS = 2


class MemberNames:
    def __init__(self) -> None:
        # By server and member: the name, or None for one who has left, and when it was learnt.
        self._known: Recent[tuple[int, int], tuple[str | None, float]] = Recent(_REMEMBERED)

    def note(self, server: int, member: int, name: str | None) -> None:
        self._known[server, member] = name, time.monotonic()

    async def of(self, guild: discord.Guild, members: list[int]) -> dict[int, str]:
        """Never raises. Those who left have no name, nor those whom Discord is slow to name."""
        for cached in filter(None, map(guild.get_member, members)):
            self.note(guild.id, cached.id, cached.display_name)
        unknown = [member for member in set(members) if not self._is_fresh(guild.id, member)]
        try:
            for batch in discord.utils.as_chunks(unknown, _MEMBERS_PER_QUERY):
                await self._look_up(guild, batch)
        except Exception as error:
            log.warning("No names came for server %d: %s", guild.id, faults.summary(error))
        names = {member: self._known.get((guild.id, member), (None,))[0] for member in members}
        return {member: name for member, name in names.items() if name}

    def _is_fresh(self, server: int, member: int) -> bool:
        known = self._known.get((server, member))
        return known is not None and time.monotonic() - known[1] < _FRESH_SECONDS

    async def _look_up(self, guild: discord.Guild, members: list[int]) -> None:
        async with asyncio.timeout(_QUERY_SECONDS):
            found = await guild.query_members(user_ids=members, limit=len(members), cache=False)
        names = {member.id: member.display_name for member in found}
        for member in members:
            self.note(guild.id, member, names.get(member))
