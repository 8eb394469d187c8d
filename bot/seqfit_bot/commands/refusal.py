"""Saying what was wrong with the input."""

import re

from seqfit import InputError
from seqfit_bot.commands.registry import SOLVING_COMMANDS, base_name, command_named


def refusal(error: InputError, command: str, prefix: str, shell: bool = False) -> str:
    """The cause, then an example that works. An empty example means that none would help."""
    command = base_name(command)
    example = error.example
    if command in SOLVING_COMMANDS and example is None:
        example = command_named(command).example
    if not example:
        return str(error)
    if shell and re.search(r"[^\w\s,./=+-]", example):
        example = f'"{example}"'
    return f"{error}\nFor example: `{prefix}{command} {example}`"
