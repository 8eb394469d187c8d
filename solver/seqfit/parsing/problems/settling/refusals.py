"""Saying why a question gets no answer, with an example of one that does."""

import re
from collections.abc import Sequence
from fractions import Fraction

from seqfit.algebra.expression import Number
from seqfit.display.number_text import number_text
from seqfit.display.prose import ordinal, quote
from seqfit.errors import InputError
from seqfit.parsing.problems.accounting import Reading
from seqfit.parsing.problems.scanning.tokens import Token

_QUOTED = 60
_EXAMPLE = "sum of the first 20 terms of 3, 7, 11"
_OF_SEQUENCES = {"=", "term", "sequence", "series", "arithmetic", "geometric"}
_BEYOND_ME = {
    "in_sigma_notation": "I can work out a sigma sum, but not write one.",
    "induction": "I can find the formula, but not write a proof by induction.",
}


def not_understood(reading: Reading, unread: Sequence[str] = ()) -> InputError:
    lost = reading.lost
    if reason := next((_BEYOND_ME[each.word] for each in lost if each.word in _BEYOND_ME), None):
        return InputError(reason, _EXAMPLE)
    if (
        not reading.words & _OF_SEQUENCES
        and len(reading.words) > 10
        and (example := _retold(reading.tokens))
    ):
        return InputError(
            "That is a story, and I can't be sure what each number is. Put it as a sequence, "
            "and check that the numbers are in their right places.",
            example,
        )
    piece = quote(next(iter(unread), "") or reading.leftovers[0].typed, _QUOTED)
    return InputError(f"I didn't understand {piece}, and the answer may depend on it.", _EXAMPLE)


def nothing_given(text: str) -> InputError:
    return InputError(
        f"I found no sequence in {quote(text)}: give its terms, its formula or facts about it.",
        _EXAMPLE,
    )


def _retold(tokens: Sequence[Token]) -> str:
    """A story's numbers as a question that I read: a start, a step after "by", and a count."""
    numbers = [
        (at, token.value.value)
        for at, token in enumerate(tokens)
        if isinstance(token.value, Number)
    ]
    amounts = [
        (at, value)
        for at, value in numbers
        if tokens[at].kind == "MATH"
        and tokens[at].word != "one"
        and not _is_year(tokens, at, value)
    ]
    if len(amounts) < 2 or any(token.word in ("twice", "thrice", "half") for token in tokens):
        return ""
    words = [token.word for token in tokens] + [""]
    last_at, last = numbers[-1]
    count = (
        int(last) if last.denominator == 1 and 1 < last <= 100 and last_at > amounts[1][0] else 10
    )
    wanted = f"the {ordinal(count)} term and the sum of the first {count} terms"
    steps = [
        (at, value)
        for at, value in amounts
        if words[at - 1] == "by" or re.match("%|more|less|fewer", words[at + 1])
    ]
    at, step = steps[0] if steps else amounts[1]
    first = next(value for place, value in amounts if place != at)
    sign = -1 if re.search("decrease|less|fewer|depreciat|loses", " ".join(words)) else 1
    if words[at + 1] == "%":
        ratio = 1 + sign * step / 100
        return f"first term {_typed(first)}, common ratio {_typed(ratio)}, find {wanted}"
    step = sign * step if steps else step - first
    return f"first term {_typed(first)}, common difference {_typed(step)}, find {wanted}"


def _is_year(tokens: Sequence[Token], at: int, value: Fraction) -> bool:
    return 1900 <= value <= 2100 and tokens[at - 1].word in ("in", "year")


def _typed(value: Fraction) -> str:
    return number_text(value, decimal=True)
