"""A question's terms at evenly spaced positions, which is how patterns see them."""

from dataclasses import dataclass
from fractions import Fraction
from math import lcm

from seqfit.algebra.rationals import Terms, Value, exact, ratio
from seqfit.patterns.frame import Frame
from seqfit.question import Question

# Uneven points are a sequence with gaps, unless that would be nearly all gaps.
_MAX_UNEVEN_POSITIONS = 60


@dataclass(frozen=True)
class Grid:
    terms: Terms
    frame: Frame

    def position(self, index: Fraction) -> Value:
        return ratio(exact(index) - exact(self.frame.origin), exact(self.frame.step))


def grid_of(question: Question) -> Grid | None:
    origin = question.indices[0]
    if question.step is not None:
        terms = tuple(None if term is None else exact(term) for term in question.terms)
        return Grid(terms, Frame(origin, question.step, question.decimal))
    # The next terms of uneven points go in steps of 1, so the spacing has to divide that too.
    offsets = [index - origin for index in question.indices]
    per_unit = lcm(*(offset.denominator for offset in offsets))
    if offsets[-1] * per_unit >= _MAX_UNEVEN_POSITIONS:
        return None
    known = {(index - origin) * per_unit: exact(term) for index, term in question.points}
    terms = tuple(known.get(Fraction(at)) for at in range(int(offsets[-1] * per_unit) + 1))
    return Grid(terms, Frame(origin, Fraction(1, per_unit), question.decimal))
