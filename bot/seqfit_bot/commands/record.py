"""What a command says of itself. Help, slash commands, forms and the terminal are made from it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

Choices = tuple[str | int, ...]


class Option(NamedTuple):
    name: str
    description: str
    kind: Literal["text", "integer", "file", "channel", "role"] | Choices = "text"
    template: str = "{name}={value}"  # how a slash command's value is written as typed text
    required: bool = False
    unless: str = ""  # another option, beside which this one is ignored


class Field(NamedTuple):
    label: str
    example: str
    before: str = ""  # what goes before the value in the command's text
    required: bool = True


class Form(NamedTuple):
    """A pop-up that keeps what is typed out of the channel."""

    title: Callable[[str], str]  # from the text of the button that opens it
    fields: tuple[Field, ...]
    advice: str  # for where there are no pop-ups; {p} is the prefix and {text} the button's
    edits: bool = False  # its one field starts as the button's text, and the new reply swaps in


@dataclass(frozen=True, kw_only=True)
class Command:
    summary: str
    help: str = ""  # its page, where {p} is the prefix
    overview: str = ""  # its lines on help's first page, which otherwise only names it
    options: tuple[Option, ...] = ()  # in the order that the text needs them
    form: Form | None = None
    # These two are asked of the text. A secret is also deleted from the channel if it was typed.
    is_private: Callable[[str], bool] = lambda text: False
    holds_secret: Callable[[str], bool] = lambda text: False
    # Each of these two is the refusal that others get; empty lets everyone in.
    server_only: str = ""
    organiser_only: str = ""
    reruns_on_edit: bool = True

    @property
    def slash_options(self) -> tuple[Option, ...]:
        return self.options
