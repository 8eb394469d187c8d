"""Newton's divided differences, which take points at any spacing."""

from collections.abc import Sequence
from dataclasses import dataclass

from seqfit.algebra.differences import divided_rows
from seqfit.methods.table import Table, down_to_constant
from seqfit.methods.working import Numbers, Step, Working, expand
from seqfit.question import Point


@dataclass(frozen=True)
class DividedTable(Table):
    """Each difference is divided by the distance between the outermost indices above it."""


@dataclass(frozen=True)
class NewtonForm(Step):
    """The polynomial is the sum of edge[k] times (x − index) for each of the first k indices."""

    edge: Numbers
    indices: Numbers


def divided(points: Sequence[Point]) -> Working:
    table = divided_table(points)
    edge = tuple(row[0] for row in table.rows)
    expansion = expand(edge, [table.indices[:order] for order in range(len(edge))])
    return Working((table, NewtonForm(edge, table.indices), expansion), expansion.total)


def divided_table(points: Sequence[Point]) -> DividedTable:
    indices = tuple(index for index, _ in points)
    return DividedTable(indices, tuple(down_to_constant(divided_rows(points))))
