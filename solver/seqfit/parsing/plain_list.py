"""Telling cheaply that a text is only a list, which needs none of the grammar of questions."""

import re

from seqfit.errors import InputError
from seqfit.parsing.options import ORIGIN, QUESTION_OPTIONS
from seqfit.parsing.reading import parse
from seqfit.question import DEFAULT_COUNT, Question

# start=0 and method=split
_OPTION = re.compile(
    rf"\b(?:{'|'.join((*QUESTION_OPTIONS, ORIGIN, 'count'))}) ?= ?\w*+", re.IGNORECASE
)
# A letter, but for the e of 3e8; or a sign that asks for something, as in `2 + 4 + 6 = ?`.
_MORE_THAN_A_LIST = re.compile(r"[^\W\d_eE¼-¾⅐-⅞²³¹⁰-⁹]|(?<!\d)[eE]|[∑∏∞=]")
# Words with which a text can ask only for a list's rule and terms.
_LIST_TALK = """find what whats s is are the a an of in for this these following next comes term
    terms number numbers sequence pattern nth th st nd rd formula rule missing and please pls"""
_LIST_WORDS = frozenset(_LIST_TALK.split())
_WORD = re.compile(r"[^\W\d_]++|[∑∏∞=<>]")


def is_just_a_list(text: str, question: Question) -> bool:
    """Whether the list parser's reading of the text leaves out nothing that `fit` should mention.

    >>> [is_just_a_list(each, parse(each)) for each in ("nth term of 3 7 11", "sum of 3 7 11")]
    [True, False]
    """
    words = {word.lower() for word in _WORD.findall(_OPTION.sub("", text) if "=" in text else text)}
    return not words or (words <= _LIST_WORDS and not question.notes)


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
