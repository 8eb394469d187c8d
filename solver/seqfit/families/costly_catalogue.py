"""The families that are tried only when no plain rule convinces. Import it only then.

Each holds its proposals to a bar of its own, since among so many rules some fit by luck.
"""

from seqfit.algebra.rationals import Terms
from seqfit.families.catalogue import FAMILIES
from seqfit.families.costly import (
    expansions,
    lattice_recurrence,
    series_equation,
    series_transform,
)
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Family, Search

_WORK = 60_000
_WORK_ON_PARTS = 30_000

COSTLY_FAMILIES = (
    Family(expansions.find_digits, depth=0, fewest=8, gaps=False),
    Family(expansions.find_fractions, depth=0, fewest=8, gaps=False),
    Family(series_transform.find, depth=0, fewest=10, gaps=False),
    Family(series_equation.find, depth=0, fewest=10, gaps=False),
    Family(lattice_recurrence.find, depth=0, fewest=10, gaps=False),
)


class _CostlySearch(Search):
    """The parts of a costly rule are plain rules."""

    def __init__(self) -> None:
        super().__init__(COSTLY_FAMILIES, _WORK)
        self._plain = Search(FAMILIES, _WORK_ON_PARTS)

    def cheapest(self, terms: Terms, depth: int, ceiling: int) -> list[Pattern]:
        return self._plain.cheapest(terms, depth, ceiling)


def costly_patterns(terms: Terms, ceiling: int, margin: int) -> list[Pattern]:
    """Those that give every term and cost less than `ceiling`, cheapest first."""
    return _CostlySearch().patterns(terms, 0, ceiling, margin)
