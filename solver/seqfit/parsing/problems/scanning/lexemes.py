"""The smallest pieces of a question: numbers, ordinals, letters, words and signs."""

import re
from fractions import Fraction
from typing import Literal, NamedTuple

from seqfit.limits import MAX_TERMS
from seqfit.parsing.clean.unicode import MIXED
from seqfit.parsing.size_checks import refuse_as_too_long
from seqfit.parsing.tokens.number_literals import value_of


class Lexeme(NamedTuple):
    """A `name` is a sequence's letter, and its index follows as one atom."""

    kind: Literal["number", "ordinal", "letter", "name", "word", "function", "sign"]
    text: str
    start: int
    end: int
    spaced: bool = False  # a space comes before it

    @property
    def value(self) -> Fraction:
        return value_of(self.text)


_MAX_LEXEMES = 15 * MAX_TERMS
_ALONE = r"(?<![\d.])(?<!\d[,;])(?<!\d[,;] )"  # no list runs into it
_NO_MORE = r"(?![,;]? ?-?\d|,? ?\.\.)"  # and none runs on
_VERBS = ("=", "= ", "=-", "= -", "> ", r"\+ ", "is ", "of ", "than ", "exceeds ", "exceed ")
_AFTER_VERB = f"(?:{'|'.join(f'(?<={verb})' for verb in _VERBS)})"
_NUMBERS = {
    "mixed": rf"\d++{MIXED}\d++/\d++"
    r"|(?<![\d/^_] )(?<![/^_])\d++ [1-9]/(?:[2-9]|1[0-6])(?![\w^(]| -?\d)",
    # 1,024 and 100,000, and 2,730 where it stands alone
    "grouped": r"(?<![\d.])(?<!\d,)[1-9]\d{0,2}(?=(?:,\d{3}){0,4},0\d\d)(?:,\d{3}){1,5}+(?!,?\d)"
    rf"(?:\.\d++)?|{_ALONE}(?:[1-9]\d?(?:,\d{{3}}){{1,3}}|[1-9]\d\d,\d{{3}})(?:\.\d++)?+{_NO_MORE}"
    r"|[1-9]\d{0,2}(?:'\d{3}(?!\d))++",
    # 12 000, and 12 500 after a verb
    "spaced": rf"(?<![\d.])[1-9]\d{{0,2}}(?: 0\d\d(?!\d))++"
    rf"|{_AFTER_VERB}[1-9]\d? \d{{3}}{_NO_MORE}",
    # 5; 10; …; 2 560
    "last": r"(?<=[,;+] )[1-9]\d{0,2} \d{3}(?= ?(?:[.?]|\Z)(?!\d))",
    # r = 0,5 and 0,9 + 0,36
    "comma": rf"(?:{_AFTER_VERB}\d++|{_ALONE}0),\d\d?+(?![\w/]){_NO_MORE}"
    r"|(?<![\d.,])(?:0,\d++|\d++,\d\d?+)(?= \+)",
    "plain": r"\d++(?:\.\d++)?+(?:[eE][-+]?\d++(?![a-z]))?|(?<![\w.)])\.\d++",
}
_SUFFIX = r"(?:(?i:st|nd|rd|th)\b|\^(?:st|nd|rd|th)\b|\^[{(] ?(?:st|nd|rd|th) ?[})])"
_KINDS = {
    "ordinal": rf"(?:\d{{1,3}}(?:,000)++|\d++)(?:[-']?{_SUFFIX}| th\b| (?:st|nd|rd)(?= term))"
    r"|(?<![A-Za-z])(?:[a-zN](?:['-]th\b|\^[{(]? ?th\b ?[})]?)|[nNkrpqm] ?(?:th|TH)\b)",
    **_NUMBERS,
    "command": r"\\[A-Za-z]++",
    "word": r"[A-Za-z]++(?:'(?:s|t|m|re|ve|ll|d)\b)?|[^\W\d_Σπ]++",
    "dots": r"\.(?: ?\.)++|·{3}",
    "blank": r"_{2,}+|□|-{3,}+|\( ?\?? ?\)|\[ ?\?? ?\]|(?<![\w)}\]Σ∑])_(?!\{)|_(?![\w{(\[∞\\])",
    "sign": r"[<>!=]=|=>|-{1,2}>|\*\*|\?++|\n\s*+|:-(?=\s)|[^ ]",
}
_LEXEME = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS.items()))
_SAME_SIGN = {
    "×": "* · \\ast",
    "^": "**",
    "→": "-> --> =>",
    "=": "== \\equiv",
    ">=": "≥ ⩾ \\geqslant",
    "<=": "≤ ⩽ \\le \\leq \\leqslant",
    "!=": "≠ \\ne \\neq",
    "<": "\\lt",
    ">": "\\gt",
    "∞": "\\infty",
    "π": "\\pi pi",
    "Σ": "∑ \\sum \\Sigma",
    "∏": "\\prod",
    ":": ":-",
}
_SIGNS = {each: sign for sign, spellings in _SAME_SIGN.items() for each in spellings.split()}
_FUNCTIONS = {"\\frac": "frac", "\\dfrac": "frac", "\\tfrac": "frac", "\\cfrac": "frac"}
_FUNCTIONS |= {"√": "sqrt", "\\sqrt": "sqrt", "sqrt": "sqrt", "\\binom": "binomial"}
_FUNCTIONS |= {"log": "log", "\\log": "log", "floor": "floor", "ceil": "ceiling", "abs": "Abs"}
_FUNCTIONS |= {f"{slash}{name}": name for name in ("ln", "sin", "cos") for slash in ("", "\\")}


def lexemes_of(text: str) -> list[Lexeme]:
    """
    >>> [lexeme.text for lexeme in lexemes_of("the 5th is 1,024 … 2**n")]
    ['the', '5', 'is', '1024', '…', '2', '^', 'n']
    """
    lexemes: list[Lexeme] = []
    for found in _LEXEME.finditer(text):
        if len(lexemes) == _MAX_LEXEMES:
            refuse_as_too_long(text)
        start = found.start()
        place = (start, found.end(), not start or text[start - 1].isspace())
        lexemes.append(_lexeme(found.lastgroup or "", found[0], *place))
    return lexemes


def _lexeme(kind: str, typed: str, start: int, end: int, spaced: bool) -> Lexeme:
    if kind == "ordinal":
        place = re.sub(r"\D", "", typed) or typed[0].lower()
        return Lexeme("ordinal", place, start, end, spaced)
    if kind in _NUMBERS:
        joint = {"mixed": MIXED, "comma": "."}.get(kind, "")
        return Lexeme("number", re.sub("[ ,']", joint, typed), start, end, spaced)
    if typed in _FUNCTIONS:
        return Lexeme("function", _FUNCTIONS[typed], start, end, spaced)
    if kind == "word" and typed not in _SIGNS:
        return Lexeme("word", typed, start, end, spaced)
    sign = {"dots": "...", "blank": "□"}.get(kind) or _SIGNS.get(typed, typed)
    return Lexeme("sign", sign[0] if sign[0] in "?\n" else sign, start, end, spaced)
