"""Text to Problems."""

from seqfit.parsing.problems.from_text import read_problems

__all__ = ["read_problems"]
