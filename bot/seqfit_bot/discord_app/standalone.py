"""The bot that `seqfit bot` runs."""

import asyncio
import logging
from typing import Any

import discord
from discord.ext import commands
from discord.ext.commands.view import StringView

from seqfit_bot import faults
from seqfit_bot.commands.sources import needs_no_command
from seqfit_bot.discord_app.messages import is_written
from seqfit_bot.discord_app.outgoing import Outgoing
from seqfit_bot.discord_app.plugin import Behaviour, install
from seqfit_bot.discord_app.sync import sync_if_changed
from seqfit_bot.replies.model import Reply
from seqfit_bot.settings import Settings

log = logging.getLogger("seqfit")

# Answers are plain messages with a file, so Embed Links is not among them.
PERMISSIONS = discord.Permissions(
    view_channel=True,
    send_messages=True,
    send_messages_in_threads=True,
    attach_files=True,
    read_message_history=True,
)
_ROLE_UNREADABLE = (
    "You mentioned my role, and Discord hides such messages from me. "
    "Pick the entry with my picture in the @ list, or use `/fit`."
)


class SeqfitBot(commands.AutoShardedBot):
    def __init__(self, settings: Settings, message_content: bool = True) -> None:
        intents = discord.Intents(guilds=True, messages=True, message_content=message_content)
        shards: dict[str, Any] = {"shard_count": settings.shard_count}
        if settings.shard_ids:
            shards["shard_ids"] = list(settings.shard_ids)
        super().__init__(
            command_prefix=settings.prefix,
            intents=intents,
            help_command=None,
            # Phones capitalise words and put a space after "!".
            case_insensitive=True,
            strip_after_prefix=True,
            allowed_mentions=discord.AllowedMentions.none(),
            max_messages=None,
            **shards,
        )
        self.settings = settings
        self.seqfit: Behaviour | None = None
        self._syncing: asyncio.Task[None] | None = None

    async def setup_hook(self) -> None:
        host: Any = self  # an AutoShardedBot is a Bot in all but its base class
        self.seqfit = await install(host, self.settings, standalone=True)
        self.tree.error(self._on_slash_error)
        if self.application_id:
            url = discord.utils.oauth_url(self.application_id, permissions=PERMISSIONS)
            log.info("Invite me to a server: %s", url)
        # Commands are global, so one process of a sharded bot sends them.
        if not self.shard_ids or 0 in self.shard_ids:
            self._syncing = asyncio.create_task(sync_if_changed(self.tree, self.settings.data_dir))

    async def close(self) -> None:
        if self._syncing is not None:
            self._syncing.cancel()
        await super().close()

    async def on_message(self, message: discord.Message, /) -> None:
        if message.author.bot or not is_written(message):
            return
        role = message.guild and message.guild.self_role
        if self.seqfit and role in message.role_mentions and not message.content:
            with self.seqfit.responder.handling():
                await Outgoing(Reply(_ROLE_UNREADABLE), discord.ui.View()).post(
                    message.channel, attach=False
                )
        else:
            await self.process_commands(message)

    async def on_ready(self) -> None:
        log.info("Ready as %s. Servers: %d.", self.user, len(self.guilds))

    async def get_prefix(self, message: discord.Message, /) -> list[str]:
        prefix = self.settings.prefix
        if self.seqfit and message.guild:
            chosen = await self.seqfit.responder.dispatcher.club.preferences(message.guild.id)
            prefix = chosen.prefix or prefix
        return [*self._mentions(message.guild), prefix]

    async def get_context(self, origin: Any, /, **options: Any) -> Any:
        """Terms sent straight to the bot, by mention or DM, need no command."""
        ctx = await super().get_context(origin, **options)
        if ctx.prefix in self._mentions(ctx.guild) or (ctx.guild is None and ctx.prefix is None):
            text = origin.content.removeprefix(ctx.prefix or "")
            name = self.user.name if self.user else ""
            ctx.prefix = f"@{name} " if ctx.prefix else self.settings.prefix
            if ctx.command is None:
                asks = origin.attachments or origin.reference or needs_no_command(text)
                ctx.command = self.get_command("fit" if asks else "help")
                ctx.view = StringView(text)
        return ctx

    async def on_command_error(self, ctx: commands.Context[Any], error: Exception, /) -> None:
        # Another bot may share our prefix, so an unknown command is not ours to answer.
        if not isinstance(error, commands.CommandNotFound):
            log.error("A command could not be run: %s", faults.summary(error))

    async def _on_slash_error(self, interaction: discord.Interaction, error: Exception) -> None:
        # A command that we still have has seen to its own error.
        if self.seqfit and not isinstance(interaction.command, discord.app_commands.Command):
            await self.seqfit.interactions.failed(interaction, error)

    def _mentions(self, guild: discord.Guild | None) -> list[str]:
        """The @ list offers the bot's role, of the same name, beside the bot."""
        mentions = [f"<@{self.user.id}>", f"<@!{self.user.id}>"] if self.user else []
        return [*mentions, guild.self_role.mention] if guild and guild.self_role else mentions
