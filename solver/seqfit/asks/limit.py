"""The number that the terms settle towards, if there is one."""

from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking
from seqfit.givens.infinite_sums import limit_of
from seqfit.problem import Limit
from seqfit.symbolic.exact import expr_of

_FAR = (10, 50)


def answer(ask: Limit, asking: Asking) -> list[Answer]:
    sequence, writer, title = asking.sequence, asking.writer, "Do the terms have a limit?"
    if (limit := limit_of(sequence)) is None:
        reason = f"They never settle: `{writer.listed(sequence.opening(4))}, …`"
        working = (*asking.opening, Step(reason))
        return [Answer("converges", title, (("no",),), ("no",), (), reason, working)]
    far = (f"{asking.place(at)} is `{writer.briefly(sequence.term(at))}`" for at in _FAR)
    reason = f"The terms close in on {writer.span(asking.fixed(limit))}: {' and '.join(far)}."
    working, said = (*asking.opening, Step(reason)), (writer.sized_up(limit),)
    value = Answer("limit", "Limit of the terms", ((expr_of(limit),),), said, (), reason, working)
    yes = Answer("converges", title, (("yes",),), ("yes",), (), reason, working)
    return [yes, value] if ask.whether else [value]
