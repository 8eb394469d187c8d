"""The first position at which any inequality holds, such as |S∞ − Sₙ| < 0.01, by trying each."""

from itertools import count

from seqfit.algebra.expression import Symbol
from seqfit.asks.answer import Answer, Line, Step
from seqfit.asks.asking import Asking
from seqfit.asks.position_working import spans
from seqfit.errors import InputError
from seqfit.problem import FirstToHold
from seqfit.symbolic.exact import expr_of, holds, substituted

_MOST_TRIED = 2_000


def answer(ask: FirstToHold, asking: Asking) -> list[Answer]:
    fact, letter, writer = ask.fact, Symbol(ask.letter), asking.writer
    needed, start = writer.relation(fact.left, fact.relation, fact.right), asking.sequence.start
    tried: list[Line] = []
    for at in count(start):
        sides = [substituted(side, {letter: expr_of(at)}) for side in (fact.left, fact.right)]
        left, right = map(asking.value, sides)
        if (passes := holds(left, fact.relation, right)) is None:
            raise InputError("That depends on a value that the question does not fix.")
        tried = [*tried[-1:], (sides[0], expr_of(left))]
        if passes:
            break
        if at - start == _MOST_TRIED or at == asking.end:
            raise InputError(f"I tried each position up to {at}, and none gives {needed}.")
    reason = spans(asking, tuple(tried))
    working = (*asking.opening, Step(f"We need {needed}. Try each position in turn: {reason}."))
    title, line = f"Least {writer.text(letter)}", writer.line(letter, at)
    return [
        Answer(
            "position", title, ((expr_of(at),),), (str(at),), (line,), reason, working, marked=(at,)
        )
    ]
