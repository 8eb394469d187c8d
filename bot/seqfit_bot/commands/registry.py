"""The commands that answer a question, once for chat and terminal alike."""

from pkgutil import resolve_name

from seqfit_bot.commands.solving_command import OPTION_NAMES, SolvingCommand

# Where each record is. Named, not imported, so that the terminal loads only the one that it runs.
SOLVING_COMMANDS = {
    "fit": "fit:FIT",
    "ask": "ask:ASK",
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
