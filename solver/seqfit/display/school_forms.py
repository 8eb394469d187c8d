"""What a schoolbook calls a polynomial sequence, and how it writes a formula."""

from fractions import Fraction

from seqfit.algebra.expression import Call, Expr, Power, Product, Quotient, Sum, split_sign
from seqfit.algebra.polynomial import Polynomial
from seqfit.display.number_text import number_text
from seqfit.display.prose import counted, ordinal

_BY_DEGREE = ("Constant", "Arithmetic", "Quadratic", "Cubic", "Quartic", "Quintic")
# Each list's term m, for m = 1, 2, 3, …
_NAMED = {
    "Square numbers": Polynomial([0, 0, 1]),
    "Triangular numbers": Polynomial([0, 1, 1]) * Fraction(1, 2),
    "Pentagonal numbers": Polynomial([0, -1, 3]) * Fraction(1, 2),
    "Hexagonal numbers": Polynomial([0, -1, 2]),
    "Cube numbers": Polynomial([0, 0, 0, 1]),
    "Tetrahedral numbers": Polynomial([0, 2, 3, 1]) * Fraction(1, 6),
    "Sums of squares": Polynomial([0, 1, 3, 2]) * Fraction(1, 6),
    "Sums of cubes": Polynomial([0, 0, 1, 2, 1]) * Fraction(1, 4),
    "Fourth powers": Polynomial([0, 0, 0, 0, 1]),
    "Fifth powers": Polynomial([0, 0, 0, 0, 0, 1]),
}


def polynomial_title(polynomial: Polynomial, first: Fraction, step: Fraction | None) -> str:
    """The name of its terms from index `first` on. Uneven points have no step.

    >>> polynomial_title(Polynomial([4, 4, 1]), Fraction(1), Fraction(1))
    'Square numbers'
    """
    degree = polynomial.degree
    if degree >= len(_BY_DEGREE):
        return f"Degree {degree}"
    if step is None:
        return "Linear" if degree == 1 else _BY_DEGREE[degree]
    return list_name(polynomial.substituted(first, step)) or _BY_DEGREE[degree]


def list_name(by_position: Polynomial) -> str | None:
    """The named list that the terms run through, from any of its places."""
    if by_position.degree < 2:
        return None
    *_, second, leading = by_position.coefficients
    for name, named in _NAMED.items():
        if named.degree == by_position.degree and named.coefficients[-1] == leading:
            place = (second - named.coefficients[-2]) / (named.degree * leading)
            if place >= 0 and place.denominator == 1 and named.substituted(place) == by_position:
                return name
    return None


def polynomial_description(
    polynomial: Polynomial, spare: int, step: Fraction | None, decimal: bool
) -> str:
    """What a student can check in the table of differences."""
    degree = polynomial.degree
    if not degree:
        return "Every term is the same." if spare else "One number alone fits any rule."
    if not spare:
        return f"Any {counted(degree + 1, 'number')} fit a polynomial of degree {degree}."
    if step is None:
        constant = f"{ordinal(degree).capitalize()} divided differences are constant."
        return "The points lie on a straight line." if degree == 1 else constant
    if degree > 1:
        return f"{ordinal(degree).capitalize()} differences are constant."
    change = polynomial.coefficients[1] * step
    return (
        f"The terms go {'up' if change > 0 else 'down'} by `{number_text(abs(change), decimal)}`."
    )


def positive_first(expr: Expr) -> Expr:
    """The same formula with 23 − 3n for −3n + 23, wherever a sum has two parts."""
    match expr:
        case Sum((left, right)) if split_sign(left)[0] and not split_sign(right)[0]:
            return Sum((positive_first(right), positive_first(left)))
        case Sum(terms):
            return Sum(tuple(map(positive_first, terms)))
        case Product(factors):
            return Product(tuple(map(positive_first, factors)))
        case Quotient(numerator, denominator):
            return Quotient(positive_first(numerator), positive_first(denominator))
        case Power(base, exponent):
            return Power(positive_first(base), positive_first(exponent))
        case Call(name, arguments):
            return Call(name, tuple(map(positive_first, arguments)))
    return expr
