"""Sequences given by a formula for the term or for the sum."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from seqfit.algebra.expression import Call, Expr, N, Symbol, add, sub
from seqfit.givens.formula_shape import is_rational, order_of_formula
from seqfit.givens.sequence import Sequence
from seqfit.problem import Piece
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import charged, expr_of, holds, same, substituted, value_of, whole


def formula_at(formula: Expr, index: Exact | int) -> Exact:
    at = Fraction(index) if isinstance(index, int) else index

    def lookup(part: Expr) -> Exact | None:
        if not isinstance(part, Call) or part.name != "sigma":
            return at if part == N else None
        body, letter, *ends = part.arguments
        low, high = (whole(value_of(end, lookup)) for end in ends)
        if low is None or high is None or not isinstance(letter, Symbol):
            return None
        return added_up(body, letter, range(low, high + 1), lambda each: value_of(each, lookup))

    return value_of(formula, lookup)


def added_up(body: Expr, letter: Symbol, steps: range, value: Callable[[Expr], Exact]) -> Exact:
    """A sigma, one term at a time."""
    total: Exact = Fraction(0)
    for step in steps:
        total = charged(total + value(substituted(body, {letter: expr_of(step)})))
    return total


@dataclass
class ByFormula(Sequence):
    given: Expr
    start: int = 1

    def term(self, index: int) -> Exact:
        try:
            return charged(formula_at(self.given, index))
        except UndefinedError as error:
            raise UndefinedError(f"at term {index}, {error.reason}") from None

    @property
    def formula(self) -> Expr:
        return self.given

    @cached_property
    def order(self) -> int | None:
        return order_of_formula(self.given)


@dataclass
class ByCases(Sequence):
    pieces: tuple[Piece, ...]
    start: int = 1

    def term(self, index: int) -> Exact:
        for piece in self.pieces:
            left, right = (formula_at(side, index) for side in (piece.when.left, piece.when.right))
            if holds(left, piece.when.relation, right):
                return ByFormula(piece.formula).term(index)
        raise UndefinedError(f"none of the cases covers term {index}")


@dataclass
class BySumFormula(Sequence):
    """`given` is the sum of the first N terms. If it is not 0 at 0, the first term stands apart."""

    given: Expr
    start: int = 1

    def __post_init__(self) -> None:
        try:
            regular = same(formula_at(self.given, 0), 0)
        except UndefinedError:
            regular = False
        self.formula_from = None if regular else self.start + 1

    def total(self, count: int) -> Exact:
        return formula_at(self.given, count) if count else Fraction(0)

    def term(self, index: int) -> Exact:
        if (count := index - self.start + 1) < 1:
            raise UndefinedError(f"the sequence starts at term {self.start}")
        return charged(self.total(count) - self.total(count - 1))

    @cached_property
    def difference(self) -> Expr:
        """The sum up to term N, less the sum before it."""
        shifts = (1 - self.start, -self.start)
        return sub(*(substituted(self.given, {N: add(N, shift)}) for shift in shifts))

    @cached_property
    def formula(self) -> Expr:
        if not is_rational(self.given):
            later = ByFormula(self.difference, self.start + 1)
            if (found := later.linear_formula) is not None:
                return found
        return expr_of(value_of(self.difference))

    @cached_property
    def order(self) -> int | None:
        order = order_of_formula(self.given)
        return None if order is None else order + 1
