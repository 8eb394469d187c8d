"""Simultaneous equations: one for each term, solved by elimination."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from operator import mul, sub

from seqfit.algebra.polynomial import Polynomial
from seqfit.methods.divided import divided_table
from seqfit.methods.substitution import relabelled, step_of
from seqfit.methods.table import is_constant, table_of
from seqfit.methods.working import Numbers, Step, Working
from seqfit.question import Point


@dataclass(frozen=True)
class LinearEquation:
    """The unknowns, highest power's first, times these multipliers add up to the total."""

    multipliers: Numbers
    total: Fraction


@dataclass(frozen=True)
class Equations(Step):
    indices: Numbers
    equations: tuple[LinearEquation, ...]


@dataclass(frozen=True)
class Scaling(Step):
    """Each equation divided by its last multiplier, so that the last unknown can cancel."""

    divisors: Numbers
    equations: tuple[LinearEquation, ...]


@dataclass(frozen=True)
class Elimination(Step):
    """Each equation taken from the next, which removes the last unknown."""

    equations: tuple[LinearEquation, ...]


@dataclass(frozen=True)
class BackSubstitution(Step):
    """The equation's last unknown, found from the ones before it."""

    equation: LinearEquation
    known: Numbers
    value: Fraction


def system(points: Sequence[Point]) -> Working:
    return relabelled(points, 1, _solve)


def _solve(points: Sequence[Point]) -> Working:
    table = table_of(points) if step_of(points) else divided_table(points)
    needed, powers = points[: table.degree + 1], range(table.degree, -1, -1)
    equations = tuple(
        LinearEquation(tuple(x**power for power in powers), term) for x, term in needed
    )
    # The table only shows that fewer unknowns than terms will do.
    steps: list[Step] = [table] if len(needed) < len(points) else []
    steps.append(Equations(table.indices[: len(needed)], equations))
    firsts = [equations[0]]
    while len(equations) > 1:
        divisors = tuple(equation.multipliers[-1] for equation in equations)
        if not is_constant(divisors):
            equations = tuple(map(_scaled, equations))
            steps.append(Scaling(divisors, equations))
            firsts[-1] = equations[0]
        equations = tuple(_difference(*pair) for pair in pairwise(equations))
        steps.append(Elimination(equations))
        firsts.append(equations[0])
    known: Numbers = ()
    for equation in reversed(firsts):
        rest = equation.total - sum(map(mul, equation.multipliers, known))
        value = rest / equation.multipliers[-1]
        steps.append(BackSubstitution(equation, known, value))
        known += (value,)
    return Working(tuple(steps), Polynomial(reversed(known)))


def _scaled(equation: LinearEquation) -> LinearEquation:
    # Never 0: it is a multiple of the distance between two of the indices.
    divisor = equation.multipliers[-1]
    return LinearEquation(
        tuple(each / divisor for each in equation.multipliers), equation.total / divisor
    )


def _difference(first: LinearEquation, second: LinearEquation) -> LinearEquation:
    multipliers = tuple(map(sub, second.multipliers, first.multipliers))
    return LinearEquation(multipliers[:-1], second.total - first.total)
