"""Whether the terms are better served by a trend than by an exact rule, and by which."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from math import lcm

from seqfit.algebra.rationals import size
from seqfit.display.number_text import is_short_decimal
from seqfit.display.prose import counted
from seqfit.errors import InputError
from seqfit.patterns.costs import BIT, each_cost, patternless_cost
from seqfit.question import Point, Question
from seqfit.result import Trend, verdict_for
from seqfit.solving.explain import Choice
from seqfit.solving.ranking import MAX_HOMEWORK_DEGREE, RIVAL_MARGIN
from seqfit.solving.trends.curves import Curve
from seqfit.solving.trends.decimals import finest_unit
from seqfit.solving.trends.explain import explain_trend
from seqfit.solving.trends.least_squares import closest_curve, largest_error, polynomial_of_degree
from seqfit.solving.trends.rounded import rounded_rule

# Nothing is measured to more binary digits, and floats hold their squares.
_MAX_BITS = 128
# Whole numbers are more often a puzzle than a measurement, so more is asked of them.
_FEWEST_DECIMALS, _FEWEST_WHOLE = 3, 5
_WHOLE_HANDICAP = 4 * BIT
# A rule with one spare term is contrived if it is longer, so the rest of its cost counts twice.
_LONGEST_PUZZLE = 30 * BIT
# What a rounded rule has to save over the digits of the terms, written with no rule.
_SAVED_BY_ROUNDING = 4 * BIT
# Errors of so few units in the last place may well leave so many spare terms by chance.
_CHANCE_UNITS, _CHANCE_SPARE = 5, 2


def asked_trend(question: Question) -> Trend | None:
    """The least-squares polynomial of the degree that was asked for, however close it comes."""
    points, degree = question.points, question.degree
    if degree is None:
        return None
    if len(points) <= degree:
        raise InputError(
            f"`degree={degree}` takes at least {degree + 1} terms, and I read "
            f"{counted(len(points), 'term')}. Add terms, or ask for a lower degree."
        )
    if not _could_be_measured(points):
        raise InputError(
            "`degree=` is for measurements: the numbers, and their common denominator, may have "
            "up to 38 digits."
        )
    return explain_trend(polynomial_of_degree(points, degree), question)


def with_trend(choice: Choice) -> Choice:
    """With the trend that was asked for, or one that makes the exact rule no more than a guess."""
    question = choice.question
    if question.degree is not None:
        return replace(choice, trend=asked_trend(question))
    if _is_meant_exactly(choice):
        return choice
    unit = finest_unit([term for _, term in question.points])
    if curve := _rounded(choice, unit):
        trend = explain_trend(curve, question, rounded=True)
    elif curve := _fitted(choice, unit):
        trend = explain_trend(curve, question)
    else:
        return choice
    return replace(choice, verdict="guess", slip=None, trend=trend)


def _could_be_measured(points: Sequence[Point]) -> bool:
    numbers = [number for point in points for number in point]
    if any(size(number) > _MAX_BITS for number in numbers):
        return False
    return size(lcm(*{number.denominator for number in numbers})) <= _MAX_BITS


def _spare(choice: Choice) -> int:
    if choice.best:
        return choice.best.spare
    return len(choice.question.points) - choice.polynomial.degree - 1


def _is_guess(choice: Choice) -> bool:
    return (choice.verdict or verdict_for(_spare(choice))) == "guess"


def _is_well_tested(choice: Choice) -> bool:
    if choice.slip:
        return choice.slip.candidate.spare > _CHANCE_SPARE
    return _spare(choice) > _CHANCE_SPARE and not _is_guess(choice)


def _is_meant_exactly(choice: Choice) -> bool:
    """Fractions are, and so is a tested rule from school: 0.11, 0.22, 0.33 is not n/9."""
    question = choice.question
    if choice.best is None and _spare(choice) > (choice.polynomial.degree > MAX_HOMEWORK_DEGREE):
        return True
    if choice.best and choice.best.pattern.kind == "geometric":
        return True
    terms = [term for _, term in question.points]
    if all(term.denominator == 1 for term in terms):
        suits = len(terms) >= _FEWEST_WHOLE and (_is_guess(choice) or not _is_well_tested(choice))
    else:
        suits = len(terms) >= _FEWEST_DECIMALS and question.decimal
    return not (suits and _could_be_measured(question.points) and all(map(is_short_decimal, terms)))


def _rounded(choice: Choice, unit: Fraction) -> Curve | None:
    points = choice.question.points
    digits = patternless_cost([int(term / unit) for _, term in points])
    rivals = [choice.cost, choice.slip.cost if choice.slip else None]
    # Rounding forgives much, so beside a tested exact rule it has to be far shorter.
    tested = _spare(choice) >= _CHANCE_SPARE and not _is_guess(choice)
    handicap = _handicap(unit) + (RIVAL_MARGIN if tested else 0)
    ceilings = [cost - handicap for cost in rivals if cost is not None]
    return rounded_rule(points, choice.grid, min([digits - _SAVED_BY_ROUNDING, *ceilings]))


def _fitted(choice: Choice, unit: Fraction) -> Curve | None:
    points, slip = choice.question.points, choice.slip
    exact = slip is not None or (choice.best is None and _spare(choice) > 0)
    if _is_well_tested(choice) or (exact and unit == 1):
        return None
    curve = closest_curve(points, unit)
    if curve is None:
        return None
    # Large errors do not fall on a polynomial, or on a rule but for one term, by chance.
    if exact and largest_error(curve, points) > _CHANCE_UNITS * unit:
        return None
    if slip or choice.cost is None:
        return curve
    excess = max(choice.cost - _LONGEST_PUZZLE, 0) if _spare(choice) < _CHANCE_SPARE else 0
    cost = _cost_with_errors(curve, points, unit) + _handicap(unit)
    return curve if cost < choice.cost + excess else None


def _handicap(unit: Fraction) -> int:
    return _WHOLE_HANDICAP if unit == 1 else 0


def _cost_with_errors(curve: Curve, points: Sequence[Point], unit: Fraction) -> int:
    """As many of the largest terms as fix it, and the others' errors, in the last place."""
    by_size = sorted(points, key=lambda point: -abs(point[1]))
    fixing = [round(term / unit) for _, term in by_size[: len(curve.numbers)]]
    # Terms that all end in zeros, as in a game's table, were rounded to tens or hundreds.
    while all(term % (10 * unit) == 0 for _, term in points):
        unit *= 10
    errors = [round((curve(at) - term) / unit) for at, term in by_size[len(fixing) :]]
    return each_cost([*fixing, *errors])
