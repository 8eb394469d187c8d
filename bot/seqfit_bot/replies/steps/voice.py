"""What every step's layout is written with."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import groupby
from typing import TypeAlias

from seqfit.diagram import Diagram, Row
from seqfit.expression import (
    Expr,
    Number,
    Operand,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    add,
    as_expr,
    call,
    mul,
    power,
)
from seqfit.notation import as_text
from seqfit.polynomial import Polynomial
from seqfit_bot.images.sheet import Block, Equation

# One numbered step: its sentence, then what is written under it.
Passage: TypeAlias = tuple[str, Sequence[Block]]
Passages: TypeAlias = Iterator[Passage]


@dataclass(frozen=True)
class Voice:
    """The letters in use, a(n) or after a substitution b(v), and how numbers are written."""

    decimal: bool
    name: str = "a"
    letter: str = "n"

    @property
    def variable(self) -> Expr:
        return Symbol(self.letter)

    @property
    def function(self) -> Expr:
        return call(self.name, self.variable)

    def say(self, value: Operand) -> str:
        return as_text(as_expr(value), self.decimal)

    def operand(self, value: Fraction) -> str:
        """The number, safe beside × or ÷."""
        text = self.say(value)
        return f"({text})" if "/" in text or value < 0 else text

    def minus(self, left: Fraction, right: Fraction) -> str:
        return f"{self.say(left)} − {self.operand(right) if right < 0 else self.say(right)}"

    def term(self, coefficient: Fraction | int, degree: int) -> Expr:
        return mul(coefficient, power(self.variable, degree))

    def written_product(self, coefficient: Fraction, factor: Expr) -> Expr:
        """Left to be worked out: 3·5, not 15."""
        if "/" in self.say(coefficient):
            top = self.written_product(Fraction(coefficient.numerator), factor)
            return Quotient(top, as_expr(coefficient.denominator))
        return factor if coefficient == 1 else Product((Number(coefficient), factor))

    def put_into(self, polynomial: Polynomial, value: Expr) -> Expr:
        """The polynomial with the value in place of its letter, not yet worked out."""
        constant, *others = polynomial.coefficients
        powers = [value, *(Power(value, as_expr(at + 1)) for at in range(1, len(others)))]
        terms = [
            self.written_product(*pair) for pair in zip(others, powers, strict=False) if pair[0]
        ]
        return written_sum([*reversed(terms), *([Number(constant)] if constant else [])])

    def role(self, degree: int) -> str:
        """What the coefficient of that power is called."""
        return f"the coefficient of {self.say(self.term(1, degree))}" if degree else "the constant"

    def brackets(self, roots: Iterable[Fraction | int]) -> list[Expr]:
        """The factors (x − root), with equal ones as a power."""
        runs = ((root, len(list(run))) for root, run in groupby(roots))
        return [power(add(self.variable, -root), times) for root, times in runs]

    def equation(self, *sides: Operand) -> Equation:
        """Without any side that only repeats the one before."""
        distinct = groupby(map(as_expr, sides), key=self.say)
        return Equation(tuple(next(same) for _, same in distinct), self.decimal)

    def diagram(self, *rows: Row) -> Diagram:
        return Diagram(rows, self.decimal)


def written_sum(terms: Iterable[Expr]) -> Expr:
    """The terms in the order given, with no numbers gathered."""
    kept = tuple(terms)
    return Sum(kept) if len(kept) > 1 else add(*kept)
