"""Exact linear relations between columns of whole numbers."""

from collections.abc import Callable, Sequence
from math import gcd
from operator import mul

from flint import fmpz_mat, nmod_mat

_PRIME = 2**61 - 1


def first_relation(
    columns: Sequence[Sequence[int]], afford: Callable[[int], bool] = lambda work: True
) -> list[int] | None:
    """Weights that make the fewest leading columns add up to zero; the last is positive.

    Most columns have no relation, which their rank modulo a prime shows at little cost.

    >>> first_relation([[1, 1, 1], [1, 2, 3], [3, 5, 7], [1, 0, 0]])
    [-1, -2, 1]
    """
    residues = _residues(columns)
    if residues.rank() == len(columns):
        return None
    reduced, rank = residues.transpose().rref()
    used = next((at for at in range(rank) if not int(reduced[at, at])), rank) + 1
    longest = max(abs(entry) for column in columns[:used] for entry in column).bit_length()
    if not afford(used**3 * (64 + longest) // 2048):
        return None
    basis, nullity = fmpz_mat([list(column) for column in columns[:used]]).transpose().nullspace()
    if nullity != 1:
        return None
    weights = [int(basis[at, 0]) for at in range(used)]
    common = gcd(*weights) * (1 if weights[-1] > 0 else -1)
    return [weight // common for weight in weights]


def has_relation(columns: Sequence[Sequence[int]]) -> bool:
    """Whether `first_relation` is worth asking for."""
    return bool(_residues(columns).rank() < len(columns))


def _residues(columns: Sequence[Sequence[int]]) -> nmod_mat:
    # FLINT reads Python's integers more quickly by way of its own.
    return nmod_mat(fmpz_mat(list(map(list, columns))), _PRIME)


def times_powers(
    columns: Sequence[Sequence[int]], positions: Sequence[int], degree: int
) -> list[Sequence[int]]:
    """The columns, then each times the position, then times its square, up to `degree`.

    A relation between these has polynomial weights; `weights[i :: len(columns)]` is the i-th.
    """
    result = list(columns)
    for at in range(degree * len(columns)):
        result.append(list(map(mul, result[at], positions)))
    return result
