"""A formula for the nth term of a sequence that was given some other way."""

from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

from seqfit.algebra.expression import Expr, N, add, power
from seqfit.algebra.rationals import size
from seqfit.errors import InputError
from seqfit.givens.formula_shape import steps_back
from seqfit.givens.progressions import Geometric, as_progression, scaled
from seqfit.givens.recurrences import depth_of
from seqfit.givens.sequence import MAX_ORDER, Sequence
from seqfit.givens.totals import agrees
from seqfit.limits import MAX_DIGITS, bits_for
from seqfit.patterns.closed_form import closed_form
from seqfit.patterns.linear_recurrence import linear_form_of
from seqfit.problem.quantities import walk
from seqfit.question import Question
from seqfit.solving.best_rule import solve
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import divided, expr_of, same

_SEARCHED_TERMS = 12
_SEEN_ORDER = 5
CHECKED_TERMS = 40
UNPROVED = f"I checked that formula against {CHECKED_TERMS} terms, but did not prove it."


@dataclass(frozen=True)
class Closed:
    formula: Expr
    proved: bool = True  # else it was only checked against CHECKED_TERMS terms


@dataclass(frozen=True)
class Exponential:
    """The term k steps after the first is level + scale·ratioᵏ."""

    level: Exact
    scale: Exact
    ratio: Exact


def closed_formula(sequence: Sequence) -> Closed | None:
    known = as_progression(sequence) or sequence
    if (formula := known.formula or known.linear_formula) is not None:
        return Closed(formula)
    if (form := as_exponential(sequence)) is not None:
        grown = power(expr_of(form.ratio), add(N, -sequence.start))
        return Closed(add(scaled(form.scale, grown), expr_of(form.level)))
    for attempt in (_by_sympy,) if sequence.order else (_by_a_recurrence_seen, _by_search):
        with suppress(InputError):
            if (found := attempt(sequence)) is not None:
                return found
    return None


def as_exponential(sequence: Sequence) -> Exponential | None:
    """Where the differences are proved to be geometric, with a ratio other than 1."""
    if sequence.order is None or sequence.order > MAX_ORDER:
        return None
    terms = sequence.opening(sequence.order + 3)
    steps = Geometric.through((b - a for a, b in pairwise(terms)), 0)
    if steps is None or same(steps.constant, 1):
        return None
    scale = divided(steps.first, steps.constant - 1)
    return Exponential(terms[0] - scale, scale, steps.constant)


def _by_a_recurrence_seen(sequence: Sequence) -> Closed | None:
    """A rule about digits, say, may give terms that obey a linear recurrence all the same."""
    terms = _short_terms(sequence)
    form = linear_form_of(terms[: 2 * _SEEN_ORDER], _SEEN_ORDER)
    formula = closed_form(form, sequence.frame) if form else None
    return Closed(formula, False) if formula and agrees(formula, sequence, CHECKED_TERMS) else None


def _by_search(sequence: Sequence) -> Closed | None:
    if not (terms := _short_terms(sequence)):
        return None
    formula = solve(Question.of(terms, sequence.start)).best.formula
    return Closed(formula, False) if formula and agrees(formula, sequence, CHECKED_TERMS) else None


def _short_terms(sequence: Sequence) -> list[Fraction]:
    """The first dozen, or none if any is long or not a fraction."""
    terms = [term for term in sequence.opening(_SEARCHED_TERMS) if isinstance(term, Fraction)]
    usable = len(terms) == _SEARCHED_TERMS and max(map(size, terms)) <= bits_for(MAX_DIGITS)
    return terms if usable else []


def _by_sympy(sequence: Sequence) -> Closed | None:
    """Two sequences of one order that agree for twice that many terms agree for ever."""
    recurrence, order = sequence.recurrence, sequence.order
    if recurrence is None or order is None or (depth := depth_of(recurrence)) > 2:
        return None
    from seqfit.symbolic.summation import solved_recurrence

    seeds = dict(enumerate(map(expr_of, sequence.opening(depth)), sequence.start))
    backs = {part: back for part in walk(recurrence) if (back := steps_back(part))}
    formula = solved_recurrence(recurrence, seeds, backs)
    return Closed(formula) if agrees(formula, sequence, 2 * order) else None
