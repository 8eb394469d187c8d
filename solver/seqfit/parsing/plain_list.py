"""Telling cheaply that a text is only a list, which needs none of the grammar of questions."""

import re

from seqfit.errors import InputError
from seqfit.parsing.options import ORIGIN, QUESTION_OPTIONS
from seqfit.parsing.reading import parse
from seqfit.question import DEFAULT_COUNT, Question

# start=0 and method=split
_OPTION = re.compile(rf"\b(?:{'|'.join((*QUESTION_OPTIONS, ORIGIN, 'count'))}) ?= ?\w*+", re.IGNORECASE)
# A letter, but for the e of 3e8; or a sign that asks for something, as in `2 + 4 + 6 = ?`.
_MORE_THAN_A_LIST = re.compile(r"[^\W\d_eE¼-¾⅐-⅞²³¹⁰-⁹]|(?<!\d)[eE]|[∑∏∞=]")


def plain_question(text: str, start: int = 1, count: int = DEFAULT_COUNT) -> Question | None:
    """The list, if the text has no words but options and the list parser takes it.

    >>> plain_question("3, 7, 11 at=20").at, plain_question("sum of 3, 7, 11")
    ((Fraction(20, 1),), None)
    """
    if _MORE_THAN_A_LIST.search(_OPTION.sub("", text) if "=" in text else text):
        return None
    try:
        return parse(text, start, count)
    except InputError:
        return None
