"""A question as the grammar sees it: words in one spelling, formulas, ordinals and signs."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from seqfit.algebra.expression import Expr, N, Number, Symbol, as_expr
from seqfit.parsing.problems.scanning.expressions import ExpressionReader
from seqfit.parsing.problems.scanning.letters import with_letters
from seqfit.parsing.problems.scanning.lexemes import Lexeme, lexemes_of
from seqfit.parsing.problems.scanning.spelling import mended, spelled_number
from seqfit.parsing.problems.scanning.vocabulary import KINDS, WORDS
from seqfit.problem import Given, Letters
from seqfit.problem.quantities import INFINITY


@dataclass(frozen=True, slots=True)
class Token:
    """`kind` is MATH, ORDINAL, KIND, LIST or empty. A rule matches a token's kind or its word."""

    word: str
    start: int
    end: int
    kind: str = ""
    value: Expr | Given | str | None = None


@dataclass(frozen=True)
class Scan:
    tokens: list[Token]
    names: tuple[str, ...]  # of sequences
    letters: Letters
    notes: list[str]


STOP, LINE, PART = "STOP", "LINE", "PART"
IN_WORDS = "in_words"  # the word of a number that is spelled out
PART_MARK = "\ue000"  # stands in the text for a label such as (b)
MOST_TOKENS = 400
_LONGEST_PHRASE = max(map(len, WORDS))
_SIGN_WORDS = {"\n": LINE, "\t": LINE, ".": STOP, "Σ": "sum", PART_MARK: PART, "&": "and", ";": ","}
_SIGN_WORDS |= dict.fromkeys("[{", "(") | dict.fromkeys("]}", ")")
_SMALL_ORDINALS = {1: "first", 2: "second"}
_PARTS = {"half": 2, "halves": 2, "third": 3, "thirds": 3, "quarter": 4, "quarters": 4}
_PARTS |= {"fourth": 4, "fourths": 4, "fifth": 5, "fifths": 5, "tenth": 10, "tenths": 10}
# S names the terms, not their sums, in `s_n = 2s_{n-1}`.
_S_RECURS = re.compile(r"(?<![a-z])s_?[({]?n[^=,]{0,6}=[^=,]{0,30}(?<![a-z])s_?[({]?n", re.I)
# So it does in `s_n = n² + 1`, where nothing speaks of a sum.
_SMALL_S = re.compile(r"(?<![A-Za-z])s(?:_\{?n|\(n\))")
_OF_SUMS = re.compile(
    r"(?i:partial|series|\bsums?\b[^.?]{0,60}\bs[_(]|\b[ag]\.?p\b|arithmetic|geometric)|\bS[_n(]"
)
# the sum of its first n terms is T_n
_T_IS_A_SUM = re.compile(r"\bsum\b[^.=]{0,70}\bT_|\bT_[^.=]{0,30}\bsum\b")


def scan(text: str, as_typed: bool = False) -> Scan:
    """With `as_typed`, no missing brackets are supplied.

    >>> [each.word or each.kind for each in scan("whats the twenty-first item of 2n+1").tokens]
    ['what', 'the', 'ORDINAL', 'term', 'of', 'MATH']
    """
    lexemes = with_letters(lexemes_of(text), text)
    words = [mended(each.text.lower()) if each.kind == "word" else each.text for each in lexemes]
    named = {each.text.lower(): at for at, each in enumerate(lexemes) if each.kind == "name"}
    sums = _names_of_sums(set(named), text)
    names = tuple(name for name in named if name not in sums.lower())
    geometric = any(WORDS.get((word,)) == "geometric" for word in words)
    reader = ExpressionReader(
        lexemes, sums, "never" if as_typed else "always" if geometric else "bracketed"
    )
    tokens: list[Token] = []
    at = 0
    while at < len(lexemes):
        token, at = (
            _phrase(lexemes, words, at)
            or _formula(lexemes, reader, at)
            or _single(lexemes, words, at)
        )
        tokens.append(token)
    letters = Letters()
    if names:
        name, opener = lexemes[named[names[0]] : named[names[0]] + 2][0], text
        letters = Letters(name.text, brackets=opener[name.end : name.end + 1] == "(")
    return Scan(tokens, names, letters, reader.notes)


def _names_of_sums(names: set[str], text: str) -> str:
    if names == {"s"} and (
        _S_RECURS.search(text) or (_SMALL_S.search(text) and not _OF_SUMS.search(text))
    ):
        return ""
    return "sST" if len(names - {"s"}) == 2 and _T_IS_A_SUM.search(text) else "sS"


def _phrase(lexemes: Sequence[Lexeme], words: list[str], at: int) -> tuple[Token, int] | None:
    """A phrase of the vocabulary, or a number in words. Hyphens and new lines count as spaces."""
    if lexemes[at].kind not in ("word", "letter") or words[at + 1 : at + 2] == ["_"]:
        return None
    places = [
        place
        for place in range(at, min(at + 2 * _LONGEST_PHRASE, len(words)))
        if words[place] != "\n" and (words[place] != "-" or lexemes[place].spaced)
    ]
    for size in range(min(_LONGEST_PHRASE, len(places)), 1, -1):
        if word := WORDS.get(tuple(words[place] for place in places[:size])):
            return _word(word, lexemes[at], lexemes[places[size - 1]]), places[size - 1] + 1
    return _number_in_words(lexemes, words, at)


def _number_in_words(
    lexemes: Sequence[Lexeme], words: list[str], at: int
) -> tuple[Token, int] | None:
    if (
        len(places := [each for each in words[at : at + 4] if each != "-"]) > 1
        and places[1] in _PARTS
    ):
        top = spelled_number(places[:1])
        if top and not top[1] and top[0] < _PARTS[places[1]]:
            end = words.index(places[1], at) + 1
            value = Number(Fraction(top[0], _PARTS[places[1]]))
            return Token("", lexemes[at].start, lexemes[end - 1].end, "MATH", value), end
    if not (found := spelled_number(words[at : at + 9])):
        return None
    number, is_ordinal, size = found
    word = _SMALL_ORDINALS.get(number, "") if is_ordinal else "one" if number == 1 else IN_WORDS
    span = lexemes[at].start, lexemes[at + size - 1].end
    return Token(word, *span, "ORDINAL" if is_ordinal else "MATH", as_expr(number)), at + size


def _formula(
    lexemes: Sequence[Lexeme], reader: ExpressionReader, at: int
) -> tuple[Token, int] | None:
    if _is_dash(lexemes, at) or not (found := reader.read(at)):
        return None
    expr, end = found
    start = lexemes[at].start
    if end < len(lexemes) and lexemes[end].text == "th":  # (n + 1)th
        return Token("", start, lexemes[end].end, "ORDINAL", expr), end + 1
    if expr == INFINITY:
        return Token("infinity", start, lexemes[end - 1].end), end
    word = expr.name if isinstance(expr, Symbol) and expr.name != "a" else ""
    return Token(word, start, lexemes[end - 1].end, "MATH", expr), end


def _is_dash(lexemes: Sequence[Lexeme], at: int) -> bool:
    """As in "help - a = 3", where the sign belongs to no number."""
    following = lexemes[at + 1] if at + 1 < len(lexemes) else lexemes[at]
    after_word = at > 0 and lexemes[at - 1].kind == "word"
    return (
        lexemes[at].text == "-" and after_word and following.spaced and following.kind != "number"
    )


def _single(lexemes: Sequence[Lexeme], words: list[str], at: int) -> tuple[Token, int]:
    lexeme = lexemes[at]
    if lexeme.kind == "ordinal":
        # "The kth term" keeps its letter.
        place = as_expr(int(lexeme.text)) if lexeme.text.isdecimal() else Symbol(lexeme.text)
        word = "nth" if place == N else {"1": "first", "2": "second"}.get(lexeme.text, "")
        return Token(word, lexeme.start, lexeme.end, "ORDINAL", place), at + 1
    word = _SIGN_WORDS.get(lexeme.text) or WORDS.get((words[at],), words[at])
    if (
        words[at] == "list"
        and at
        and words[at - 1]
        in ("the", "this", "each", "a", "following", "given", "arithmetic", "geometric", "linear")
    ):
        word = "sequence"
    if word == "!":
        word = STOP
    return _word(word, lexeme, lexeme), at + 1


def _word(word: str, first: Lexeme, last: Lexeme) -> Token:
    if word == "first":
        return Token(word, first.start, last.end, "ORDINAL", as_expr(1))
    if word in KINDS:
        return Token(word, first.start, last.end, "KIND", word)
    return Token(word, first.start, last.end)


def is_a_blank_line(token: Token, text: str) -> bool:
    return text.count("\n", token.start, token.end) > 1 and token.word in (LINE, STOP)
