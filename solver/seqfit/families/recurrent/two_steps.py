"""Short lists whose gap leaves only two steps in view, as 20, 21, 29, ?, 120 does.

Two numbers are too few for the search. Here the terms across the gap test what they suggest.
"""

from collections.abc import Iterator

from seqfit.algebra.differences import differences_with_gaps
from seqfit.algebra.rationals import magnitude, present
from seqfit.families.composite import polynomial_of
from seqfit.families.composite.signs import Signed
from seqfit.families.explicit import geometric
from seqfit.families.known import match
from seqfit.families.recurrent.term_to_term import TermToTerm
from seqfit.patterns.run_pattern import begun_earlier
from seqfit.patterns.search import Clues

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
