"""Peeling: the constant row gives the leading term; subtract it and start again."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import factorial
from operator import sub

from seqfit.algebra.polynomial import Polynomial
from seqfit.methods.substitution import relabelled
from seqfit.methods.table import Table, table_of
from seqfit.methods.working import Numbers, Step, Working
from seqfit.question import Point


@dataclass(frozen=True)
class Peeling(Step):
    """The table's constant row gives coefficient·x^degree, which is taken from each term."""

    found: Polynomial  # what earlier peelings took
    table: Table
    coefficient: Fraction
    subtracted: Numbers
    left: Numbers


def peel(points: Sequence[Point]) -> Working:
    return relabelled(points, 1, _peel_all)


def _peel_all(points: Sequence[Point]) -> Working:
    indices, left = zip(*points, strict=True)
    found, peelings = Polynomial(), list[Peeling]()
    while any(left) or not peelings:
        table = table_of(list(zip(indices, left, strict=True)))
        coefficient = table.rows[-1][0] / factorial(table.degree)
        subtracted = tuple(coefficient * index**table.degree for index in indices)
        left = tuple(map(sub, left, subtracted))
        peelings.append(Peeling(found, table, coefficient, subtracted, left))
        found += Polynomial([0] * table.degree + [coefficient])
    return Working(tuple(peelings), found)
