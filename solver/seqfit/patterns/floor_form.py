"""Formulas that round down, for terms that climb in uneven steps or in runs."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from math import ceil, gcd, lcm

from seqfit.algebra.differences import differences
from seqfit.algebra.expression import Expr, add, call, div, mul
from seqfit.algebra.interpolation import through_terms
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value
from seqfit.patterns.frame import Frame, shortest
from seqfit.patterns.linear_recurrence import LinearRecurrence

_LONGEST_PERIOD = 12
_MAX_DEGREE = 3
_MOST_CONSTANTS = 12


def floor_form(form: LinearRecurrence, frame: Frame) -> Expr | None:
    """For a polynomial plus a repeating extra: 0, 0, 0, 1, 1, 1, … is ⌊(n − 1)/3⌋."""
    degree, repeating = -1, form.characteristic.flint
    one_step = Polynomial([-1, 1]).flint
    while not repeating(1):
        degree, repeating = degree + 1, repeating // one_step
    if not 0 < degree <= _MAX_DEGREE or not repeating.degree():
        return None
    for period in range(2, _LONGEST_PERIOD + 1):
        if not Polynomial([-1, *[0] * (period - 1), 1]).flint % repeating:
            terms = [Fraction(form.term(at)) for at in range(period * degree + 1)]
            forms = list(_one_floor(terms, period, frame))
            if degree == 1:
                forms.append(_floor_for_each_step(terms, frame))
            return shortest(forms) if forms else None
    return None


def _one_floor(terms: Sequence[Fraction], period: int, frame: Frame) -> Iterator[Expr]:
    """unit·⌊polynomial⌋ + rest, where every step is a whole number of units."""
    common = lcm(*(term.denominator for term in terms))
    unit = Fraction(gcd(*(int(step * common) for step in differences(terms))), common)
    rest = terms[0] % unit
    units = [(term - rest) / unit for term in terms]
    trend = through_terms(units[::period], 0, period)
    extras = [units[at] - trend(at) for at in range(period)]
    divisor = int(trend.flint.denom())
    constants = range(ceil(max(extras) * divisor), ceil((min(extras) + 1) * divisor))
    for constant in constants[:_MOST_CONSTANTS]:
        inside = trend + Polynomial([Fraction(constant, divisor)])
        yield add(mul(unit, floor_of(inside, frame)), rest)


def _floor_for_each_step(terms: Sequence[Fraction], frame: Frame) -> Expr:
    """A line in the usual step, and a floor that counts each other step of the round."""
    steps = differences(terms)
    period, usual = len(steps), max(sorted(steps, key=abs), key=steps.count)
    floors = (
        mul(step - usual, floor_of(Polynomial([period - 1 - at, 1]) * Fraction(1, period), frame))
        for at, step in enumerate(steps)
    )
    return add(frame.in_index(Polynomial([terms[0], usual])).expanded(frame.variable), *floors)


def floor_of(inside: Polynomial, frame: Frame) -> Expr:
    """⌊inside(position)⌋, over one denominator."""
    indexed = frame.in_index(inside)
    divisor = int(indexed.flint.denom())
    forms = [div((indexed * divisor).expanded(frame.variable), divisor)]
    forms += [indexed.factored(frame.variable)] if indexed.coefficients[-1] > 0 else []
    return call("floor", shortest(forms))


def runs_form(values: Sequence[Value], lengths: Sequence[Value], frame: Frame) -> Expr | None:
    """For runs whose values and lengths both go in equal steps, each given as (first, step).

    A constant has no step. 1, 2, 2, 3, 3, 3, … is ⌊√(2n) + ½⌋.
    """
    if len(values) != 2 or len(lengths) > 2 or any(v.denominator != 1 or v < 1 for v in lengths):
        return None
    (first, step), (length, *growing) = values, map(int, lengths)
    # The value is step·(run + whole) + rest, with the runs counted from 0.
    whole, rest = divmod(Fraction(first), step) if first * step > 0 else (0, Fraction(first))
    if not growing:
        run = floor_of(Polynomial([whole, Fraction(1, length)]), frame)
    elif growing[0] == length <= 2:
        root = call("sqrt", frame.position(2 // length, 2 // length))
        run = call("floor", add(root, whole - Fraction(1, 2)))
    else:
        # The larger root of: length·run + growth·run(run − 1)/2 = position.
        [growth] = growing
        middle = 2 * length - growth
        shared = max(
            each
            for each in range(1, min(2 * growth, _MOST_CONSTANTS) + 1)
            if not (middle % each or 2 * growth % each or 8 * growth % each**2)
        )
        root = call("sqrt", frame.position((middle // shared) ** 2, 8 * growth // shared**2))
        above = add(root, (2 * growth * whole - middle) // shared)
        run = call("floor", div(above, 2 * growth // shared))
    return add(mul(step, run), rest)
