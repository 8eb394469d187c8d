"""Discord as the club sees it."""

import logging
from hashlib import sha256

import discord

from seqfit_bot.club.platform import UndeliverableError
from seqfit_bot.discord_app.buttons import view_for
from seqfit_bot.discord_app.outgoing import Outgoing
from seqfit_bot.replies.model import Reply
from seqfit_bot.storage.button_texts import ButtonTexts

log = logging.getLogger("seqfit")
_NONCE_LENGTH = 25
_MEMBERS_PER_QUERY = 100
Channel = discord.TextChannel | discord.VoiceChannel | discord.StageChannel | discord.Thread


class DiscordPlatform:
    button_texts: ButtonTexts  # set once the dispatcher that owns them exists

    def __init__(self, bot: discord.Client, sets_prefix: bool) -> None:
        self._bot = bot
        self.sets_prefix = sets_prefix

    def now(self) -> int:
        return int(discord.utils.utcnow().timestamp())

    def owns(self, server: int) -> bool:
        """Discord sends each server to one shard, so only one process has it."""
        guild = self._bot.get_guild(server)
        return guild is not None and not guild.unavailable

    def can_post(self, server: int, channel: int) -> bool:
        found = self._channel(server, channel)
        if found is None:
            return False
        allowed = found.permissions_for(found.guild.me)
        in_thread = isinstance(found, discord.Thread)
        return allowed.send_messages_in_threads if in_thread else allowed.send_messages

    async def post(self, server: int, channel: int, reply: Reply, key: str) -> None:
        # An archived thread is not in the cache, and a post wakes it.
        target = self._bot.get_partial_messageable(channel, guild_id=server)
        view = await view_for(reply.actions, 0, False, self.button_texts, self.now())
        nonce = sha256(key.encode()).hexdigest()[:_NONCE_LENGTH]
        try:
            await Outgoing(reply, view).send(target.send, attach=True, nonce=nonce)
        except discord.HTTPException as error:
            if error.status in (400, 403, 404):
                raise UndeliverableError(error.text) from None
            raise

    async def names(self, server: int, members: list[int]) -> dict[int, str]:
        """Looked up when needed, since names are not stored. Those who left have none."""
        guild = self._bot.get_guild(server)
        if guild is None:
            return {}
        found = [member for member in map(guild.get_member, members) if member]
        unknown = list(set(members) - {member.id for member in found})
        try:
            for batch in discord.utils.as_chunks(unknown, _MEMBERS_PER_QUERY):
                found += await guild.query_members(user_ids=batch, limit=len(batch), cache=False)
        except TimeoutError:
            log.warning("Discord did not send the names for server %d in time.", server)
        return {member.id: member.display_name for member in found}

    def member_text(self, member: int) -> str:
        return f"<@{member}>"

    def channel_text(self, channel: int) -> str:
        return f"<#{channel}>"

    def moment_text(self, moment: int) -> str:
        return f"<t:{moment}:R>"

    def _channel(self, server: int, channel: int) -> Channel | None:
        guild = self._bot.get_guild(server)
        found = guild and guild.get_channel_or_thread(channel)
        return found if isinstance(found, Channel) else None
