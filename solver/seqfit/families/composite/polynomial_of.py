"""Another rule's terms put through a polynomial: squared, cubed, scaled or shifted."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from seqfit.algebra.expression import Expr, Symbol, add
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value, exact, root
from seqfit.families.explicit.geometric import Geometric
from seqfit.families.explicit.polynomial import NOTHING, PolynomialPattern
from seqfit.patterns.composed import Termwise
from seqfit.patterns.costs import BIT, number_cost, polynomial_cost
from seqfit.patterns.diagram_rows import with_step
from seqfit.patterns.frame import Frame, shortest
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_COST = 2 * BIT
_DEGREE_COST = BIT  # for each, in a plain power
_POLYNOMIAL_COST = 2 * BIT  # where it is neither a power nor a multiple

_X = Symbol("x")
_SHIFTS = (0, 1, -1, 2, -2)


@dataclass(frozen=True)
class PolynomialOf(Termwise):
    """outer(x) + added, where x runs through the terms of `inner`."""

    inner: Pattern
    outer: Polynomial
    added: PolynomialPattern = NOTHING

    kind = "combined"
    hint = "Look for a simpler sequence hidden inside the terms."
    labels = ("x",)

    @property
    def title(self) -> str:
        if self.is_power and self.added == NOTHING and self.outer.degree in (2, 3):
            return "Squares" if self.outer.degree == 2 else "Cubes"
        return f"{self.inner.title}, adjusted"

    @property
    def needs(self) -> int:
        fitted = 0 if self.is_power else sum(map(bool, self.outer.coefficients))
        return self.inner.needs + fitted + (0 if self.added == NOTHING else self.added.needs)

    @property
    def is_power(self) -> bool:
        return self.outer.coefficients == (0,) * self.outer.degree + (1,)

    def combine(self, inner: Value, added: Value) -> Value:
        return exact(self.outer(inner) + added)

    def compute_cost(self) -> int:
        if self.is_power:
            outer = self.outer.degree * _DEGREE_COST
        elif self.outer.degree == 1:
            outer = number_cost(exact(self.outer.coefficients[1]))
        else:
            outer = _POLYNOMIAL_COST + polynomial_cost(self.outer)
        return _COST + self.inner.cost + outer + (0 if self.added == NOTHING else self.added.cost)

    def formula(self, frame: Frame) -> Expr | None:
        inner = self.inner.formula(frame)
        return None if inner is None else self._in(inner, frame)

    def describe(self, frame: Frame) -> str:
        if (formula := self.formula(frame)) is not None and not self.inner.oeis:
            return frame.following(formula)
        inner = self.inner.describe(frame.named("the `x` values"))
        return f"{frame.subject} are {frame.span(self._in(_X, frame))}, where {inner}"

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        value = frame.operand(first_terms(self.inner, position + 1)[-1])
        scale = self.outer.coefficients[-1]
        if self.is_power:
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
                for inner in clues.explain(clues.spread(reversed(roots)), _COST + 2 * _DEGREE_COST):
                    if not isinstance(inner, Geometric | PolynomialOf):  # those have plainer forms
                        yield PolynomialOf(inner, outer, added)
