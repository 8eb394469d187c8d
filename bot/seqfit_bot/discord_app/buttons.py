"""Buttons and menus that carry their whole meaning, so that they work after a restart."""

import re
from dataclasses import dataclass, replace
from typing import Any, Self

import discord

from seqfit_bot.replies.model import Action
from seqfit_bot.storage.button_texts import ButtonTexts

_MENU = "sf:menu"
_PLACEHOLDERS = {"choice": "Method", "pick": "Choose a question"}  # the styles listed in a menu
_ID_LENGTH = 100
_ID = re.compile(r"sf:\d+:(\w+):([\w-]*):(\d+):([0-9a-f]+):([=#])(.*)", re.DOTALL)


@dataclass(frozen=True)
class Press:
    """What a component asks for. Old messages hold these, so the format only ever grows."""

    style: str  # an Action's, or "delete"
    asker: int
    command: str = ""
    page: int = 0
    text: str = ""
    is_key: bool = False  # the text is too long for an id, and this is its key in ButtonTexts

    def encoded(self, position: int = 0) -> str:
        """The position keeps the ids in one message distinct."""
        head = f"sf:{position}:{self.style}:{self.command}:{self.page}:{self.asker:x}"
        return f"{head}:{'#' if self.is_key else '='}{self.text}"

    @classmethod
    def decoded(cls, custom_id: str) -> Self | None:
        if not (parts := _ID.fullmatch(custom_id)):
            return None
        style, command, page, asker, marker, text = parts.groups()
        return cls(style, int(asker, 16), command, int(page), text, marker == "#")

    @classmethod
    def behind(cls, interaction: discord.Interaction) -> Self | None:
        """None for a slash command, and for any component that is not ours."""
        data: Any = interaction.data or {}
        custom_id = data.get("custom_id", "")
        return cls.decoded(data["values"][0] if custom_id == _MENU else custom_id)

    async def whole_text(self, button_texts: ButtonTexts) -> str | None:
        return await button_texts.recall(self.text) if self.is_key else self.text


async def view_for(
    actions: tuple[Action, ...], asker: int, deletable: bool, button_texts: ButtonTexts, now: int
) -> discord.ui.View:
    view = discord.ui.View(timeout=None)
    presses = [_press(action, asker, button_texts) for action in actions]
    await button_texts.store({press.text for press in presses if press.is_key}, now)
    choices = []
    for position, (action, press) in enumerate(zip(actions, presses, strict=True)):
        custom_id = press.encoded(position)
        if action.style in _PLACEHOLDERS:
            choices.append(_option(action, custom_id))
        else:
            view.add_item(_button(action, custom_id))
    if deletable:
        view.add_item(discord.ui.Button(label="Delete", custom_id=Press("delete", asker).encoded()))
    if choices:
        placeholder = next(
            _PLACEHOLDERS[one.style] for one in actions if one.style in _PLACEHOLDERS
        )
        view.add_item(discord.ui.Select(custom_id=_MENU, placeholder=placeholder, options=choices))
    # Presses reach the cog's listener. A live view would be kept in memory for every reply.
    view.stop()
    return view


def presses_on(message: discord.Message) -> list[Press]:
    rows = (row for row in message.components if isinstance(row, discord.ActionRow))
    ids = (getattr(child, "custom_id", None) or "" for row in rows for child in row.children)
    return [press for press in map(Press.decoded, ids) if press]


def _press(action: Action, asker: int, button_texts: ButtonTexts) -> Press:
    press = Press(action.style, asker, action.command, action.page, action.text)
    # Discord does not promise to hand back a line break in an id.
    if len(press.encoded(position=99)) <= _ID_LENGTH and "\n" not in action.text:
        return press
    return replace(press, text=button_texts.remember(action.text), is_key=True)


def _button(action: Action, custom_id: str) -> discord.ui.Button[discord.ui.View]:
    style = discord.ButtonStyle.primary if action.style == "form" else discord.ButtonStyle.secondary
    return discord.ui.Button(
        label=action.label, custom_id=custom_id, style=style, disabled=action.current
    )


def _option(action: Action, value: str) -> discord.SelectOption:
    return discord.SelectOption(
        label=action.label, value=value, description=action.hint or None, default=action.current
    )
