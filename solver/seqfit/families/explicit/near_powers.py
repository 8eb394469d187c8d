"""Powers whose base moves, and perhaps the exponent too, with a small correction: n³ ± 1."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from operator import add as plus

from flint import fmpz

from seqfit.algebra.expression import Expr, add
from seqfit.algebra.rationals import Value, magnitude, raised
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.periodic import Periodic
from seqfit.families.explicit.polynomial import PolynomialPattern, is_constant
from seqfit.families.explicit.powers import Powers
from seqfit.families.known import PRIMES
from seqfit.families.known.match import WellKnown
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
_PLUS_MINUS_COST = 4 * BIT  # instead, for one number added and taken away in turn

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
_RARER = (PolynomialPattern((4,)), *(PolynomialPattern((first, -2)) for first in range(6, 10)))
_OPENINGS: dict[Pattern, list[int]] = {
    rule: list(map(int, first_terms(rule, _TERMS_TRIED)))
    for rule in (*_STEADY, *_RISING, *_FALLING, *_RARER)
}
_PEAKS = {9, 27, 81, 256}  # the largest of the powers whose base rises as their exponent falls
_PRIME_PLACES = {prime: at for at, prime in enumerate(PRIMES.opening) if prime <= _MAX_BASE}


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
            # Four terms fit some primes with some changing correction too easily.
            listed = bool(self.powers.bases.oeis) and not is_constant(self.corrections)
            return 1 + listed + self.corrections.needs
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
        said = f"{frame.subject} are `{shown}, …`{self.powers.about_bases}"
        if is_constant(self.corrections):
            formula = self.formula(frame) if frame.is_outermost else None
            return frame.following(formula) if formula else said
        corrections = self.corrections.describe(frame.named("the numbers added"))
        return f"{said}, where {corrections}"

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


def _exponent_rules(clues: Clues, last: tuple[int, Value]) -> list[Pattern]:
    """Inside another rule, where time counts, only those that the terms make likely."""
    if not clues.depth:
        return list(_OPENINGS)
    at, value = last
    return [
        *(_STEADY if len(clues.terms) <= _TERMS_TRIED else ()),
        *(_RISING if value > at**at else ()),
        *(_FALLING if _PEAKS.intersection(clues.integers[1:-1]) else ()),
    ]


def find(clues: Clues) -> Iterator[Pattern]:
    known = zip(clues.positions, clues.values, strict=True)
    opening = [(at, value) for at, value in known if at < _TERMS_TRIED]
    if len(opening) < 3 or any(value.denominator > 1 < value.numerator for _, value in opening):
        return
    trials = [
        (missed, Powers(bases, rule))
        for rule in _exponent_rules(clues, opening[-1])
        for missed, bases in _bases(opening, _OPENINGS[rule])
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
        left = [None if t is None else t - m for t, m in zip(clues.terms, made, strict=False)]
        if left[0]:  # cheaper here than the search would price it, so it is not left to that
            yield NearPowers(powers, Periodic((left[0], -left[0])))
        for found in clues.explain(left, _COST + powers.cost, deeper=2):
            # With enough terms, a polynomial shows itself as one.
            parts = (found, powers.bases)
            is_polynomial = fixed and all(isinstance(part, PolynomialPattern) for part in parts)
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


def _bases(
    known: Sequence[tuple[int, Value]], exponents: Sequence[int]
) -> Iterator[tuple[Value, Pattern]]:
    """Bases that count, or are the primes, whose powers are near the terms; and how near."""
    anchors = [(magnitude(value), at, value) for at, value in known if exponents[at] > 1]
    if not anchors:
        return
    largest, at, value = max(anchors)
    below = int(fmpz(int(largest)).root(exponents[at]))
    for near in (below, below + 1):
        if near > _MAX_BASE or abs(near ** exponents[at] - largest) > _LARGEST_CORRECTION:
            continue
        base = -near if value < 0 else near
        for step in _BASE_STEPS:
            first = base - at * step
            line = range(first, first + _TERMS_TRIED * step, step)
            if (missed := _missed(known, line, exponents)) is not None:
                yield missed, PolynomialPattern((first, step))
        if (skipped := _PRIME_PLACES.get(base, -1) - at) >= 0:
            primes = PRIMES.opening[skipped : skipped + _TERMS_TRIED]
            if (missed := _missed(known, primes, exponents)) is not None:
                yield missed, WellKnown(PRIMES, skipped)


def _missed(
    known: Sequence[tuple[int, Value]], bases: Sequence[int], exponents: Sequence[int]
) -> Value | None:
    """By how much in all the powers miss the terms, if that is little."""
    total: Value = 0
    for at, value in reversed(known):
        base, exponent = bases[at], exponents[at]
        if exponent > 0:
            miss = value - base**exponent
        elif not base or (exponent and abs(base) > 1 and value.denominator == 1):
            return None
        else:
            miss = value - raised(base, exponent)
        if not -_LARGEST_CORRECTION <= miss <= _LARGEST_CORRECTION or miss.denominator > 1:
            return None
        total += magnitude(miss)
    return total if 3 * total < sum(magnitude(value) for _, value in known) else None
