"""Reading tokens as clauses, with an account of each number and each word of mathematics."""

from seqfit.parsing.problems.accounting.account import reading_of
from seqfit.parsing.problems.accounting.reading import Found, Leftover, Reading

__all__ = ["Found", "Leftover", "Reading", "reading_of"]
