"""The rules. Importing a file registers them, and of two equal matches the earlier rule wins."""

# isort: off
from seqfit.parsing.problems.grammar import quantities
from seqfit.parsing.problems.grammar import sums
from seqfit.parsing.problems.grammar import asides
from seqfit.parsing.problems.grammar import positions
from seqfit.parsing.problems.grammar import term_rules
from seqfit.parsing.problems.grammar import facts
from seqfit.parsing.problems.grammar import asks
from seqfit.parsing.problems.grammar import claims
from seqfit.parsing.problems.grammar import number_sets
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
