"""Every family of rules. The quick and the likely come first, since a find prunes the rest."""

from seqfit.rules.families import (
    geometric,
    holonomic,
    interleaved,
    late_start,
    linear,
    multiply_add,
    periodic,
    polynomial,
    rational,
    steps,
    term_ratio,
)
from seqfit.rules.search import Family

FAMILIES = (
    Family(polynomial.find, depth=4, fewest=1),
    Family(geometric.find, depth=4, fewest=3),
    Family(periodic.find, depth=4, fewest=3),
    Family(linear.find_sums, depth=2, fewest=4, gaps=False),
    Family(linear.find, depth=1, fewest=5, gaps=False),
    Family(multiply_add.find, depth=1, fewest=4),
    Family(rational.find, depth=1, fewest=3),
    Family(term_ratio.find, depth=1, fewest=4),
    Family(steps.find_single, depth=1, fewest=4),
    Family(interleaved.find, depth=1, fewest=4),
    Family(steps.find_cycles, depth=0, fewest=5),
    Family(holonomic.find, depth=1, fewest=7, gaps=False),
    Family(late_start.find, depth=0, fewest=5),
)
