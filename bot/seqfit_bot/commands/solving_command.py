"""The record of a command that answers a question, and the options that such commands share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from seqfit_bot.commands.read_request import Reading, question_of
from seqfit_bot.commands.record import Command, Option
from seqfit_bot.replies.model import Draft, Request

Answer = Callable[[Request, Any], Draft]  # its second argument is what the command's `read` gave

START = Option("start", "The index of the first term, such as 0", "integer")
STEP = Option("step", "The distance between indices")
NEXT = Option("next", "How many next terms to give", "integer")
AT = Option("at", "An index to give the term at, such as 50", "integer")
THEN = Option("then", "A next term to justify, or k for any")
METHOD = Option("method", "The hand method to show")
ORDER = Option("order", "Which difference the sequence equals, 1 to 12", "integer")
DEGREE = Option("degree", "The degree of a best-fit curve for measured data, such as 2", "integer")
OPTION_NAMES = tuple(each.name for each in (START, STEP, NEXT, AT, THEN, METHOD, ORDER, DEGREE))
_FILE = Option(
    "file", "A picture, or a .txt, .csv or .tsv file; type file as the terms", "file", ""
)


@dataclass(frozen=True, kw_only=True)
class SolvingCommand(Command):
    read: Callable[[Request], Reading] = question_of
    answer: Answer
    example: str
    # Reached by a button only: plot's "poly" is the command plot-poly.
    variants: Mapping[str, Answer] = field(default_factory=dict)
    before_terms: tuple[Option, ...] = ()
    input_name: str = "terms"  # of the slash option that takes the text
    needs_terms: bool = True  # if so, a phone goes straight to typing them
    fits_terminal: bool = True  # its picture is cut to the terminal's width

    @property
    def slash_options(self) -> tuple[Option, ...]:
        described = f"The {self.input_name}, such as {self.example.rpartition('for ')[2]}"
        terms = Option(self.input_name, described, "text", "{value}", self.needs_terms)
        return (*self.before_terms, terms, *self.options, _FILE)
