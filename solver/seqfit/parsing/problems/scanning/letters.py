"""Telling letters from words, and a sequence's name from an unknown.

On a phone `an` is a word, `a_n` or a times n.
"""

import re
from collections.abc import Iterator, Sequence

from seqfit.parsing.problems.scanning.indices import with_bracketed_indices
from seqfit.parsing.problems.scanning.lexemes import Lexeme
from seqfit.parsing.problems.scanning.spelling import KNOWN_WORDS
from seqfit.parsing.problems.scanning.vocabulary import words_in

# u_, u1 =, un =, un+1 = and u(n) =, each at the start of an expression
_DEFINED = re.compile(
    r"(?<![A-Za-z\\])(?:([A-Za-z])_(?!_)|(?<![\d+*/^-])(?<![+*/-] )([A-Za-z])"
    r"(?:\d++|n(?: ?[-+] ?\d)?| ?[(\[] ?(?:\d++|[a-z](?: ?[-+] ?\d)?) ?[)\]]) ?(?:=|is\b))"
)
# u5 and f(5), which need no definition
_USUAL = re.compile(r"(?<![A-Za-z\\])([atusfATUSF])(?:\d|[(\[](?:\d++|n)[)\]](?!\^))")
# d(n) =, which is no common difference
_FUNCTION_OF_N = re.compile(r"(?<![\w+*/-])([dr])\(n\) ?=")
_NEVER_NAMES = frozenset("nidro")
_OPERATORS = frozenset("+-×/^=<>") | {"<=", ">=", "!="}
_UNITS = frozenset(["cm", "mm", "km", "kg", "ml", "ft", "°"])
# "a" and "an" are letters before these, and articles before any other word.
_AFTER_A_LETTER = words_in(
    "and is if or when given for of in as such where with are be equals so the to find"
)
_OF_AN_INDEX = ("goes", "runs", "ranges", "from", "equals", "is")
_TIMES_X = re.compile(r"(?<=[\d)n])x(?=[\d(n])|(?<=[\d)n] )x(?= [-\d(a-z](?![a-z]{2}))", re.I)
_ANY_X = re.compile(r"(?<![a-mo-z])x(?![a-mo-z])", re.I)


def with_letters(lexemes: Sequence[Lexeme], text: str) -> list[Lexeme]:
    """The lexemes, with each short word that is mathematics split into letters and names."""
    names = {(found[1] or found[2]).lower() for found in _DEFINED.finditer(text)} - _NEVER_NAMES
    names |= set(_FUNCTION_OF_N.findall(text))
    names |= {found[1].lower() for found in _USUAL.finditer(text)}
    times = {found.start() for found in _TIMES_X.finditer(text)}
    if len(times) < len(_ANY_X.findall(text)) or not re.search(r"[=^+]|n\b", text):
        times = set()
    alone = {each.text for each in lexemes if len(each.text) == 1} - names - set("ni")
    edge = Lexeme("sign", "\n", 0, 0, True)
    padded = [edge, *_without_units(lexemes), edge, edge]
    split: list[Lexeme] = []
    for before, lexeme, after, later in zip(
        padded, padded[1:], padded[2:], padded[3:], strict=False
    ):
        if lexeme.kind != "word" or not lexeme.text.isascii():
            split.append(lexeme)
        elif (
            lexeme.text.lower() not in KNOWN_WORDS
            and 1 < len(lexeme.text) < 4
            and set(lexeme.text) <= alone
        ):
            split += _split(lexeme, "l" * len(lexeme.text), times)  # the ab of "a, 7, b: find ab"
        elif roles := _roles(before, lexeme, after, later, names):
            split += _split(lexeme, roles, times)
        else:
            split.append(lexeme)
    return with_bracketed_indices(split)


def _without_units(lexemes: Sequence[Lexeme]) -> Sequence[Lexeme]:
    """One unit throughout changes nothing. Two are left in, and so are refused."""
    units = {lexeme.text for lexeme in lexemes} & _UNITS
    return [each for each in lexemes if each.text not in units] if len(units) == 1 else lexemes


def _roles(before: Lexeme, word: Lexeme, after: Lexeme, later: Lexeme, names: set[str]) -> str:
    """For each character, `l` for a letter or `N` for a name. Empty for a word."""
    text, size = word.text.lower(), len(word.text)
    if size > 3 or not text.isalpha() or text in ("sum", "to"):
        return ""
    if after.text == "_":
        return "l" * (size - 1) + "N"
    in_formula = before.text in _OPERATORS - {"-"} or after.text in _OPERATORS - {"-"}
    in_formula |= before.kind == "number" and not word.spaced
    in_formula |= after.text == "-" and (not after.spaced or later.spaced) and later.kind != "word"
    in_formula |= before.text == "-" and (after.kind != "word" or not word.spaced)
    is_article = after.kind in ("word", "ordinal", "number") and after.spaced
    is_article &= (after.text.lower() not in _AFTER_A_LETTER and len(after.text) + size > 2) or (
        after.kind != "word"
    )
    if size == 1:
        if text in names and after.kind == "number" and not after.spaced:
            return "N"
        if text in names and after.text in "([" and (not after.spaced or text == "f"):
            return "N"
        if text == "s" and after.text.lower() in ("∞", "inf", "infinity"):
            return "N"
        is_article &= not (after.kind == "number" and later.text in ("d", "r"))  # a 3 d 4
        is_word = (text == "a" and is_article) or (
            text in "iu" and after.kind == "word" and after.text not in _OF_AN_INDEX
        )
        return "" if is_word and not (in_formula and not word.spaced) else "l"
    if text == "an" and is_article and not in_formula:
        return ""
    if text[-1] == "n" and (text[-2] in names or text in ("un", "tn", "sn")):
        return "l" * (size - 2) + "Nl" if size == 2 or in_formula else ""
    if text == "an" and (not in_formula or after.text in ("=", "<", ">", "<=", ">=")):
        return "Nl"
    is_word = (text in KNOWN_WORDS - {"an"} and after.text != "^") or text in _UNITS
    return "l" * size if in_formula and not is_word and (size == 2 or "n" in text) else ""


def _split(word: Lexeme, roles: str, times: set[int]) -> Iterator[Lexeme]:
    for offset, (character, role) in enumerate(zip(word.text, roles, strict=True)):
        start, spaced = word.start + offset, word.spaced and not offset
        if start in times:
            yield Lexeme("sign", "×", start, start + 1, spaced)
        elif role == "N":
            yield Lexeme("name", character, start, start + 1, spaced)
        else:
            yield Lexeme("letter", character.lower(), start, start + 1, spaced)
