"""Telling cheaply that a text is only a list, which needs none of the grammar of questions."""

from itertools import pairwise

from seqfit.errors import InputError
from seqfit.parsing.clean.options import ORIGIN, QUESTION_OPTIONS, split_options
from seqfit.parsing.from_text import parse
from seqfit.question import DEFAULT_COUNT, Question

# Signs that ask for something, as in `2 + 4 + 6 = ?`.
_ASKING_SIGNS = "∑∏∞="
# Words with which a text can ask only for a list's rule and terms.
_LIST_TALK = """find what whats s is are the a an of in for this these following next comes term
    terms number numbers sequence pattern nth th st nd rd formula rule missing and please pls"""
_LIST_WORDS = frozenset(_LIST_TALK.split())


def has_slashed_lists(text: str) -> bool:
    """Whether each spaced slash has three numbers on both sides, and so may divide two lists.

    >>> has_slashed_lists("1,3,5 / 2,4,8"), has_slashed_lists("4, 2, 1, 1 / 2, 1 / 4, 1 / 8")
    (True, False)
    """
    if " / " not in text:
        return False
    sides = [side.replace(",", " ").replace(";", " ").split() for side in text.split(" / ")]
    return all(
        sum(each.strip("-?").replace(".", "").isdecimal() for each in left[-3:] + right[:3]) == 6
        for left, right in pairwise(sides)
    )


def plain_question(text: str, start: int = 1, count: int = DEFAULT_COUNT) -> Question | None:
    """The list, if the text has no words but options and the list parser takes it.

    >>> plain_question("3, 7, 11 at=20").at, plain_question("sum of 3, 7, 11")
    ((Fraction(20, 1),), None)
    """
    has_choices = "(1)" in text and "(2)" in text
    if has_slashed_lists(text):
        return None
    try:
        return None if _words(text) or has_choices else parse(text, start, count)
    except InputError:
        return None


def is_just_a_list(text: str, question: Question) -> bool:
    """Whether the list parser's reading of the text leaves out nothing that `fit` should mention.

    >>> [is_just_a_list(each, parse(each)) for each in ("nth term of 3 7 11", "sum of 3 7 11")]
    [True, False]
    """
    if has_slashed_lists(text):
        return False
    words = _words(text)
    return not words or (words <= _LIST_WORDS and not question.notes)


def _words(text: str) -> set[str]:
    if "=" in text:
        text = split_options(text, (*QUESTION_OPTIONS, ORIGIN))[0]
    signs = set(text)
    others = {sign for sign in signs if not sign.isalpha() and sign not in _ASKING_SIGNS}
    if others == signs:
        return set()
    return set(text.translate(dict.fromkeys(map(ord, others), " ")).lower().split())
