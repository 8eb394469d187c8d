"""Answering a question with the rule that describes its terms in the fewest bits."""

from seqfit.algebra.interpolation import through_points, through_terms
from seqfit.algebra.polynomial import Polynomial, to_flint
from seqfit.patterns.costs import BIT
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.explain import Choice, explain
from seqfit.solving.grid import grid_of
from seqfit.solving.ranking import candidates, cheapest, lead_of, near_rivals
from seqfit.solving.slips import cheaper_slip


def solve(question: Question, every_rival: bool = False) -> Fit:
    """The best rule for the terms. With nothing to convince, that is the polynomial."""
    return explain(choose(question, every_rival))


def fit_polynomial(question: Question) -> Fit:
    """The polynomial of lowest degree through the known terms, with no search for a better rule."""
    return explain(Choice(question, polynomial_through(question)))


def choose(question: Question, every_rival: bool = False) -> Choice:
    """Propose rules, check them against every term, and take the cheapest.

    A strong polynomial is compared only with plain rules that beat it, unless `every_rival`.
    """
    polynomial, grid = polynomial_through(question), grid_of(question)
    if grid is None:
        return Choice(question, polynomial)
    ranked = candidates(grid, polynomial, every_rival)
    best = cheapest(ranked)
    slip = cheaper_slip(best, grid.terms)
    if slip and (best is None or best.ahead != slip.candidate.ahead):
        # A rule that the slip leads astray is contrived.
        return Choice(question, polynomial, grid, slip=slip)
    rivals = near_rivals(best, ranked)
    if best is None:
        return Choice(question, polynomial, grid, rivals=rivals)
    # A slip is a rival too, so beside one nothing is ahead.
    verdict = best.verdict(0 if slip else lead_of(best, ranked))
    lead = 0 if slip else lead_of(best, ranked, compared=len(question.gaps) or 1) // BIT
    leader = None if best.retells(polynomial, grid) else best
    return Choice(question, polynomial, grid, leader, verdict, lead, rivals, slip)


def polynomial_through(question: Question) -> Polynomial:
    if question.step is None or question.gaps:
        polynomial = through_points(question.points)
    else:
        terms = [term for _, term in question.points]
        polynomial = through_terms(terms, question.indices[0], question.step)
    if any(polynomial.flint(to_flint(index)) != to_flint(term) for index, term in question.points):
        raise ArithmeticError("the interpolating polynomial misses a term")
    return polynomial
