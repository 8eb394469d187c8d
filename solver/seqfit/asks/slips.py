"""The usual slips behind a wrong number."""

from collections.abc import Iterator
from contextlib import suppress

from seqfit.algebra.expression import Call, Expr, add, div, mul, power, sub
from seqfit.asks.answer import Answer
from seqfit.asks.asking import Asking
from seqfit.errors import InputError
from seqfit.givens.progressions import Arithmetic, Geometric
from seqfit.problem import Value
from seqfit.problem.quantities import DIFFERENCE, FIRST, INFINITY, RATIO, nth, sum_first, term
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import same

_N_FOR_N_LESS_1 = "Did you use `n` in place of `n − 1`? The first term takes no step."
# A wrong way to work the answer out, and the hint for it.
Slip = tuple[Expr, str]


def slip_behind(claimed: Exact, answer: Answer, asking: Asking) -> str | None:
    for wrong, hint in _slips(answer, asking):
        with suppress(InputError):
            if same(asking.case.value(wrong), claimed):
                return hint
    return None


def _slips(answer: Answer, asking: Asking) -> Iterator[Slip]:
    right = answer.values[0]
    if isinstance(right, str):
        return
    if answer.ask == "term" and answer.marked:
        yield from _of_a_term(answer.marked[-1], asking)
    if answer.ask in ("sum", "sum-to-infinity"):
        for ask in asking.problem.asks:
            if isinstance(ask, Value) and isinstance(ask.quantity, Call):
                yield from _of_a_sum(ask.quantity, asking)
    if answer.ask in ("position", "number-of-terms", "count", "terms-for-sum"):
        yield sub(right, 1), "You are one short. Did you count the steps, and not the terms?"
        yield add(right, 1), "You are one over. Check the terms on either side of yours."
        yield term(right), "That is the term itself. The question asks for its position."
    if answer.ask == "common-difference":
        yield mul(-1, right), "Subtract the other way round: a term, minus the one before it."
    if answer.ask == "common-ratio":
        yield power(right, -1), "Divide the other way round: a term, by the one before it."
    yield mul(-1, right), "The size is right, but check the sign."


def _of_a_term(index: int, asking: Asking) -> Iterator[Slip]:
    progression, count = asking.case.progression, index - asking.sequence.start + 1
    later = "That is the term after the one wanted."
    yield term(index + 1), f"{later} {_N_FOR_N_LESS_1}" if progression else later
    yield term(index - 1), "That is the term before the one wanted. Check where you count from."
    yield sum_first(count), "That is the sum of the terms. The question asks for one term."
    yield add(index), "That is the position. The question asks for the term itself."
    if isinstance(progression, Geometric):
        hint = "Only the ratio is raised to the power: multiply by the first term afterwards."
        yield power(mul(FIRST, RATIO), count - 1), hint
    if isinstance(progression, Arithmetic):
        yield sub(FIRST, mul(count - 1, DIFFERENCE)), "Check the sign of the common difference."
        yield mul(count, DIFFERENCE), "That is the difference times `n`. Start from the first term."


def _of_a_sum(total: Call, asking: Asking) -> Iterator[Slip]:
    the_term = "That is the last term. The question asks for the sum of the terms."
    short, over = "You stopped one term short.", "You added one term too many."
    match total.name, total.arguments:
        case "S", (count,) if count == INFINITY:
            yield div(FIRST, add(1, RATIO)), "Check the sign in `1 − r`."
            yield div(1, sub(1, RATIO)), "The top of the fraction is the first term, not 1."
        case "S", (count,):
            yield nth(count), the_term
            yield sum_first(sub(count, 1)), short
            yield sum_first(add(count, 1)), over
            yield mul(2, total), "That is twice the sum. Did you forget to divide by 2?"
            yield add(total, div(mul(count, DIFFERENCE), 2)), _N_FOR_N_LESS_1
        case "sigma", (body, letter, low, high):
            yield Call("sigma", (body, letter, add(low, 1), high)), "You left out the first term."
            yield Call("sigma", (body, letter, sub(low, 1), high)), "You started one term too soon."
            if high != INFINITY:
                yield Call("sigma", (body, letter, high, high)), the_term
                yield Call("sigma", (body, letter, low, sub(high, 1))), short
                yield Call("sigma", (body, letter, low, add(high, 1))), over
