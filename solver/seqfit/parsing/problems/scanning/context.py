"""Settling what a token means from its neighbours."""

from collections.abc import Sequence
from dataclasses import replace

from seqfit.algebra.expression import ZERO, Expr, N, Number, Symbol, call, mul
from seqfit.parsing.problems.scanning.tokens import IN_WORDS, LINE, PART, STOP, Token
from seqfit.parsing.problems.scanning.vocabulary import PASSED_OVER
from seqfit.problem import Fact, Listed, TermFormula
from seqfit.problem.quantities import TOTAL, letters_in, needs_sequence, nth, term

_EDGE = Token(STOP, 0, 0)
_OPENINGS = ("why", STOP, LINE, PART, ",", ":", "and", "but", "so", "?", "chatter")
_COMPARISONS = {"above": "more_than", "over": "more_than", "below": "less_than"}
_TERMS = ("number", "term", "integer", "chatter")
_BEFORE_A_PLACE = (("what", "is"), ("is", "the"), ("find", "the"), ("what", "the"))
_SCALES = (100, 10**3, 10**6, 10**9)
_BEFORE_A_FORMULA = ("in", "sequence", "pattern")


def with_signed_numbers(tokens: Sequence[Token]) -> list[Token]:
    """With "negative 5", "is minus 5", "2 million" and "root 2" as one number each."""
    joined: list[Token] = []
    for token in tokens:
        *_, earlier, before = [_EDGE, _EDGE, *joined[-2:]]
        is_sign = before.word == "negative" or (
            before.word == "minus" and earlier.word in ("is", "=", ",", "of", "by")
        )
        if isinstance(token.value, Number) and token.kind == "MATH":
            is_scale = token.word == IN_WORDS and token.value.value in _SCALES
            if is_scale and before.kind == "MATH" and isinstance(before.value, Number):
                joined[-1] = replace(before, end=token.end, value=mul(before.value, token.value))
                continue
            if is_sign:
                joined[-1] = replace(token, start=before.start, value=Number(-token.value.value))
                continue
            if before.word == "root" and earlier.kind != "MATH" and earlier.word != "cube":
                joined[-1] = replace(token, start=before.start, value=call("sqrt", token.value))
                continue
        joined.append(token)
    return joined


def in_context(tokens: Sequence[Token]) -> list[Token]:
    tokens = _with_usual_order(_with_positive_terms(tokens))
    padded = [_EDGE, _EDGE, *tokens, _EDGE, _EDGE]
    settled: list[Token] = []
    for at, token in enumerate(tokens):
        settled.append(_settled(*padded[at : at + 5]))
        if _is_a_total(tokens, at):
            settled.append(Token("", token.start, token.end, "MATH", TOTAL))
    return settled


def _with_positive_terms(tokens: Sequence[Token]) -> Sequence[Token]:
    """So that "the 2nd term of a GP of positive numbers is 6" reads on."""
    for at in range(len(tokens) - 3):
        noun, link, sign, terms = tokens[at : at + 4]
        is_sequence = noun.word in ("sequence", "series") or noun.kind == "KIND"
        if (
            is_sequence
            and link.word in ("of", "with")
            and sign.word == "positive"
            and terms.word in _TERMS
        ):
            facts = [
                Token("LIST", sign.start, terms.end, "", Fact(nth(place), ">", ZERO))
                for place in (1, 2)
            ]
            return [*tokens[: at + 1], *facts, *tokens[at + 4 :]]
    return tokens


def _with_usual_order(tokens: Sequence[Token]) -> list[Token]:
    """With "the 10 first terms" as the first 10, and "what is 20 term" as the 20th."""
    result = [_EDGE, _EDGE, *tokens, _EDGE, _EDGE]
    for at in range(2, len(result) - 2):
        earlier, before, token, after, later = result[at - 2 : at + 3]
        if token.kind != "MATH" or not isinstance(token.value, Number):
            continue
        is_wanted = before.word == "find" or (earlier.word, before.word) in _BEFORE_A_PLACE
        if before.word in ("the", "of", "find") and (after.word, later.word) == ("first", "term"):
            result[at : at + 2] = replace(after, start=token.start), replace(token, end=after.end)
        elif is_wanted and after.word == "term" and after.end - after.start == len("term"):
            result[at] = replace(token, kind="ORDINAL")
    return result[2:-2]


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
    if (
        _is_a_name(token)
        and after.word != "="
        and "sequence" in (before.word, earlier.word if before.word == "(" else "")
    ):
        return Token("sequence", token.start, token.end)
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


def _is_a_name(token: Token) -> bool:
    """The S of "sequence S", or the a_n of "the sequence {a_n}"."""
    return token.kind == "MATH" and (isinstance(token.value, Symbol) or token.value == term(N))


def _is_formula(token: Token) -> bool:
    value = token.value
    is_math = token.kind == "MATH" and isinstance(value, Expr) and value != N
    return is_math and letters_in(value) == {"n"} and not needs_sequence(value)  # type: ignore[arg-type]
