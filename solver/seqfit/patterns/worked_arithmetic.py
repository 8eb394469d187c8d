"""Worked arithmetic: a formula with the numbers put in, as a student would write the sum.

`with_numbers` writes it for a sentence, as 3 × 5, and `put_into` for typesetting, as 3·5.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction

from seqfit.algebra.expression import (
    Call,
    Expr,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    add,
    as_expr,
    split_sign,
)
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import number_text
from seqfit.patterns.frame import Frame


def with_numbers(expr: Expr, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
    """None if the expression needs a term from before the first.

    >>> from seqfit.algebra.expression import N, earlier, mul
    >>> frame = Frame(Fraction(1), Fraction(1))
    >>> with_numbers(add(mul(2, earlier(1)), mul(-3, N)), 1, [-5, -16], frame)
    '2 × (−5) − 3 × 2'
    """
    try:
        return as_text(_Filler(position, terms, frame).filled(expr), frame.decimal)
    except LookupError:
        return None


def put_into(polynomial: Polynomial, value: Expr, decimal: bool) -> Expr:
    """The polynomial with the value in place of its letter, not yet worked out."""
    constant, *others = polynomial.coefficients
    powers = [value, *(Power(value, as_expr(at + 1)) for at in range(1, len(others)))]
    pairs = zip(others, powers, strict=False)
    terms = [written_product(times, factor, decimal) for times, factor in pairs if times]
    return written_sum([*reversed(terms), *([Number(constant)] if constant else [])])


def written_product(coefficient: Fraction, factor: Expr, decimal: bool) -> Expr:
    """Left to be worked out: 3·5, not 15."""
    if "/" in number_text(coefficient, decimal):
        top = written_product(Fraction(coefficient.numerator), factor, decimal)
        return Quotient(top, as_expr(coefficient.denominator))
    return factor if coefficient == 1 else Product((Number(coefficient), factor))


def written_sum(terms: Iterable[Expr]) -> Expr:
    """The terms in the order given, with no numbers gathered."""
    kept = tuple(terms)
    return Sum(kept) if len(kept) > 1 else add(*kept)


class _Filler:
    """Numbers become symbols, which the printer leaves as they are."""

    def __init__(self, position: int, terms: Sequence[Value], frame: Frame) -> None:
        self.position, self.terms, self.frame = position, terms, frame

    def filled(self, expr: Expr) -> Expr:
        if (value := self.value(expr)) is not None:
            return Symbol(self.frame.operand(value))
        match expr:
            case Sum(terms):
                return Sum(tuple(map(self.filled, terms)))
            case Product(factors):
                negative, rest = split_sign(expr)
                if negative:
                    return Product((Number(Fraction(-1)), self.filled(rest)))
                return Symbol(" × ".join(map(self.factor, factors)))
            case Quotient(numerator, denominator):
                return Quotient(self.filled(numerator), self.enclosed(denominator))
            case Power(base, exponent):
                value = self.value(exponent)
                simple = self.enclosed(exponent) if value is None else Number(Fraction(value))
                return Power(self.enclosed(base), simple)
            case Call(name, arguments):
                inside = self.enclosed if name.startswith("factorial") else self.filled
                return Call(name, tuple(map(inside, arguments)))
        return expr

    def enclosed(self, expr: Expr) -> Expr:
        filled = self.filled(expr)
        loose = isinstance(expr, Product) and isinstance(filled, Symbol)
        return Symbol(f"({as_text(filled)})") if loose else filled

    def factor(self, expr: Expr) -> str:
        if isinstance(expr, Number):
            return self.frame.operand(expr.value)
        filled = self.filled(expr)
        text = as_text(filled, self.frame.decimal)
        return f"({text})" if isinstance(filled, Sum | Quotient) else text

    def value(self, expr: Expr) -> Value | None:
        """The number that the index, the index plus a constant, or an earlier term stands for."""
        frame = self.frame
        match expr:
            case Symbol() if expr == frame.variable:
                return frame.index(self.position)
            case Sum((frame.variable, Number(shift))):
                return frame.index(self.position) + shift
            case Call(frame.letter, (Sum((_, Number(shift))),)):
                source = self.position + int(shift / frame.step)
                if source < 0:
                    raise LookupError(source)
                return self.terms[source]
        return None
