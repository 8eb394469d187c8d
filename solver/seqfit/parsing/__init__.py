"""Text to Question."""

from seqfit.parsing.reading import parse, read_question
from seqfit.parsing.writing import write_question

__all__ = ["parse", "read_question", "write_question"]
