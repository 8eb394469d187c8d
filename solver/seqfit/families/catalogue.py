"""Every family of rules. The quick and the likely come first, since a find prunes the rest.

A new family is a file with a `Pattern`, its costs and a `find`, and a row in `FAMILIES`.
"""

from seqfit.families.composite import (
    euler_transform,
    grouped,
    interleaved,
    late_start,
    polynomial_of,
    product,
    respelled,
    signs,
    sum_transforms,
    top_and_bottom,
)
from seqfit.families.explicit import (
    floors,
    geometric,
    periodic,
    polynomial,
    powers,
    rational_function,
)
from seqfit.families.known import match
from seqfit.families.recurrent import (
    digit_maps,
    holonomic,
    linear,
    multiply_add,
    nonlinear,
    term_ratio,
    term_to_term,
)
from seqfit.patterns.search import Family

FAMILIES = (
    Family(polynomial.find, depth=4, fewest=1),
    Family(geometric.find, depth=4, fewest=3),
    Family(periodic.find, depth=4, fewest=3),
    Family(match.find, depth=3, fewest=3),
    Family(linear.find_sums, depth=2, fewest=4, gaps=False),
    Family(linear.find_own_differences, depth=0, fewest=5, gaps=False),
    Family(signs.find, depth=2, fewest=3),
    Family(polynomial_of.find, depth=3, fewest=3),
    Family(linear.find, depth=1, fewest=5, gaps=False),
    Family(multiply_add.find, depth=1, fewest=3),
    Family(rational_function.find, depth=1, fewest=3),
    Family(top_and_bottom.find, depth=1, fewest=3),
    Family(term_ratio.find, depth=1, fewest=4),
    Family(powers.find, depth=1, fewest=3),
    Family(digit_maps.find, depth=0, fewest=3),
    Family(nonlinear.find, depth=1, fewest=3),
    Family(product.find, depth=1, fewest=4),
    Family(grouped.find, depth=1, fewest=5),
    Family(floors.find, depth=1, fewest=6, gaps=False),
    Family(term_to_term.find_single, depth=1, fewest=4),
    Family(interleaved.find, depth=1, fewest=4),
    Family(term_to_term.find_cycles, depth=0, fewest=5),
    Family(holonomic.find, depth=1, fewest=7, gaps=False),
    Family(respelled.find, depth=0, fewest=4),
    Family(euler_transform.find, depth=1, fewest=8, gaps=False),
    Family(sum_transforms.find, depth=0, fewest=8, gaps=False),
    Family(late_start.find, depth=0, fewest=5),
)

# The quickest: for testing a strong polynomial, and each term that might be mistyped.
PLAIN_FAMILIES = (
    Family(polynomial.find, depth=3, fewest=1),
    Family(geometric.find, depth=3, fewest=3),
    Family(periodic.find, depth=3, fewest=3),
    Family(match.find_unchanged, depth=0, fewest=4),
    Family(linear.find_sums, depth=0, fewest=4, gaps=False),
    Family(multiply_add.find, depth=0, fewest=4),
    Family(term_to_term.find_single, depth=0, fewest=4),
    Family(interleaved.find_pairs, depth=0, fewest=6),
)
