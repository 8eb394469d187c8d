"""How a pattern, which counts positions from 0, is put into the asker's words and indices."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice

from flint import fmpq_poly

from seqfit.algebra.expression import Expr, N, Symbol, add, call
from seqfit.algebra.polynomial import Polynomial, to_flint
from seqfit.algebra.rationals import Value
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import number_text, operand_text

_LISTED = 4


@dataclass(frozen=True)
class Frame:
    origin: Fraction  # the index of position 0
    step: Fraction
    decimal: bool = False
    subject: str = "the terms"  # what the numbers are called, in the plural
    variable: Symbol = N
    letter: str = "a"
    is_outermost: bool = True  # of the asker's own terms, not of numbers worked out from them

    def part(self, name: str) -> "Frame":
        """The frame of numbers worked out from these, such as "the differences"."""
        return self.named(name if self.is_outermost else f"{name} of {self.subject}")

    def named(self, subject: str) -> "Frame":
        """The same, for numbers that the sentence has already tied to these."""
        one = Fraction(1)
        return Frame(one, one, self.decimal, subject, Symbol("k"), "b", is_outermost=False)

    def moved(self, positions: Value) -> "Frame":
        """The frame of a pattern that starts this many positions later."""
        return replace(self, origin=self.index(positions))

    def index(self, position: Value) -> Fraction:
        return self.origin + (position if self.step == 1 else self.step * position)

    def in_index(self, polynomial: Polynomial) -> Polynomial:
        """A polynomial in the position, as one in the index."""
        index = fmpq_poly([-to_flint(self.origin), 1]) / to_flint(self.step)
        return Polynomial(polynomial.flint(index))

    def written(self, polynomial: Polynomial) -> Expr:
        """A polynomial in the position, in its shorter form in the index."""
        indexed = self.in_index(polynomial)
        return shortest([indexed.expanded(self.variable), indexed.factored(self.variable)])

    def position(self, plus: Value = 0, times: Value = 1) -> Expr:
        """The expression times·position + plus."""
        indexed = self.in_index(Polynomial([plus, times]))
        whole = indexed.flint.denom() == 1
        return indexed.expanded(self.variable) if whole else indexed.factored(self.variable)

    def earlier(self, back: int) -> Expr:
        return call(self.letter, add(self.variable, -back * self.step))

    def number(self, value: Value) -> str:
        return number_text(value, self.decimal).replace("-", "−")

    def operand(self, value: Value) -> str:
        return operand_text(value, self.decimal)

    def listed(self, values: Iterable[Value]) -> str:
        return f"`{', '.join(map(self.number, values))}`"

    def opening(self, values: Iterable[Value], count: int = _LISTED) -> str:
        """The first few values and an ellipsis."""
        return f"`{', '.join(map(self.number, islice(values, count)))}, …`"

    def span(self, expr: Expr) -> str:
        return f"`{as_text(expr, self.decimal)}`"

    def following(self, expr: Expr, recursive: bool = False) -> str:
        """The clause which says that the numbers follow a formula or a recurrence."""
        left = f"{self.letter}({self.variable.name}) = " if recursive else ""
        counting = "" if self.is_outermost else f" with `k` counted from {self.number(self.origin)}"
        return f"{self.subject} follow `{left}{as_text(expr, self.decimal)}`{counting}"

    def each(self) -> str:
        return "each term" if self.is_outermost else f"each of {self.subject}"


def shortest(forms: Iterable[Expr]) -> Expr:
    """The form that takes the fewest characters; the earliest of equals."""
    first, *others = forms
    if all(other == first for other in others):
        return first
    return min(first, *others, key=written_length)


def written_length(expr: Expr) -> int:
    return len(as_text(expr).replace(" ", ""))
