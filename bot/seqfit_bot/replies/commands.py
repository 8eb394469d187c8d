"""The commands that answer a question, once for chat and terminal alike."""

from dataclasses import dataclass
from pkgutil import resolve_name

from seqfit_bot.replies.solving_command import OPTION_NAMES, Answer, SolvingCommand

# Each option's meaning, for slash commands and for --help.
OPTIONS = {
    "start": "The index of the first term, such as 0",
    "step": "The distance between indices",
    "next": "How many next terms to give",
    "at": "An index to give the term at, such as 50",
    "then": "A next term to justify, or k for any",
    "method": "The hand method to show",
    "order": "Which difference the sequence equals, 1 to 12",
}


@dataclass(frozen=True)
class Command:
    summary: str
    example: str
    handler: str  # imported on first use: only workers and the terminal need the solver's weight
    options: tuple[str, ...]


_INDEXING = ("start", "step", "next", "at")
COMMANDS = {
    "fit": Command(
        "Find the rule of a sequence and its next terms",
        "5 4 5 14 37",
        "fit:answer",
        (*_INDEXING, "then"),
    ),
    "poly": Command(
        "Find the simplest polynomial through the terms",
        "1 2 4 8 16",
        "fit:answer_polynomial",
        (*_INDEXING, "then"),
    ),
    "steps": Command(
        "Show the working, by the hand method you choose",
        "2 9 22 41 66",
        "steps:answer",
        ("method", "start", "step"),
    ),
    "check": Command(
        "Check your own formula against the terms",
        "n(n+1)/2 for 1 3 6 10",
        "check:answer",
        ("start", "step"),
    ),
    "plot": Command("Draw the terms and their curve", "1 4 9 16", "plot:answer", _INDEXING),
    "recurring": Command(
        "Continue a sequence that equals one of its own differences",
        "0 1 3",
        "recurring:answer",
        ("order", "start", "next", "at"),
    ),
}
# Reached by a button only: the command that it is a variant of, and its handler.
VARIANTS = {"plot-poly": ("plot", "plot:answer_polynomial")}

# Where each record is. Named, not imported, so that the terminal loads only the one that it runs.
SOLVING_COMMANDS = {
    "fit": "fit:FIT",
    "poly": "fit:POLY",
    "steps": "steps:STEPS",
    "check": "check:CHECK",
    "plot": "plot:PLOT",
    "recurring": "recurring:RECURRING",
}


def command_named(name: str) -> SolvingCommand:
    command: SolvingCommand = resolve_name(f"{__package__}.{SOLVING_COMMANDS[name]}")
    return command


def option_names(name: str) -> tuple[str, ...]:
    """Its own and the shared ones, so that one which it does not take is still seen as such."""
    return (*OPTION_NAMES, *(option.name for option in command_named(name).options))


def base_name(name: str) -> str:
    """The command itself, or the one that a variant such as plot-poly belongs to."""
    return name.partition("-")[0]


def answer_for(name: str) -> Answer:
    """The function behind a command, or behind a variant such as plot-poly."""
    base, _, variant = name.partition("-")
    command = command_named(base)
    return command.variants[variant] if variant else command.answer
