"""Arithmetic and geometric sequences, with their formulas as a school writes them."""

from abc import abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, pairwise
from typing import ClassVar, Self

from seqfit.algebra.expression import (
    ONE,
    Expr,
    N,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    add,
    earlier,
    mul,
    power,
    split_sign,
)
from seqfit.givens.sequence import MAX_ORDER, Sequence
from seqfit.problem.quantities import DIFFERENCE, RATIO
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import (
    charged,
    divided,
    expr_of,
    holds,
    raised,
    same,
    typed,
    value_of,
    whole,
)

FIRST_TERM = Symbol("a_1")  # so named that it sorts before d and r, as in a + 2d
_TWO, _MINUS_ONE = expr_of(2), expr_of(-1)


@dataclass
class Progression(Sequence):
    """The trees are in FIRST_TERM and `symbol`, and are not simplified."""

    first: Exact
    constant: Exact
    start: int = 1

    kind: ClassVar[str]
    symbol: ClassVar[Symbol]

    @staticmethod
    @abstractmethod
    def between(left: Exact, right: Exact) -> Exact | None:
        """The constant that leads from one term to the next, if any does."""

    @abstractmethod
    def term_tree(self, steps: Expr) -> Expr:
        """The term that many steps after the first."""

    @abstractmethod
    def total_tree(self, count: Expr) -> Expr: ...

    @abstractmethod
    def total(self, count: int) -> Exact: ...

    @property
    @abstractmethod
    def formula(self) -> Expr: ...

    @classmethod
    def through(cls, terms: Iterable[Exact], start: int) -> Self | None:
        """The progression that has these terms, two or more, if there is one."""
        found = None
        for left, right in pairwise(terms):
            if (constant := cls.between(left, right)) is None:
                return None
            found = found or cls(left, constant, start)
            if not same(constant, found.constant):
                return None
        return found

    def value(self, tree: Expr) -> Exact:
        known: dict[Expr, Exact] = {FIRST_TERM: self.first, self.symbol: self.constant}
        return value_of(tree, known.get)

    def steps_to(self, index: Expr) -> Expr:
        return Sum((index, expr_of(-self.start))) if self.start else index


class Arithmetic(Progression):
    kind = "arithmetic"
    symbol = DIFFERENCE
    order = 2

    @staticmethod
    def between(left: Exact, right: Exact) -> Exact:
        return charged(right - left)

    def term(self, index: int) -> Exact:
        return charged(self.first + self.constant * (index - self.start))

    def total(self, count: int) -> Exact:
        return charged((self.first * 2 + self.constant * (count - 1)) * Fraction(count, 2))

    def term_tree(self, steps: Expr) -> Expr:
        return Sum((FIRST_TERM, Product((steps, DIFFERENCE))))

    def total_tree(self, count: Expr) -> Expr:
        ends = Sum((Product((_TWO, FIRST_TERM)), Product((minus(count, ONE), DIFFERENCE))))
        return Product((Quotient(count, _TWO), ends))

    @property
    def formula(self) -> Expr:
        slope, rest = mul(expr_of(self.constant), N), expr_of(self.term(0))
        falling = split_sign(slope)[0] and not split_sign(rest)[0] and not same(self.term(0), 0)
        return Sum((rest, slope)) if falling else add(slope, rest)

    @property
    def recurrence(self) -> Expr:
        return add(earlier(1), expr_of(self.constant))


class Geometric(Progression):
    kind = "geometric"
    symbol = RATIO
    order = 1

    @staticmethod
    def between(left: Exact, right: Exact) -> Exact | None:
        return None if same(left, 0) or same(right, 0) else divided(right, left)

    def term(self, index: int) -> Exact:
        return charged(self.first * raised(self.constant, index - self.start))

    def total(self, count: int) -> Exact:
        if same(self.constant, 1):
            return self.first * count
        scale = divided(self.first, self.constant - 1)
        return charged(scale * (raised(self.constant, count) - 1))

    def term_tree(self, steps: Expr) -> Expr:
        return Product((FIRST_TERM, RATIO if steps == ONE else Power(RATIO, steps)))

    def total_tree(self, count: Expr) -> Expr:
        """Whichever way round keeps the bottom positive."""
        if same(self.constant, 1):
            return Product((count, FIRST_TERM))
        grown = Power(RATIO, count)
        if holds(self.constant, "<", Fraction(1)):
            return Quotient(Product((FIRST_TERM, minus(ONE, grown))), minus(ONE, RATIO))
        return Quotient(Product((FIRST_TERM, minus(grown, ONE))), minus(RATIO, ONE))

    @property
    def formula(self) -> Expr:
        return scaled(self.first, power(expr_of(self.constant), add(N, -self.start)))

    @property
    def recurrence(self) -> Expr:
        return scaled(self.constant, earlier(1))


LIMIT_TREE = Quotient(FIRST_TERM, Sum((ONE, Product((_MINUS_ONE, RATIO)))))
PROGRESSIONS: dict[str, type[Progression]] = {"arithmetic": Arithmetic, "geometric": Geometric}


def as_progression(
    sequence: Sequence, kinds: Iterable[type[Progression]] = (Arithmetic, Geometric)
) -> Progression | None:
    """The same sequence as a progression, where that is proved: by two terms past its order."""
    for kind in kinds:
        if isinstance(sequence, kind):
            return sequence
    order = sequence.order
    if order is None and sequence.polynomial is not None:
        order = sequence.polynomial.degree + 1
    if order is None or order > MAX_ORDER:
        return None
    found = (kind.through(islice(sequence.terms(), order + 2), sequence.start) for kind in kinds)
    return next(filter(None, found), None)


def minus(left: Expr, right: Expr) -> Expr:
    """The subtraction, left undone."""
    return Sum((left, _MINUS_ONE if right == ONE else Product((_MINUS_ONE, right))))


def scaled(factor: Exact, expr: Expr) -> Expr:
    """The product, with a fraction kept in front, where a teacher keeps the first term."""
    if expr == ONE or whole(factor) is not None:
        return mul(expr_of(factor), expr)
    negative, size = split_sign(typed(factor))
    return Product((_MINUS_ONE, size, expr) if negative else (size, expr))
