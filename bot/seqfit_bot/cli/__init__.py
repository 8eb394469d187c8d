"""The `seqfit` command."""

import gc
from collections.abc import Sequence

__all__ = ["main"]


def main(argv: Sequence[str] | None = None) -> int:
    # Imports leave no garbage, and searching them for it is a tenth of a short run.
    gc.disable()
    try:
        from seqfit_bot.cli.command_line import run_command

        gc.freeze()
    finally:
        gc.enable()
    return run_command(argv)
