"""Rows of differences."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cache, lru_cache
from math import comb, lcm, prod
from operator import mul, sub, truediv
from typing import TypeVar

from flint import fmpq

from seqfit.algebra.rationals import Terms, Value

T = TypeVar("T", bound=int | Fraction | fmpq)


def differences(row: Sequence[T]) -> tuple[T, ...]:
    return tuple(map(sub, row[1:], row))


def differences_with_gaps(terms: Sequence[Value | None], lag: int = 1) -> Terms:
    pairs = zip(terms, terms[lag:], strict=False)
    return tuple([None if left is None or right is None else right - left for left, right in pairs])


def difference_rows(terms: Sequence[T]) -> Iterator[tuple[T, ...]]:
    """The terms, their differences, and so on down to a single entry.

    >>> list(difference_rows([1, 4, 9]))
    [(1, 4, 9), (3, 5), (2,)]
    """
    row = tuple(terms)
    while row:
        yield row
        row = differences(row)


def left_edge(row: Sequence[T], longest: int | None = None) -> list[T]:
    """The first entry of each row of differences, down to the last row that is not all zeros."""
    edge = [row[0]]
    while len(edge) != longest and any(row := differences(row)):
        edge.append(row[0])
    return edge


def divided_rows(points: Sequence[tuple[Value, T]]) -> Iterator[tuple[T, ...]]:
    """Like `difference_rows`, with each difference divided by the span of its indices."""
    indices, row = zip(*points, strict=True)
    for order in range(1, len(points) + 1):
        yield row
        row = tuple(map(truediv, differences(row), map(sub, indices[order:], indices)))


def is_of_lower_degree(positions: Sequence[int], values: Sequence[Value]) -> bool:
    """Whether a polynomial needs fewer than all of these points: their last difference is 0.

    >>> is_of_lower_degree([0, 1, 3], [5, 7, 11]), is_of_lower_degree([0, 1, 3], [5, 7, 9])
    (True, False)
    """
    return not sum(map(mul, _last_difference_weights(tuple(positions)), values))


@lru_cache(maxsize=512)
def _last_difference_weights(positions: tuple[int, ...]) -> tuple[int, ...]:
    """Of each value in the divided difference of them all, scaled to whole numbers."""
    spans = [prod(at - other for other in positions if other != at) for at in positions]
    common = lcm(*spans)
    return tuple(common // span for span in spans)


@cache
def own_difference_weights(order: int) -> tuple[int, ...]:
    """Of a(n − 1), a(n − 2) and so on, when Δ^order a = a is solved for its latest term.

    >>> own_difference_weights(3)
    (3, -3, 2)
    """
    signed = [(-1) ** (back + 1) * comb(order, back) for back in range(1, order + 1)]
    return (*signed[:-1], signed[-1] + 1)
