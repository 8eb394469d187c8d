"""`recurring`: sequences that equal one of their own rows of differences."""

from seqfit_bot.replies.recurring.reply import answer

__all__ = ["answer"]
