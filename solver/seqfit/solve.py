"""Answering a question with the rule that describes its terms in the fewest bits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from seqfit.polynomial_fit import fit_polynomial, value_at
from seqfit.prose import counted
from seqfit.question import Question
from seqfit.result import Fit, Rule
from seqfit.rules.bits import BIT
from seqfit.rules.families.polynomial import PolynomialPattern, Tested, through
from seqfit.rules.grid import Grid, grid_of
from seqfit.rules.presenting import Presenter
from seqfit.rules.ranking import RIVAL_MARGIN, Candidate, candidates, lead_of
from seqfit.rules.slips import Slip, find_slip
from seqfit.rules.suspect import suspect_for
from seqfit.rules.values import exact

_ALTERNATIVES = 2
_SHORTEST_SLIP = 14 * BIT
# A polynomial of higher degree is longer than any rule that the search finds.
_MAX_TESTED_DEGREE = 24
_MAX_UNTESTED_DEGREE = 4


def solve(question: Question, every_rival: bool = False) -> Fit:
    """The best rule for the terms. With nothing to convince, that is the polynomial.

    A strong polynomial is compared only with plain rules that beat it, unless `every_rival`.
    """
    grid = grid_of(question)
    if grid is None:
        return fit_polynomial(question)
    fit = replace(fit_polynomial(replace(question, at=())), question=question)
    polynomial = _as_pattern(fit, grid)
    settled = polynomial is not None and fit.polynomial_rule.verdict == "strong"
    ranked = candidates(grid.terms, polynomial, thorough=every_rival or not settled)
    best = next((c for c in ranked if c.pattern is polynomial or c.verdict() != "guess"), None)
    best = best if best and best.spare else None
    lead = 0 if best is None else lead_of(best, ranked)
    slip = _better_slip(best, grid)
    if slip is not None:
        lead = 0  # the slip is a rival, so nothing is strong
        if best is None or best.ahead != slip.candidate.ahead:
            best, ranked = None, []  # a rule that the slip leads astray is contrived
    if best is None or _agrees_with_polynomial(best, fit, grid):
        values = tuple((index, value_at(fit.polynomial, index)) for index in question.at)
        fit = replace(fit, values=values)
    else:
        fit = _led_by(best, lead, fit, grid)
    alternatives = tuple(islice(_alternatives(fit, best, ranked, grid), _ALTERNATIVES))
    if best is not None and slip is None:
        lead = lead_of(best, ranked, compared=len(question.gaps) or 1)
    fit = replace(fit, alternatives=alternatives, lead=lead // BIT)
    if slip is None:
        return fit
    suspect = suspect_for(slip, question, grid)
    return replace(fit, suspect=suspect, notes=(*fit.notes, suspect.note))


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
    positions = [*gaps, *range(len(grid.terms), len(grid.terms) + len(best.ahead))]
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
    """The near rivals, one of a kind, whose answers differ from the best and from each other."""
    answers, kinds = {fit.best.answer, ()}, set[str]()
    for rival in ranked:
        tested = isinstance(rival.pattern, Tested)
        outclassed = best is not None and (
            rival.pattern.bits >= best.pattern.bits + RIVAL_MARGIN
            or rival.verdict() == "guess"
            or rival.spare < best.spare - 1
        )
        if rival is best or not rival.spare or (outclassed and not tested):
            continue
        if tested:
            rule = fit.polynomial_rule
        else:
            presenter = Presenter(rival.pattern, fit.question, grid)
            rule = presenter.rule(rival.verdict(lead=0), rival.spare)
        if rule.answer not in answers and rule.kind not in kinds:
            answers.add(rule.answer)
            kinds.add(rule.kind)
            yield rule


def _better_slip(best: Candidate | None, grid: Grid) -> Slip | None:
    """A rule with one wrong term, if that is a shorter story than the best rule."""
    if best is None:
        return find_slip(grid.terms)
    if best.pattern.bits <= _SHORTEST_SLIP or (isinstance(best.pattern, Tested) and best.spare > 1):
        return None
    slip = find_slip(grid.terms)
    return slip if slip and slip.bits < best.pattern.bits else None
