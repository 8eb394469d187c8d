"""The `seqfit` command."""

from seqfit_bot.cli.command_line import main

__all__ = ["main"]
