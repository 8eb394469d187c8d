"""What goes into a command and what comes out.

Text is written in a small markup: **bold**, `mathematics`, ||spoiler|| and [label](<url>).
A user's words enter it only through `seqfit.display.prose.quote`.
"""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from seqfit_bot.images.picture import Picture, ThemeName


@dataclass(frozen=True)
class Request:
    command: str
    text: str
    file: bytes | None = None  # an attachment that holds the terms; `text` then holds options
    quoted: str = ""  # the message replied to, read when the command brings no terms of its own
    start: int = 1  # the first index, unless the text says otherwise
    page: int | None = 0  # None asks for everything at once, as a terminal can show it
    prefix: str = "!"  # what goes before a command's name in an example
    theme: ThemeName = "dark"
    draw: bool = True
    spoiler: bool = False
    for_json: bool = False  # a program will read it, so a list keeps the shape of its answer
    # The terms of open puzzles, which no answer may give away.
    guarded: tuple[str, ...] = ()
    oeis_index: Path | None = None  # where the host's index of names would be


@dataclass(frozen=True)
class Action:
    """A follow-up request that the reader can make with one press."""

    label: str
    command: str
    text: str  # canonical: numbers and options, never the asker's words
    page: int = 0
    # "open" adds a reply; "swap" replaces this one; "choice" is a swap listed in a menu;
    # "private" is answered to the presser alone; "form" first asks for more text;
    # "pick" is an open listed in a menu.
    style: Literal["open", "swap", "choice", "private", "form", "pick"] = "open"
    current: bool = False  # the choice now shown, or a button that leads nowhere
    hint: str = ""  # a few words under a choice


@dataclass(frozen=True)
class Draft:
    """A command's answer, before it is drawn and fitted to where it is going.

    Lines may be of any length: a long span is cut short later, and the whole goes into a file.
    """

    lines: tuple[str, ...]
    data: Callable[[], dict[str, Any]]  # for --json, built only when asked for
    picture: Picture | None = None
    actions: tuple[Action, ...] = ()


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes
    alt: str = ""


@dataclass(frozen=True)
class Reply:
    """What is sent. Its text fits in one chat message."""

    text: str
    image: Attachment | None = None
    table: str = ""  # the image as text, for where images cannot go
    document: Attachment | None = None
    actions: tuple[Action, ...] = ()
    spoiler: bool = False
    deletable: bool = True
    failed: bool = False  # no answer: a mistake in the input, a limit or a fault
    ping: int | None = None  # the one role to notify, in a post
    # For a reply to a typed secret: the only buttons that the channel may be shown.
    public_actions: tuple[Action, ...] = ()
    # To be told once whether the reply reached its channel. It never raises.
    on_sent: Callable[[bool], Awaitable[None]] | None = None
