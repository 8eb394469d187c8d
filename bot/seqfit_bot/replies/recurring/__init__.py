"""`recurring`: sequences that equal one of their own rows of differences."""

from seqfit_bot.replies.recurring.reply import RECURRING

__all__ = ["RECURRING"]
