"""The best-known lists scaled or shifted, where a gap or too few terms hide them from `match`."""

from collections.abc import Iterator

from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value, ratio
from seqfit.families.composite.polynomial_of import PolynomialOf
from seqfit.families.explicit.polynomial import PolynomialPattern
from seqfit.families.known import KNOWN, PRIMES
from seqfit.families.known.match import WellKnown
from seqfit.patterns.costs import BIT
from seqfit.patterns.search import Clues

_ONE_CHANGE_SAVING = 3 * BIT

# The primes, the factorials, the primorials and the composites, with how many starts each has.
_STARTS = {PRIMES.oeis: 5, "A000142": 4, "A002110": 3, "A002808": 2}
_LISTS = [
    (WellKnown(known, skipped), known.opening[skipped:])
    for known in KNOWN
    for skipped in range(_STARTS.get(known.oeis, 0))
]


class Adjusted(PolynomialOf):
    """Only scaled, or only added to, so that it need not say that the other is left alone."""

    @property
    def needs(self) -> int:
        return super().needs - (self.added.edge[1:] in ((1,), (-1,)))

    def compute_cost(self) -> int:
        return super().compute_cost() - _ONE_CHANGE_SAVING


def find(clues: Clues) -> Iterator[PolynomialOf]:
    # From five terms in a row `match` sees a scale or a shift, and from six a line added.
    shown = len(clues.values) if clues.complete else 0
    if not clues.integers or shown > 5:
        return
    (_, second, third, *_), (first, near, far, *_) = clues.positions, clues.integers
    for inner, opening in _LISTS:
        if third >= len(opening):
            continue
        start, rise, run = opening[0], opening[second] - opening[0], opening[third] - opening[0]
        if shown < 5 and rise and near != first and (near - first) * run == (far - first) * rise:
            scale = ratio(near - first, rise)
            yield from _made(inner, scale, first - scale * start)
        for slope in (1, -1):
            if near - first == rise + slope * second and far - first == run + slope * third:
                yield from _made(inner, 1, first - start, slope)


def _made(inner: WellKnown, scale: Value, *added: Value) -> Iterator[PolynomialOf]:
    # A multiple of a list of products is better told by its ratios.
    if any(added) or (scale != 1 and not inner.known.by_ratios):
        kind = PolynomialOf if scale != 1 and any(added) else Adjusted
        yield kind(inner, Polynomial([0, scale]), PolynomialPattern(added))
