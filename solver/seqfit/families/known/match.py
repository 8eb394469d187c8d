"""Well-known sequences: as they are, backwards, or scaled and with a polynomial added."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import count, islice
from math import gcd

from seqfit.algebra.differences import difference_rows, differences
from seqfit.algebra.expression import Expr
from seqfit.algebra.interpolation import through_points
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import NoTermError, Terms, Value, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.families.composite.polynomial_of import PolynomialOf
from seqfit.families.explicit.polynomial import PolynomialPattern, through
from seqfit.families.known import KNOWN, PRIMES, Known
from seqfit.families.known.entry import CLUB
from seqfit.patterns.costs import BIT, log2
from seqfit.patterns.diagram_rows import between, labelled, numbers, ratio_rows, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

Place = tuple[Known, int]  # a sequence, and how many of its terms are skipped
Shape = tuple[int, ...]

_BACKWARDS_COST = 2 * BIT

_ORDERS = (1, 2, 3)  # differences of order d forget a polynomial of degree d − 1
_SHAPE_LENGTH = 3
_MOST_STARTS_COMBINED = 25
_STARTS_OF_PRIME_POLYNOMIALS = 4


@dataclass(frozen=True)
class WellKnown(Pattern):
    known: Known
    skipped: int

    kind = "well-known"
    hint = "These terms come from a definition, not from arithmetic on the terms before."

    @property
    def title(self) -> str:
        return self.known.title

    @property
    def oeis(self) -> str:
        return self.known.oeis

    @property
    def needs(self) -> int:
        return 1 + (self.skipped > 1)

    def terms(self) -> Iterator[Value]:
        return islice(self.known.terms(), self.skipped, None)

    def term(self, position: int) -> Value | None:
        place = self.skipped + position
        return self.known.term(place) if place >= 0 else None

    def compute_cost(self) -> int:
        return self.known.fame * BIT + 3 * log2(1 + self.skipped) // 2

    def earlier(self) -> "WellKnown | None":
        return WellKnown(self.known, self.skipped - 1) if self.skipped else None

    def formula(self, frame: Frame) -> Expr | None:
        return self.known.formula(frame.position(self.skipped)) if self.known.formula else None

    def describe(self, frame: Frame) -> str:
        shown = "" if frame.is_outermost else f" {frame.opening(self.terms())}"
        if self.known.first_m is not None:
            first = self.known.first_m + self.skipped
            start = f", for `m = {first}, {first + 1}, {first + 2}, …`"
        elif self.skipped and frame.is_outermost and self.known.formula is None:
            start = f", from `{frame.number(next(self.terms()))}` on"
        else:
            start = ""
        return f"{frame.subject}{shown} are {self.known.meaning}{start}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        if self.known.first_m is not None:
            return labelled("m", under(cells, count(self.known.first_m + self.skipped)))
        if not self.known.by_ratios:
            return []
        values = numbers(cells)
        return ratio_rows(between(cells, map(ratio, values[1:], values)), frame)


@dataclass(frozen=True)
class Backwards(Pattern):
    """A well-known sequence read from one of its terms back to its first."""

    known: Known
    place: int  # of the term that comes first here

    kind = "well-known"
    hint = "Read the terms from right to left."
    needs = 2

    @property
    def title(self) -> str:
        return f"{self.known.title}, backwards"

    @property
    def oeis(self) -> str:
        return self.known.oeis

    def terms(self) -> Iterator[Value]:
        yield from reversed(list(islice(self.known.terms(), self.place + 1)))
        raise NoTermError("the list has run back to its start")

    def compute_cost(self) -> int:
        return _BACKWARDS_COST + WellKnown(self.known, max(self.place - 3, 0)).cost

    def earlier(self) -> "Backwards":
        return Backwards(self.known, self.place + 1)

    def describe(self, frame: Frame) -> str:
        shown = "" if frame.is_outermost else f" {frame.opening(first_terms(self, 4))}"
        return f"{frame.subject}{shown} are, in reverse order, {self.known.meaning}"


def find_backwards(clues: Clues) -> Iterator[Backwards]:
    for found in _matching(clues.terms[::-1]):
        if found.known.fame <= CLUB and (found.known is PRIMES or len(clues.values) > 3):
            yield Backwards(found.known, found.skipped + len(clues.terms) - 1)


def find(clues: Clues) -> Iterator[Pattern]:
    if not clues.scaled or len(clues.values) < (3 if clues.depth else 4):
        return
    if clues.depth and _has_a_plainer_story(clues.terms):
        return
    yield from find_unchanged(clues)
    if clues.complete and clues.depth < 2:
        yield from _combinations(clues)
    if not clues.depth and len(clues.values) > 4:
        yield from _prime_polynomials(clues)


def find_unchanged(clues: Clues) -> Iterator[WellKnown]:
    return _matching(clues.terms)


def _matching(terms: Terms) -> Iterator[WellKnown]:
    leading = terms[:3]
    if None in leading:
        leading = leading[: leading.index(None)]
    for known, skipped in _by_opening().get(leading, ()):
        pairs = zip(terms, known.opening[skipped:], strict=False)
        if all(term is None or term == value for term, value in pairs):
            yield WellKnown(known, skipped)


def _has_a_plainer_story(terms: Terms) -> bool:
    """In a rule, 3, 5, 7 are odd numbers and 1, 1, 1, 1, 2, 1, 1 a constant with a slip."""
    is_flat = len(terms) > 4 and terms.count(terms[0]) == len(terms) - 1 and terms[0] == terms[-1]
    return is_flat or terms == (3, 5, 7)


def _combinations(clues: Clues) -> Iterator[PolynomialOf]:
    row: Sequence[int] = clues.scaled[: _SHAPE_LENGTH + _ORDERS[-1]]
    for order in _ORDERS[: len(clues.values) - _SHAPE_LENGTH - 1]:
        row = differences(row)
        shape, size = _shape(row)
        for known, skipped, own_size in _by_shape(order).get(shape, ()):
            pairs = zip(clues.scaled, known.opening[skipped:], strict=False)
            left = [term * own_size - size * value for term, value in pairs]
            added = through(range(len(left)), left, order - 1)
            if added is None or added.degree != order - 1:
                continue
            unit = own_size * clues.denominator
            if size != unit or any(left):
                outer = Polynomial([0, ratio(size, unit)])
                edge = tuple(ratio(entry, unit) for entry in added.edge)
                yield PolynomialOf(WellKnown(known, skipped), outer, PolynomialPattern(edge))


def _prime_polynomials(clues: Clues) -> Iterator[PolynomialOf]:
    """A quadratic in the primes, such as p² − 1."""
    if clues.positions[3] >= len(PRIMES.opening) - _STARTS_OF_PRIME_POLYNOMIALS:
        return
    for skipped in range(_STARTS_OF_PRIME_POLYNOMIALS):
        nodes = [PRIMES.opening[skipped + at] for at in clues.positions[:4]]
        if through([node - nodes[0] for node in nodes], clues.values[:4], 2) is not None:
            outer = through_points(
                [(Fraction(p), Fraction(v)) for p, v in zip(nodes, clues.values, strict=False)]
            )
            if outer.degree == 2:
                yield PolynomialOf(WellKnown(PRIMES, skipped), outer)


def _shape(row: Sequence[int]) -> tuple[Shape, int]:
    """The first few entries with their common factor taken out, and that factor.

    >>> _shape([-4, 6, 10, 7])
    ((2, -3, -5), -2)
    """
    head = row[:_SHAPE_LENGTH]
    size = gcd(*head) * (-1 if next(filter(None, head), 0) < 0 else 1)
    return (tuple([entry // size for entry in head]) if size else ()), size


@cache
def _by_opening() -> dict[Terms, list[Place]]:
    """By the first one, two and three terms."""
    places = defaultdict[Terms, list[Place]](list)
    for known in KNOWN:
        for skipped in range(known.starts):
            for length in (1, 2, 3):
                places[known.opening[skipped : skipped + length]].append((known, skipped))
    return dict(places)


@cache
def _by_shape(order: int) -> dict[Shape, list[tuple[Known, int, int]]]:
    places = defaultdict(list)
    for known in KNOWN:
        row = next(islice(difference_rows(known.opening), order, None), ())
        for skipped in range(min(known.starts, _MOST_STARTS_COMBINED)):
            shape, size = _shape(row[skipped:])
            if size:
                places[shape].append((known, skipped, size))
    return dict(places)
