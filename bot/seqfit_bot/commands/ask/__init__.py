"""`ask`, and what `fit`, `steps`, `plot` and `check` do with a whole question."""

from seqfit_bot.commands.ask.record import ASK

__all__ = ["ASK"]
