"""The pop-up forms, which keep an answer out of the channel."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import discord

from seqfit_bot.commands.photo import CORRECTION, READ
from seqfit_bot.commands.record import Form
from seqfit_bot.discord_app.buttons import Press
from seqfit_bot.dispatcher import COMMANDS

_FIELD_LENGTH = 300
_EDITED_LENGTH = 4_000


def form_behind(press: Press) -> Form | None:
    if press.style != "form":
        return None
    return CORRECTION if press.command.endswith(f"-{READ}") else COMMANDS[press.command].form


def modal_for(form: Form, press: Press, text: str) -> discord.ui.Modal:
    """`text` is the press's whole text."""
    submit = (
        Press("swap", press.asker, press.command) if form.edits else replace(press, style="private")
    )
    modal = discord.ui.Modal(title=form.title(text), custom_id=submit.encoded())
    for field in form.fields:
        box: discord.ui.TextInput[discord.ui.Modal] = discord.ui.TextInput(
            custom_id=field.before or "text",
            placeholder=field.example,
            required=field.required,
            max_length=_FIELD_LENGTH,
        )
        if form.edits:
            box.style, box.max_length = discord.TextStyle.paragraph, _EDITED_LENGTH
            box.default = text[:_EDITED_LENGTH]
        modal.add_item(discord.ui.Label(text=field.label, component=box))
    modal.stop()  # as with buttons, the cog's listener takes the result
    return modal


def filled_in(data: Any) -> str:
    """A submitted form as the text of a command."""
    return " ".join(
        ("" if name == "text" else name) + value for name, value in _entries(data) if value.strip()
    )


def _entries(part: Any) -> Iterator[tuple[str, str]]:
    if "value" in part:
        yield part["custom_id"], part["value"] or ""
    for child in [part["component"]] if "component" in part else part.get("components", ()):
        yield from _entries(child)
