"""From a method's steps to sentences, each with what is written under it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import singledispatch
from itertools import groupby
from typing import TypeAlias

from seqfit.algebra.expression import Expr, Operand, Symbol, add, as_expr, call, mul, power
from seqfit.display.diagram import Diagram, Row
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import operand_text
from seqfit.methods.substitution import Restoration, Substitution
from seqfit.methods.working import Step
from seqfit_bot.images.picture import Block, Equation

# Each numbered passage: its sentence, then what is written under it.
Passages: TypeAlias = Iterator[tuple[str, Sequence[Block]]]


@dataclass(frozen=True)
class Writer:
    """The letters in use, a(n) or after a substitution b(v), and how numbers are written."""

    decimal: bool
    name: str = "a"
    letter: str = "n"

    @property
    def relabelled(self) -> "Writer":
        return Writer(self.decimal, "b", "v")

    @property
    def variable(self) -> Expr:
        return Symbol(self.letter)

    @property
    def function(self) -> Expr:
        return call(self.name, self.variable)

    def say(self, value: Operand) -> str:
        return as_text(as_expr(value), self.decimal)

    def operand(self, value: Fraction) -> str:
        return operand_text(value, self.decimal)

    def minus(self, left: Fraction, right: Fraction) -> str:
        return f"{self.say(left)} − {self.operand(right) if right < 0 else self.say(right)}"

    def term(self, coefficient: Fraction | int, degree: int) -> Expr:
        return mul(coefficient, power(self.variable, degree))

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


@singledispatch
def write_step(step: Step, writer: Writer) -> Passages:
    """Any file of this package adds a kind of step with `@write_step.register`."""
    raise NotImplementedError(type(step).__name__)


def write_steps(steps: Iterable[Step], decimal: bool) -> Passages:
    writer = in_n = Writer(decimal)
    for step in steps:
        if isinstance(step, Restoration):
            writer = in_n
        yield from write_step(step, writer)
        if isinstance(step, Substitution):
            writer = writer.relabelled
