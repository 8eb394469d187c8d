"""One simple rule times another, such as n·2ⁿ."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import mul as times

from seqfit.algebra.expression import Expr
from seqfit.algebra.rationals import Value, present, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.geometric import Geometric
from seqfit.families.explicit.polynomial import PolynomialPattern, through
from seqfit.families.known import PRIMES
from seqfit.families.known.match import WellKnown
from seqfit.patterns.closed_form import formula_of, scaled_by
from seqfit.patterns.composed import Termwise
from seqfit.patterns.diagram_rows import part_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_BASES = (2, 3, 4, 5, -2)
_MAX_DEGREE = 3
_RARER_WEIGHTS = (
    *map(PolynomialPattern, ((1, 2), (3, 2), (1, 3, 2), (4, 5, 2), (1, 7, 12, 6))),
    *(PolynomialPattern((first, 1)) for first in (-2, -1, 0, 4, 5)),
    Geometric(1, 2),
    Geometric(1, 3),
    WellKnown(PRIMES, 0),
)


@dataclass(frozen=True)
class ProductPattern(Termwise):
    weights: Pattern
    rest: Pattern

    kind = "product"
    title = "Product of two patterns"
    hint = "Split each term into two factors."
    combine = staticmethod(times)

    @property
    def needs(self) -> int:
        return 1 + self.rest.needs

    @property
    def order(self) -> int | None:
        return self.weights.order and self.rest.order and self.weights.order * self.rest.order

    def formula(self, frame: Frame) -> Expr | None:
        if self.order:
            return None  # the recurrence gives a tidier one
        weights, rest = formula_of(self.weights, frame), formula_of(self.rest, frame)
        return None if weights is None or rest is None else scaled_by(weights, rest)

    def describe(self, frame: Frame) -> str:
        weights = frame.opening(self.weights.terms(), 3)
        return f"after dividing by {weights}, {self.rest.describe(frame.named('the results'))}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        weights = part_rows("factor", self.weights, cells, frame)[0]
        return [Row(weights.label, weights.cells), *part_rows("times", self.rest, cells, frame)]

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        return " × ".join(frame.operand(first_terms(part, position + 1)[-1]) for part in self.parts)


def find(clues: Clues) -> Iterator[ProductPattern]:
    known = list(zip(clues.positions, clues.scaled, strict=False))
    for first in (1, 2, 3) if clues.integers else ():
        if all(value % (first + at) == 0 for at, value in known):
            weights = PolynomialPattern((first, 1))
            quotients = clues.spread(value // (first + at) for at, value in known)
            for rest in clues.explain(quotients, weights.cost):
                if not isinstance(rest, PolynomialPattern):
                    yield ProductPattern(weights, rest)
    opening = known[: _MAX_DEGREE + 3]
    for base in _BASES if opening else ():
        positions, last = [at for at, _ in opening], opening[-1][0]
        lifted = [value * base ** (last - at) for at, value in opening]
        found = through(positions, lifted, min(_MAX_DEGREE, len(opening) - 3))
        if found is not None and found.degree:
            edge = tuple(ratio(entry, base**last * clues.denominator) for entry in found.edge)
            yield ProductPattern(Geometric(1, base), PolynomialPattern(edge))


def find_rarer(clues: Clues) -> Iterator[ProductPattern]:
    """The odd numbers, squares, cubes, primes and the like, times something."""
    for weights in _RARER_WEIGHTS if clues.integers else ():
        factors = first_terms(weights, len(clues.terms))
        pairs = [
            (value, factors[at]) for at, value in zip(clues.positions, clues.integers, strict=True)
        ]
        if any(value % factor if factor else value for value, factor in pairs):
            continue
        quotients = clues.spread(value // factor if factor else None for value, factor in pairs)
        for rest in clues.explain(quotients, weights.cost):
            # With a term to spare, a polynomial shows itself as one.
            parts = (weights, rest)
            degrees = [part.degree for part in parts if isinstance(part, PolynomialPattern)]
            is_tested = rest.needs < len(present(quotients))
            if is_tested and (len(degrees) < 2 or sum(degrees) + 1 >= len(pairs)):
                yield ProductPattern(weights, rest)
