"""Answering a question with its polynomial."""

from fractions import Fraction

from seqfit.errors import InputError
from seqfit.interpolation import through_points, through_terms
from seqfit.limits import MAX_VALUE_DIGITS, bits_for
from seqfit.polynomial import Polynomial, to_flint
from seqfit.prose import counted, ordinal
from seqfit.question import Question
from seqfit.result import Fit, Rule, Verdict

# Past this nobody reads the formula once, let alone twice.
_MAX_RECOUNTED_DEGREE = 24
_TITLES = ("Constant", "Linear", "Quadratic", "Cubic", "Quartic", "Quintic")


def fit_polynomial(question: Question) -> Fit:
    """The polynomial of lowest degree through the known terms."""
    polynomial = polynomial_through(question)
    rule = polynomial_rule(polynomial, question)
    values = tuple((index, value_at(polynomial, index)) for index in question.at)
    return Fit(question, rule, polynomial, rule, values, notes=question.notes)


def polynomial_through(question: Question) -> Polynomial:
    if question.step is None or question.gaps:
        polynomial = through_points(question.points)
    else:
        terms = [term for _, term in question.points]
        polynomial = through_terms(terms, question.indices[0], question.step)
    if any(polynomial.flint(to_flint(index)) != to_flint(term) for index, term in question.points):
        raise ArithmeticError("the interpolating polynomial misses a term")
    return polynomial


def polynomial_rule(polynomial: Polynomial, question: Question) -> Rule:
    degree = polynomial.degree
    spare = len(question.points) - degree - 1
    recount = question.start_is_open and 0 < degree <= _MAX_RECOUNTED_DEGREE
    shift = 1 if question.indices[0] == 1 else -1
    return Rule(
        kind="polynomial",
        title=_TITLES[degree] if degree < len(_TITLES) else f"Degree {degree}",
        description=_description(degree, spare, even=question.step is not None),
        verdict=verdict_for(spare),
        spare=spare,
        next=tuple(map(polynomial, question.next_indices)),
        missing=tuple(map(polynomial, question.gaps)),
        formula=polynomial.expanded(),
        recounted=polynomial.substituted(shift).expanded() if recount else None,
    )


def verdict_for(spare: int) -> Verdict:
    return "strong" if spare >= 2 else "likely" if spare == 1 else "guess"


def value_at(polynomial: Polynomial, index: Fraction) -> Fraction:
    index_bits = max(index.numerator.bit_length(), index.denominator.bit_length())
    if polynomial.degree * index_bits > bits_for(MAX_VALUE_DIGITS):
        raise InputError(
            f"That term is too long to write: the limit is {MAX_VALUE_DIGITS:,} digits. "
            "Ask for an earlier one."
        )
    return polynomial(index)


def _description(degree: int, spare: int, even: bool) -> str:
    if not spare:
        if not degree:
            return "One number alone fits any rule."
        return f"Any {counted(degree + 1, 'number')} fit a polynomial of degree {degree}."
    if not degree:
        return "Every term is the same."
    differences = "differences" if even else "divided differences"
    return f"{ordinal(degree).capitalize()} {differences} are constant."
