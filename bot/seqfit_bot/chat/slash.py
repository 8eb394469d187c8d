"""Slash commands. Their options are written out as the text that a prefix command would have."""

from dataclasses import dataclass
from inspect import Parameter, Signature
from typing import Any, Literal

import discord
from discord import app_commands

from seqfit_bot.chat.interactions import Interactions
from seqfit_bot.desk import SUMMARIES
from seqfit_bot.replies.commands import COMMANDS, OPTIONS
from seqfit_bot.replies.model import Request

Level = Literal["easy", "medium", "hard"]
Switch = Literal["on", "off"]
Method = Literal["peel", "gregory", "split", "split-first", "zero-point", "system", "divided"]
Channel = discord.TextChannel | discord.Thread
_SERVER_ONLY = ("puzzle", "answer", "leaderboard", "settings")


@dataclass(frozen=True)
class _Option:
    name: str
    kind: Any
    description: str
    template: str = "{name}={value}"
    required: bool = False


def _solving_options(name: str) -> tuple[_Option, ...]:
    kinds = {"method": Method, "then": str, "step": str}
    command = COMMANDS[name]
    example = command.example.rpartition("for ")[2]
    formula = _Option("formula", str, "Your formula, such as n(n+1)/2", "{value} for")
    return (
        *([formula] if name == "check" else []),
        # Required where nothing else is usual, so that a phone goes straight to typing it.
        _Option("terms", str, f"The terms, such as {example}", "{value}", name != "recurring"),
        *(_Option(option, kinds.get(option, int), OPTIONS[option]) for option in command.options),
        _Option(
            "file", discord.Attachment, "A .txt, .csv or .tsv file; type file as the terms", ""
        ),
    )


# In the order that the text needs them.
_OPTIONS: dict[str, tuple[_Option, ...]] = {name: _solving_options(name) for name in COMMANDS} | {
    "puzzle": (
        _Option("action", Literal["hint", "close", "list", "set"], "Or post a new one", "{value}"),
        _Option("level", Level, "How hard a new puzzle is", "{value}"),
        _Option("number", int, "Which puzzle to hint at or close", "{value}"),
    ),
    "answer": (
        _Option("puzzle", int, "Its number, if not the newest in this channel", "#{value}"),
        _Option("answer", str, "A number, or a formula in n", "{value}", required=True),
    ),
    "leaderboard": (_Option("show", Literal["week", "all", "export"], "Which scores", "{value}"),),
    "settings": (
        _Option("prefix", str, "What typed commands start with"),
        _Option("theme", Literal["dark", "light"], "The images' theme"),
        _Option("start", Literal[0, 1], "The index of a first term"),
        _Option("spoilers", Switch, "Hide answers and images behind spoilers"),
        _Option("club", Switch, "Puzzles and scores"),
        _Option("timezone", str, "For daily puzzles and streaks, such as Europe/London"),
        _Option(
            "daily_time", str, "When the daily puzzle is posted, such as 17:00", "daily {value}"
        ),
        _Option("daily_channel", Channel, "Where it is posted", "daily <#{value.id}>"),
        _Option("daily_level", Level, "How hard it is", "daily {value}"),
        _Option("daily", Switch, "The daily puzzle"),
    ),
    "forget": (),
    "help": (_Option("command", str, "A command to learn, such as steps", "{value}"),),
}


def slash_command(command: str, name: str, interactions: Interactions) -> Any:
    options = _OPTIONS[command]

    async def callback(interaction: discord.Interaction, /, **values: Any) -> None:
        if values.get("action"):
            values["level"] = None
        pieces = (
            option.template.format(name=option.name, value=values[option.name])
            for option in options
            if values.get(option.name) is not None
        )
        files = [values["file"]] if values.get("file") else []
        await interactions.command(interaction, Request(command, " ".join(pieces).strip()), files)

    callback.__dict__["__signature__"] = _signature(options)
    app_commands.describe(**{option.name: option.description for option in options})(callback)
    if command == "settings":
        app_commands.default_permissions(manage_guild=True)(callback)
    reach = _reach(anywhere=command not in _SERVER_ONLY)
    return app_commands.Command(
        name=name, description=SUMMARIES[command], callback=callback, **reach
    )


def context_menu(name: str, interactions: Interactions) -> app_commands.ContextMenu:
    async def callback(interaction: discord.Interaction, message: discord.Message) -> None:
        await interactions.command(interaction, Request("fit", ""), pointed_at=message)

    return app_commands.ContextMenu(name=name, callback=callback, **_reach(anywhere=True))


def _signature(options: tuple[_Option, ...]) -> Signature:
    interaction = Parameter("interaction", Parameter.POSITIONAL_ONLY)
    named = [
        Parameter(
            option.name,
            Parameter.KEYWORD_ONLY,
            annotation=option.kind,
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
