"""The one list of methods, and which of them suit a question."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from seqfit.algebra.interpolation import through_points
from seqfit.methods.divided import divided
from seqfit.methods.gregory import gregory
from seqfit.methods.peel import peel
from seqfit.methods.split import split, split_first
from seqfit.methods.substitution import step_of
from seqfit.methods.system import system
from seqfit.methods.working import Check, Shortening, Working
from seqfit.methods.zero_point import zero_point
from seqfit.question import Point

MAX_HAND_DIGITS = 30
MAX_TERMS_WRITTEN = 14


@dataclass(frozen=True)
class Method:
    run: Callable[[Sequence[Point]], Working]  # split_first is asked for as `split-first`
    max_degree: int  # past this, the working is too long to follow
    title: str
    hint: str  # a few words under the title, in a menu
    takes_uneven: bool = False


# In the menu's order. The first that suits a question is its default.
_LISTED = (
    Method(peel, 8, "Subtract the leading term", "The way schools teach"),
    Method(divided, 12, "Divided differences", "Takes any spacing, and gaps", takes_uneven=True),
    Method(gregory, 12, "Gregory-Newton", "One table and one formula"),
    Method(split, 10, "Split difference", "A pattern triangle, from term 0"),
    Method(split_first, 10, "Split difference, first term", "A pattern triangle, from term 1"),
    Method(zero_point, 10, "Zero-point tables", "A chain of shrinking tables"),
    Method(system, 7, "Simultaneous equations", "One equation for each term", takes_uneven=True),
)
METHODS = {method.run.__name__.replace("_", "-"): method for method in _LISTED}
FALLBACK = "divided"  # suits whatever any other method does
# For help and slash commands, which name the fallback last.
METHOD_NAMES = (*(name for name in METHODS if name != FALLBACK), FALLBACK)


class Obstacle(Enum):
    UNEVEN = auto()
    HIGH_DEGREE = auto()
    LONG_NUMBERS = auto()


def obstacles(points: Sequence[Point]) -> dict[str, Obstacle | None]:
    """For each method, what keeps it from these points, if anything does."""
    written = (number for point in points[:MAX_TERMS_WRITTEN] for number in point)
    if any(max(abs(each.numerator), each.denominator) >= 10**MAX_HAND_DIGITS for each in written):
        return dict.fromkeys(METHODS, Obstacle.LONG_NUMBERS)
    opening = through_points(points[:MAX_TERMS_WRITTEN])
    if any(opening(index) != term for index, term in points):
        return dict.fromkeys(METHODS, Obstacle.HIGH_DEGREE)
    uneven = step_of(points) is None

    def obstacle(method: Method) -> Obstacle | None:
        if uneven and not method.takes_uneven:
            return Obstacle.UNEVEN
        return Obstacle.HIGH_DEGREE if opening.degree > method.max_degree else None

    return {name: obstacle(method) for name, method in METHODS.items()}


def work(name: str, points: Sequence[Point], written: int = MAX_TERMS_WRITTEN) -> Working:
    """The working by a method that suits the points, on the first `written` of them.

    >>> from seqfit.question import Question
    >>> work("peel", Question.of([2, 9, 22, 41, 66]).points).polynomial
    Polynomial(3*x^2 + (-2)*x + 1)
    """
    working = METHODS[name].run(points[:written])
    polynomial = working.polynomial
    if any(polynomial(index) != term for index, term in points):
        raise ArithmeticError("the working misses a term")
    shortenings = [Shortening(written, len(points))] if written < len(points) else []
    return Working((*shortenings, *working.steps, Check(polynomial, *points[-1])), polynomial)
