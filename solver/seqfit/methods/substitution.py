"""Relabelling the indices so that they start near 0 and go up by 1, and undoing it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from seqfit.algebra.differences import differences
from seqfit.algebra.polynomial import Polynomial
from seqfit.methods.working import Numbers, Step, Working, expand
from seqfit.question import Point

# Extending a table by more columns than this is more work than relabelling.
_REACH = 3


@dataclass(frozen=True)
class Substitution(Step):
    """The steps from here to the Restoration are in v = (n − offset)/step."""

    offset: Fraction
    step: Fraction
    indices: Numbers
    labels: Numbers


@dataclass(frozen=True)
class Restoration(Step):
    """The polynomial found in v, which the following steps write in n."""

    found: Polynomial
    offset: Fraction
    step: Fraction


def step_of(points: Sequence[Point]) -> Fraction | None:
    """The distance between the points, or None if it varies."""
    steps = set(differences([index for index, _ in points])) or {Fraction(1)}
    return steps.pop() if len(steps) == 1 else None


def multiplied_out(restoration: Restoration) -> Working:
    """Write (n − offset)/step for each v, and expand."""
    coefficients = restoration.found.coefficients
    powers = range(len(coefficients))[::-1]
    expansion = expand(
        [coefficients[power] / restoration.step**power for power in powers],
        [[restoration.offset] * power for power in powers],
    )
    return Working((expansion,), expansion.total)


def relabelled(
    points: Sequence[Point],
    origin: int,
    method: Callable[[Sequence[Point]], Working],
    restore: Callable[[Restoration], Working] = multiplied_out,
) -> Working:
    """Run the method, with even points first labelled in ones from near the origin."""
    step, first = step_of(points), points[0][0]
    if step is None:
        return method(points)
    is_near = (first / step).denominator == 1 and abs(first / step - origin) <= _REACH
    if is_near and step == 1:
        return method(points)
    offset = Fraction(0) if is_near else first - origin * step
    indices, terms = zip(*points, strict=True)
    labels = tuple((index - offset) / step for index in indices)
    in_v = method(list(zip(labels, terms, strict=True)))
    restoration = Restoration(in_v.polynomial, offset, step)
    substitution = Substitution(offset, step, indices, labels)
    return restore(restoration).after(substitution, *in_v.steps, restoration)
