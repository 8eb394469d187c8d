"""Every family of rules. The quick and the likely come first, since a find prunes the rest.

A new family is a file with a `Pattern`, its costs and a `find`, and a row in `FAMILIES`.
"""

from seqfit.rules.families import (
    apart,
    coins,
    combined,
    floors,
    geometric,
    grouped,
    holonomic,
    interleaved,
    iterated,
    late_start,
    linear,
    multiply_add,
    nonlinear,
    periodic,
    polynomial,
    powers,
    product,
    rational,
    signs,
    steps,
    sums,
    term_ratio,
    well_known,
    written,
)
from seqfit.rules.search import Family

FAMILIES = (
    Family(polynomial.find, depth=4, fewest=1),
    Family(geometric.find, depth=4, fewest=3),
    Family(periodic.find, depth=4, fewest=3),
    Family(well_known.find, depth=3, fewest=3),
    Family(linear.find_sums, depth=2, fewest=4, gaps=False),
    Family(linear.find_own_differences, depth=0, fewest=5, gaps=False),
    Family(signs.find, depth=2, fewest=3),
    Family(combined.find, depth=3, fewest=3),
    Family(linear.find, depth=1, fewest=5, gaps=False),
    Family(multiply_add.find, depth=1, fewest=3),
    Family(rational.find, depth=1, fewest=3),
    Family(apart.find, depth=1, fewest=3),
    Family(term_ratio.find, depth=1, fewest=4),
    Family(powers.find, depth=1, fewest=3),
    Family(iterated.find, depth=0, fewest=3),
    Family(nonlinear.find, depth=1, fewest=3),
    Family(product.find, depth=1, fewest=4),
    Family(grouped.find, depth=1, fewest=5),
    Family(floors.find, depth=1, fewest=6, gaps=False),
    Family(steps.find_single, depth=1, fewest=4),
    Family(interleaved.find, depth=1, fewest=4),
    Family(steps.find_cycles, depth=0, fewest=5),
    Family(holonomic.find, depth=1, fewest=7, gaps=False),
    Family(written.find, depth=0, fewest=4),
    Family(coins.find, depth=1, fewest=8, gaps=False),
    Family(sums.find, depth=0, fewest=8, gaps=False),
    Family(late_start.find, depth=0, fewest=5),
)

# The quickest: for testing a strong polynomial, and each term that might be mistyped.
PLAIN_FAMILIES = (
    Family(polynomial.find, depth=3, fewest=1),
    Family(geometric.find, depth=3, fewest=3),
    Family(periodic.find, depth=3, fewest=3),
    Family(well_known.find_unchanged, depth=0, fewest=4),
    Family(linear.find_sums, depth=0, fewest=4, gaps=False),
    Family(multiply_add.find, depth=0, fewest=4),
    Family(steps.find_single, depth=0, fewest=4),
    Family(interleaved.find_pairs, depth=0, fewest=6),
)
