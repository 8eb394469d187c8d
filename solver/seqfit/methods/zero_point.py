"""Tables through an added point at 0: each gives one coefficient, from the constant up."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from seqfit.algebra.polynomial import Polynomial
from seqfit.methods.substitution import Restoration, relabelled
from seqfit.methods.table import edge_at, edge_before, table_of
from seqfit.methods.working import Numbers, Step, Working
from seqfit.question import Point


@dataclass(frozen=True)
class ConstantTerm(Step):
    """The top of the edge at 0."""

    value: Fraction


@dataclass(frozen=True)
class Lowering(Step):
    """From the edge at 0 of f, the edges of (f(x) − f(0))/x, whose top at 0 is a coefficient."""

    power: int
    below_top: Numbers
    edge_at_one: Numbers
    edge_at_zero: Numbers


@dataclass(frozen=True)
class Rescaling(Step):
    """The same polynomial in n − offset: each coefficient over its power of the step."""

    step: Fraction
    offset: Fraction
    after: Polynomial


@dataclass(frozen=True)
class SyntheticDivision(Step):
    """One division, highest power first. The last sum, the remainder, is a coefficient in n."""

    power: int
    multiplier: Fraction
    dividend: Numbers
    carried: Numbers
    sums: Numbers


def zero_point(points: Sequence[Point]) -> Working:
    return relabelled(points, 0, _lower_all, restore=_shift_back)


def _lower_all(points: Sequence[Point]) -> Working:
    table = table_of(points)
    first = edge_at(table, 0)
    edges, lowerings = [first.entries], []
    for power in range(1, table.degree + 1):
        below_top = edges[-1][1:]
        at_one = tuple(entry / order for order, entry in enumerate(below_top, start=1))
        edges.append(edge_before(at_one))
        lowerings.append(Lowering(power, below_top, at_one, edges[-1]))
    steps = first, ConstantTerm(first.entries[0]), *lowerings
    return Working(steps, Polynomial(edge[0] for edge in edges))


def _shift_back(restoration: Restoration) -> Working:
    found, step = restoration.found, restoration.step
    scaled = Polynomial(value / step**power for power, value in enumerate(found.coefficients))
    rescalings = () if step == 1 else (Rescaling(step, restoration.offset, scaled),)
    if not restoration.offset:
        return Working(rescalings, scaled)
    dividend, divisions = scaled.coefficients[::-1], []
    for power in range(len(dividend)):
        divisions.append(_divide(dividend, -restoration.offset, power))
        dividend = divisions[-1].sums[:-1]
    return Working((*rescalings, *divisions), Polynomial(each.sums[-1] for each in divisions))


def _divide(dividend: Numbers, multiplier: Fraction, power: int) -> SyntheticDivision:
    carried, sums = [], [dividend[0]]
    for entry in dividend[1:]:
        carried.append(multiplier * sums[-1])
        sums.append(entry + carried[-1])
    return SyntheticDivision(power, multiplier, dividend, tuple(carried), tuple(sums))
