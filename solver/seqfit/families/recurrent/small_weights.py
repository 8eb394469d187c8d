"""A linear recurrence with small weights, found by trial where gaps or few terms defeat algebra."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import product
from operator import mul as times
from operator import sub

from seqfit.algebra.rationals import Value, exact, present, ratio
from seqfit.families.recurrent.linear import LinearPattern
from seqfit.patterns.costs import BIT
from seqfit.patterns.search import Clues

_USUAL_COST = 6 * BIT  # over a plain sum of as many terms

_HALF, _THIRD = Fraction(1, 2), Fraction(1, 3)
# So few, and so often set, that one term is enough to pick between them.
_USUAL = (
    *((2, 1), (1, 2), (3, 1), (1, 3), (3, 2), (2, 3), (3, -1)),
    *((_HALF, _HALF), (-_HALF, _HALF), (_HALF, 1), (1, _HALF), (2, 2, 2), (-1, -1, 1)),
)
_WEIGHTS: tuple[tuple[Value, ...], ...] = tuple(
    dict.fromkeys(
        [
            *product((1, 2, 3, 4, 5, -1, -2), (1, 2, 3, 4, -1, -2, -3, -4)),
            *((5, 5), (5, -5), (-3, 3), (_THIRD, _THIRD)),
            *product((1, 0, -1), (1, 0, -1), (1, -1)),
            *_USUAL,
        ]
    )
)
_UNSEEN_CONSTANTS = (0, 1, -1)


@dataclass(frozen=True)
class UsualWeights(LinearPattern):
    @property
    def needs(self) -> int:
        """Never so few that four terms seem to test two weights: they may as well be a cubic's."""
        return min(super().needs, max(len(self.seeds) + 1 + bool(self.constant), 4))

    def compute_cost(self) -> int:
        plain = LinearPattern(self.seeds, (1,) * len(self.weights), self.constant)
        return min(super().compute_cost(), plain.cost + _USUAL_COST)


def find(clues: Clues) -> Iterator[LinearPattern]:
    terms = clues.terms
    gap = terms.index(None) if None in terms else None
    if clues.depth and gap is None:
        return
    windows = {order: _windows(terms, order)[:2] for order in (2, 3)}
    # The constant drops out of the change from one window to another.
    changes = {order: list(map(sub, *two)) for order, two in windows.items() if len(two) == 2}
    # Inside another rule, only the plain sum is tried, and only across a gap.
    for weights in _WEIGHTS[:1] if clues.depth else _WEIGHTS:
        order = len(weights)
        if len(clues.values) <= order + 1:
            continue
        if order in changes and _left_over(changes[order], weights):
            continue
        constants = [exact(_left_over(window, weights)) for window in windows[order][:1]]
        for constant in constants or _UNSEEN_CONSTANTS:
            seeds = list(terms[:order])
            if gap is not None and gap < order:
                seeds[gap] = _missing_seed(terms[: order + 1], weights, constant)
            if None not in seeds:
                kind = UsualWeights if weights in _USUAL else LinearPattern
                yield kind(tuple(present(seeds)), weights, constant)


def _windows(terms: Sequence[Value | None], order: int) -> list[list[Value]]:
    """Each term with those that it comes from, where none is missing."""
    windows = (present(terms[at : at + order + 1]) for at in range(len(terms) - order))
    return [window for window in windows if len(window) > order]


def _left_over(window: Sequence[Value], weights: Sequence[Value]) -> Value:
    made: Value = sum(map(times, weights, reversed(window[:-1])))
    return window[-1] - made


def _missing_seed(
    window: Sequence[Value | None], weights: Sequence[Value], constant: Value
) -> Value | None:
    """
    >>> _missing_seed([3, None, 13], (1, 1), 0)
    10
    """
    weight = weights[len(weights) - 1 - window.index(None)]
    if not weight or window.count(None) > 1:
        return None
    return ratio(_left_over([term or 0 for term in window], weights) - constant, weight)
