"""The digits of a simple constant, and its continued fraction."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from itertools import count, islice, pairwise
from math import log2

from seqfit.algebra.differences import differences
from seqfit.algebra.expression import Number, mul
from seqfit.algebra.rationals import Value
from seqfit.algebra.real_numbers import continued_fraction, digits_after_point, proved
from seqfit.display.diagram import Cell, Row
from seqfit.families.costly.simple_constants import (
    MOST_BITS,
    Constant,
    constants_between,
    is_fraction,
)
from seqfit.patterns.composed import Composed
from seqfit.patterns.costs import BIT
from seqfit.patterns.diagram_rows import labelled, numbers, part_rows, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_COST = 8 * BIT
_BASE_COST = 3 * BIT  # other than ten
_DERIVED_COST = 3 * BIT

# A constant must be this many bits shorter than what the terms say of it: that is 1 in 256 by luck.
_SAFETY_BITS = 8
# Digits before the point, and the bits to say so. With none, zeros after it may be left out.
_POINTS = ((1, 0), (0, 0), (2, 3), (-1, 3))
_READ = 60
_MOST_ZEROS = 4  # at the end: more are a number that has stopped
_LARGEST_WHOLE_PART = 100


@dataclass(frozen=True)
class Digits(Pattern):
    constant: Constant
    base: int
    before_point: int

    kind = "constant"
    hint = "Write the terms side by side, as the digits of one number."

    @property
    def title(self) -> str:
        return f"Digits of {self.constant.name}"

    @property
    def needs(self) -> int:
        return 1 + int(self.constant.cost / BIT / log2(self.base))

    def terms(self) -> Iterator[Value]:
        scaled = mul(Fraction(self.base) ** -self.before_point, self.constant.expr)
        if isinstance(scaled, Number):
            return digits_after_point(scaled.value, self.base)
        return proved(scaled, lambda value: digits_after_point(value, self.base))

    def compute_cost(self) -> int:
        point = dict(_POINTS)[self.before_point] * BIT
        return _COST + self.constant.cost + point + (self.base != 10) * _BASE_COST

    @property
    def number(self) -> str:
        digits = "".join(map(str, first_terms(self, 8)))
        whole = max(self.before_point, 0)
        return f"{digits[:whole] or 0}.{'0' * -self.before_point}{digits[whole:]}…"

    def describe(self, frame: Frame) -> str:
        name = frame.span(self.constant.expr)
        base = "" if self.base == 10 else f" in base {self.base}"
        return f"{frame.subject} are the digits of {name}, which{base} is `{self.number}`"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        powers = count(self.before_point - 1, -1)
        return labelled(f"power of {self.base}", under(cells, powers))


@dataclass(frozen=True)
class ContinuedFraction(Pattern):
    constant: Constant

    kind = "constant"
    hint = "Work out `first + 1/(second + 1/(third + …))`."

    @property
    def title(self) -> str:
        return f"Continued fraction of {self.constant.name}"

    @property
    def needs(self) -> int:
        return 1 + self.constant.cost // (3 * BIT)  # a typical term tells about three bits

    def terms(self) -> Iterator[Value]:
        return proved(self.constant.expr, continued_fraction)

    def compute_cost(self) -> int:
        return _COST + self.constant.cost

    def describe(self, frame: Frame) -> str:
        nested = " + 1/(".join(map(str, first_terms(self, 3)))
        name = frame.span(self.constant.expr)
        return f"{frame.subject} are the continued fraction of {name}, which is `{nested} + …))`"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        fractions = (Fraction(*pair) for pair in _convergents(self.terms()))
        return labelled("so far", under(cells, fractions))


@dataclass(frozen=True)
class Convergents(Composed):
    quotients: ContinuedFraction
    side: int  # 0 for the tops, 1 for the bottoms

    kind = "constant"
    hint = "Each term is a whole multiple of the one before, plus the one before that."
    own_cost = _DERIVED_COST

    @property
    def title(self) -> str:
        return f"Fractions close to {self.quotients.constant.name}"

    def terms(self) -> Iterator[Value]:
        return (pair[self.side] for pair in _convergents(self.quotients.terms()))

    def describe(self, frame: Frame) -> str:
        pairs = islice(_convergents(self.quotients.terms()), 4)
        fractions = ", ".join(f"{top}/{bottom}" for top, bottom in pairs)
        return (
            f"{frame.subject} are the {('tops', 'bottoms')[self.side]} of `{fractions}, …`, "
            f"where the continued fraction of {frame.span(self.quotients.constant.expr)} is cut off"
        )

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return part_rows("multiple", self.quotients, cells, frame)[:1]


@dataclass(frozen=True)
class BitPlaces(Composed):
    digits: Digits
    digit: int

    kind = "constant"
    hint = "Write a binary number with one digit in these places and the other digit in the rest."
    own_cost = _DERIVED_COST

    @property
    def title(self) -> str:
        return f"Binary {self.digit}s of {self.digits.constant.name}"

    @property
    def needs(self) -> int:
        return self.digits.needs // 2 + 1

    def terms(self) -> Iterator[Value]:
        return (at for at, digit in enumerate(self.digits.terms(), 1) if digit == self.digit)

    def describe(self, frame: Frame) -> str:
        name = frame.span(self.digits.constant.expr)
        return (
            f"{frame.subject} are the places of the {self.digit}s in {name}, "
            f"which in base 2 is `{self.digits.number}`"
        )

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        steps = differences([0, *map(int, numbers(cells))])
        runs = (f"{str(1 - self.digit) * (step - 1)}{self.digit}" for step in steps)
        return labelled("digits", under(cells, runs))


def _convergents(quotients: Iterable[Value]) -> Iterator[tuple[Value, Value]]:
    before: tuple[Value, Value] = 0, 1
    last: tuple[Value, Value] = 1, 0
    for quotient in quotients:
        before, last = last, (quotient * last[0] + before[0], quotient * last[1] + before[1])
        yield last


def find_digits(clues: Clues) -> Iterator[Pattern]:
    terms = clues.integers[:_READ]
    if not terms or min(terms) < 0:
        return
    if (largest := max(terms)) < 10 and any(terms[-_MOST_ZEROS - 1 :]):
        for base in {largest + 1, min(largest + 2, 10), 10 if largest > 5 else largest + 1}:
            yield from _digits(terms, base)
    elif terms[0] and 10 <= largest <= _READ and all(low < high for low, high in pairwise(terms)):
        for digit in (1, 0):
            bits = [digit if at in terms else 1 - digit for at in range(1, largest + 1)]
            found = (each for each in _digits(bits, 2) if not is_fraction(each.constant))
            yield from (BitPlaces(each, digit) for each in found)


def _digits(digits: Sequence[int], base: int) -> Iterator[Digits]:
    whole = reduce(lambda total, digit: total * base + digit, digits)
    told = min(log2(whole + 1), MOST_BITS) - _SAFETY_BITS - (base != 10) * _BASE_COST / BIT
    for before_point, bits in _POINTS if base == 10 and digits[0] else _POINTS[:2]:
        unit = float(base) ** (before_point - len(digits))
        for constant in constants_between(whole * unit, (whole + 1) * unit, told - bits):
            yield Digits(constant, base, before_point)


def find_fractions(clues: Clues) -> Iterator[Pattern]:
    terms = clues.integers[:_READ]
    if not terms or terms[0] < 0 or min(terms[1:]) < 1:
        return
    if any(high < low for low, high in pairwise(terms[1:])) and min(terms[2:]) < 4:
        yield from _continued(terms)
    if tops := _quotients([1, *terms]):
        yield from (Convergents(found, 0) for found in _continued([terms[0], *tops]))
    if terms[0] == 1 and (bottoms := _quotients([0, *terms])):
        # The bottoms do not show the whole part.
        every = (_continued([whole, *bottoms], whole) for whole in range(_LARGEST_WHOLE_PART))
        yield from (Convergents(found, 1) for each in every for found in each)


def _quotients(terms: Sequence[int]) -> list[int]:
    """The multiples in term = multiple × last + the one before, if they are whole and positive.

    >>> _quotients([1, 3, 22, 333]), _quotients([1, 3, 23])
    ([7, 15], [])
    """
    triples = zip(terms, terms[1:], terms[2:], strict=False)
    steps = [divmod(term - far, near) if near else (0, 0) for far, near, term in triples]
    return [step for step, _ in steps] if all(step > 0 and not rest for step, rest in steps) else []


def _continued(quotients: Sequence[int], tried: int = 0) -> Iterator[ContinuedFraction]:
    *_, before, last = _convergents(quotients)
    ends = Fraction(*last), Fraction(last[0] + before[0], last[1] + before[1])
    if max(ends) > _LARGEST_WHOLE_PART**2:
        return
    told = min(2 * last[1].numerator.bit_length() - 1, MOST_BITS) - _SAFETY_BITS
    bits = min(told, 20) if tried > 2 else told
    for constant in constants_between(float(min(ends)), float(max(ends)), bits):
        if not is_fraction(constant):
            yield ContinuedFraction(constant)
