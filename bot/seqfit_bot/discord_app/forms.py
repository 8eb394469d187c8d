"""The pop-up forms, which keep an answer out of the channel."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import discord

from seqfit_bot.commands.record import Form
from seqfit_bot.discord_app.buttons import Press

_FIELD_LENGTH = 300


def modal_for(form: Form, press: Press) -> discord.ui.Modal:
    custom_id = replace(press, style="private").encoded()
    modal = discord.ui.Modal(title=form.title(press.text), custom_id=custom_id)
    for field in form.fields:
        box: discord.ui.TextInput[discord.ui.Modal] = discord.ui.TextInput(
            custom_id=field.before or "text",
            placeholder=field.example,
            required=field.required,
            max_length=_FIELD_LENGTH,
        )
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
