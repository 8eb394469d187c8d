"""Every family of rules. The quick and the likely come first, since a find prunes the rest.

A new family is a file with a `Pattern`, its costs and a `find`, and a row in `FAMILIES`. A row
names its `find` and does not import it, so that a command loads only the families that it tries.
"""

from collections.abc import Callable, Iterable
from functools import cache
from pkgutil import resolve_name

from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues, Family

Find = Callable[[Clues], Iterable[Pattern]]


@cache
def _loaded(name: str) -> Find:
    find: Find = resolve_name(f"{__package__}.{name}")
    return find


def _family(name: str, depth: int, fewest: int, gaps: bool = True) -> Family:
    return Family(lambda clues: _loaded(name)(clues), depth, fewest, gaps)


def _for_puzzles(name: str, depth: int, fewest: int, most: int = 12) -> Family:
    """A family that only a puzzle's setter would use, and so one that long lists are spared."""
    return Family(
        lambda clues: _loaded(name)(clues) if len(clues.terms) <= most else (),
        depth,
        fewest,
        contrived=True,
    )


FAMILIES = (
    _family("explicit.polynomial:find", depth=4, fewest=1),
    _family("explicit.geometric:find", depth=4, fewest=3),
    _family("recurrent.appended_digit:find", depth=1, fewest=3),
    _family("explicit.periodic:find", depth=4, fewest=3),
    _family("known.match:find", depth=3, fewest=3),
    _family("known.match:find_backwards", depth=2, fewest=3),
    _family("recurrent.linear:find_sums", depth=2, fewest=4, gaps=False),
    _family("recurrent.linear:find_own_differences", depth=0, fewest=5, gaps=False),
    _family("composite.signs:find", depth=3, fewest=3),
    _family("composite.polynomial_of:find", depth=3, fewest=3),
    _family("recurrent.linear:find", depth=1, fewest=5, gaps=False),
    _family("recurrent.multiply_add:find", depth=1, fewest=3),
    _family("explicit.rational_function:find", depth=1, fewest=3),
    _family("composite.top_and_bottom:find", depth=1, fewest=3),
    _family("recurrent.term_ratio:find", depth=1, fewest=4),
    _family("explicit.powers:find", depth=1, fewest=3),
    _family("explicit.near_powers:find", depth=1, fewest=3),
    _family("recurrent.neighbours:find_from_two", depth=0, fewest=5),
    _family("recurrent.digit_maps:find", depth=0, fewest=3),
    _family("recurrent.nonlinear:find", depth=1, fewest=3),
    _family("composite.product:find", depth=1, fewest=4),
    _family("composite.grouped:find", depth=1, fewest=5),
    _family("explicit.floors:find", depth=1, fewest=6, gaps=False),
    _family("recurrent.term_to_term:find_single", depth=1, fewest=4),
    _family("composite.interleaved:find", depth=1, fewest=4),
    _family("recurrent.term_to_term:find_cycles", depth=0, fewest=5),
    _family("recurrent.holonomic:find", depth=1, fewest=7, gaps=False),
    _family("composite.respelled:find", depth=0, fewest=4),
    _family("composite.side_by_side:find", depth=0, fewest=3),
    _family("composite.euler_transform:find", depth=1, fewest=8, gaps=False),
    _family("composite.sum_transforms:find", depth=0, fewest=8, gaps=False),
    _family("composite.late_start:find", depth=0, fewest=5),
    _for_puzzles("recurrent.small_weights:find", depth=1, fewest=4),
    _for_puzzles("known.adjusted:find", depth=1, fewest=4),
    _for_puzzles("recurrent.two_steps:find", depth=0, fewest=4),
    _for_puzzles("recurrent.two_steps:find_in_turn", depth=0, fewest=4),
    _for_puzzles("composite.product:find_rarer", depth=0, fewest=4),
    _for_puzzles("recurrent.nonlinear:find_rarer", depth=0, fewest=4),
    _for_puzzles("recurrent.digit_edits:find", depth=0, fewest=3),
    _for_puzzles("composite.side_by_side:find_decimals", depth=0, fewest=3),
    _for_puzzles("composite.uncancelled:find", depth=0, fewest=3),
    _for_puzzles("recurrent.fraction_maps:find", depth=0, fewest=3),
    _for_puzzles("explicit.near_powers:find_fixed_base", depth=0, fewest=4),
    _for_puzzles("recurrent.changing_multiplier:find", depth=0, fewest=4),
    _for_puzzles("recurrent.neighbours:find_totals", depth=0, fewest=4),
    _for_puzzles("composite.linked:find", depth=0, fewest=5, most=16),
    _for_puzzles("composite.side_by_side:find_cuts", depth=0, fewest=3),
)

# For the positions of letters, which are small and wrap round, so that much fits them by luck.
LETTER_FAMILIES = (
    _family("explicit.polynomial:find", depth=4, fewest=1),
    _family("explicit.geometric:find", depth=3, fewest=3),
    _family("explicit.periodic:find", depth=3, fewest=3),
    _family("known.match:find_unchanged", depth=2, fewest=3),
    _family("known.match:find_backwards", depth=2, fewest=3),
    _family("recurrent.linear:find_sums", depth=1, fewest=4, gaps=False),
    _family("composite.signs:find", depth=1, fewest=3),
    _family("composite.grouped:find", depth=1, fewest=5),
    _family("recurrent.term_to_term:find_single", depth=1, fewest=4),
    _family("composite.interleaved:find", depth=1, fewest=4),
    _family("recurrent.term_to_term:find_cycles", depth=0, fewest=5),
    _family("recurrent.two_steps:find", depth=0, fewest=4),
)

# The quickest: for testing a strong polynomial, and each term that might be mistyped.
PLAIN_FAMILIES = (
    _family("explicit.polynomial:find", depth=3, fewest=1),
    _family("explicit.geometric:find", depth=3, fewest=3),
    _family("explicit.periodic:find", depth=3, fewest=3),
    _family("known.match:find_unchanged", depth=0, fewest=4),
    _family("recurrent.linear:find_sums", depth=0, fewest=4, gaps=False),
    _family("recurrent.multiply_add:find", depth=0, fewest=4),
    _family("recurrent.term_to_term:find_single", depth=0, fewest=4),
    _family("composite.interleaved:find_pairs", depth=0, fewest=6),
)
