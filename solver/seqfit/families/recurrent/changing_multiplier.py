"""A multiplier or divisor from a familiar list, with something added before or after it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import repeat

from seqfit.algebra.differences import differences
from seqfit.algebra.rationals import Value, exact, magnitude, present, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.geometric import Geometric
from seqfit.families.explicit.periodic import Periodic
from seqfit.families.explicit.polynomial import PolynomialPattern, is_constant
from seqfit.families.known import PRIMES
from seqfit.families.known.match import WellKnown
from seqfit.families.recurrent.multiply_add import needs_if_counting
from seqfit.patterns.costs import BIT, each_cost, log2, number_cost
from seqfit.patterns.diagram_rows import between, labelled, operations, step_text, with_step
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_COST = 7 * BIT  # and the `cost` of the multipliers
_RISE_BITS: dict[Value, int] = {1: 1, Fraction(1, 2): 3, 2: 3, -1: 3, -2: 5}
_NAMED_LIST_BITS = 5
_DIVIDING_BITS = 2
_CHEAPEST_ADDENDS = 4 * BIT

_LONGEST = 16
_TRIED = 3


@dataclass(frozen=True)
class Multipliers:
    numbers: Pattern
    cost: int
    sign: str = "×"

    def factor(self, number: Value) -> Value:
        return number if self.sign == "×" else ratio(1, number)


@dataclass(frozen=True)
class ChangingMultiplier(Pattern):
    first: Value
    multipliers: Multipliers
    addends: Pattern
    adds_first: bool

    kind = "multiply-add"
    title = "Multiply and add"
    hint = "See roughly how many times larger each term is than the last, then what is left over."

    @property
    def needs(self) -> int:
        return 2 + needs_if_counting(self.addends)

    def terms(self) -> Iterator[Value]:
        term = self.first
        yield term
        for number, addend in zip(
            self.multipliers.numbers.terms(), self.addends.terms(), strict=False
        ):
            factor = self.multipliers.factor(number)
            term = exact((term + addend) * factor if self.adds_first else term * factor + addend)
            yield term

    def compute_cost(self) -> int:
        return _COST + number_cost(self.first) + self.multipliers.cost + self.addends.cost

    def earlier(self) -> "ChangingMultiplier | None":
        numbers, addends = self.multipliers.numbers.earlier(), self.addends.earlier()
        if numbers is None or addends is None:
            return None
        factor, addend = self.multipliers.factor(next(numbers.terms())), next(addends.terms())
        first = ratio(self.first - addend * (factor if self.adds_first else 1), factor)
        sooner = Multipliers(numbers, self.multipliers.cost, self.multipliers.sign)
        return ChangingMultiplier(first, sooner, addends, self.adds_first)

    def describe(self, frame: Frame) -> str:
        steps = ", ".join(
            " then ".join(step_text(sign, number, frame) for sign, number in self._step(at))
            for at in range(len(first_terms(self.addends, 3)))
        )
        opening = f"{frame.each()} comes from the one before by `{steps}, …`"
        numbers = self.multipliers.numbers
        name = "the multipliers" if self.multipliers.sign == "×" else "the divisors"
        clauses = [numbers.describe(frame.part(name))]
        if not is_constant(self.addends):
            clauses.append(self.addends.describe(frame.part("the numbers added")))
        return f"{opening}, where {', and '.join(clauses)}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        parts = [(self.multipliers.sign, self.multipliers.numbers), ("+", self.addends)]
        first, then = (
            operations(between(cells, first_terms(part, len(cells) - 1)), repeat(sign), frame)
            for sign, part in parts[:: -1 if self.adds_first else 1]
        )
        return labelled("first", first) + labelled("then", then)

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        if not position:
            return None
        first, then = self._step(position - 1)
        text = with_step(frame.operand(terms[position - 1]), *first, frame)
        return with_step(f"({text})" if self.adds_first else text, *then, frame)

    def _step(self, position: int) -> list[tuple[str, Value]]:
        """The two operations that lead on from a position, in order."""
        scaling = self.multipliers.sign, first_terms(self.multipliers.numbers, position + 1)[-1]
        adding = "+", first_terms(self.addends, position + 1)[-1]
        return [adding, scaling] if self.adds_first else [scaling, adding]


def _familiar() -> Iterator[Multipliers]:
    half = Fraction(1, 2)
    for rise, bits in _RISE_BITS.items():
        for start in (*range(1, 13), *((half, 3 * half) if rise in (1, half) else ())):
            cost = bits * BIT + 3 * log2(int(start) + (start != int(start)) * 2) // 2
            yield Multipliers(PolynomialPattern((start, rise)), cost)
            if abs(rise) == 1 and start == int(start):
                yield Multipliers(
                    PolynomialPattern((start, rise)), cost + _DIVIDING_BITS * BIT, "÷"
                )
    named: list[Pattern] = [Geometric(start, 2) for start in (half, 1, 2)]
    named += [Geometric(start, half) for start in (4, 6, 8)]
    named += [PolynomialPattern((1, 3, 2)), PolynomialPattern((4, 5, 2))]
    named += [WellKnown(PRIMES, 0), WellKnown(PRIMES, 1), Periodic((2, 3)), Periodic((3, 2))]
    yield from (Multipliers(numbers, _NAMED_LIST_BITS * BIT) for numbers in named)


@cache
def _with_factors() -> list[tuple[Multipliers, list[tuple[int, int]]]]:
    """Each familiar list with its factors' tops and bottoms, for as long as they are positive."""
    listed = ((each, first_terms(each.numbers, _LONGEST)) for each in _familiar())
    return [
        (each, [each.factor(number).as_integer_ratio() for number in numbers if number > 0])
        for each, numbers in listed
    ]


def find(clues: Clues) -> Iterator[ChangingMultiplier]:
    scaled = dict(zip(clues.positions, clues.scaled, strict=False))
    steps = [(at, term, scaled[at + 1]) for at, term in scaled.items() if at + 1 in scaled]
    first, count = clues.values[0], len(clues.terms) - 1
    if len(steps) < 2 or steps[-1][1] * steps[-1][2] <= 0:
        return
    last, before, after = map(abs, steps[-1])
    opening, trials = _COST + number_cost(first), []
    for multipliers, factors in _with_factors():
        if len(factors) < count or opening + multipliers.cost + _CHEAPEST_ADDENDS >= clues.ceiling:
            continue
        top, bottom = factors[last]
        if not 6 * after * bottom < 10 * before * top < 15 * after * bottom:
            continue
        for adds_first in (False, True):
            addends: list[Value | None] = [None] * count
            for at, term, following in steps:
                top, bottom = factors[at]
                left, unit = following * bottom - term * top, top if adds_first else bottom
                if 2 * left % unit:
                    break  # far more of a fraction than the terms are
                addends[at] = ratio(left, unit * clues.denominator)
            else:
                if any(addends):
                    rough = multipliers.cost + _roughness(present(addends))
                    trials.append((rough, multipliers, adds_first, addends))
    for _, multipliers, adds_first, addends in sorted(trials, key=lambda t: t[0])[:_TRIED]:
        for found in clues.explain(addends, opening + multipliers.cost, deeper=2):
            yield ChangingMultiplier(first, multipliers, found, adds_first)


def _roughness(values: Sequence[Value]) -> int:
    """About what it costs to list them, signs aside, if they are nearly in a line."""
    sizes = list(map(magnitude, values))
    slopes = differences(sizes)
    return min(each_cost(sizes), each_cost([sizes[0], slopes[0], *differences(slopes)]))
