"""Settling what a token means from its neighbours."""

from collections.abc import Sequence
from dataclasses import replace

from seqfit.algebra.expression import Expr, N, Number, call
from seqfit.parsing.problems.scanning.tokens import LINE, PART, STOP, Token
from seqfit.parsing.problems.scanning.vocabulary import PASSED_OVER
from seqfit.problem import Listed, TermFormula
from seqfit.problem.quantities import TOTAL, letters_in, needs_sequence

_EDGE = Token(STOP, 0, 0)
_OPENINGS = (STOP, LINE, PART, ",", ":", "and", "but", "so", "?", "chatter")
_COMPARISONS = {"above": "more_than", "over": "more_than", "below": "less_than"}
_BEFORE_A_FORMULA = ("in", "sequence", "pattern")


def with_signed_numbers(tokens: Sequence[Token]) -> list[Token]:
    """With "negative 5", "is minus 5" and "root 2" as one number each."""
    joined: list[Token] = []
    for token in tokens:
        *_, earlier, before = [_EDGE, _EDGE, *joined[-2:]]
        is_sign = before.word == "negative" or (
            before.word == "minus" and earlier.word in ("is", "=", ",", "of", "by")
        )
        if isinstance(token.value, Number) and token.kind == "MATH":
            if is_sign:
                joined[-1] = replace(token, start=before.start, value=Number(-token.value.value))
                continue
            if before.word == "root" and earlier.kind != "MATH" and earlier.word != "cube":
                joined[-1] = replace(token, start=before.start, value=call("sqrt", token.value))
                continue
        joined.append(token)
    return joined


def in_context(tokens: Sequence[Token]) -> list[Token]:
    padded = [_EDGE, _EDGE, *tokens, _EDGE, _EDGE]
    settled: list[Token] = []
    for at, token in enumerate(tokens):
        settled.append(_settled(*padded[at : at + 5]))
        if _is_a_total(tokens, at):
            settled.append(Token("", token.start, token.end, "MATH", TOTAL))
    return settled


def _is_a_total(tokens: Sequence[Token], at: int) -> bool:
    """A series before an equals sign is a quantity as well, unless it is "S_9 of" that series."""
    listed, following = tokens[at].value, tokens[at + 1 : at + 2]
    if not (
        isinstance(listed, Listed) and listed.series and following and following[0].word == "="
    ):
        return False
    before = [token for token in tokens[:at] if token.word not in PASSED_OVER][-1:]
    return not any(
        token.word in ("term", "sum")
        or (isinstance(token.value, Expr) and needs_sequence(token.value))
        for token in before
    )


def _settled(earlier: Token, before: Token, token: Token, after: Token, later: Token) -> Token:
    if _is_formula(token) and after.word not in ("=", "term"):
        is_named = before.word in _BEFORE_A_FORMULA or (earlier.word, before.word) == ("term", "of")
        if is_named and isinstance(token.value, Expr):
            return Token("LIST", token.start, token.end, "", TermFormula(token.value))
    word = _word(earlier.word, before.word, token.word, after, later.word)
    return token if word == token.word else Token(word, token.start, token.end)


def _word(earlier: str, before: str, word: str, after: Token, later: str) -> str:
    has_number = after.kind == "MATH" and isinstance(after.value, Number)
    match word:
        case "?":
            return "□" if before == "=" else STOP
        case "is" if before in _OPENINGS or after.word in ("it", "this", "these", "there"):
            return "is_it"
        case "if" if before in ("find", "whether") or (earlier, before) == ("find", "me"):
            return "whether"
        case "given" if after.kind == "MATH" and before != "is":
            return "if"
        case "r" if before == "what" and after.word == "the":
            return "is"
        case "following" if has_number and later in ("term", "number"):
            return "next"
    return _COMPARISONS.get(word, word) if has_number else word


def _is_formula(token: Token) -> bool:
    value = token.value
    is_math = token.kind == "MATH" and isinstance(value, Expr) and value != N
    return is_math and letters_in(value) == {"n"} and not needs_sequence(value)  # type: ignore[arg-type]
