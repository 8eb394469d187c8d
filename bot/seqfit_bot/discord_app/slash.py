"""Slash commands. Their options are written out as the text that a prefix command would have."""

from inspect import Parameter, Signature
from typing import Any, Literal

import discord
from discord import app_commands

from seqfit_bot.commands.record import Option
from seqfit_bot.discord_app.interactions import Interactions
from seqfit_bot.dispatcher import COMMANDS
from seqfit_bot.replies.model import Request

_GUILD_INSTALL, _OTHERS_DMS = 0, 2


class _AnyChannel(app_commands.Transformer):
    """discord.py's own looks in its cache, which does not hold an archived thread."""

    @property
    def type(self) -> discord.AppCommandOptionType:
        return discord.AppCommandOptionType.channel

    @property
    def channel_types(self) -> list[discord.ChannelType]:
        kinds = ("text", "news", "news_thread", "private_thread", "public_thread")
        return [discord.ChannelType[kind] for kind in kinds]

    async def transform(self, interaction: discord.Interaction, value: Any, /) -> Any:
        return value


class _Command(app_commands.Command[Any, ..., None]):
    def to_dict(self, tree: app_commands.CommandTree[Any]) -> dict[str, Any]:
        return _within_reach(super().to_dict(tree), tree.client)


class _ContextMenu(app_commands.ContextMenu):
    def to_dict(self, tree: app_commands.CommandTree[Any]) -> dict[str, Any]:
        return _within_reach(super().to_dict(tree), tree.client)


_TYPES = {
    "text": str,
    "integer": int,
    "file": discord.Attachment,
    "channel": _AnyChannel,
    "role": discord.Role,
}


def slash_command(command: str, name: str, interactions: Interactions) -> Any:
    record = COMMANDS[command]
    options = record.slash_options

    async def callback(interaction: discord.Interaction, /, **values: Any) -> None:
        given = {
            option: values[option.name]
            for option in options
            if values.get(option.name) is not None and not values.get(option.unless)
        }
        text = " ".join(_typed(option, value) for option, value in given.items()).strip()
        files = [value for option, value in given.items() if option.kind == "file"]
        await interactions.command(interaction, Request(command, text), files)

    callback.__dict__["__signature__"] = _signature(options)
    app_commands.describe(**{option.name: option.description for option in options})(callback)
    reach = _reach(anywhere=not record.server_only)
    slash = _Command(name=name, description=record.summary, callback=callback, **reach)

    @slash.error
    async def failed(interaction: discord.Interaction, error: Exception) -> None:
        await interactions.failed(interaction, error)

    return slash


def context_menu(name: str, interactions: Interactions) -> app_commands.ContextMenu:
    async def callback(interaction: discord.Interaction, message: discord.Message) -> None:
        await interactions.command(interaction, Request("fit", ""), pointed_at=message)

    return _ContextMenu(name=name, callback=callback, **_reach(anywhere=True))


def _typed(option: Option, value: Any) -> str:
    written = f"<@&{value.id}>" if option.kind == "role" else getattr(value, "mention", value)
    return option.template.format(name=option.name, value=written)


def _signature(options: tuple[Option, ...]) -> Signature:
    interaction = Parameter("interaction", Parameter.POSITIONAL_ONLY)
    named = [
        Parameter(
            option.name,
            Parameter.KEYWORD_ONLY,
            annotation=_TYPES[option.kind]
            if isinstance(option.kind, str)
            else Literal[option.kind],
            default=Parameter.empty if option.required else None,
        )
        for option in options
    ]
    return Signature([interaction, *named])


def _reach(anywhere: bool) -> dict[str, Any]:
    return {
        "allowed_installs": app_commands.AppInstallationType(guild=True, user=anywhere),
        "allowed_contexts": app_commands.AppCommandContext(
            guild=True, dm_channel=anywhere, private_channel=anywhere
        ),
    }


def _within_reach(described: dict[str, Any], bot: discord.Client) -> dict[str, Any]:
    """Discord may refuse a whole sync over a user install that the app does not support.

    Settled at each sync, since a host may load us before it has logged in.
    """
    if bot.application and bot.application.user_integration_config:
        return described
    contexts = [context for context in described["contexts"] if context != _OTHERS_DMS]
    return described | {"integration_types": [_GUILD_INSTALL], "contexts": contexts}
