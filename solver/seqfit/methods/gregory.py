"""Gregory-Newton: the edge at 0 gives the weights of the falling powers."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import factorial

from seqfit.methods.substitution import relabelled
from seqfit.methods.table import edge_at, table_of
from seqfit.methods.working import Numbers, Step, Working, expand
from seqfit.question import Point


@dataclass(frozen=True)
class Binomials(Step):
    """The polynomial is the sum of edge[k]·C(x, k)."""

    edge: Numbers


@dataclass(frozen=True)
class FallingPowers(Step):
    """The polynomial is the sum of weights[k]·x(x − 1)…(x − k + 1), a weight being edge[k]/k!."""

    edge: Numbers
    weights: Numbers


def gregory(points: Sequence[Point]) -> Working:
    return relabelled(points, 0, _from_zero)


def _from_zero(points: Sequence[Point]) -> Working:
    edge = edge_at(table_of(points), 0)
    weights = tuple(entry / factorial(order) for order, entry in enumerate(edge.entries))
    roots = [list(map(Fraction, range(order))) for order in range(len(weights))]
    expansion = expand(weights, roots)
    forms = Binomials(edge.entries), FallingPowers(edge.entries, weights)
    return Working((edge, *forms, expansion), expansion.total)
