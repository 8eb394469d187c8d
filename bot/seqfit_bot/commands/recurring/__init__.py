"""`recurring`: sequences that equal one of their own rows of differences."""

from seqfit_bot.commands.recurring.reply import RECURRING

__all__ = ["RECURRING"]
