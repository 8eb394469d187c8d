"""The one wrong term that spoils a strong rule: finding it, and saying so."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from seqfit.algebra.rationals import Terms, Value, present
from seqfit.display.diagram import Cell, Mark, Row
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import list_text
from seqfit.display.school_forms import positive_first
from seqfit.families.catalogue import PLAIN_FAMILIES
from seqfit.families.explicit.polynomial import PolynomialPattern, through
from seqfit.patterns.costs import BIT, log2, number_cost, patternless_cost
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Search
from seqfit.question import Question
from seqfit.result import Rule, Slip
from seqfit.solving.explain_pattern import Explainer
from seqfit.solving.grid import Grid
from seqfit.solving.ranking import Candidate

_SLIP_COST = 2 * BIT
_CHEAPEST_SLIP = 14 * BIT
_LONGEST_QUOTED = 60
_FEWEST = 5
# From this many terms, one half is sure to be right and is long enough to show the rule.
_ENOUGH_FOR_HALVES = 13
_LONGEST_HALF = 20
_WEIGHED = 160
_WORK = 20_000


@dataclass(frozen=True)
class SlipCandidate:
    position: int
    expected: Value
    candidate: Candidate  # for the terms with a gap in that place
    cost: int  # of the rule, the place and the size of the mistake

    def explained(self, question: Question, grid: Grid) -> Slip:
        frame, given = grid.frame, Fraction(grid.terms[self.position] or 0)
        others = replace(grid, terms=_without(grid.terms, self.position))
        explainer = Explainer(self.candidate.pattern, question, others)
        rule = explainer.full_rule("strong", self.candidate.spare)
        if rule.diagram is not None and self.position < len(rule.diagram.rows[0].cells):
            heading, *rows = rule.diagram.rows
            typed = Row("typed", (Cell(2 * self.position, given, Mark.WRONG),))
            rule = replace(rule, diagram=replace(rule.diagram, rows=(heading, typed, *rows)))
        index = frame.index(self.position)
        note = (
            f"Is `{frame.number(given)}` at `n = {frame.number(index)}` a slip? With "
            f"`{frame.number(self.expected)}` there, {_outcome(rule, question.decimal)}"
        )
        return Slip(index, given, Fraction(self.expected), rule, note)


def _outcome(rule: Rule, decimal: bool) -> str:
    """What the corrected terms follow, and what that gives."""
    place = "next" if not rule.missing else "for the gap" + "s" * (len(rule.missing) > 1)
    gives = f"gives `{list_text(rule.answer, decimal)}` {place}" if rule.answer else ""
    if rule.stated is None:
        described = rule.description[0].lower() + rule.description[1:]
        return f"{described} That {gives}." if gives else described
    stated = as_text(positive_first(rule.stated), decimal)
    what = f"`a(n) = {stated}`" if len(stated) <= _LONGEST_QUOTED else "a simple rule"
    return f"every term would fit {what}{gives and f', which {gives}'}."


def cheaper_slip(best: Candidate | None, terms: Terms) -> SlipCandidate | None:
    """A plain rule that is strong but for one term, if that is a shorter story than `best`."""
    safe = best and (best.cost <= _CHEAPEST_SLIP or (best.is_polynomial and best.spare > 1))
    if safe or len(present(terms)) < _FEWEST:
        return None
    search = Search(PLAIN_FAMILIES, _WORK)
    ceiling = 3 * patternless_cost(present(terms[:_WEIGHED])) // 4
    if best is not None:  # a dearer rule could not make a shorter story
        ceiling = min(ceiling, best.cost - _SLIP_COST - log2(len(terms)))
    slips = (
        _slip(pattern, terms)
        for trial in _trials(terms)
        for pattern in _tested_polynomial(trial) or search.patterns(trial, 0, ceiling, margin=0)[:1]
    )
    cheaper = (slip for slip in slips if slip and (best is None or slip.cost < best.cost))
    return min(cheaper, key=lambda slip: slip.cost, default=None)


def _tested_polynomial(terms: Terms) -> list[Pattern]:
    """The one with two spare terms, however long: the search gives up on a long rule."""
    positions = [at for at, term in enumerate(terms) if term is not None]
    found = through(positions, present(terms), len(positions) - 3) if positions else None
    return [found] if found else []


def _trials(terms: Terms) -> Iterator[Terms]:
    if len(terms) < _ENOUGH_FOR_HALVES:
        yield from (_without(terms, at) for at, term in enumerate(terms) if term is not None)
        return
    half = min((len(terms) + 1) // 2, _LONGEST_HALF)
    yield terms[:half]
    yield (None,) * half + terms[half : 2 * half]


def _without(terms: Terms, position: int) -> Terms:
    return (*terms[:position], None, *terms[position + 1 :])


def _slip(pattern: Pattern, terms: Terms) -> SlipCandidate | None:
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
    candidate = Candidate.of(pattern, others, patternless_cost(produced[:_WEIGHED]))
    settled = isinstance(pattern, PolynomialPattern) and candidate.spare >= 2
    if not settled and (candidate.spare < 3 or candidate.evidence < pattern.cost // 2):
        return None
    cost = _SLIP_COST + pattern.cost + log2(len(terms)) + number_cost(given - expected)
    return SlipCandidate(position, expected, candidate, cost)
