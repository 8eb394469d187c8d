"""`help`, which teaches by example."""

from collections.abc import Mapping

from seqfit_bot import photos
from seqfit_bot.commands.record import Command, Option
from seqfit_bot.replies.model import Action, Reply

HELP = Command(
    summary="Learn seqfit by example",
    options=(Option("command", "A command to learn, such as steps", "text", "{value}"),),
    is_private=lambda text: True,
)


def help_reply(
    text: str, prefix: str, solving: Mapping[str, Command], club: Mapping[str, Command]
) -> Reply:
    commands = {**solving, **club}
    if command := commands.get(text.strip().lower().lstrip("/!")):
        return Reply(command.help.format(p=prefix))
    # A pasted question is what most people come with.
    listed = [commands[name] for name in sorted(commands, key=lambda name: name != "ask")]
    lines = (
        "**Paste a question about a sequence, or just its terms.**"
        + (" A photo works too." if photos.available() else ""),
        *(command.overview.format(p=prefix) for command in listed if command.overview),
        "A **spare term** is one I did not need to find the rule, so it tests the rule.",
        f"**More:** {_others(solving)}, and for clubs {_others(club)}. "
        f"Each has a page, like `{prefix}help steps`.",
    )
    return Reply("\n".join(lines), actions=(Action("Try it", "fit", "5 4 5 14 37"),))


def _others(commands: Mapping[str, Command]) -> str:
    return ", ".join(f"`{name}`" for name, command in commands.items() if not command.overview)
