"""Formulas as small immutable trees. The builders tidy as a person would; the classes do not."""

from dataclasses import dataclass
from fractions import Fraction
from typing import TypeAlias


@dataclass(frozen=True, slots=True)
class Number:
    value: Fraction


@dataclass(frozen=True, slots=True)
class Symbol:
    """A letter, or `pi`."""

    name: str


@dataclass(frozen=True, slots=True)
class Sum:
    terms: tuple["Expr", ...]


@dataclass(frozen=True, slots=True)
class Product:
    """A negation is a product that starts with a negative number."""

    factors: tuple["Expr", ...]


@dataclass(frozen=True, slots=True)
class Quotient:
    numerator: "Expr"
    denominator: "Expr"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Expr"
    exponent: "Expr"


@dataclass(frozen=True, slots=True)
class Call:
    """A function under the name that SymPy gives it, or `a` for an earlier term."""

    name: str
    arguments: tuple["Expr", ...]


Expr: TypeAlias = Number | Symbol | Sum | Product | Quotient | Power | Call
Operand: TypeAlias = Expr | Fraction | int

N = Symbol("n")
PI = Symbol("pi")
ZERO, ONE = Number(Fraction(0)), Number(Fraction(1))


def as_expr(operand: Operand) -> Expr:
    # Asking whether something is a Fraction goes through an ABC, which is slow when it is not.
    if isinstance(operand, Expr):
        return operand
    return Number(operand if type(operand) is Fraction else Fraction(operand))


def add(*operands: Operand) -> Expr:
    """The sum, flattened, with its plain numbers gathered at the end."""
    terms: list[Expr] = []
    constant = ZERO.value
    for operand in map(as_expr, operands):
        for term in operand.terms if isinstance(operand, Sum) else (operand,):
            if isinstance(term, Number):
                constant = constant + term.value if constant else term.value
            else:
                terms.append(term)
    if constant or not terms:
        terms.append(Number(constant))
    return terms[0] if len(terms) == 1 else Sum(tuple(terms))


def mul(*operands: Operand) -> Expr:
    """The product, flattened, with its plain numbers gathered at the front."""
    factors: list[Expr] = []
    coefficient = ONE.value
    for operand in map(as_expr, operands):
        for factor in operand.factors if isinstance(operand, Product) else (operand,):
            if isinstance(factor, Number):
                coefficient = factor.value if coefficient == 1 else coefficient * factor.value
            else:
                factors.append(factor)
    if not coefficient or not factors:
        return Number(coefficient)
    if coefficient != 1:
        factors.insert(0, Number(coefficient))
    return factors[0] if len(factors) == 1 else Product(tuple(factors))


def sub(left: Operand, right: Operand) -> Expr:
    return add(left, mul(-1, right))


def div(numerator: Operand, denominator: Operand) -> Expr:
    top, bottom = as_expr(numerator), as_expr(denominator)
    if isinstance(top, Number) and isinstance(bottom, Number):
        return Number(top.value / bottom.value)
    return top if _is_number(bottom, 1) else Quotient(top, bottom)


def power(base: Operand, exponent: Operand) -> Expr:
    base, exponent = as_expr(base), as_expr(exponent)
    if _is_number(exponent, 0) or _is_number(base, 1):
        return ONE
    return base if _is_number(exponent, 1) else Power(base, exponent)


def _is_number(expr: Expr, value: int) -> bool:
    return isinstance(expr, Number) and expr.value == value


def call(name: str, *arguments: Operand) -> Expr:
    return Call(name, tuple(map(as_expr, arguments)))


def earlier(back: int) -> Expr:
    """The term a(n − back)."""
    return call("a", add(N, -back))


def split_sign(expr: Expr) -> tuple[bool, Expr]:
    """Whether the expression is written with a leading minus, and what follows that."""
    match expr:
        case Number(value) if value.numerator < 0:
            return True, Number(-value)
        case Product((Number(value), *rest)) if value.numerator < 0 and rest:
            factors = tuple(rest) if value == -1 else (Number(-value), *rest)
            return True, factors[0] if len(factors) == 1 else Product(factors)
        case Quotient(numerator, denominator):
            negative, size = split_sign(numerator)
            return negative, Quotient(size, denominator) if negative else expr
    return False, expr
