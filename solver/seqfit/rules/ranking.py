"""Which rule describes the terms in the fewest bits, and how much the terms prove."""

from collections.abc import Sequence
from dataclasses import dataclass

from seqfit.result import Verdict
from seqfit.rules.bits import BIT, patternless_bits
from seqfit.rules.catalogue import FAMILIES, PLAIN_FAMILIES
from seqfit.rules.pattern import Pattern
from seqfit.rules.search import Search
from seqfit.rules.values import Terms, Value, present
from seqfit.rules.walking import first_terms, fits

# A rule this far behind another is 256 times less likely, and no rival to it.
RIVAL_MARGIN = 8 * BIT
# A rule that is longer than no rule by more than this is not worth a mention.
_MOST_WASTED = 4 * BIT
_FEW_TERMS = 9
_HIGHEST_BAR = 6
# A long list is searched by its opening, and what is found there is checked against all of it.
_OPENINGS = (40, 160)
# Two rules give the same answer if they agree on this many more terms.
_COMPARED_AHEAD = 3


@dataclass(frozen=True)
class Candidate:
    pattern: Pattern
    evidence: int  # bits saved over the terms written with no rule
    spare: int
    missing: tuple[Value, ...]
    ahead: tuple[Value, ...]  # a few more terms

    @property
    def prediction(self) -> tuple[Value, ...]:
        return self.missing + self.ahead

    @classmethod
    def of(cls, pattern: Pattern, terms: Terms, baseline: int) -> "Candidate":
        produced = first_terms(pattern, len(terms) + _COMPARED_AHEAD)
        gaps = [value for value, term in zip(produced, terms, strict=False) if term is None]
        spare = max(len(terms) - terms.count(None) - pattern.needs, 0)
        return cls(
            pattern, baseline - pattern.bits, spare, tuple(gaps), tuple(produced[len(terms) :])
        )

    def verdict(self, lead: int = RIVAL_MARGIN) -> Verdict:
        """How sure it is, when it is `lead` bits ahead of any rule that predicts otherwise.

        Long rules are many, so one fits by luck more often: a strong rule saves as many bits as
        it costs. A likely one about breaks even, and does better if it had many terms to save on.
        """
        if self.evidence >= self.pattern.bits and self.spare >= 2 and lead >= RIVAL_MARGIN:
            return "strong"
        given = self.spare + self.pattern.needs
        bar = min(max(given - _FEW_TERMS, 0), _HIGHEST_BAR) - 1
        return "likely" if self.evidence >= bar * BIT and self.spare else "guess"


def candidates(terms: Terms, polynomial: Pattern | None, thorough: bool) -> list[Candidate]:
    """The cheapest rule for each different prediction, cheapest first.

    The `polynomial` takes part however long it is, and even with no spare term. Unless
    `thorough`, it meets only the plain families, and only rules shorter than itself.
    """
    baseline = patternless_bits(present(terms[: _OPENINGS[-1]]))
    ceiling = baseline + _MOST_WASTED
    if polynomial is not None:
        ceiling = min(ceiling, polynomial.bits + thorough * RIVAL_MARGIN)
    search = Search(FAMILIES if thorough else PLAIN_FAMILIES)
    patterns = [*([polynomial] if polynomial else []), *_fitting(search, terms, ceiling)]
    found: dict[tuple[Value, ...], Candidate] = {}
    for pattern in sorted(patterns, key=lambda pattern: pattern.bits):
        candidate = Candidate.of(pattern, terms, baseline)
        if pattern is polynomial or (candidate.spare and candidate.prediction):
            found.setdefault(candidate.prediction, candidate)
    return list(found.values())


def lead_of(best: Candidate, ranked: Sequence[Candidate], compared: int | None = None) -> int:
    """Bits by which it beats the best rival that differs in the first so many predictions."""
    own = best.prediction[:compared]
    rivals = (rival.pattern.bits for rival in ranked if rival.prediction[:compared] != own)
    return min(rivals, default=best.pattern.bits + RIVAL_MARGIN) - best.pattern.bits


def _fitting(search: Search, terms: Terms, ceiling: int) -> list[Pattern]:
    for length in _OPENINGS:
        found = search.patterns(terms[:length], 0, ceiling, RIVAL_MARGIN)
        if length >= len(terms):
            break
        if found := [pattern for pattern in found if fits(pattern, terms)]:
            break
    return found
