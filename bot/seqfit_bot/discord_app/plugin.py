"""The cog: our commands and listeners, added to a bot without changing anything of its own."""

import asyncio
import logging
import types
from collections.abc import Awaitable, Callable
from typing import Any

import discord
from discord.ext import commands, tasks

from seqfit_bot.discord_app.buttons import Press
from seqfit_bot.discord_app.command_names import CommandNames
from seqfit_bot.discord_app.interactions import Interactions
from seqfit_bot.discord_app.messages import Context, Messages
from seqfit_bot.discord_app.responder import Responder
from seqfit_bot.discord_app.slash import context_menu, slash_command
from seqfit_bot.discord_app.typed_secrets import TypedSecrets
from seqfit_bot.dispatcher import COMMANDS
from seqfit_bot.settings import Settings, load_settings

log = logging.getLogger("seqfit")
_MENU_NAME = "Fit this sequence"
_TICK_SECONDS = 20


class Behaviour:
    """The cog's body, apart from its base class, since Red needs its own."""

    reserved: tuple[str, ...] = ()  # our commands' names that the host may want later

    def __init__(
        self, bot: commands.Bot, settings: Settings, names: CommandNames, standalone: bool
    ) -> None:
        super().__init__()
        self.bot, self.names = bot, names
        self.responder = Responder(bot, settings, names, standalone)
        secrets = TypedSecrets(self.responder)
        self.messages = Messages(self.responder, secrets)
        self.interactions = Interactions(self.responder, secrets, self.admits)
        self._servers = self.responder.platform.servers
        self._ticker = tasks.loop(seconds=_TICK_SECONDS)(self._tick)
        menu_taken = bot.tree.get_command(_MENU_NAME, type=discord.AppCommandType.message)
        self._app_commands = [
            *(slash_command(*named, self.interactions) for named in names.slash.items()),
            context_menu(_MENU_NAME + (" (seqfit)" if menu_taken else ""), self.interactions),
        ]

    async def cog_load(self) -> None:
        await self.responder.dispatcher.open()
        for command in list(self._app_commands):
            command.module = self.__module__  # by which a host finds an extension's commands
            try:
                self.bot.tree.add_command(command)
            except (discord.app_commands.AppCommandError, discord.ClientException) as error:
                self._app_commands.remove(command)
                log.warning("The app command %s was left out: %s", command.name, error)
        self._ticker.start()

    async def cog_unload(self) -> None:
        ticking = self._ticker.get_task() if self._ticker.is_running() else None
        self._ticker.cancel()
        await self.responder.close()
        if ticking is not None:
            await asyncio.wait([ticking])
        for command in self._app_commands:
            kind = getattr(command, "type", discord.AppCommandType.chat_input)
            self.bot.tree.remove_command(command.name, type=kind)

    @commands.Cog.listener()
    async def on_ready(self) -> None:
        # A host may have loaded us in an event loop that has since ended.
        if not self._ticker.is_running():
            self._ticker.start()
        await self._tick()

    @commands.Cog.listener()
    async def on_shard_disconnect(self, shard: int) -> None:
        self._servers.shard_disconnected(shard)

    @commands.Cog.listener()
    async def on_shard_ready(self, shard: int) -> None:
        self._servers.shard_started_afresh(shard)

    @commands.Cog.listener()
    async def on_interaction(self, interaction: discord.Interaction) -> None:
        if press := Press.behind(interaction):
            await self.interactions.component(interaction, press)

    @commands.Cog.listener()
    async def on_raw_message_edit(self, event: discord.RawMessageUpdateEvent) -> None:
        if self.messages.is_fresh_edit(event):
            ctx = await self.bot.get_context(event.message)
            ours = ctx.command and COMMANDS.get(ctx.command.extras.get("seqfit", ""))
            if ours and ours.reruns_on_edit:
                await self.bot.invoke(ctx)  # so that the host's checks apply

    async def admits(self, interaction: discord.Interaction) -> bool:
        """For a host with rules that it applies to typed commands alone."""
        return True

    async def is_enabled_in(self, server: int) -> bool:
        """For a host that can disable a cog in one server."""
        return True

    async def _tick(self) -> None:
        with self.responder.handling():
            self._servers.switched_off = {
                guild.id for guild in self.bot.guilds if not await self.is_enabled_in(guild.id)
            }
            await self.responder.dispatcher.timetable.tick()


async def install(
    bot: commands.Bot,
    settings: Settings | None = None,
    *,
    standalone: bool = False,
    framework: Any = commands,
    body: type[Behaviour] = Behaviour,
    extension: str = "seqfit_bot",
) -> Behaviour:
    """`framework` supplies the Cog and command classes. Unloading `extension` removes the cog."""
    names = CommandNames.chosen(
        lambda name: bool(bot.get_command(name) or bot.tree.get_command(name)), body.reserved
    )
    members = {"__module__": extension, "__doc__": "Find the rule of a sequence."}
    for command, name in names.typed.items():
        declare = framework.command(name=name, extras={"seqfit": command})
        members[f"{command}_command"] = declare(_method_for(command))
        if name != command:
            log.info("The name %s is this bot's own, so seqfit's command is %s.", command, name)
    kind = types.new_class("Seqfit", (body, framework.Cog), exec_body=lambda ns: ns.update(members))
    cog: Any = kind(bot, settings or load_settings(), names, standalone)
    await bot.add_cog(cog)
    added: Behaviour = cog
    return added


def _method_for(command: str) -> Callable[..., Awaitable[None]]:
    async def method(cog: Behaviour, ctx: Context, *, text: str = "") -> None:
        await cog.messages.command(ctx, command, text)

    # discord.py tells a method by its qualified name, and takes its help from its docstring.
    method.__name__, method.__qualname__ = f"{command}_command", f"Seqfit.{command}_command"
    method.__doc__ = COMMANDS[command].summary
    return method
