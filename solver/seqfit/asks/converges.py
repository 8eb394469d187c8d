"""Whether a series has a sum to infinity."""

from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking
from seqfit.errors import InputError
from seqfit.givens.infinite_sums import DivergesError, check_converges
from seqfit.givens.progressions import Geometric
from seqfit.problem import Converges
from seqfit.problem.quantities import RATIO
from seqfit.symbolic.exact import letters_of

_HINT = "A geometric series converges only if its ratio is between −1 and 1."


def answer(_: Converges, asking: Asking) -> list[Answer]:
    try:
        check_converges(asking.series)
    except DivergesError as error:
        return [diverges(error, asking)]
    reason, opening, hint = "Its terms shrink to 0 fast enough.", asking.opening, ""
    if isinstance(progression := asking.progression_of(asking.series), Geometric):
        ratio = asking.writer.span(RATIO, asking.fixed(progression.constant))
        if letters_of(progression.constant):
            raise InputError(f"It converges only if {ratio} is between −1 and 1.")
        reason = f"Its ratio, {ratio}, is between −1 and 1."
        opening, hint = asking.introducing(progression), _HINT
    working, title = (*opening, Step(reason, hint=hint)), "Does it converge?"
    return [Answer("converges", title, (("yes",),), ("yes",), (), reason, working, of_sums=True)]


def diverges(error: DivergesError, asking: Asking) -> Answer:
    reason, opening, hint = f"There is no sum, as {error.reason}.", asking.opening, ""
    if (progression := asking.progression_of(asking.series)) is not None:
        reason = f"{asking.described(progression)}: {error.reason}."
        opening, hint = asking.introducing(progression), _HINT
    working = (*opening, Step(f"There is no sum to infinity, as {error.reason}.", hint=hint))
    said = ("none, as the series diverges",)
    return Answer(
        "converges", "Sum to infinity", (("no",),), said, (), reason, working, of_sums=True
    )
