"""Text to Question."""

from seqfit.parsing.from_numbers import question_from_numbers
from seqfit.parsing.from_text import has_terms, parse, parse_number, read_question
from seqfit.parsing.to_text import write_question

__all__ = [
    "has_terms",
    "parse",
    "parse_number",
    "question_from_numbers",
    "read_question",
    "write_question",
]
