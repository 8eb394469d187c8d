"""What every given becomes: a sequence that yields terms, and perhaps a formula."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import count, islice

from seqfit.algebra.expression import Expr, N
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import NoTermError, size
from seqfit.givens.formula_shape import is_rational
from seqfit.patterns.closed_form import closed_form
from seqfit.patterns.frame import Frame
from seqfit.patterns.linear_recurrence import LinearRecurrence, linear_form_of
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import charged, symbols_in, too_long, value_of
from seqfit.symbolic.poly_fraction import PolyFraction
from seqfit.symbolic.work import TooLargeError, spend

MAX_ORDER = 40


class Sequence(ABC):
    """Terms at the subscripts start, start + 1, and so on. They may hold letters or surds."""

    start: int
    # The first subscript at which `formula` holds, if the terms before it are exceptions.
    formula_from: int | None = None

    @abstractmethod
    def term(self, index: int) -> Exact:
        """Raises UndefinedError where there is none, and TooLargeError."""

    def terms(self) -> Iterator[Exact]:
        return map(self.term, count(self.start))

    def opening(self, length: int) -> list[Exact]:
        return list(islice(self.terms(), length))

    @property
    def formula(self) -> Expr | None:
        """In N, as it was given or found. `closed_formula` can work one out."""
        return None

    @property
    def recurrence(self) -> Expr | None:
        """Term N from earlier ones, as it was given or found."""
        return None

    @property
    def order(self) -> int | None:
        """A bound on the order of a constant-coefficient recurrence that the terms obey."""
        return None

    @cached_property
    def linear(self) -> LinearRecurrence | None:
        """That recurrence. It is exact, not guessed: twice the order is enough terms to fix it."""
        order = self.order
        if order is None or order > MAX_ORDER:
            return None
        terms = [term for term in self.opening(2 * order) if isinstance(term, Fraction)]
        if len(terms) < 2 * order:
            return None
        spend(order**3 * (64 + max(map(size, terms))) // 512)
        return linear_form_of(terms, order)

    @cached_property
    def rational(self) -> tuple[Polynomial, Polynomial] | None:
        """The top and bottom, if each term is one polynomial in its subscript over another."""
        formula = self.formula or self.linear_formula
        if formula is None or self.formula_from is not None:
            return None
        if not is_rational(formula) or symbols_in(formula) - {N}:
            return None
        try:
            value = value_of(formula)
        except (TooLargeError, UndefinedError):
            return None
        if isinstance(value, PolyFraction):
            return value.in_one_letter()
        return (Polynomial([value]), Polynomial([1])) if isinstance(value, Fraction) else None

    @property
    def polynomial(self) -> Polynomial | None:
        return self.rational[0] if self.rational and not self.rational[1].degree else None

    @cached_property
    def linear_formula(self) -> Expr | None:
        return closed_form(self.linear, self.frame) if self.linear else None

    @property
    def frame(self) -> Frame:
        return Frame(Fraction(self.start), Fraction(1))

    def far_term(self, index: int) -> Exact | None:
        """By powers of the linear recurrence, if there is one."""
        if self.linear is None:
            return None
        degree = self.linear.characteristic.degree
        spend(index.bit_length() * (20 + degree**2 * (1 + index.bit_length() // 64)))
        try:
            return charged(Fraction(self.linear.term(index - self.start)))
        except NoTermError as error:
            raise too_long() if index >= self.start else UndefinedError(str(error)) from None

    def check_every_term_exists(self) -> None:
        """Raises UndefinedError if the formula divides by zero at any term, however far on."""
        for pole, _ in self.rational[1].flint.roots() if self.rational else ():
            if pole.q == 1 and pole >= self.start:
                self.term(int(pole.p))
