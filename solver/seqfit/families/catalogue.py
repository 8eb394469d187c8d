"""Every family of rules. The quick and the likely come first, since a find prunes the rest.

A new family is a file with a `Pattern`, its costs and a `find`, and a row in `FAMILIES`.
"""

from collections.abc import Callable, Iterable

from seqfit.families.composite import (
    euler_transform,
    grouped,
    interleaved,
    late_start,
    linked,
    polynomial_of,
    product,
    respelled,
    side_by_side,
    signs,
    sum_transforms,
    top_and_bottom,
    uncancelled,
)
from seqfit.families.explicit import (
    floors,
    geometric,
    near_powers,
    periodic,
    polynomial,
    powers,
    rational_function,
)
from seqfit.families.known import match
from seqfit.families.recurrent import (
    appended_digit,
    changing_multiplier,
    digit_edits,
    digit_maps,
    fraction_maps,
    holonomic,
    linear,
    multiply_add,
    neighbours,
    nonlinear,
    small_weights,
    term_ratio,
    term_to_term,
    two_steps,
)
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues, Family


def _for_puzzles(
    find: Callable[[Clues], Iterable[Pattern]], depth: int, fewest: int, most: int = 12
) -> Family:
    """A family that only a puzzle's setter would use, and so one that long lists are spared."""
    return Family(lambda clues: find(clues) if len(clues.terms) <= most else (), depth, fewest)


FAMILIES = (
    Family(polynomial.find, depth=4, fewest=1),
    Family(geometric.find, depth=4, fewest=3),
    Family(appended_digit.find, depth=0, fewest=3),
    Family(periodic.find, depth=4, fewest=3),
    Family(match.find, depth=3, fewest=3),
    Family(match.find_backwards, depth=2, fewest=3),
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
    Family(near_powers.find, depth=1, fewest=3),
    Family(neighbours.find_from_two, depth=0, fewest=5),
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
    Family(side_by_side.find, depth=0, fewest=4),
    Family(euler_transform.find, depth=1, fewest=8, gaps=False),
    Family(sum_transforms.find, depth=0, fewest=8, gaps=False),
    Family(late_start.find, depth=0, fewest=5),
    _for_puzzles(small_weights.find, depth=1, fewest=4),
    _for_puzzles(two_steps.find, depth=0, fewest=4),
    _for_puzzles(product.find_rarer, depth=0, fewest=4),
    _for_puzzles(nonlinear.find_rarer, depth=0, fewest=4),
    _for_puzzles(digit_edits.find, depth=0, fewest=3),
    _for_puzzles(side_by_side.find_decimals, depth=0, fewest=3),
    _for_puzzles(uncancelled.find, depth=0, fewest=3),
    _for_puzzles(fraction_maps.find, depth=0, fewest=3),
    _for_puzzles(near_powers.find_fixed_base, depth=0, fewest=4),
    _for_puzzles(changing_multiplier.find, depth=0, fewest=4),
    _for_puzzles(neighbours.find_totals, depth=0, fewest=4),
    _for_puzzles(linked.find, depth=0, fewest=5, most=14),
    _for_puzzles(side_by_side.find_cuts, depth=0, fewest=3),
)

# For the positions of letters, which are small and wrap round, so that much fits them by luck.
LETTER_FAMILIES = (
    Family(polynomial.find, depth=4, fewest=1),
    Family(geometric.find, depth=3, fewest=3),
    Family(periodic.find, depth=3, fewest=3),
    Family(match.find_unchanged, depth=2, fewest=3),
    Family(match.find_backwards, depth=2, fewest=3),
    Family(linear.find_sums, depth=1, fewest=4, gaps=False),
    Family(signs.find, depth=1, fewest=3),
    Family(grouped.find, depth=1, fewest=5),
    Family(term_to_term.find_single, depth=1, fewest=4),
    Family(interleaved.find, depth=1, fewest=4),
    Family(term_to_term.find_cycles, depth=0, fewest=5),
    Family(two_steps.find, depth=0, fewest=4),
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
