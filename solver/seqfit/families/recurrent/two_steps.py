"""Short lists whose gap leaves only two steps in view, as 20, 21, 29, ?, 120 does.

Two numbers are too few for the search. Here the terms across the gap test what they suggest.
"""

from collections.abc import Iterator
from itertools import pairwise, product

from seqfit.algebra.differences import differences_with_gaps
from seqfit.algebra.rationals import Value, magnitude, present, ratio
from seqfit.families.composite import polynomial_of
from seqfit.families.composite.signs import Signed
from seqfit.families.explicit import geometric
from seqfit.families.explicit.periodic import Periodic
from seqfit.families.explicit.polynomial import PolynomialPattern
from seqfit.families.known import match
from seqfit.families.recurrent.term_to_term import TermToTerm
from seqfit.patterns.run_pattern import begun_earlier
from seqfit.patterns.search import Clues

_FEW = 4
_FINDERS = (geometric.find, polynomial_of.find, match.find_unchanged, match.find_backwards)


def find(clues: Clues) -> Iterator[TermToTerm]:
    steps = differences_with_gaps(clues.terms)
    known = [at for at, step in enumerate(steps) if step is not None]
    if clues.complete or len(known) != 2 or not all(present(steps)):
        return
    sizes = tuple(step and magnitude(step) for step in steps[known[0] : known[1] + 1])
    inner = Clues(sizes, clues.search, clues.depth + 1, clues.ceiling)
    for finder in _FINDERS:
        for found in finder(inner):
            if (pattern := begun_earlier(found, known[0])) is not None:
                yield from (TermToTerm(clues.values[0], sign, pattern) for sign in "+−")
                for signs in ((1, -1), (-1, 1)):
                    yield TermToTerm(clues.values[0], "+", Signed(signs, pattern))


def find_in_turn(clues: Clues) -> Iterator[TermToTerm]:
    """Two operations in turn, as +3 then ×3, in a list too short to show each of them twice."""
    if len(clues.values) > _FEW:
        return
    slots: list[list[tuple[str, Value]]] = [[], []]
    for at, (term, following) in enumerate(pairwise(clues.terms)):
        if term and following and term != following and not slots[at % 2]:
            change, up, down = following - term, ratio(following, term), ratio(term, following)
            ways = (("+" if change > 0 else "−", magnitude(change)), ("×", up), ("÷", down))
            slots[at % 2] = [way for way in ways if way[1].denominator == 1]
    for (first, one), (second, other) in product(*slots):
        is_tested = one == other or not clues.complete
        if is_tested and first != second and (first + second).strip("+−"):
            operands = PolynomialPattern((one,)) if one == other else Periodic((one, other))
            yield TermToTerm(clues.values[0], first + second, operands)
