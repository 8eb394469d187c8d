"""Answering a question with the rule that describes its terms in the fewest bits."""

from seqfit.algebra.interpolation import through_points, through_terms
from seqfit.algebra.polynomial import Polynomial, to_flint
from seqfit.patterns.costs import BIT
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.explain import Choice, explain
from seqfit.solving.grid import grid_of
from seqfit.solving.ranking import Candidate, candidates, cheapest, lead_of, with_costly_rules
from seqfit.solving.slips import cheaper_slip
from seqfit.solving.trends.choose import asked_trend, with_trend
from seqfit.solving.verdicts import convinces, is_a_rule, near_rivals, verdict_of

# From this degree on, the name of a well-known list says more than its polynomial does.
_DEGREE_BEST_NAMED = 4
_FEWEST_FOR_COSTLY_RULES = 7


def solve(question: Question, every_rival: bool = False) -> Fit:
    """The best rule for the terms. With nothing to convince, that is the polynomial."""
    return explain(with_trend(choose(question, every_rival)))


def fit_polynomial(question: Question) -> Fit:
    """The polynomial of lowest degree through the known terms, with no search for a better rule."""
    return explain(Choice(question, polynomial_through(question), trend=asked_trend(question)))


def choose(question: Question, every_rival: bool = False) -> Choice:
    """Propose rules, check them against every term, and take the cheapest.

    A strong polynomial is compared only with plain rules that beat it, unless `every_rival`.
    """
    polynomial, grid = polynomial_through(question), grid_of(question)
    if grid is None:
        return Choice(question, polynomial)
    ranked = candidates(grid, polynomial, every_rival)
    if len(question.points) >= _FEWEST_FOR_COSTLY_RULES and not convinces(cheapest(ranked)):
        ranked = with_costly_rules(ranked, grid)
    best = cheapest(ranked)
    slip = cheaper_slip(best, grid.terms)
    if slip and (best is None or best.ahead != slip.candidate.ahead):
        # A rule that the slip leads astray is contrived.
        return Choice(question, polynomial, grid, verdict="guess", slip=slip)
    rivals = near_rivals(best, ranked)
    own = next((each for each in ranked if each.is_polynomial), None)
    if best is None:
        cost = own.cost if own and is_a_rule(own) else None
        return Choice(question, polynomial, grid, rivals=rivals, cost=cost)
    # A slip is a rival too, so beside one nothing is ahead.
    verdict = verdict_of(best, 0 if slip else lead_of(best, ranked))
    lead = 0 if slip else lead_of(best, ranked, compared=len(question.gaps) or 1) // BIT
    if best.retells(polynomial, grid) and not _names(best, polynomial):
        own_verdict = verdict if best.is_polynomial else None
        return Choice(question, polynomial, grid, None, own_verdict, lead, rivals, slip, best.cost)
    return Choice(question, polynomial, grid, best, verdict, lead, rivals, slip, best.cost)


def _names(best: Candidate, polynomial: Polynomial) -> bool:
    return best.pattern.kind == "well-known" and polynomial.degree >= _DEGREE_BEST_NAMED


def polynomial_through(question: Question) -> Polynomial:
    if question.step is None or question.gaps:
        polynomial = through_points(question.points)
    else:
        terms = [term for _, term in question.points]
        polynomial = through_terms(terms, question.indices[0], question.step)
    if any(polynomial.flint(to_flint(index)) != to_flint(term) for index, term in question.points):
        raise ArithmeticError("the interpolating polynomial misses a term")
    return polynomial
