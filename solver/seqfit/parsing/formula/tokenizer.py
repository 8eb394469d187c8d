"""A typed formula as a list of numbers, names and signs."""

import re

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.parsing.clean.markup import without_latex_styling
from seqfit.parsing.clean.unicode import MIXED, plain_characters
from seqfit.parsing.regexes import regex
from seqfit.parsing.size_checks import check_text

MAX_FORMULA_TOKENS = 1_000
_MAX_CHARACTERS = 20_000
# Each spelling, and the name that the formula tree has for it.
FUNCTIONS = {
    "sqrt": "sqrt",
    "√": "sqrt",
    "floor": "floor",
    "ceiling": "ceiling",
    "ceil": "ceiling",
    "abs": "Abs",
    "factorial": "factorial",
    "binomial": "binomial",
    "binom": "binomial",
    "choose": "binomial",
    "ncr": "binomial",
    "mod": "Mod",
}
_FRACTION_SIGN = regex(r"(\d*)([¼½¾⅐-⅞])")
_WORDS = {"squared": "^2", "cubed": "^3", "times": "×", "plus": "+", "minus": "-", "over": "/"}
_WORD = regex("[a-z]+")
_CHAT_MARK = regex(r"<@[!&]?\d+>|`")
_COMMAND_PREFIX = regex(r"\\[dt]?(?=frac|binom)|\\(?=sqrt)|\\b?(?=mod)")
_BARE_ARGUMENTS = regex(r"(?<=frac)\s?(\d)(\d)")
_SYMBOL = regex(r"\d+(?:\.\d+)?|\.\d+|[^\W\d_]+|!!|\S")
# What may stand before an equals sign to name the terms: a_n, f(x), T_{n}, Un, y, the nth term.
_LEFT_SIDE = regex(
    r"\s*(?:[^\W\d_]{1,4}\s?(?:_?[({\[]\s?[^\W\d_]\s?[)}\]]|_[^\W\d_])?"
    r"|(?:[a-z']+ ){0,4}(?:n-?th term|formula|rule|answer))\s*(?:[=:]|(?<=\s)is\b)",
    re.IGNORECASE,
)


def formula_tokens(text: str) -> list[str]:
    """
    >>> formula_tokens("a_n = ½n² − 3·2**n")
    ['(', '1', '/', '2', ')', 'n', '^', '2', '-', '3', '×', '2', '^', 'n']
    """
    if len(text) > _MAX_CHARACTERS:
        raise InputError(f"That formula is too long: the limit is {_MAX_CHARACTERS:,} characters.")
    # A fraction sign is one number, so 1/½ and n^½ need it in brackets.
    text = _FRACTION_SIGN.sub(r"(\1\2)", _unwrapped(text)).replace("÷", "/")
    text = plain_characters(without_latex_styling(text)).replace(MIXED, "+")
    check_text(text)
    for _ in range(2):
        if name := _LEFT_SIDE.match(text):
            text = text[name.end() :]
    text = _WORD.sub(lambda word: _WORDS.get(word[0], word[0]), _COMMAND_PREFIX.sub(" ", text))
    text = _BARE_ARGUMENTS.sub(r"{\1}{\2}", text)
    signs = text.replace("**", "^").replace("*", "×").replace("·", "×")
    tokens = _SYMBOL.findall(signs.rstrip(" \n.,?:"))
    if len(tokens) > MAX_FORMULA_TOKENS:
        raise InputError(f"That formula is too long: the limit is {MAX_FORMULA_TOKENS:,} symbols.")
    if "=" in tokens:
        raise InputError(f"Give me one formula: I can't use the `=` in {quote(text)}.")
    return tokens


def _unwrapped(text: str) -> str:
    """Without code marks or spoiler bars around it. Asterisks are multiplication, so they stay."""
    text = _CHAT_MARK.sub(" ", text).strip()
    for mark in ("||", "**", '"'):
        if len(text) > 2 * len(mark) and text.startswith(mark) and text.endswith(mark):
            text = text[len(mark) : -len(mark)].strip()
    return text
