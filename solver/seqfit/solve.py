"""Answering a question with the rule that describes its terms in the fewest bits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import islice

from seqfit.diagram import Cell, Mark, Row
from seqfit.notation import as_text
from seqfit.numerals import list_text
from seqfit.polynomial_fit import fit_polynomial, value_at
from seqfit.prose import counted
from seqfit.question import Question
from seqfit.result import Fit, Rule, Suspect
from seqfit.rules.bits import BIT
from seqfit.rules.families.late_start import LateStart
from seqfit.rules.families.polynomial import PolynomialPattern, Tested, through
from seqfit.rules.grid import Grid, grid_of
from seqfit.rules.presenting import Presenter
from seqfit.rules.ranking import RIVAL_MARGIN, Candidate, candidates, lead_of
from seqfit.rules.slips import Slip, find_slip
from seqfit.rules.values import exact

_ALTERNATIVES = 2
# A polynomial of higher degree is longer than any rule that the search finds.
_MAX_TESTED_DEGREE = 24
_MAX_UNTESTED_DEGREE = 4
_LONGEST_QUOTED = 60


def solve(question: Question) -> Fit:
    """The best rule for the terms. With nothing to convince, that is the polynomial."""
    grid = grid_of(question)
    if grid is None:
        return fit_polynomial(question)
    fit = replace(fit_polynomial(replace(question, at=())), question=question)
    polynomial = _as_pattern(fit, grid)
    ranked = candidates(grid.terms, polynomial)
    best = next((c for c in ranked if c.pattern is polynomial or c.verdict() != "guess"), None)
    best = best if best and best.spare else None
    lead = 0 if best is None else lead_of(best, ranked)
    if best is None or _agrees_with_polynomial(best, fit, grid):
        values = tuple((index, value_at(fit.polynomial, index)) for index in question.at)
        fit = replace(fit, values=values)
    else:
        fit = _led_by(best, lead, fit, grid)
    alternatives = tuple(islice(_alternatives(fit, best, ranked, grid), _ALTERNATIVES))
    return _with_suspect(replace(fit, alternatives=alternatives, lead=lead // BIT), best, grid)


def _as_pattern(fit: Fit, grid: Grid) -> PolynomialPattern | None:
    degree, spare = fit.polynomial.degree, fit.polynomial_rule.spare
    if degree > (_MAX_TESTED_DEGREE if spare else _MAX_UNTESTED_DEGREE):
        return None
    opening = [exact(fit.polynomial(grid.frame.index(at))) for at in range(degree + 1)]
    pattern = through(range(degree + 1), opening, degree)
    return Tested(pattern.edge) if pattern and spare else pattern


def _agrees_with_polynomial(best: Candidate, fit: Fit, grid: Grid) -> bool:
    """A rule that only retells the polynomial gives way to it."""
    gaps = [at for at, term in enumerate(grid.terms) if term is None]
    positions = [*gaps, *range(len(grid.terms), len(grid.terms) + len(best.prediction) - len(gaps))]
    return best.prediction == tuple(fit.polynomial(grid.frame.index(at)) for at in positions)


def _led_by(best: Candidate, lead: int, fit: Fit, grid: Grid) -> Fit:
    presenter = Presenter(best.pattern, fit.question, grid)
    rule = presenter.full_rule(best.verdict(lead), best.spare)
    values = tuple((index, presenter.value_at(index)) for index in fit.question.at)
    notes = fit.notes
    if presenter.shortfall is not None:
        reach = counted(len(rule.next), "more term")
        notes += (f"After {reach} I have to stop: {presenter.shortfall}.",)
    return replace(fit, best=rule, values=values, notes=notes)


def _alternatives(
    fit: Fit, best: Candidate | None, ranked: Sequence[Candidate], grid: Grid
) -> Iterator[Rule]:
    """The near rivals whose answers differ from the best one's and from each other's."""
    answers = {_answer(fit.best), ()}
    for rival in ranked:
        tested = isinstance(rival.pattern, Tested)
        outclassed = best is not None and (
            rival.pattern.bits >= best.pattern.bits + RIVAL_MARGIN or rival.verdict() == "guess"
        )
        if rival is best or not rival.spare or (outclassed and not tested):
            continue
        if tested:
            rule = fit.polynomial_rule
        else:
            presenter = Presenter(rival.pattern, fit.question, grid)
            rule = presenter.rule(rival.verdict(lead=0), rival.spare)
        if _answer(rule) not in answers:
            answers.add(_answer(rule))
            yield rule


def _answer(rule: Rule) -> tuple[Fraction, ...]:
    return rule.missing or rule.next[:1]


def _with_suspect(fit: Fit, best: Candidate | None, grid: Grid) -> Fit:
    starts_late = best is not None and isinstance(best.pattern, LateStart)
    if fit.best.verdict == "strong" and not starts_late:
        return fit
    slip = find_slip(grid.terms)
    if slip is None or (best is not None and slip.bits >= best.pattern.bits + starts_late * BIT):
        return fit
    suspect = _suspect(slip, fit.question, grid)
    return replace(fit, suspect=suspect, notes=(*fit.notes, suspect.note))


def _suspect(slip: Slip, question: Question, grid: Grid) -> Suspect:
    frame, terms = grid.frame, list(grid.terms)
    given, terms[slip.position] = Fraction(terms[slip.position] or 0), None
    presenter = Presenter(slip.candidate.pattern, question, replace(grid, terms=tuple(terms)))
    rule = presenter.full_rule("strong", slip.candidate.spare)
    if rule.diagram is not None and slip.position < len(rule.diagram.rows[0].cells):
        heading, *rows = rule.diagram.rows
        typed = Row("typed", (Cell(2 * slip.position, given, Mark.WRONG),))
        rule = replace(rule, diagram=replace(rule.diagram, rows=(heading, typed, *rows)))
    index = frame.index(slip.position)
    stated = None if rule.stated is None else as_text(rule.stated, question.decimal)
    what = f"`a(n) = {stated}`" if stated and len(stated) <= _LONGEST_QUOTED else "a simple rule"
    answer = list_text(_answer(rule), question.decimal)
    outcome = f", which gives `{answer}`{'' if rule.missing else ' next'}" if answer else ""
    note = (
        f"Is `{frame.number(given)}` at `n = {frame.number(index)}` a slip? With "
        f"`{frame.number(slip.expected)}` there, every term would fit {what}{outcome}."
    )
    if stated is None:
        note += f" {rule.description}"
    return Suspect(index, given, Fraction(slip.expected), rule, note)
