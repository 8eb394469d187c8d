"""Which rule describes the terms in the fewest bits.

This is minimum description length (Rissanen, "Modeling by shortest data description", 1978).
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

from seqfit.algebra.differences import left_edge
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Terms, Value, exact, present, scaled_to_whole
from seqfit.families.catalogue import FAMILIES, PLAIN_FAMILIES
from seqfit.families.explicit.polynomial import PolynomialPattern
from seqfit.patterns.costs import BIT, integer_cost, patternless_cost
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms, fits
from seqfit.patterns.search import Search
from seqfit.result import verdict_for
from seqfit.solving.grid import Grid

# A rule this far behind another is 256 times less likely, and no rival to it.
RIVAL_MARGIN = 8 * BIT
# A rule that is longer than no rule by more than this is not worth a mention.
_MOST_WASTED = 4 * BIT
# With more terms than a puzzle has, it leads only if it is within a bit of breaking even.
_FEW_TERMS = 8
# For the question's own polynomial, with a term to spare: most such questions are homework.
_HEAD_START = 4 * BIT
# A call this close goes to a line or quadratic with a term to spare, and against any polynomial
# with none. It settles only which rule leads, so the lead that is reported stays small.
_CLOSE_CALL = 4 * BIT
MAX_HOMEWORK_DEGREE = 2
# A polynomial of higher degree is longer than any rule that the search finds.
_MAX_TESTED_DEGREE = 24
_MAX_UNTESTED_DEGREE = 4
# A long list is searched by its opening, and what is found there is checked against all of it.
_OPENINGS = (40, 160)
# Two rules give the same answer if they agree on this many more terms.
_COMPARED_AHEAD = 3


@dataclass(frozen=True)
class Candidate:
    pattern: Pattern
    is_polynomial: bool  # the question's own, which takes part however long it is
    cost: int
    evidence: int  # the cost saved over the terms written with no rule
    spare: int
    missing: tuple[Value, ...]
    ahead: tuple[Value, ...]  # a few more terms

    @property
    def prediction(self) -> tuple[Value, ...]:
        return self.missing + self.ahead

    @classmethod
    def of(cls, pattern: Pattern, terms: Terms, baseline: int, is_polynomial: bool = False) -> Self:
        produced = first_terms(pattern, len(terms) + _COMPARED_AHEAD)
        gaps = tuple(value for value, term in zip(produced, terms, strict=False) if term is None)
        spare = max(len(terms) - terms.count(None) - pattern.needs, 0)
        cost = pattern.cost - (_HEAD_START if is_polynomial and spare else 0)
        ahead = tuple(produced[len(terms) :])
        return cls(pattern, is_polynomial, cost, baseline - cost, spare, gaps, ahead)

    @property
    def is_geometric(self) -> bool:
        """A constant ratio hardly arises by chance, so it goes before any near rival."""
        return self.pattern.kind == "geometric"

    @property
    def rank(self) -> int:
        """The cost, with close calls settled. The lowest comes first."""
        if not self.is_polynomial:
            return self.cost - (RIVAL_MARGIN if self.is_geometric else 0)
        if not self.spare:
            return self.cost + _CLOSE_CALL
        return self.cost - (_CLOSE_CALL if self.pattern.needs - 1 <= MAX_HOMEWORK_DEGREE else 0)

    @property
    def may_lead(self) -> bool:
        """Whether it about breaks even with no rule at all. How sure it is, is for `verdicts`."""
        few = self.spare + self.pattern.needs <= _FEW_TERMS
        return self.is_geometric or self.evidence >= -(_MOST_WASTED if few else BIT)

    def retells(self, polynomial: Polynomial, grid: Grid) -> bool:
        """Whether it predicts just what the polynomial does, and so gives way to it."""
        gaps = [at for at, term in enumerate(grid.terms) if term is None]
        positions = [*gaps, *range(len(grid.terms), len(grid.terms) + len(self.ahead))]
        return self.prediction == tuple(polynomial(grid.frame.index(at)) for at in positions)


def candidates(grid: Grid, polynomial: Polynomial, every_rival: bool) -> list[Candidate]:
    """The cheapest rule that gives every term, for each different prediction, cheapest first."""
    baseline = _baseline(grid)
    own = _polynomial_candidate(polynomial, grid, baseline)
    settled = own is not None and verdict_for(own.spare) == "strong" and not every_rival
    ceiling = baseline + _MOST_WASTED
    if own is not None:
        ceiling = min(ceiling, own.cost + (0 if settled else RIVAL_MARGIN))
    search = Search(PLAIN_FAMILIES if settled else FAMILIES)
    return _ranked(
        [own] if own else [], _fitting(search, grid.terms, ceiling), grid.terms, baseline
    )


def with_costly_rules(ranked: Sequence[Candidate], grid: Grid) -> list[Candidate]:
    """The same, after a search of the families that take too long to try on every list."""
    # Imported late, so that a plain list does not wait for them to load.
    from seqfit.families.costly_catalogue import costly_patterns

    baseline, best = _baseline(grid), cheapest(ranked)
    ceiling = best.cost + RIVAL_MARGIN if best else baseline + _MOST_WASTED
    found = costly_patterns(grid.terms[: _OPENINGS[0]], ceiling, RIVAL_MARGIN)
    return _ranked(ranked, [each for each in found if fits(each, grid.terms)], grid.terms, baseline)


def cheapest(ranked: Sequence[Candidate]) -> Candidate | None:
    """The first that may lead, unless the polynomial is cheaper even with no term to test it."""
    best = next((each for each in ranked if each.is_polynomial or each.may_lead), None)
    return best if best and best.spare else None


def lead_of(best: Candidate, ranked: Sequence[Candidate], compared: int | None = None) -> int:
    """How much cheaper it is than the best rival that differs in the first so many predictions."""
    own = best.prediction[:compared]
    rivals = (rival.cost for rival in ranked if rival.prediction[:compared] != own)
    return max(min(rivals, default=best.cost + RIVAL_MARGIN) - best.cost, 0)


def _baseline(grid: Grid) -> int:
    """The cost of the terms with no rule. Decimals may be written as digits and one scale."""
    values = present(grid.terms[: _OPENINGS[-1]])
    digits, scale = scaled_to_whole(values)
    if not grid.frame.decimal or not digits:
        return patternless_cost(values)
    return min(patternless_cost(values), patternless_cost(digits) + 2 * integer_cost(scale))


def _ranked(
    entered: Sequence[Candidate], patterns: Sequence[Pattern], terms: Terms, baseline: int
) -> list[Candidate]:
    offered = (Candidate.of(pattern, terms, baseline) for pattern in patterns)
    tested = (each for each in offered if each.spare and each.prediction)
    found: dict[tuple[Value, ...], Candidate] = {}
    for candidate in sorted([*entered, *tested], key=lambda candidate: candidate.rank):
        found.setdefault(candidate.prediction, candidate)
    return list(found.values())


def _polynomial_candidate(polynomial: Polynomial, grid: Grid, baseline: int) -> Candidate | None:
    needs = polynomial.degree + 1
    tested = len(present(grid.terms)) > needs
    if polynomial.degree > (_MAX_TESTED_DEGREE if tested else _MAX_UNTESTED_DEGREE):
        return None
    edge = left_edge([exact(polynomial(grid.frame.index(at))) for at in range(needs)])
    return Candidate.of(PolynomialPattern(tuple(edge)), grid.terms, baseline, is_polynomial=True)


def _fitting(search: Search, terms: Terms, ceiling: int) -> list[Pattern]:
    for length in _OPENINGS:
        found = search.patterns(terms[:length], 0, ceiling, RIVAL_MARGIN)
        if length >= len(terms):
            break
        if found := [pattern for pattern in found if fits(pattern, terms)]:
            break
    return found
