"""Answer choices as evidence: a rule that gives one of them is preferred to one that does not."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from seqfit.algebra.rationals import Terms, exact, present
from seqfit.families.catalogue import FAMILIES
from seqfit.patterns.costs import BIT, patternless_cost
from seqfit.patterns.run_pattern import fits
from seqfit.patterns.search import Search
from seqfit.question import Question
from seqfit.solving.best_rule import choose
from seqfit.solving.explain import Choice
from seqfit.solving.grid import Grid
from seqfit.solving.ranking import Candidate
from seqfit.solving.verdicts import verdict_of

# "None of these" is sometimes right, so a rule this much longer than the best is not believed.
_MOST_LONGER = 16 * BIT
_MOST_WASTED = 2 * BIT
_MOST_CHOICES, _MOST_TERMS = 6, 20
_NOTE = "I used the choices: this is the simplest rule I found that gives one of them."


def choose_among(question: Question, choices: Sequence[Sequence[Fraction]]) -> Choice:
    """As `choose`. Each choice holds the missing terms, or else the next ones.

    Each is written into the list in turn, so it can be the spare term that a rule lacked.
    """
    usual = choose(question)
    grid = usual.grid
    if grid is None or question.step is None or len(grid.terms) > _MOST_TERMS:
        return usual
    completed = [each for choice in choices[:_MOST_CHOICES] for each in _completed(grid, choice)]
    if not completed or any(_gives(usual, terms) for terms in completed):
        return usual
    baseline = patternless_cost(present(grid.terms))
    search = Search(FAMILIES)
    found = [
        pattern
        for terms in completed
        for pattern in search.patterns(terms, 0, patternless_cost(present(terms)) + _MOST_WASTED, 0)
        if pattern.needs < len(terms)
    ]
    if not found:
        return usual
    best = Candidate.of(min(found, key=lambda pattern: pattern.cost), grid.terms, baseline)
    outdone = usual.best is not None and best.cost > usual.best.cost + _MOST_LONGER
    if usual.verdict == "strong" or outdone:
        return usual
    noted = replace(question, notes=(*question.notes, _NOTE))
    return Choice(noted, usual.polynomial, grid, best, verdict_of(best))


def _completed(grid: Grid, choice: Sequence[Fraction]) -> Iterator[Terms]:
    """The terms with the choice written in, if it has a number for each gap."""
    if choice and len(choice) >= grid.terms.count(None):
        supply = map(exact, choice)
        yield (*(next(supply) if term is None else term for term in grid.terms), *supply)


def _gives(choice: Choice, terms: Terms) -> bool:
    if choice.best is not None:
        return fits(choice.best.pattern, terms)
    question = choice.question
    indices = (*question.indices, *question.next_indices)
    return all(choice.polynomial(at) == term for at, term in zip(indices, terms, strict=False))
