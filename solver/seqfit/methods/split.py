"""Split difference: take multiples of a fixed triangle's rows from the table's edge."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from itertools import pairwise
from operator import sub

from seqfit.algebra.polynomial import Polynomial
from seqfit.methods.substitution import relabelled
from seqfit.methods.table import edge_at, table_of
from seqfit.methods.working import Numbers, Step, Working
from seqfit.question import Point


@dataclass(frozen=True)
class Triangle(Step):
    """Row m is the edge, at the origin, of the table of x^m."""

    origin: Fraction
    rows: tuple[Numbers, ...]


@dataclass(frozen=True)
class Splitting(Step):
    """The multiple of the triangle's row `power` that clears the edge's last entry."""

    power: int
    edge: Numbers
    rows: tuple[Numbers, ...]  # the triangle, down to the row in use
    coefficient: Fraction
    subtracted: Numbers
    left: Numbers


def split(points: Sequence[Point]) -> Working:
    return relabelled(points, 0, partial(_split_edge, origin=0))


def split_first(points: Sequence[Point]) -> Working:
    return relabelled(points, 1, partial(_split_edge, origin=1))


def triangle(origin: int, degree: int) -> Triangle:
    """Entry k is k times the one above left, plus (k + origin) times the one above right."""
    zero = Fraction(0)
    rows: list[Numbers] = [(Fraction(1),)]
    for _ in range(degree):
        above = enumerate(pairwise((zero, *rows[-1], zero)))
        rows.append(tuple(k * left + (k + origin) * right for k, (left, right) in above))
    return Triangle(Fraction(origin), tuple(rows))


def _split_edge(points: Sequence[Point], origin: int) -> Working:
    table = table_of(points)
    edge, pattern = edge_at(table, origin), triangle(origin, table.degree)
    entries, splittings = edge.entries, []
    for power in reversed(range(len(entries))):
        *_, row = rows = pattern.rows[: power + 1]
        coefficient = entries[-1] / row[-1]
        subtracted = tuple(coefficient * entry for entry in row)
        left = tuple(map(sub, entries, subtracted))
        splittings.append(Splitting(power, entries, rows, coefficient, subtracted, left))
        entries = left[:-1]
    polynomial = Polynomial(step.coefficient for step in reversed(splittings))
    return Working((edge, pattern, *splittings), polynomial)
