"""Which rule describes the terms in the fewest bits, and how much the terms prove."""

from dataclasses import dataclass

from seqfit.result import Verdict
from seqfit.rules.bits import BIT, patternless_bits
from seqfit.rules.catalogue import FAMILIES
from seqfit.rules.pattern import Pattern
from seqfit.rules.search import Search
from seqfit.rules.values import Terms, Value, present
from seqfit.rules.walking import first_terms, fits

# Rules further than this behind the best are not worth a mention.
RIVAL_MARGIN = 8 * BIT
# Bits that a rule must save over writing the terms with no rule.
STRONG_EVIDENCE = 16 * BIT
LIKELY_EVIDENCE = -6 * BIT
WORTH_A_MENTION = -12 * BIT
# A long list is searched by its opening, and what is found there is checked against all of it.
_OPENINGS = (40, 160)
# Two rules are the same answer if they agree on this many more terms.
_COMPARED_AHEAD = 3


@dataclass(frozen=True)
class Candidate:
    pattern: Pattern
    evidence: int  # bits saved over the terms written with no rule
    spare: int
    prediction: tuple[Value, ...]  # the gaps' values, then a few more terms

    def verdict(self, lead: int) -> Verdict:
        """How sure it is, when it is `lead` bits ahead of any rule that predicts otherwise."""
        if self.evidence >= STRONG_EVIDENCE and self.spare >= 2 and lead >= RIVAL_MARGIN // 2:
            return "strong"
        return "likely" if self.evidence >= LIKELY_EVIDENCE and self.spare >= 1 else "guess"


def candidates(terms: Terms, to_beat: int | None) -> list[Candidate]:
    """The cheapest rule for each different prediction, cheapest first."""
    values = present(terms)
    baseline = patternless_bits(values)
    ceiling = baseline - WORTH_A_MENTION
    if to_beat is not None:
        ceiling = min(ceiling, to_beat)
    by_prediction: dict[tuple[Value, ...], Candidate] = {}
    for pattern in _fitting(terms, ceiling):
        produced = first_terms(pattern, len(terms) + _COMPARED_AHEAD)
        gaps = [value for value, term in zip(produced, terms, strict=False) if term is None]
        prediction = (*gaps, *produced[len(terms) :])
        if prediction and prediction not in by_prediction:
            spare = max(len(values) - pattern.needs, 0)
            by_prediction[prediction] = Candidate(
                pattern, baseline - pattern.bits, spare, prediction
            )
    return list(by_prediction.values())


def _fitting(terms: Terms, ceiling: int) -> list[Pattern]:
    search = Search(FAMILIES)
    for length in _OPENINGS:
        found = search.patterns(terms[:length], 0, ceiling, RIVAL_MARGIN)
        found = [pattern for pattern in found if fits(pattern, terms)]
        if found or length >= len(terms):
            break
    return found
