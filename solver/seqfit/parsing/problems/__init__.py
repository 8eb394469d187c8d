"""Text to Problems."""

from seqfit.parsing.problems.as_fit import question_for_fit
from seqfit.parsing.problems.claim import read_claim
from seqfit.parsing.problems.from_text import read_problems

__all__ = ["question_for_fit", "read_claim", "read_problems"]
