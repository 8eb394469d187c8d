"""How sure we are of a rule, which is a separate matter from whether it leads.

Long rules are many, so one of them fits by luck more often. What counts is therefore the
evidence as a share of the rule's own length. `benchmarks/accuracy.py` measures the bars.
"""

from collections.abc import Sequence

from seqfit.display.school_forms import list_name
from seqfit.families.explicit.polynomial import PolynomialPattern
from seqfit.families.known import PRIMES
from seqfit.patterns.costs import BIT
from seqfit.result import Verdict, verdict_for
from seqfit.solving.ranking import RIVAL_MARGIN, Candidate

# Each bar is a percentage, for a short list and for a long one, with a straight line between.
# A short list is mostly a puzzle, made from a rule that we know; a long one often is not.
_SHORT, _LONG = 8, 14
_LIKELY_BARS = (25, 75)
_STRONG_BARS = (100, 200)
# So many spare terms, saving so much, make even a long rule likely.
_MANY_SPARE, _MUCH_EVIDENCE = 7, 32 * BIT
_SCHOOL_MARGIN = 4 * BIT
_MAX_SCHOOL_DEGREE = 3
# A polynomial with no spare term is still a rule if it is this short, or saves half itself.
_SHORT_POLYNOMIAL = 18 * BIT


def verdict_of(candidate: Candidate, lead: int = 0) -> Verdict:
    """How sure it is, when it is `lead` ahead of any rule that predicts otherwise."""
    if candidate.is_polynomial:
        low = candidate.pattern.needs - 1 <= _MAX_SCHOOL_DEGREE
        return verdict_for(candidate.spare, low or _clears(candidate, _LIKELY_BARS))
    well_tested = candidate.spare >= _MANY_SPARE and candidate.evidence >= _MUCH_EVIDENCE
    if not (well_tested or candidate.is_geometric or _clears(candidate, _LIKELY_BARS)):
        return "guess"
    ample = _is_taught(candidate) or _clears(candidate, _STRONG_BARS)
    return verdict_for(candidate.spare, unrivalled=ample and lead >= _margin(candidate))


def convinces(candidate: Candidate | None) -> bool:
    return candidate is not None and verdict_of(candidate) != "guess"


def is_a_rule(untested: Candidate) -> bool:
    """Whether a polynomial with no spare term says more than that any numbers have one."""
    if untested.cost <= _SHORT_POLYNOMIAL or 2 * untested.evidence >= untested.cost:
        return True
    pattern = untested.pattern
    curved = isinstance(pattern, PolynomialPattern) and pattern.degree > 1 and pattern.polynomial
    return bool(curved and list_name(curved))


def near_rivals(best: Candidate | None, ranked: Sequence[Candidate]) -> list[Candidate]:
    """The others that are worth a mention. A polynomial that convinces always is."""
    others = [rival for rival in ranked if rival is not best and rival.spare]
    if best is None:
        return others

    def is_near(rival: Candidate) -> bool:
        if not convinces(rival):
            return not convinces(best) and rival.cost < best.cost + RIVAL_MARGIN
        cheap = rival.cost < best.cost + _margin(best)
        return rival.is_polynomial or (cheap and rival.spare >= best.spare - 1)

    return list(filter(is_near, others))


def _clears(candidate: Candidate, bars: tuple[int, int]) -> bool:
    given = candidate.spare + candidate.pattern.needs
    along = min(max(given, _SHORT), _LONG)
    weighted = bars[0] * (_LONG - along) + bars[1] * (along - _SHORT)
    return 100 * (_LONG - _SHORT) * candidate.evidence >= weighted * candidate.cost


def _is_taught(candidate: Candidate) -> bool:
    """A constant ratio or the primes: far likelier to be meant than another rule of its length."""
    pattern = candidate.pattern
    return candidate.is_geometric or (pattern.oeis == PRIMES.oeis and not pattern.parts)


def _margin(best: Candidate) -> int:
    return _SCHOOL_MARGIN if _is_taught(best) else RIVAL_MARGIN
