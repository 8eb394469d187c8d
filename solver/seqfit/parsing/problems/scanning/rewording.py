"""Putting tokens into the order and the form that the rules expect."""

from collections.abc import Sequence
from dataclasses import replace

from seqfit.algebra.expression import ONE, ZERO, Expr, N, Number, call, mul
from seqfit.parsing.problems.scanning.tokens import IN_WORDS, STOP, Token, is_a_blank_line
from seqfit.parsing.problems.scanning.vocabulary import ASKING, PASSED_OVER
from seqfit.problem import Fact, Listed
from seqfit.problem.quantities import RATIO, TOTAL, needs_sequence, nth, sum_first

EDGE = Token(STOP, 0, 0)
_SCALES = (100, 10**3, 10**6, 10**9)
_BEFORE_A_PLACE = (("what", "is"), ("is", "the"), ("find", "the"), ("what", "the"), ("for", "the"))
_TERMS = ("number", "term", "integer", "chatter")
_TITLES = ("square", "cube", "prime", "odd", "even", "triangular")
_QUALITIES = {
    "positive": [Fact(nth(place), ">", ZERO) for place in (1, 2)],
    "increase": [Fact(nth(place + 1), ">", nth(place)) for place in (1, 2)],
    "decrease": [Fact(nth(place + 1), "<", nth(place)) for place in (1, 2)],
    "converge": [Fact(call("Abs", RATIO), "<", ONE)],
}


def with_signed_numbers(tokens: Sequence[Token]) -> list[Token]:
    """With "negative 5", "is minus 5", "2 million" and "root 2" as one number each."""
    joined: list[Token] = []
    for token in tokens:
        *_, earlier, before = [EDGE, EDGE, *joined[-2:]]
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


def reworded(tokens: Sequence[Token], text: str) -> list[Token]:
    padded = [
        EDGE,
        EDGE,
        *_with_qualities(_without_titles(_with_stops(tokens, text))),
        EDGE,
        EDGE,
        EDGE,
        EDGE,
    ]
    return _with_totals(_with_usual_order(padded))[2:-4]


def _with_stops(tokens: Sequence[Token], text: str) -> list[Token]:
    """In "5, 12, 19, … Is 200 a term?" only the capital shows where a sentence ends.

    So it does after a title and a blank line.
    """
    result: list[Token] = []
    for token in tokens:
        is_opening = (
            token.word in {*ASKING, "is", "does"} and text[token.start : token.start + 2].istitle()
        )
        if is_opening and result and result[-1].kind in ("LIST", "MATH"):
            result.append(Token(STOP, token.start, token.start))
        has_capital = text[token.start : token.start + 1].isupper() and token.kind != "MATH"
        ends_a_line = result[1:] and result[-2].word not in (STOP, ":")
        if has_capital and ends_a_line and is_a_blank_line(result[-1], text):
            result[-1] = replace(result[-1], word=STOP)
        result.append(token)
    return result


def _without_titles(tokens: list[Token]) -> list[Token]:
    """Right before a list, "the odd numbers" and "powers of 2:" only say what it is."""
    for at in reversed([at for at, token in enumerate(tokens) if token.kind == "LIST"]):
        end = at - (at > 0 and tokens[at - 1].word in (":", "is", "("))
        words = [token.word for token in [EDGE, EDGE, EDGE, *tokens[:end]][-3:]]
        is_named = words[1] in _TITLES and words[2] in ("number", "integer", "pattern", "sequence")
        size = (
            2 if is_named else 3 if words[0] in ("multiple", "powers") and words[1] == "of" else 0
        )
        if size:
            tokens[end - size : end] = [
                Token("sequence", tokens[end - size].start, tokens[end - 1].end)
            ]
    return tokens


def is_sequence(token: Token) -> bool:
    return token.word in ("sequence", "series") or token.kind == "KIND"


def _with_qualities(tokens: list[Token]) -> list[Token]:
    """As givens to pass over, so that "the 2nd term of an increasing GP is 6" reads on."""
    for at in reversed(range(len(tokens))):
        earlier, before, token, after, later = [EDGE, EDGE, *tokens, EDGE, EDGE][at : at + 5]
        is_adjective = (
            before.word in ("a", "an", "the", "this")
            and is_sequence(after)
            and later.word != "mean"
        )
        is_of_terms = (
            is_sequence(earlier) and before.word in ("of", "with") and after.word in _TERMS
        )
        if token.word in _QUALITIES and (is_adjective or is_of_terms):
            facts = [
                Token("LIST", token.start, token.end, "", each) for each in _QUALITIES[token.word]
            ]
            tokens[at - is_of_terms : at + 1 + is_of_terms] = facts
    return tokens


def _with_usual_order(tokens: list[Token]) -> list[Token]:
    """With "the 10 first terms" as the first 10, and "what is 20 term" as the 20th."""
    for at in range(2, len(tokens) - 2):
        earlier, before, token, after, later = tokens[at - 2 : at + 3]
        if (before.word, after.word, later.word) == (",", ",", "is") and token.kind == "MATH":
            tokens[at + 1] = replace(after, word="the")  # "the nth term, T_n, is"
        if token.kind != "MATH" or not (isinstance(token.value, Number) or token.value == N):
            continue
        is_wanted = before.word == "find" or (earlier.word, before.word) in _BEFORE_A_PLACE
        is_wanted |= token.value == N and before.word not in ("first", "to", "of", "sum")
        if before.word in ("the", "of", "find") and (after.word, later.word) == ("first", "term"):
            tokens[at : at + 2] = replace(after, start=token.start), replace(token, end=after.end)
        elif is_wanted and after.word == "term" and after.end - after.start == len("term"):
            tokens[at] = replace(token, kind="ORDINAL")
    return tokens


def _with_totals(tokens: list[Token]) -> list[Token]:
    """A series before an equals sign is a quantity as well, unless it is "S_9 of" that series."""
    for at in reversed(range(len(tokens) - 4)):
        token, link, count, noun, sign = tokens[at : at + 5]
        if not (isinstance(token.value, Listed) and token.value.series):
            continue
        owner = next((each for each in reversed(tokens[:at]) if each.word not in PASSED_OVER), EDGE)
        if owner.word in ("term", "sum") or (
            isinstance(owner.value, Expr) and needs_sequence(owner.value)
        ):
            continue
        is_counted = any(each.word in ("count", "how_many") for each in tokens[:at])
        if link.word == "=" or (link.word == "exceed" and is_counted):
            tokens.insert(at + 1, Token("", token.start, token.end, "MATH", TOTAL))
        elif (
            (link.word, noun.word) == ("to", "term")
            and sign.word in ("=", "is")
            and isinstance(count.value, Expr)
        ):
            tokens[at + 1 : at + 4] = [
                Token("", token.start, noun.end, "MATH", sum_first(count.value))
            ]
    return tokens
