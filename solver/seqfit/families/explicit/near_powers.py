"""Powers whose base moves, and perhaps the exponent too, with a small correction: n³ ± 1."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from operator import add as plus

from flint import fmpz

from seqfit.algebra.expression import Expr, add
from seqfit.algebra.rationals import Value, magnitude, raised
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.periodic import Periodic
from seqfit.families.explicit.polynomial import PolynomialPattern, is_constant
from seqfit.families.explicit.powers import Powers
from seqfit.families.recurrent.multiply_add import needs_if_counting
from seqfit.patterns.closed_form import formula_of
from seqfit.patterns.composed import Termwise
from seqfit.patterns.costs import BIT, number_cost
from seqfit.patterns.diagram_rows import labelled, operations, part_rows, under, with_step
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_COST = 3 * BIT
_PLUS_MINUS_COST = 6 * BIT  # instead, for one number added and taken away in turn

_BASE_STEPS = (1, 2, -1, -2, 3)
_FIXED_BASES = (2, 3, 4, 5)
_TERMS_TRIED = 8
_LARGEST_CORRECTION = 16
_MAX_BASE = 60
_KEPT = 3
# Rules for the exponents.
_STEADY = (PolynomialPattern((2,)), PolynomialPattern((3,)), Periodic((2, 3)), Periodic((3, 2)))
_RISING = tuple(PolynomialPattern((first, 1)) for first in range(-2, 6))
_FALLING = tuple(PolynomialPattern((first, -1)) for first in range(1, 9))


@dataclass(frozen=True)
class NearPowers(Termwise):
    powers: Powers
    corrections: Pattern

    kind = "powers"
    title = "Powers, adjusted"
    hint = "Find the square, cube or other power that is nearest to each term."
    combine = staticmethod(plus)

    @property
    def needs(self) -> int:
        if is_constant(self.powers.exponents):
            return 1 + self.corrections.needs
        return 2 + needs_if_counting(self.corrections) - is_constant(self.powers.bases)

    def compute_cost(self) -> int:
        block = self.corrections.block if isinstance(self.corrections, Periodic) else ()
        if len(block) == 2 and not sum(block):
            return _PLUS_MINUS_COST + self.powers.cost + number_cost(max(block))
        return _COST + self.powers.cost + self.corrections.cost

    def formula(self, frame: Frame) -> Expr | None:
        if self.powers.exponents.takes_turns:
            return None
        powers, corrections = self.powers.formula(frame), formula_of(self.corrections, frame)
        return None if powers is None or corrections is None else add(powers, corrections)

    def describe(self, frame: Frame) -> str:
        count = len(first_terms(self, 4))
        shown = ", ".join(self._written(position, frame) for position in range(count))
        if is_constant(self.corrections):
            formula = self.formula(frame) if frame.is_outermost else None
            return frame.following(formula) if formula else f"{frame.subject} are `{shown}, …`"
        corrections = self.corrections.describe(frame.named("the numbers added"))
        return f"{frame.subject} are `{shown}, …`, where {corrections}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        powers = under(cells, (self.powers.written(at, frame) for at in range(len(cells))))
        corrections = part_rows("", self.corrections, cells, frame)[0].cells
        return [
            *labelled("power", powers),
            *labelled("then", operations(corrections, "+" * len(cells), frame)),
        ]

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        return self._written(position, frame)

    def _written(self, position: int, frame: Frame) -> str:
        correction = first_terms(self.corrections, position + 1)[-1]
        return with_step(self.powers.written(position, frame), "+", correction, frame)


@cache
def _opening_exponents(rule: Pattern) -> list[int]:
    return list(map(int, first_terms(rule, _TERMS_TRIED)))


def _exponent_rules(clues: Clues, last: tuple[int, Value]) -> list[Pattern]:
    """Inside another rule, where time counts, only those that the terms make likely."""
    if not clues.depth:
        return [*_STEADY, *_RISING, *_FALLING]
    at, value = last
    return [
        *(_STEADY if len(clues.terms) <= _TERMS_TRIED else ()),
        *(_RISING if value > at**at else ()),
    ]


def find(clues: Clues) -> Iterator[Pattern]:
    known = zip(clues.positions, clues.values, strict=True)
    opening = [(at, value) for at, value in known if at < _TERMS_TRIED]
    if len(opening) < 3 or any(value.denominator > 1 < value.numerator for _, value in opening):
        return
    trials = [
        (missed, Powers(PolynomialPattern((first, step)), rule))
        for rule in _exponent_rules(clues, opening[-1])
        for first, step in _bases(opening, _opening_exponents(rule))
        if (missed := _missed(opening, first, step, _opening_exponents(rule))) is not None
    ]
    for missed, powers in sorted(trials, key=lambda trial: trial[0])[:_KEPT]:
        fixed = next(powers.exponents.terms()) if is_constant(powers.exponents) else None
        if not missed:
            if fixed is None:
                yield powers
            continue
        made = first_terms(powers, opening[-1][0] + 1)
        if len(made) <= opening[-1][0]:
            continue  # it divides by zero at a gap
        left = (None if t is None else t - m for t, m in zip(clues.terms, made, strict=False))
        for found in clues.explain(left, _COST + powers.cost, deeper=2):
            # With enough terms, a polynomial shows itself as one.
            is_polynomial = fixed is not None and isinstance(found, PolynomialPattern)
            if not is_polynomial or len(clues.values) <= (fixed or 0) + 1:
                yield NearPowers(powers, found)


def find_fixed_base(clues: Clues) -> Iterator[NearPowers]:
    """Powers of a small number with something plain added, as in 3ⁿ + n²."""
    last, largest = clues.positions[-1], clues.values[-1]
    for base, first in product(_FIXED_BASES, range(3)) if clues.integers else ():
        if largest <= 4 * base ** (first + last) <= 8 * largest:
            powers = Powers(PolynomialPattern((base,)), PolynomialPattern((first, 1)))
            pairs = zip(clues.positions, clues.values, strict=True)
            left = clues.spread(value - base ** (first + at) for at, value in pairs)
            for found in clues.explain(left, _COST + powers.cost, deeper=3):
                if found.needs > 1:  # a constant is for multiplying and adding
                    yield NearPowers(powers, found)


def _bases(known: Sequence[tuple[int, Value]], exponents: Sequence[int]) -> list[tuple[int, int]]:
    """First bases and their steps, such that the largest term is near its power."""
    anchors = [(magnitude(value), at) for at, value in known if exponents[at] > 1]
    if not anchors:
        return []
    largest, at = max(anchors)
    below = int(fmpz(int(largest)).root(exponents[at]))
    near = [
        base
        for base in (below, below + 1)
        if base <= _MAX_BASE and abs(base ** exponents[at] - largest) <= _LARGEST_CORRECTION
    ]
    sign = -1 if dict(known)[at] < 0 else 1
    return [(sign * base - at * step, step) for base in near for step in _BASE_STEPS]


def _missed(
    known: Sequence[tuple[int, Value]], first: int, step: int, exponents: Sequence[int]
) -> Value | None:
    """By how much in all the powers miss the terms, if that is little."""
    total: Value = 0
    for at, value in reversed(known):
        base = first + at * step
        if not base and exponents[at] <= 0:
            return None
        miss = magnitude(value - raised(base, exponents[at]))
        if miss > _LARGEST_CORRECTION or miss.denominator > 1:
            return None
        total += miss
    return total if 3 * total < sum(magnitude(value) for _, value in known) else None
