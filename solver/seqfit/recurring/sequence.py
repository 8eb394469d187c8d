"""The terms of a recurring sequence, from its first few."""

from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from operator import mul as times

from flint import fmpq_poly

from seqfit.algebra.differences import difference_rows, own_difference_weights
from seqfit.algebra.expression import Expr, add, earlier, mul
from seqfit.algebra.polynomial import Polynomial
from seqfit.display.number_text import number_text
from seqfit.display.prose import counted, quote
from seqfit.errors import InputError
from seqfit.limits import MAX_VALUE_DIGITS, bits_for
from seqfit.patterns.linear_recurrence import LinearRecurrence
from seqfit.question import Question

MAX_ORDER = 12
# A term gains a bit with each place forwards, and at most this many with each place back.
_BITS_A_PLACE_BACK = 3


@dataclass(frozen=True)
class Recurring:
    """The one sequence that opens with these k terms and equals its own k-th difference.

    >>> [int(term) for term in Recurring(tuple(map(Fraction, (0, 1, 3)))).terms(8)]
    [0, 1, 3, 6, 11, 21, 42, 85]
    """

    opening: tuple[Fraction, ...]
    start: Fraction = Fraction(1)

    @property
    def order(self) -> int:
        return len(self.opening)

    @property
    def edge(self) -> tuple[Fraction, ...]:
        """The first entry of each row above the repeated one."""
        return tuple(row[0] for row in difference_rows(self.opening))

    def terms(self, count: int) -> tuple[Fraction, ...]:
        terms, multipliers = list(self.opening), own_difference_weights(self.order)
        while len(terms) < count:
            terms.append(sum(map(times, multipliers, reversed(terms)), Fraction(0)))
        return tuple(terms[:count])

    def table(self, count: int) -> list[tuple[Fraction, ...]]:
        """That many terms and their differences, down to the row that repeats the terms."""
        return list(islice(difference_rows(self.terms(count)), self.order + 1))

    def term(self, index: Fraction) -> Fraction:
        characteristic = Polynomial(fmpq_poly([-1, 1]) ** self.order - 1)
        return Fraction(LinearRecurrence(characteristic, self.opening).term(self._place_of(index)))

    def _place_of(self, index: Fraction) -> int:
        place, asked = index - self.start, quote(number_text(index))
        if place.denominator != 1:
            raise InputError(
                f"There is no term at {asked}: the indices go up by 1.", example="0 1 3 at=20"
            )
        if place < 0 and self.order % 2 == 0:
            raise InputError(
                f"There is no term at {asked}: a sequence of even order cannot be run backwards.",
                example="0 1 3 at=-2",
            )
        if max(place, -place * _BITS_A_PLACE_BACK) > bits_for(MAX_VALUE_DIGITS):
            raise InputError(
                f"The term at {asked} is too long to write: the limit is "
                f"{MAX_VALUE_DIGITS:,} digits.",
                example="0 1 3 at=100",
            )
        return int(place)


def basis(order: int, start: Fraction = Fraction(1)) -> tuple[Recurring, ...]:
    """The sequences that open with a single 1. Every other is a sum of their multiples."""
    return tuple(
        Recurring(tuple(Fraction(at == one) for at in range(order)), start) for one in range(order)
    )


def recurrence(order: int) -> Expr:
    """a(n) in earlier terms."""
    weights = enumerate(own_difference_weights(order), 1)
    return add(*(mul(weight, earlier(back)) for back, weight in weights))


def recurring_through(question: Question, order: int) -> Recurring:
    """The sequence that the first terms fix. Any further terms must agree with it."""
    if question.step != 1:
        raise InputError("A recurring sequence needs indices that go up by 1.", example="0 1 3")
    opening = tuple(term for term in question.terms[:order] if term is not None)
    if len(opening) < order:
        raise InputError(
            f"Order {order} needs the first {counted(order, 'term')}, "
            f"but I have only {len(opening)} of them.",
            example="0 1 3 order=3",
        )
    sequence = Recurring(opening, question.indices[0])
    expected = sequence.terms(len(question.terms))
    for index, given, term in zip(question.indices, question.terms, expected, strict=True):
        if given is not None and given != term:
            at, wrong, right = (
                quote(number_text(each, question.decimal)) for each in (index, given, term)
            )
            raise InputError(
                f"The term at n = {at} is {wrong}, but order {order} makes it {right}.",
                example="0 1 3 6 11 order=3",
            )
    return sequence
