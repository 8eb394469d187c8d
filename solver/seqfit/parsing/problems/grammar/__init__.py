"""The rules. Importing a file registers them, and of two equal matches the earlier rule wins."""

# isort: off
from seqfit.parsing.problems.grammar import quantities, sums, asides, positions, term_rules
from seqfit.parsing.problems.grammar import facts, asks, claims, number_sets
from seqfit.parsing.problems.grammar.matching import clauses_in

__all__ = [
    "asides",
    "asks",
    "claims",
    "clauses_in",
    "facts",
    "number_sets",
    "positions",
    "quantities",
    "sums",
    "term_rules",
]
