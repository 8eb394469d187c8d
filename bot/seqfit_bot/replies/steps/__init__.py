"""`steps`: the working, a page at a time."""

from seqfit_bot.replies.steps.reply import answer

__all__ = ["answer"]
