"""The families that are tried only when no plain rule convinces. Import it only then.

Each holds its proposals to a bar of its own, since among so many rules some fit by luck.
"""

from seqfit.algebra.rationals import Terms, present, size
from seqfit.families.catalogue import FAMILIES
from seqfit.families.costly import (
    expansions,
    halving,
    lattice_recurrence,
    number_sets,
    prime_powers,
    quotients,
    rounded,
    series_equation,
    series_transform,
    short_expression,
    sparse_product,
    triangles,
)
from seqfit.patterns.costs import patternless_cost
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Family, Search

_MOST_COST_PERCENT = 90  # of the terms written with no rule
_LONGEST_BITS = 400
_WORK = 40_000
_WORK_ON_PARTS = 30_000

COSTLY_FAMILIES = (
    Family(expansions.find_digits, depth=0, fewest=8, gaps=False),
    Family(expansions.find_fractions, depth=0, fewest=8, gaps=False),
    Family(quotients.find_second_ratios, depth=0, fewest=7, gaps=False),
    Family(quotients.find_somos, depth=0, fewest=9, gaps=False),
    Family(number_sets.find_products, depth=0, fewest=8, gaps=False),
    Family(sparse_product.find, depth=0, fewest=10, gaps=False),
    Family(prime_powers.find, depth=0, fewest=12, gaps=False),
    Family(rounded.find, depth=0, fewest=8, gaps=False),
    Family(halving.find, depth=0, fewest=12, gaps=False),
    Family(triangles.find, depth=0, fewest=10, gaps=False),
    Family(number_sets.find, depth=0, fewest=8, gaps=False),
    Family(short_expression.find, depth=0, fewest=10, gaps=False),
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
    values = present(terms)
    if max(map(size, values)) > _LONGEST_BITS:
        return []
    most = patternless_cost(values) * _MOST_COST_PERCENT // 100
    return _CostlySearch().patterns(terms, 0, min(ceiling, most), margin)
