"""Polynomials rounded down, or with a repeating correction, and multiples of square roots."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import floor, isqrt

from seqfit.algebra.differences import difference_rows, differences, differences_with_gaps
from seqfit.algebra.expression import Expr, add, call, div, mul
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value, exact, present
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.polynomial import through
from seqfit.patterns.costs import BIT, integer_cost, list_cost, log2, number_cost, polynomial_cost
from seqfit.patterns.diagram_rows import differenced, labelled, under
from seqfit.patterns.floor_form import floor_of
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern, Pointwise
from seqfit.patterns.search import Clues

_FLOOR_COST, _FLOOR_DEGREE_COST = 6 * BIT, BIT
_STAIRCASE_COST = 3 * BIT
_EXTRAS_COST, _EXTRAS_DEGREE_COST = 3 * BIT, 2 * BIT
_SURD_COST, _SURD_DIVISOR_COST = 7 * BIT, 2 * BIT

_LONGEST_PERIOD = 8
_MAX_DEGREE = 3
_MAX_DIVISOR = 60
_MAX_RADICAND = 200
# From the constant up, in m: m², m(m + 1), m³, m(m + 1)(m + 2), m⁴, and four in a row.
_NUMERATORS = ((0, 0, 1), (0, 1, 1), (0, 0, 0, 1), (0, 2, 3, 1), (0, 0, 0, 0, 1), (0, 6, 11, 6, 1))
_SHIFTS = range(-3, 4)


@dataclass(frozen=True)
class Floor(Pointwise):
    inside: Polynomial

    kind = "floor"
    title = "Rounded down"
    hint = "The differences are nearly regular, which is a sign of rounding."

    @property
    def needs(self) -> int:
        return self.inside.degree + 2

    def term(self, position: int) -> Value:
        return floor(self.inside(position))

    def compute_cost(self) -> int:
        inside = min(_over_one_divisor(self.inside.substituted(shift)) for shift in _SHIFTS)
        return _FLOOR_COST + self.inside.degree * _FLOOR_DEGREE_COST + inside

    def earlier(self) -> "Floor":
        return Floor(self.inside.substituted(-1))

    def formula(self, frame: Frame) -> Expr:
        return floor_of(self.inside, frame)

    def describe(self, frame: Frame) -> str:
        return _following(self.formula(frame), frame)

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return labelled("exact", under(cells, map(self.inside, range(len(cells)))))


class Staircase(Floor):
    """Counting up or down, with each number said several times: 0, 0, 0, 1, 1, 1, …"""

    title = "Counting with repeats"
    hint = "Count how many times each number comes."

    @property
    def times(self) -> int:
        return self.inside.coefficients[1].denominator

    @property
    def order(self) -> int:
        return self.times + 1

    def compute_cost(self) -> int:
        return _STAIRCASE_COST + integer_cost(self.times) + number_cost(self.term(0))

    def describe(self, frame: Frame) -> str:
        way = "up" if self.inside.coefficients[1] > 0 else "down"
        often = "twice" if self.times == 2 else f"{self.times} times"
        return f"{frame.subject} count {way}, with each number {often}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return differenced(cells, 1)


@dataclass(frozen=True)
class QuasiPolynomial(Pointwise):
    trend: Polynomial
    corrections: tuple[Value, ...]  # the first is 0

    kind = "quasi-polynomial"
    title = "Polynomial with a repeating extra"
    hint = "Take differences until they repeat."
    takes_turns = True

    @property
    def needs(self) -> int:
        return self.trend.degree + len(self.corrections)

    @property
    def order(self) -> int:
        return self.needs

    def term(self, position: int) -> Value:
        return exact(self.trend(position) + self.corrections[position % len(self.corrections)])

    def compute_cost(self) -> int:
        """By its differences: the first of each row, then the block that the last row repeats."""
        rows = list(difference_rows([self.term(at) for at in range(self.needs)]))
        edge, block = [row[0] for row in rows[: self.trend.degree]], rows[self.trend.degree]
        numbers = 2 * log2(len(self.corrections)) + list_cost(edge) + list_cost(block)
        return _EXTRAS_COST + len(edge) * _EXTRAS_DEGREE_COST + numbers

    def earlier(self) -> "QuasiPolynomial":
        *others, last = self.corrections
        trend = self.trend.substituted(-1) + Polynomial([last])
        return QuasiPolynomial(trend, (0, *(correction - last for correction in others)))

    def describe(self, frame: Frame) -> str:
        trend = frame.following(frame.written(self.trend))
        return f"{trend}, plus extras that repeat {frame.listed(self.corrections)}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return differenced(cells, self.trend.degree)


@dataclass(frozen=True)
class Beatty(Pointwise):
    """⌊m·(whole + √radicand)/divisor⌋ for m = first, first + 1, and so on."""

    whole: int
    radicand: int
    divisor: int
    first: int

    kind = "floor"
    title = "Rounded down"
    hint = "The differences take only two values but never repeat, which is a sign of rounding."
    needs = 4

    def term(self, position: int) -> Value:
        times = position + self.first
        surd = isqrt(self.radicand * times**2)
        return (self.whole * times + (surd if times >= 0 else -surd - 1)) // self.divisor

    def compute_cost(self) -> int:
        numbers = integer_cost(self.whole) + integer_cost(self.radicand)
        return _SURD_COST + self.divisor * _SURD_DIVISOR_COST + numbers

    def earlier(self) -> "Beatty":
        return Beatty(self.whole, self.radicand, self.divisor, self.first - 1)

    def formula(self, frame: Frame) -> Expr:
        surd = add(call("sqrt", self.radicand), self.whole)
        return call("floor", div(mul(frame.position(self.first), surd), self.divisor))

    def describe(self, frame: Frame) -> str:
        return _following(self.formula(frame), frame)


def _following(formula: Expr, frame: Frame) -> str:
    """A reply explains the brackets where it states the formula, but it states no part's."""
    return frame.following(formula) + ("" if frame.is_outermost else ", where `⌊ ⌋` rounds down")


def _over_one_divisor(polynomial: Polynomial) -> int:
    divisor = int(polynomial.flint.denom())
    return polynomial_cost(polynomial * divisor) + integer_cost(divisor)


def find(clues: Clues) -> Iterator[Pattern]:
    yield from _periodic_differences(clues)
    if clues.integers and clues.integers[-1] > max(clues.integers[0], 2):
        yield from _divided(clues)
        yield from _surd_multiples(clues)


def _periodic_differences(clues: Clues) -> Iterator[Pattern]:
    values = clues.values
    for period in range(2, min(_LONGEST_PERIOD, len(values) - 3) + 1):
        strides = present(differences_with_gaps(clues.terms, period))
        found = through(range(len(strides)), strides, min(_MAX_DEGREE - 1, len(strides) - 3))
        if found is None or found.edge == (0,):
            continue
        trend = _with_strides(found.polynomial, period) + Polynomial(values[:1])
        corrections = tuple(exact(values[at] - trend(at)) for at in range(period))
        if any(corrections):
            yield QuasiPolynomial(trend, corrections)
            if clues.integers and max(corrections) - min(corrections) < 1:
                counts = trend.degree == 1 and abs(trend.coefficients[1]) * period == 1
                stairs = counts and not clues.depth and values[0] == values[period - 1]
                yield (Staircase if stairs else Floor)(trend + Polynomial([max(corrections)]))
        return


def _with_strides(strides: Polynomial, period: int) -> Polynomial:
    """The p with p(0) = 0 and p(k + period) − p(k) = strides(k)."""
    total = Polynomial()
    while strides:
        degree = strides.degree + 1
        part = Polynomial([0] * degree + [strides.coefficients[-1] / (degree * period)])
        total, strides = total + part, strides - (part.substituted(period) - part)
    return total


def _divided(clues: Clues) -> Iterator[Floor]:
    """A power, or a product of neighbours, over a divisor that the last term gives away."""
    last, values = len(clues.terms) - 1, clues.integers
    for coefficients in _NUMERATORS:
        for shift in _SHIFTS:
            divisor = _at(coefficients, last + shift) // values[-1]
            if 1 < divisor <= _MAX_DIVISOR and all(
                _at(coefficients, at + shift) // divisor == values[at] for at in range(last, -1, -1)
            ):
                yield Floor(Polynomial(coefficients).substituted(shift) * Fraction(1, divisor))


def _at(coefficients: Sequence[int], point: int) -> int:
    total = 0
    for coefficient in reversed(coefficients):
        total = total * point + coefficient
    return total


def _surd_multiples(clues: Clues) -> Iterator[Beatty]:
    values = clues.integers
    if len(set(differences(values))) != 2:
        return
    first = 1 if values[0] else 0
    times = len(values) - 1 + first
    for divisor, whole in ((1, 0), (1, 1), (1, 2), (2, 0), (2, 1), (2, 3)):
        low, high = (max(divisor * end - whole * times, 0) for end in (values[-1], values[-1] + 1))
        for radicand in range(low**2 // times**2, min(high**2 // times**2, _MAX_RADICAND) + 1):
            if isqrt(radicand) ** 2 != radicand:
                yield Beatty(whole, radicand, divisor, first)
