"""`steps`: the working, a page at a time."""

from seqfit_bot.replies.steps.reply import STEPS, answer

__all__ = ["STEPS", "answer"]
