"""Settling what a token means from its neighbours."""

from collections.abc import Sequence

from seqfit.algebra.expression import Expr, N, Number, Symbol
from seqfit.parsing.problems.scanning.rewording import EDGE, is_sequence, reworded
from seqfit.parsing.problems.scanning.spelling import is_strange
from seqfit.parsing.problems.scanning.tokens import LINE, PART, STOP, Token
from seqfit.parsing.problems.scanning.vocabulary import words_in
from seqfit.problem import TermFormula
from seqfit.problem.quantities import letters_in, needs_sequence, term

_OPENINGS = ("why", STOP, LINE, PART, ",", ":", "and", "but", "so", "?", "chatter", "also")
_COMPARISONS = {"above": "more_than", "over": "more_than", "below": "less_than"}
_VERBS = ("start", "has", "increase", "decrease", "goes", "ends")
_AFTER_ARE = ("divisible", "multiple", "there", "needed")
_OF_TRYING = ("took", "set", "reach", "arrive", "made", "wrote", "keep", "end")
# Other adverbs are passed over.
_OF_MEASURE = words_in("daily weekly monthly yearly annually hourly alternately evenly inversely")
_BEFORE_A_FORMULA = ("in", "sequence", "pattern")


def in_context(tokens: Sequence[Token], text: str) -> list[Token]:
    padded = [EDGE, EDGE, *reworded(tokens, text), EDGE, EDGE]
    return [_settled(*padded[at : at + 5]) for at in range(len(padded) - 4)]


def _settled(earlier: Token, before: Token, token: Token, after: Token, later: Token) -> Token:
    value = token.value if token.kind == "MATH" and after.word not in ("=", "term", "_") else None
    if (
        isinstance(value, Expr)
        and value != N
        and letters_in(value) == {"n"}
        and not needs_sequence(value)
    ):
        is_named = before.word in _BEFORE_A_FORMULA or (earlier.word, before.word) == ("term", "of")
        return Token("LIST", token.start, token.end, "", TermFormula(value)) if is_named else token
    # The S of "sequence S", or the a_n of "the sequence {a_n}", is only its name.
    follows_sequence = "sequence" in (before.word, earlier.word if before.word == "(" else "")
    if follows_sequence and (isinstance(value, Symbol) or value == term(N)):
        return Token("sequence", token.start, token.end)
    if token.word == "one" and (after.word == "of" or is_sequence(after)):
        return Token("one", token.start, token.end)
    word = _casual_word(before, token, after, later) or _word(
        earlier, before, token.word, after, later
    )
    return token if word == token.word else Token(word, token.start, token.end)


def _casual_word(before: Token, token: Token, after: Token, later: Token) -> str:
    """What a word of a student's own post amounts to, if it is one."""
    is_past = after.word.endswith("ed") and is_strange(after.word)
    if token.word == "i" and (is_past or after.word in _OF_TRYING):
        return "i_tried"
    if (before.word, token.word) == ("term", "forms") and {after.word, later.word} & {
        "end",
        "last",
    }:
        return "from"
    if (
        token.word == "which"
        and after.word in _VERBS
        and (is_sequence(before) or before.word == ",")
    ):
        return "that"
    if token.word == "each" and after.kind == "ORDINAL" and after.word not in ("first", "nth"):
        return "alternate"
    if (before.word, token.word) == ("the", "constant") and is_sequence(after):
        return "particular"  # "the same series"
    is_adverb = token.word.endswith("ly") and is_strange(token.word)
    return "really" if is_adverb and token.word not in _OF_MEASURE else ""


def _word(earlier: Token, before: Token, word: str, after: Token, later: Token) -> str:
    has_number = after.kind == "MATH" and isinstance(after.value, Number)
    match word:
        case "?":
            return "□" if before.word == "=" else STOP
        case "is" if before.word in _OPENINGS or after.word in ("it", "this", "these", "there"):
            return "is_it"
        case "defined":
            return "where" if is_sequence(before) or before.word in ("recursive", ")") else "is"
        case "if" if before.word in ("find", "whether") or (earlier.word, before.word) == (
            "find",
            "me",
        ):
            return "whether"
        case "given" if after.kind == "MATH" and before.word != "is":
            return "if"
        case "r" if before.word == "what" and after.word == "the":
            return "is"
        case "r" if before.word in ("number", "term", "integer") and (
            after.word in _AFTER_ARE or (earlier.word == "how_many" and after.word != "=")
        ):
            return "is"
        case "following" if has_number and later.word in ("term", "number"):
            return "next"
    if is_strange(word) and is_sequence(after) and before.word in ("the", "this", "a", "an", "my"):
        return "particular"  # "of this horrible sequence"
    return _COMPARISONS.get(word, word) if has_number else word
