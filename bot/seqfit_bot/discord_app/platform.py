"""Discord as the club sees it."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from hashlib import sha256

import discord

from seqfit_bot.club.platform import Posted, UndeliverableError
from seqfit_bot.discord_app.buttons import view_for
from seqfit_bot.discord_app.command_names import CommandNames
from seqfit_bot.discord_app.member_names import MemberNames
from seqfit_bot.discord_app.outgoing import Outgoing
from seqfit_bot.discord_app.retries import FAILED, retried
from seqfit_bot.discord_app.servers import Servers
from seqfit_bot.replies.model import Reply
from seqfit_bot.storage.button_texts import ButtonTexts

_NONCE_LENGTH = 25
_THREAD_NAME_LENGTH = 100
_HAS_A_THREAD = 160_004
Channel = discord.TextChannel | discord.VoiceChannel | discord.StageChannel | discord.Thread


class DiscordPlatform:
    button_texts: ButtonTexts  # set once the dispatcher that owns them exists

    def __init__(self, bot: discord.Client, command_names: CommandNames, sets_prefix: bool) -> None:
        self._bot, self._command_names = bot, command_names
        self.sets_prefix = sets_prefix
        self.servers, self._member_names = Servers(bot), MemberNames()

    def now(self) -> int:
        return int(discord.utils.utcnow().timestamp())

    def owns(self, server: int) -> bool:
        return self.servers.owns(server)

    def is_in(self, server: int) -> bool | None:
        return self.servers.is_in(server)

    def heard_from(self, server: int, user: discord.abc.User) -> None:
        """Of someone whose command the host has let through."""
        self.servers.switched_off.discard(server)
        self._member_names.note(server, user.id, user.display_name)

    async def may_post(self, server: int, channel: int) -> bool:
        if (guild := self.servers.find(server)) is None:
            return False
        found: object = guild.get_channel_or_thread(channel)
        if found is None:  # an archived thread is not in the cache
            with suppress(*FAILED, discord.InvalidData):
                found = await retried(partial(guild.fetch_channel, channel))
        return _is_open_to_us(found)

    async def post(self, server: int, channel: int, reply: Reply, key: str) -> Posted:
        if reply.ping is not None:
            reply = replace(reply, text=f"{self.role_text(reply.ping)} {reply.text}")
        outgoing = await self._outgoing(reply)
        nonce = sha256(key.encode()).hexdigest()[:_NONCE_LENGTH]
        with _refusals_as_undeliverable():
            sent = await outgoing.post(
                self._target(server, channel), attach=True, nonce=nonce, ping=reply.ping
            )
        return Posted(sent.id, sent.created_at.timestamp())

    async def edit(self, server: int, channel: int, post: int, reply: Reply) -> None:
        outgoing = await self._outgoing(reply)
        message = self._target(server, channel).get_partial_message(post)
        with _refusals_as_undeliverable():
            await outgoing.edit(message.edit, attach=True)

    async def open_thread(self, server: int, channel: int, post: int, name: str) -> None:
        message = self._target(server, channel).get_partial_message(post)
        with _refusals_as_undeliverable():
            try:
                await retried(partial(message.create_thread, name=name[:_THREAD_NAME_LENGTH]))
            except discord.HTTPException as error:
                if error.code != _HAS_A_THREAD:
                    raise

    async def names(self, server: int, members: list[int]) -> dict[int, str]:
        guild = self.servers.find(server)
        return await self._member_names.of(guild, members) if guild else {}

    def role_text(self, role: int) -> str:
        return f"<@&{role}>"

    def channel_text(self, channel: int) -> str:
        return f"<#{channel}>"

    def moment_text(self, moment: int) -> str:
        return f"<t:{moment}:R>"

    def _target(self, server: int, channel: int) -> discord.PartialMessageable:
        # An archived thread is not in the cache, and a post wakes it.
        return self._bot.get_partial_messageable(channel, guild_id=server)

    async def _outgoing(self, reply: Reply) -> Outgoing:
        reply = replace(reply, text=self._command_names.in_examples(reply.text, "/"))
        view = await view_for(reply.actions, 0, False, self.button_texts, self.now())
        return Outgoing(reply, view)


def _is_open_to_us(channel: object) -> bool:
    if not isinstance(channel, Channel):
        return False
    if not isinstance(channel, discord.Thread):
        return channel.permissions_for(channel.guild.me).send_messages
    if channel.parent is None:
        return False
    allowed = channel.permissions_for(channel.guild.me)
    return allowed.send_messages_in_threads and (allowed.manage_threads or not channel.locked)


@contextmanager
def _refusals_as_undeliverable() -> Iterator[None]:
    try:
        yield
    except discord.HTTPException as error:
        if error.status in (400, 403, 404):
            raise UndeliverableError(error.text) from None
        raise
