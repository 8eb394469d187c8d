"""Text to Question."""

from seqfit.parsing.objects import question_from_numbers
from seqfit.parsing.reading import has_terms, parse, parse_number, read_question
from seqfit.parsing.writing import write_question

__all__ = [
    "has_terms",
    "parse",
    "parse_number",
    "question_from_numbers",
    "read_question",
    "write_question",
]
