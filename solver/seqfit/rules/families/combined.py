"""Another rule's terms put through a polynomial: squared, cubed, scaled or shifted."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from seqfit.diagram import Cell, Row
from seqfit.expression import Expr, Symbol, add
from seqfit.polynomial import Polynomial
from seqfit.rules.bits import BIT, number_cost, polynomial_cost
from seqfit.rules.families.geometric import Geometric
from seqfit.rules.families.polynomial import PolynomialPattern
from seqfit.rules.frame import Frame, shortest
from seqfit.rules.pattern import Pattern
from seqfit.rules.rows import part_rows, with_step
from seqfit.rules.search import Clues
from seqfit.rules.values import Value, exact, root
from seqfit.rules.walking import first_terms

_NOTHING = PolynomialPattern((0,))
_X = Symbol("x")
_SHIFTS = (0, 1, -1, 2, -2)


@dataclass(frozen=True)
class PolynomialOf(Pattern):
    """outer(x) + added, where x runs through the terms of `inner`."""

    inner: Pattern
    outer: Polynomial
    added: PolynomialPattern = _NOTHING

    kind = "combined"
    hint = "Look for a simpler sequence hidden inside the terms."

    @property
    def title(self) -> str:
        if self._is_power and self.added == _NOTHING and self.outer.degree in (2, 3):
            return "Squares" if self.outer.degree == 2 else "Cubes"
        return f"{self.inner.title}, adjusted"

    @property
    def parts(self) -> tuple[Pattern, ...]:
        return (self.inner,)

    @property
    def needs(self) -> int:
        fitted = 0 if self._is_power else sum(map(bool, self.outer.coefficients))
        return self.inner.needs + fitted + (0 if self.added == _NOTHING else self.added.needs)

    @property
    def _is_power(self) -> bool:
        return self.outer.coefficients == (0,) * self.outer.degree + (1,)

    def terms(self) -> Iterator[Value]:
        pairs = zip(self.inner.terms(), self.added.terms(), strict=False)
        return (exact(self.outer(value) + added) for value, added in pairs)

    def term(self, position: int) -> Value | None:
        value = self.inner.term(position)
        return None if value is None else exact(self.outer(value) + self.added.term(position))

    def compute_cost(self) -> int:
        if self._is_power:
            outer = self.outer.degree * BIT
        elif self.outer.degree == 1:
            outer = number_cost(exact(self.outer.coefficients[1]))
        else:
            outer = 2 * BIT + polynomial_cost(self.outer)
        return (
            2 * BIT + self.inner.cost + outer + (0 if self.added == _NOTHING else self.added.cost)
        )

    def earlier(self) -> "PolynomialOf | None":
        inner = self.inner.earlier()
        return None if inner is None else PolynomialOf(inner, self.outer, self.added.earlier())

    def formula(self, frame: Frame) -> Expr | None:
        inner = self.inner.formula(frame)
        return None if inner is None else self._in(inner, frame)

    def describe(self, frame: Frame) -> str:
        if (formula := self.formula(frame)) is not None and not self.inner.oeis:
            return frame.following(formula)
        inner = self.inner.describe(frame.named("these"))
        return f"{frame.following(self._in(_X, frame))} for a list of numbers `x`, and {inner}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return part_rows("x", self.inner, cells, frame)

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        value = frame.operand(first_terms(self.inner, position + 1)[-1])
        scale = self.outer.coefficients[-1]
        if self._is_power:
            text = " × ".join([value] * self.outer.degree)
        elif self.outer.degree == 1:
            text = f"{frame.operand(scale)} × {value}"
        else:
            return None
        added = self.added.term(position)
        return with_step(text, "+", added, frame) if added else text

    def _in(self, variable: Expr, frame: Frame) -> Expr:
        outer = shortest([self.outer.expanded(variable), self.outer.factored(variable)])
        return add(outer, self.added.formula(frame))


def find(clues: Clues) -> Iterator[PolynomialOf]:
    """Squares or cubes, perhaps one or two away."""
    for degree in (2, 3):
        for shift in _SHIFTS[: 1 if clues.depth else None]:
            roots = []
            for value in reversed(clues.values):
                if (found := root(value - shift, degree)) is None:
                    break
                roots.append(found)
            else:
                outer, added = Polynomial([0] * degree + [1]), PolynomialPattern((shift,))
                for inner in clues.explain(clues.spread(reversed(roots)), 4 * BIT):
                    if not isinstance(inner, Geometric | PolynomialOf):  # those have plainer forms
                        yield PolynomialOf(inner, outer, added)
