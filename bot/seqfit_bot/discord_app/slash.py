"""Slash commands. Their options are written out as the text that a prefix command would have."""

from inspect import Parameter, Signature
from typing import Any, Literal

import discord
from discord import app_commands

from seqfit_bot.commands.record import Option
from seqfit_bot.discord_app.interactions import Interactions
from seqfit_bot.dispatcher import COMMANDS
from seqfit_bot.replies.model import Request

_Channel = discord.TextChannel | discord.Thread
_TYPES = {"text": str, "integer": int, "file": discord.Attachment, "channel": _Channel}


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
    if record.organiser_only:
        app_commands.default_permissions(manage_guild=True)(callback)
    reach = _reach(anywhere=not record.server_only)
    return app_commands.Command(name=name, description=record.summary, callback=callback, **reach)


def context_menu(name: str, interactions: Interactions) -> app_commands.ContextMenu:
    async def callback(interaction: discord.Interaction, message: discord.Message) -> None:
        await interactions.command(interaction, Request("fit", ""), pointed_at=message)

    return app_commands.ContextMenu(name=name, callback=callback, **_reach(anywhere=True))


def _typed(option: Option, value: Any) -> str:
    written = value.mention if option.kind == "channel" else value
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
