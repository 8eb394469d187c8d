"""Where the signs and brackets of a formula go, whichever way it is spelled."""

from collections.abc import Sequence
from fractions import Fraction
from typing import ClassVar

from seqfit.algebra.expression import (
    Call,
    Expr,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    div,
    mul,
    split_sign,
)
from seqfit.display.number_text import is_short_decimal, number_text


class Printer:
    """Spells for SymPy. A subclass spells pieces its own way."""

    MINUS: ClassVar[str] = "-"
    PI: ClassVar[str] = "pi"
    LOG: ClassVar[str] = "log"
    BRACKETS: ClassVar[str] = "({})"
    # A function's spelling, given its arguments; any other is written name(arguments).
    CALLS: ClassVar[dict[str, str]] = {}

    def __init__(self, decimal: bool) -> None:
        self.decimal = decimal

    def write(self, expr: Expr) -> str:
        negative, expr = split_sign(expr)
        if negative:
            return self.MINUS + self.factor(expr)
        match expr:
            case Number(value):
                return self.number(value)
            case Symbol(name):
                return self.PI if name == "pi" else name
            case Sum(terms):
                return self.sum(terms)
            case Product((Number(value), *rest)) if rest and self.is_fraction(value):
                return self.scaled(value, mul(*rest))
            case Product(factors):
                return self.product(factors)
            case Quotient(numerator, denominator):
                return self.quotient(numerator, denominator)
            case Power(base, exponent):
                return self.power(self.atom(base), exponent)
            case Call("subscript", (letter, index)):
                return self.subscript(self.write(letter), index)
            case Call("applied", (letter, index)):
                return self.applied(self.write(letter), index)
            case Call(name, arguments):
                return self.call(name, arguments)

    def is_fraction(self, value: Fraction) -> bool:
        return value.denominator != 1 and not (self.decimal and is_short_decimal(value))

    def is_quotient(self, expr: Expr) -> bool:
        match expr:
            case Number(value) | Product((Number(value), *_)):
                return self.is_fraction(value)
        return isinstance(expr, Quotient)

    def bracketed(self, expr: Expr) -> str:
        return self.BRACKETS.format(self.write(expr))

    def factor(self, expr: Expr) -> str:
        """The expression, safe after a sign."""
        loose = isinstance(expr, Sum) or split_sign(expr)[0]
        return self.bracketed(expr) if loose else self.write(expr)

    def atom(self, expr: Expr) -> str:
        """The expression, safe under an exponent."""
        match expr:
            case Number(value) if value >= 0 and not self.is_fraction(value):
                return self.write(expr)
            case Symbol():
                return self.write(expr)
            case Call(name) if name not in ("factorial", "factorial2", "sqrt"):
                return self.write(expr)
        return self.bracketed(expr)

    def number(self, value: Fraction) -> str:
        return number_text(value, self.decimal)

    def sum(self, terms: Sequence[Expr]) -> str:
        pieces = []
        for term in terms:
            negative, size = split_sign(term)
            pieces.append(f" {self.MINUS if negative else '+'} {self.factor(size)}")
        text = "".join(pieces)
        return (self.MINUS if text[1] == self.MINUS else "") + text[3:]

    def scaled(self, coefficient: Fraction, rest: Expr) -> str:
        return self.write(div(mul(coefficient.numerator, rest), coefficient.denominator))

    def product(self, factors: Sequence[Expr]) -> str:
        pieces = [self.multiplicand(factor) for factor in factors]
        text = pieces[0]
        for left, piece in zip(factors, pieces[1:], strict=False):
            text += self.times(left, piece) + piece
        return text

    def multiplicand(self, expr: Expr) -> str:
        return self.bracketed(expr) if self.is_quotient(expr) else self.factor(expr)

    def times(self, left: Expr, right: str) -> str:
        return "*"

    def quotient(self, numerator: Expr, denominator: Expr) -> str:
        bottom = self.write(denominator) if isinstance(denominator, Power | Call) else None
        return f"{self.multiplicand(numerator)}/{bottom or self.atom(denominator)}"

    def power(self, base: str, exponent: Expr) -> str:
        return f"{base}**{self.atom(exponent)}"

    def subscript(self, letter: str, index: Expr) -> str:
        """A term as aₙ."""
        return self.applied(letter, index)

    def applied(self, letter: str, index: Expr) -> str:
        """A term as f(n)."""
        return letter + self.BRACKETS.format(self.write(index).replace(" − ", "−"))

    def call(self, name: str, arguments: Sequence[Expr]) -> str:
        if name == "exp" and self.CALLS and arguments[0] == Number(Fraction(1)):
            return "e"
        if name == "log" and self.CALLS:
            if not arguments[1:]:
                return self.named("ln", [self.write(arguments[0])])
            return self.subscript(self.LOG, arguments[1]) + self.bracketed(arguments[0])
        if name not in self.CALLS:
            return self.named(name, [self.write(argument) for argument in arguments])
        tight = [self.atom(argument) for argument in arguments]
        loose = [self.factor(argument) for argument in arguments] if name == "sigma" else []
        return self.CALLS[name].format(*map(self.write, arguments), tight=tight, loose=loose)

    def named(self, name: str, arguments: Sequence[str]) -> str:
        return f"{name}({', '.join(arguments)})"
