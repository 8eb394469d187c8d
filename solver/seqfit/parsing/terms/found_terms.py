"""What the grammar finds in the text."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.parsing.clean.english_phrases import NUMBER_WORDS
from seqfit.parsing.tokens.number_literals import value_of
from seqfit.parsing.tokens.tokenizer import Token, Tokens, source

_NUMBER_LIKE = {*NUMBER_WORDS, "nan", "inf", "infinity", "pi", "π", "sqrt", "root", "half"}
_NUMBER_LIKE |= {"minus", "negative", "squared", "cubed", "log", "ln", "万", "千", "百", "亿"}
_INFINITE = ("inf", "∞")


@dataclass(frozen=True)
class FoundTerms:
    terms: Tokens  # numbers and blanks
    indices: Tokens | None = None  # one for each term, where the text gives them
    asked: Tokens = ()  # ordinals, named terms and captions that were given no value


def number(text: str) -> Token:
    return Token("n", text)


def steps_of(items: Tokens) -> set[Fraction]:
    """The differences between neighbours; none if there is a blank."""
    if any(item.kind == "b" for item in items):
        return set()
    return {right - left for left, right in pairwise(value_of(item.text) for item in items)}


def check_edges(tokens: Tokens, start: int, end: int) -> None:
    """Refuse what touches the numbers in tokens[start:end] and may be part of them."""
    first, last = tokens[start], tokens[end - 1]
    if start and first.kind == "n":
        before = tokens[start - 1]
        if before.text in "√±∛^" or (not first.spaced and _clings(before)):
            raise not_a_number(tokens[start - 1 : start + 1])
    if end < len(tokens) and last.kind == "n":
        after = tokens[end]
        if after.text in "^×*/" or (not after.spaced and _clings(after)):
            raise not_a_number(tokens[end - 1 : end + 2 if after.kind in "x/" else end + 1])
    if start > 1 and tokens[start - 1].kind == "L" and tokens[start - 2].text.lower() in _INFINITE:
        raise not_a_number([tokens[start - 2]])  # a column's first cell, and not its header
    for beside in (tokens[max(start - 2, 0) : start][::-1], tokens[end : end + 2]):
        neighbour = next((token for token in beside if token.kind not in ",;"), None)
        if neighbour and _is_number_like(neighbour, before=neighbour not in tokens[end : end + 2]):
            raise not_a_number([neighbour])


def _clings(token: Token) -> bool:
    # Chinese and Japanese put no spaces around numbers.
    return token.kind in "wlxorc" and token.text < "\u2e80" and token.text not in "~*"


def _is_number_like(token: Token, before: bool) -> bool:
    word = token.text.lower()
    if before and word == "one":
        return False  # "this one 2, 4, 6"
    typo = token.kind == "w" and len(word) < 5 and word[1:].isdecimal()
    return typo or word in _NUMBER_LIKE or word in ("∞", "√", "\\")


def not_a_number(tokens: Tokens) -> InputError:
    return InputError(f"{quote(source(tokens))} is not a number that I can read.")
