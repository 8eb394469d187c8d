"""Finding the one wrong term that spoils a strong rule."""

from collections.abc import Iterator
from dataclasses import dataclass

from seqfit.rules.bits import BIT, log2, number_bits, patternless_bits
from seqfit.rules.catalogue import PLAIN_FAMILIES
from seqfit.rules.families.polynomial import PolynomialPattern
from seqfit.rules.pattern import Pattern
from seqfit.rules.ranking import Candidate
from seqfit.rules.search import Search
from seqfit.rules.values import Terms, Value, present
from seqfit.rules.walking import first_terms

_FEWEST = 5
# From this many terms, one half is sure to be right and is long enough to show the rule.
_ENOUGH_FOR_HALVES = 13
_LONGEST_HALF = 20
_WEIGHED = 160
_WORK = 20_000


@dataclass(frozen=True)
class Slip:
    position: int
    expected: Value
    candidate: Candidate  # for the terms with a gap in that place
    bits: int  # the rule, the place and the size of the mistake


def find_slip(terms: Terms) -> Slip | None:
    """The likeliest one, if leaving out a single term makes some plain rule strong."""
    if len(present(terms)) < _FEWEST:
        return None
    search = Search(PLAIN_FAMILIES, _WORK)
    baseline = patternless_bits(present(terms[:_WEIGHED]))
    slips = (
        _slip(pattern, terms)
        for trial in _trials(terms)
        for pattern in search.patterns(trial, 0, 3 * baseline // 4, margin=0)[:1]
    )
    return min(filter(None, slips), key=lambda slip: slip.bits, default=None)


def _trials(terms: Terms) -> Iterator[Terms]:
    if len(terms) < _ENOUGH_FOR_HALVES:
        yield from (_without(terms, at) for at, term in enumerate(terms) if term is not None)
        return
    half = min((len(terms) + 1) // 2, _LONGEST_HALF)
    yield terms[:half]
    yield (None,) * half + terms[half : 2 * half]


def _without(terms: Terms, position: int) -> Terms:
    return (*terms[:position], None, *terms[position + 1 :])


def _slip(pattern: Pattern, terms: Terms) -> Slip | None:
    produced = first_terms(pattern, len(terms))
    pairs = enumerate(zip(terms, produced, strict=False))
    wrong = [(at, term) for at, (term, value) in pairs if term is not None and term != value]
    if len(wrong) != 1 or len(produced) < len(terms):
        return None
    [(position, given)] = wrong
    expected, others = produced[position], _without(terms, position)
    if expected.denominator > max(term.denominator for term in present(terms)):
        return None
    # The baseline is of the corrected terms: a gap would make any list look rough.
    candidate = Candidate.of(pattern, others, patternless_bits(produced[:_WEIGHED]))
    settled = isinstance(pattern, PolynomialPattern) and candidate.spare >= 2 + (pattern.degree > 2)
    if not settled and (candidate.spare < 3 or candidate.evidence < pattern.bits // 2):
        return None
    bits = pattern.bits + log2(len(terms)) + number_bits(given - expected) + 2 * BIT
    return Slip(position, expected, candidate, bits)
