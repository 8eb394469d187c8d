"""A linear recurrence with small weights, found by trial where gaps or few terms defeat algebra."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product
from operator import mul as times

from seqfit.algebra.rationals import Value, present, ratio
from seqfit.families.recurrent.linear import LinearPattern
from seqfit.patterns.search import Clues

_HALF = Fraction(1, 2)
_WEIGHTS: tuple[tuple[Value, ...], ...] = (
    *product((1, 2, 3, 4, 5, -1, -2), (1, 2, 3, 4, -1, -2, -3, -4)),
    *((5, 5), (5, -5), (-3, 3), (_HALF, _HALF), (-_HALF, _HALF), (_HALF, 1), (1, _HALF)),
    *product((1, 0, -1), (1, 0, -1), (1, -1)),
)
_UNSEEN_CONSTANTS = (0, 1, -1)


def find(clues: Clues) -> Iterator[LinearPattern]:
    terms = clues.terms
    gap = terms.index(None) if None in terms else None
    windows = {order: _windows(terms, order) for order in (2, 3)}
    # Inside another rule, only the plain sum is tried, and only across a gap.
    for weights in (() if clues.complete else _WEIGHTS[:1]) if clues.depth else _WEIGHTS:
        order = len(weights)
        if len(clues.values) <= order + 1:
            continue
        constants = [_left_over(window, weights) for window in windows[order][:2]]
        if len(set(constants)) > 1:
            continue
        for constant in constants[:1] or _UNSEEN_CONSTANTS:
            seeds = list(terms[:order])
            if gap is not None and gap < order:
                seeds[gap] = _missing_seed(terms[: order + 1], weights, constant)
            if None not in seeds:
                yield LinearPattern(tuple(present(seeds)), weights, constant)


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
