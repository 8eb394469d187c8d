"""An irrational number's multiples or powers, rounded: ⌊mφ⌋ (a Beatty sequence), ⌊π^m⌋, ⌊e·m!⌋."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import count, product
from math import factorial, floor, log2

from seqfit.algebra.expression import Expr, Number, add, call, mul, power
from seqfit.algebra.rationals import NoTermError, Value
from seqfit.algebra.real_numbers import bounds, proved_floor
from seqfit.display.diagram import Cell, Row
from seqfit.families.costly.simple_constants import (
    MOST_BITS,
    Constant,
    constants_between,
    is_fraction,
)
from seqfit.patterns.costs import BIT
from seqfit.patterns.diagram_rows import labelled, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 10 * BIT
_ROUNDING_COST = 4 * BIT  # other than down

# That any one constant gives every term is the evidence, so its name may be a little long.
_LEEWAY_BITS = 2
_LONGEST_BITS = 200
_MOST_TERMS = 20
_MOST_WALKED = 5_000


@dataclass(frozen=True)
class _Growth:
    words: str
    write: Callable[[Expr, int], Expr]
    undo: Callable[[float, int], float]
    reach: int


_MULTIPLES = _Growth("times `m`", mul, lambda value, m: value / m, 10**100)
_POWERS = _Growth("to the power `m`", power, lambda value, m: max(value, 0) ** (1 / m), 500)
_FACTORIALS = _Growth(
    "times `m!`", lambda c, m: mul(c, factorial(m)), lambda value, m: value / factorial(m), 300
)
# How far below the term the exact value may lie.
_ROUNDINGS = {"down": 0.0, "to the nearest whole number": 0.5, "up": 1.0}


@dataclass(frozen=True)
class Rounded(Pattern):
    constant: Constant
    growth: _Growth
    rounding: str
    start: int

    kind = "floor"
    title = "A constant, rounded"
    hint = "The terms keep close to a smooth rule whose values are not whole."

    @property
    def needs(self) -> int:
        return 2 + self.constant.cost // (3 * BIT)

    def terms(self) -> Iterator[Value]:
        yield from map(self.term, range(_MOST_WALKED))
        raise NoTermError(f"the limit for this rule is {_MOST_WALKED:,} terms in a row")

    def term(self, position: int) -> int:
        if not 0 <= self.start + position <= self.growth.reach:
            raise NoTermError(f"the limit for this rule is `m` from 0 to {self.growth.reach:.3g}")
        exact = self._exact(position)
        if self.rounding == "up":
            return -proved_floor(mul(-1, exact))
        return proved_floor(add(exact, Fraction(_ROUNDINGS[self.rounding])))

    def _exact(self, position: int) -> Expr:
        constant, m = self.constant.expr, self.start + position
        if isinstance(constant, Number) and self.growth is _POWERS:
            return Number(constant.value**m)
        return self.growth.write(constant, m)

    def compute_cost(self) -> int:
        return _COST + self.constant.cost + (self.rounding != "down") * _ROUNDING_COST

    def formula(self, frame: Frame) -> Expr | None:
        """For multiples of roots and of π, which are the constants that a formula may hold."""
        letters = set(filter(str.isalpha, self.constant.name))
        if self.growth is not _MULTIPLES or letters - {"π"}:
            return None
        value = mul(frame.position(self.start), self.constant.expr)
        if self.rounding == "up":
            return call("ceiling", value)
        return call("floor", add(value, Fraction(_ROUNDINGS[self.rounding])))

    def describe(self, frame: Frame) -> str:
        places = ", ".join(str(self.start + at) for at in range(3))
        value = f"{frame.span(self.constant.expr)} {self.growth.words},"
        golden = ", where `φ` is the golden ratio" if "φ" in value else ""
        return f"{frame.subject} are {value} rounded {self.rounding}, for `m = {places}, …`{golden}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        hundredths = (floor(100 * bounds(self._exact(at))[1]) for at in range(len(cells)))
        values = (f"{value // 100}.{value % 100:02}…" for value in hundredths)
        return [
            Row("m", tuple(under(cells, count(self.start)))),
            *labelled("value", under(cells, values)),
        ]


def find(clues: Clues) -> Iterator[Rounded]:
    terms = clues.integers[:_MOST_TERMS]
    if (
        not terms
        or terms[0] < 0
        or terms != sorted(terms)
        or terms[-1].bit_length() > _LONGEST_BITS
    ):
        return
    for growth, rounding, start in product((_MULTIPLES, _POWERS, _FACTORIALS), _ROUNDINGS, (1, 0)):
        lows = [(term - _ROUNDINGS[rounding], m) for m, term in enumerate(terms, start) if m]
        low = max(growth.undo(value, m) for value, m in lows)
        high = min(growth.undo(value + 1, m) for value, m in lows)
        if not 0 < low <= high * (1 + 2**-MOST_BITS):
            continue
        told = -log2(max(high / low - 1, 2**-MOST_BITS))
        for constant in constants_between(min(low, high), high, told + _LEEWAY_BITS):
            if growth is _POWERS or not is_fraction(constant):
                yield Rounded(constant, growth, rounding, start)
