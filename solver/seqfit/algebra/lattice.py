"""Short linear relations between more columns than there are equations to fix them.

There are then endless relations, but one that is there for a reason has far smaller weights than
the rest, and lattice reduction finds it (Kauers and Koutschan, "Guessing with little data", 2022).
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import gcd, inf

from flint import fmpz_mat

# How much more a failed equation weighs than a long relation.
_PENALTY = 1 << 24
_DELTA = 0.9  # how thorough the reduction is, up to 1


@dataclass(frozen=True)
class Relation:
    weights: list[int]
    lead: float  # how many times longer the next shortest relation is, squared


def shortest_relation(columns: Sequence[Sequence[int]]) -> Relation | None:
    """Small weights that make the columns add up to zero.

    >>> found = shortest_relation([[1009, 31], [2003, 57], [3012, 88], [7919, 13]])
    >>> [abs(weight) for weight in found.weights], found.lead > 1000
    ([1, 1, 1, 0], True)
    """
    width = len(columns)
    equations = [_reduced(equation) for equation in zip(*columns, strict=True) if any(equation)]
    rows = [
        [0] * at + [1] + [0] * (width - at - 1) + list(entries)
        for at, entries in enumerate(zip(*equations, strict=True))
    ]
    if not rows:
        return None
    basis = fmpz_mat(rows).lll(False, _DELTA).tolist()
    exact = [list(map(int, row[:width])) for row in basis if not any(row[width:])]
    if not exact:
        return None
    shortest, *others = sorted(exact, key=_length)
    return Relation(shortest, _length(others[0]) / _length(shortest) if others else inf)


def reduction_work(columns: Sequence[Sequence[int]]) -> int:
    """In the search's units, for `shortest_relation`."""
    longest = max(abs(entry) for column in columns for entry in column).bit_length()
    return len(columns) ** 2 * len(columns[0]) * (24 + longest) // 256


def _reduced(equation: Sequence[int]) -> list[int]:
    common = gcd(*equation)
    return [entry // common * _PENALTY for entry in equation]


def _length(weights: Sequence[int]) -> int:
    return sum(weight * weight for weight in weights)
