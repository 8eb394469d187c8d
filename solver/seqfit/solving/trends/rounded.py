"""A simple rule whose values round to the terms: n/3 for 0.333, 0.667, 1, 1.333."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction

from flint import fmpq

from seqfit.algebra.expression import Expr
from seqfit.algebra.polynomial import Polynomial, from_flint, to_flint
from seqfit.algebra.rationals import NoTermError, exact
from seqfit.families.catalogue import FAMILIES
from seqfit.patterns.closed_form import formula_of
from seqfit.patterns.costs import BIT
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Search
from seqfit.question import Point
from seqfit.solving.explain_pattern import term_at
from seqfit.solving.grid import Grid
from seqfit.solving.trends.curves import SHAPES, Curve, Exponential, Multiple, PolynomialCurve
from seqfit.solving.trends.decimals import (
    finest_unit,
    last_unit,
    leading_unit,
    shortest_between,
    simplest_between,
)

Range = tuple[fmpq, fmpq]  # FLINT's, which compare many times faster than Fractions
# An index, and the least and the most that its term may have been before it was rounded.
Band = tuple[Fraction, fmpq, fmpq]

_OPENING = 40
_WORK = 20_000
_CUT_OFF_COST = 4 * BIT
_FEWEST_SPARE = 2
_LARGEST_DENOMINATOR = 12
# Floats may put a value that is exactly halfway just outside its range.
_SLACK = 1 + 1e-12


@dataclass(frozen=True)
class _PatternCurve(Curve):
    """An exact rule, for the fractions that the terms round. It has no values between them."""

    pattern: Pattern
    grid: Grid
    written: Expr

    def __call__(self, index: Fraction) -> Fraction:
        return Fraction(term_at(self.pattern, self.grid.position(index)))

    @property
    def formula(self) -> Expr:
        return self.written

    @property
    def numbers(self) -> Sequence[Fraction]:
        return ()

    @property
    def cost(self) -> int:
        return self.pattern.cost


def rounded_rule(points: Sequence[Point], grid: Grid | None, ceiling: int) -> Curve | None:
    """The cheapest that costs less than `ceiling`, checked against every term."""
    best = None
    for extra, bands in _readings(points):
        opening = bands[:_OPENING]
        curves = [*_multiples(opening), *_lines(opening), *_exponentials(opening)]
        if grid is not None and not extra:
            curves += _of_fractions(opening, grid, ceiling)
        for curve in curves:
            if (cost := extra + curve.cost) < ceiling and _rounds_to(curve, bands, points):
                best, ceiling = curve, cost
    return best


def _readings(points: Sequence[Point]) -> Iterator[tuple[int, list[Band]]]:
    """Rounded to so many places, or to so many figures, or cut off; each with its cost."""
    unit = finest_unit([term for _, term in points])
    whole, terms = to_flint(unit), [(at, to_flint(term)) for at, term in points]
    by_places = [(at, term - whole / 2, term + whole / 2) for at, term in terms]
    yield 0, by_places
    if unit < 1:
        share = min(last_unit(term) / leading_unit(term) for _, term in points) / 2
        halves = [(at, term, max(share * leading_unit(term), unit / 2)) for at, term in points]
        by_figures = [
            (at, to_flint(term - half), to_flint(term + half)) for at, term, half in halves
        ]
        if by_figures != by_places:
            yield 0, by_figures
    # Just short of a whole unit, which would not have been cut off.
    most = whole * fmpq(999, 1000)
    yield (
        _CUT_OFF_COST,
        [(at, term - most, term) if term < 0 else (at, term, term + most) for at, term in terms],
    )


def _rounds_to(curve: Curve, bands: Sequence[Band], points: Sequence[Point]) -> bool:
    """A curve that gives every term exactly is no rounding, and is left to the exact search."""
    with suppress(NoTermError):
        inside = all(low <= to_flint(curve(at)) <= high for at, low, high in bands)
        return inside and any(curve(at) != term for at, term in points)
    return False


def _simple_numbers(ranges: Iterable[Range]) -> list[Fraction]:
    """The simplest fraction and the shortest decimal that lie in every range."""
    ends: list[fmpq] = []
    for pair in ranges:
        low, high = sorted(pair)
        ends = [max(low, ends[0]), min(high, ends[1])] if ends else [low, high]
        if ends[0] >= ends[1]:
            return []
    if not ends:
        return []
    least, most = map(from_flint, ends)
    fraction, decimal = simplest_between(least, most), shortest_between(least, most)
    plain = fraction != decimal and fraction.denominator <= _LARGEST_DENOMINATOR
    return [fraction, decimal] if plain else [decimal]


def _multiples(bands: Sequence[Band]) -> Iterator[Curve]:
    for shape in SHAPES:
        with suppress(NoTermError):
            values = ((to_flint(shape.value(at)), low, high) for at, low, high in bands)
            ranges = ((low / value, high / value) for value, low, high in values if value)
            yield from (Multiple(factor, shape) for factor in _simple_numbers(ranges) if factor)


def _lines(bands: Sequence[Band]) -> Iterator[Curve]:
    (origin, least, most), *rest = bands
    for first in _simple_numbers([(least, most)]):
        runs, start = ((to_flint(at - origin), a, b) for at, a, b in rest), to_flint(first)
        ranges = (((a - start) / run, (b - start) / run) for run, a, b in runs)
        for slope in _simple_numbers(ranges):
            yield PolynomialCurve(Polynomial([first - slope * origin, slope]))


def _exponentials(bands: Sequence[Band]) -> Iterator[Curve]:
    (origin, least, most), *rest = bands
    step = min(right[0] - left[0] for left, right in zip(bands, rest, strict=False))
    for first in _simple_numbers([(least, most)]):
        start = to_flint(first)
        if all(low * start > 0 and high * start > 0 for _, low, high in bands):
            ranges = (_bases(first, band, step / (band[0] - origin)) for band in rest)
            for base in _simple_numbers(ranges):
                yield Exponential(first, base, origin, step)
                yield Exponential(first / base, base, origin - step, step)


def _bases(first: Fraction, band: Band, root: Fraction) -> Range:
    low, high = sorted(float(from_flint(end) / first) ** float(root) for end in band[1:])
    return to_flint(Fraction(low / _SLACK)), to_flint(Fraction(high * _SLACK))


def _of_fractions(bands: Sequence[Band], grid: Grid, ceiling: int) -> Iterator[Curve]:
    """Any exact rule with a formula, for the simplest fractions that round to the terms."""
    fractions = {
        grid.position(at): exact(simplest_between(from_flint(low), from_flint(high)))
        for at, low, high in bands
    }
    terms = tuple(fractions.get(at) for at in range(int(max(fractions)) + 1))
    if terms != grid.terms[: len(terms)]:
        for pattern in Search(FAMILIES, _WORK).patterns(terms, 0, ceiling, margin=0)[:1]:
            tested = len(fractions) - pattern.needs >= _FEWEST_SPARE
            if tested and (formula := formula_of(pattern, grid.frame)) is not None:
                yield _PatternCurve(pattern, grid, formula)
