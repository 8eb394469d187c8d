"""The pop-up forms, which keep an answer out of the channel."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import discord

from seqfit_bot.chat.buttons import Press

# For each command, its fields: label, example, whether needed, and what goes before the value.
_FIELDS = {
    "answer": (("Your answer", "A number, or a formula in n", True, ""),),
    "puzzle": (
        ("Terms (write ? for a missing one)", "2, 3, 5, 9, 17", True, ""),
        ("Answer: a number, or a formula in n", "33", True, "answer="),
        ("Level: easy, medium or hard", "medium", False, "level="),
        ("The rule, shown when it closes", "Double it and take away 1", False, "rule="),
    ),
}
_FIELD_LENGTH = 300


def form_for(press: Press) -> discord.ui.Modal:
    title = f"Puzzle {press.text.lstrip('#')}" if press.command == "answer" else "Set a puzzle"
    form = discord.ui.Modal(title=title, custom_id=replace(press, style="private").encoded())
    for label, example, required, name in _FIELDS[press.command]:
        field: discord.ui.TextInput[discord.ui.Modal] = discord.ui.TextInput(
            custom_id=name or "text",
            placeholder=example,
            required=required,
            max_length=_FIELD_LENGTH,
        )
        form.add_item(discord.ui.Label(text=label, component=field))
    form.stop()  # as with buttons, the cog's listener takes the result
    return form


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
