"""The exact value of a tree that may hold letters and surds. Fractions never need SymPy."""

from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import TypeAlias

from seqfit.algebra.evaluation import NoValueError, evaluate
from seqfit.algebra.expression import PI, Call, Expr, Number, Power, Product, Quotient, Sum, Symbol
from seqfit.algebra.rationals import MAX_VALUE_BITS, root, size
from seqfit.limits import MAX_VALUE_DIGITS
from seqfit.problem.quantities import rewritten, walk
from seqfit.symbolic.base import Exact, Symbolic, UndefinedError
from seqfit.symbolic.poly_fraction import PolyFraction
from seqfit.symbolic.work import TooLargeError, spend

# The value of a letter or a call, or None to leave it to the ordinary rules.
Lookup: TypeAlias = Callable[[Expr], Exact | None]

# Call(POWERS_SUM, (r, n)) is 1 + r + … + rⁿ⁻¹, which unlike its formula has a value at r = 1.
POWERS_SUM = "sum of powers"
_RATIONAL_CALLS = ("factorial", "factorial2", "binomial", "floor", "ceiling", "Abs", "Mod")
_SIGNS = {"=": (0,), "<": (-1,), ">": (1,), "<=": (-1, 0), ">=": (0, 1), "!=": (-1, 1)}


def value_of(expr: Expr, lookup: Lookup = lambda _: None) -> Exact:
    """A letter with no value stays a letter.

    >>> from seqfit.algebra.expression import call, mul
    >>> value_of(mul(call("sqrt", 2), call("sqrt", 8)))
    Fraction(4, 1)
    """
    match expr:
        case Number(value):
            return value
        case Sum(parts) | Product(parts):
            result = value_of(parts[0], lookup)
            for part in parts[1:]:
                other = value_of(part, lookup)
                result = charged(result + other if isinstance(expr, Sum) else result * other)
            return result
        case Quotient(top, bottom):
            return divided(value_of(top, lookup), value_of(bottom, lookup))
        case Power(base, exponent):
            return raised(value_of(base, lookup), value_of(exponent, lookup))
    if (known := lookup(expr)) is not None:
        return known
    if isinstance(expr, Call):
        return _called(expr, [value_of(part, lookup) for part in expr.arguments])
    return _by_sympy(PI) if expr == PI else PolyFraction.letter(expr.name)


def expr_of(value: Exact | int) -> Expr:
    return value.expr if isinstance(value, Symbolic) else Number(Fraction(value))


def typed(value: Exact | int, decimal: bool = False) -> Expr:
    """The value as a piece of working, which the printer will not merge with its neighbours."""
    if (
        isinstance(value, Fraction)
        and value.denominator > 1
        and (not decimal or 10**12 % value.denominator)
    ):
        return Quotient(expr_of(value.numerator), expr_of(value.denominator))
    return expr_of(value)


def substituted(expr: Expr, values: Mapping[Symbol, Expr]) -> Expr:
    return rewritten(expr, lambda part: values.get(part) if isinstance(part, Symbol) else None)


def symbols_in(*exprs: Expr) -> set[Symbol]:
    return {part for expr in exprs for part in walk(expr) if isinstance(part, Symbol)} - {PI}


def letters_of(value: Exact) -> frozenset[str]:
    return value.letters if isinstance(value, Symbolic) else frozenset()


def whole(value: Exact) -> int | None:
    return value.numerator if isinstance(value, Fraction) and value.denominator == 1 else None


def approximate(value: Exact) -> Fraction | None:
    return value if isinstance(value, Fraction) else value.approximately()


def same(left: Exact | int, right: Exact | int) -> bool:
    """With letters: whether they are equal whatever the letters stand for."""
    if isinstance(left, Symbolic):
        return approximate(left - right) == 0
    return approximate(right - left) == 0 if isinstance(right, Symbolic) else left == right


def holds(left: Exact, relation: str, right: Exact) -> bool | None:
    """None if that depends on a letter."""
    if isinstance(left, Fraction) and isinstance(right, Fraction):
        return (left > right) - (left < right) in _SIGNS[relation]
    gap = approximate(left - right)
    return None if gap is None else (gap > 0) - (gap < 0) in _SIGNS[relation]


def charged(value: Exact) -> Exact:
    """The value, once its making is paid for. Reducing a long fraction takes quadratic time."""
    if isinstance(value, Fraction):
        length = size(value)
        if length > MAX_VALUE_BITS:
            raise too_long()
        shorter = min(value.numerator.bit_length(), value.denominator.bit_length())
        spend(4 + length // 256 + (length // 4096) ** 2 + (shorter // 1024) ** 2)
    return value


def divided(top: Exact, bottom: Exact) -> Exact:
    if same(bottom, 0):
        raise UndefinedError("it divides by zero")
    if isinstance(top, Fraction) and isinstance(bottom, Fraction):
        spend(size(top) * size(bottom) // 2**19)
    return charged(top / bottom)


def raised(base: Exact, exponent: Exact | int) -> Exact:
    exponent = Fraction(exponent) if isinstance(exponent, int) else exponent
    if isinstance(base, Fraction) and isinstance(exponent, Fraction):
        degree = exponent.denominator
        if base < 0 and degree % 2 == 0:
            raise UndefinedError("it takes the root of a negative number")
        if degree == 1 or base in (-1, 0, 1):
            return _whole_power(base, exponent.numerator)
        if degree <= size(base) and (found := root(base, degree)) is not None:
            return _whole_power(Fraction(found), exponent.numerator)
    elif isinstance(base, Symbolic) and (times := whole(exponent)) is not None:
        return base.to_the(times)
    return _by_sympy(Power(PI, PI), base, exponent)


def too_long() -> TooLargeError:
    return TooLargeError(
        f"That number is too long to write: the limit is {MAX_VALUE_DIGITS:,} digits. "
        "Ask for an earlier term, or for the formula."
    )


def _whole_power(base: Fraction, exponent: int) -> Exact:
    if exponent < 0:
        return _whole_power(Fraction(1) / base, -exponent) if base else divided(base, base)
    if base in (-1, 0, 1):
        return base ** min(exponent, 2 + exponent % 2)
    if (size(base) - 1) * exponent > MAX_VALUE_BITS:
        raise too_long()
    return charged(base**exponent)


def _called(node: Call, values: list[Exact]) -> Exact:
    if node.name == "sqrt":
        return raised(values[0], Fraction(1, 2))
    if node.name == POWERS_SUM:
        ratio, count = values
        return count if same(ratio, 1) else divided(raised(ratio, count) - 1, ratio - 1)
    if node.name not in _RATIONAL_CALLS or any(isinstance(value, Symbolic) for value in values):
        return _by_sympy(node, *values)
    try:
        return charged(evaluate(Call(node.name, tuple(map(expr_of, values))), Fraction(0)))
    except NoValueError as error:
        raise UndefinedError(error.reason) from None


def _by_sympy(node: Expr, *parts: Exact) -> Exact:
    from seqfit.symbolic.surds import value_of_node

    return value_of_node(node, *parts)
