"""What tells a rule from a fluke, when its numbers were searched for and not solved for."""

from bisect import bisect_left
from collections.abc import Sequence

from seqfit.algebra.rationals import Value
from seqfit.patterns.costs import patternless_cost
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms


def terms_worth(cost: int, values: Sequence[Value]) -> int:
    """The fewest first terms that take as long to write as the rule does; never all of them."""
    counts = range(1, len(values) - 1)
    return 1 + bisect_left(counts, cost, key=lambda count: patternless_cost(values[:count]))


def stays_whole(pattern: Pattern, count: int) -> bool:
    """Whether it has that many terms, all whole. A fluke that divides soon gives a fraction."""
    terms = first_terms(pattern, count)
    return len(terms) == count and all(term.denominator == 1 for term in terms)
