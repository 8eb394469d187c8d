"""Rules about a term and its neighbours: what they add up to, or how two of them make the next."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle, islice, pairwise, starmap
from math import prod
from operator import add, mul, sub

from seqfit.algebra.rationals import (
    MAX_VALUE_BITS,
    Value,
    magnitude,
    present,
    ratio,
    size,
    too_long,
)
from seqfit.display.diagram import Cell, Row
from seqfit.families.explicit.polynomial import is_constant
from seqfit.patterns.costs import BIT, each_cost, list_cost
from seqfit.patterns.diagram_rows import between, labelled, under, worked_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_TOTAL_BITS = {("+", 2): 5, ("+", 3): 5, ("×", 2): 6}  # by the operation and the number of terms
_FROM_TWO_COST = 9 * BIT
_SUM_OF_ALL_COST = 8 * BIT

_NOUNS = {"+": "sum", "×": "product", "−": "difference"}
_APPLY: dict[str, Callable[[Value, Value], Value]] = {
    "+": add,
    "×": mul,
    "−": lambda far, near: magnitude(sub(far, near)),
}
_TURNS = ("+×", "×+", "+−", "−+", "−")


@dataclass(frozen=True)
class NeighbourTotals(Pattern):
    """The sums, or products, of each few terms in a row follow a rule."""

    seeds: tuple[Value, ...]  # one fewer than go into a total
    sign: str
    totals: Pattern

    kind = "neighbours"
    hint = "Add, or multiply, the terms that stand next to each other."

    @property
    def title(self) -> str:
        return f"{_NOUNS[self.sign].capitalize()}s of neighbours"

    @property
    def needs(self) -> int:
        return len(self.seeds) + self.totals.needs

    def terms(self) -> Iterator[Value]:
        yield from self.seeds
        recent = self.seeds
        for total in self.totals.terms():
            recent = (*recent[1:], self._rest(total, recent))
            yield recent[-1]

    def compute_cost(self) -> int:
        return _opening_cost(self.sign, self.seeds) + self.totals.cost

    def earlier(self) -> "NeighbourTotals | None":
        if (totals := self.totals.earlier()) is None:
            return None
        first = self._rest(next(totals.terms()), self.seeds)
        return NeighbourTotals((first, *self.seeds[:-1]), self.sign, totals)

    def describe(self, frame: Frame) -> str:
        count = "two" if len(self.seeds) == 1 else "three"
        return self.totals.describe(frame.part(f"the {_NOUNS[self.sign]}s of {count} in a row"))

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        totals = first_terms(self.totals, len(cells) - len(self.seeds))
        own = between(cells, totals) if len(self.seeds) == 1 else under(cells[2:], totals)
        label = _NOUNS[self.sign] if len(self.seeds) == 1 else "last 3"
        return labelled(label, own, self.totals.rows(own, frame.part("the totals")))

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        if (start := position - len(self.seeds)) < 0:
            return None
        numbers = [first_terms(self.totals, start + 1)[-1], *terms[start:position]]
        return (" − " if self.sign == "+" else " ÷ ").join(map(frame.operand, numbers))

    def _rest(self, total: Value, others: Sequence[Value]) -> Value:
        return total - sum(others) if self.sign == "+" else ratio(total, prod(others))


@dataclass(frozen=True)
class FromTwo(Pattern):
    """The two terms before, joined by operations that take turns, or cut to the last digit."""

    seeds: tuple[Value, ...]
    signs: str
    last_digit: bool

    title = "From the two before"
    hint = "Try adding, subtracting or multiplying the two terms just before."
    needs = 2

    @property
    def kind(self) -> str:
        return "digit-rule" if self.last_digit else "neighbours"

    def terms(self) -> Iterator[Value]:
        yield from self.seeds
        far, near = self.seeds
        for sign in cycle(self.signs):
            if size(near) > MAX_VALUE_BITS:
                raise too_long()
            made = _APPLY[sign](far, near)
            far, near = near, made % 10 if self.last_digit else made
            yield near

    def compute_cost(self) -> int:
        return _FROM_TWO_COST + list_cost(self.seeds)

    def describe(self, frame: Frame) -> str:
        made = " and the ".join(_NOUNS[sign] for sign in self.signs)
        how = "the last digit of " if self.last_digit else "in turn " * (len(self.signs) > 1)
        return f"{frame.each()} is {how}the {made} of the two before it"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        if not self.last_digit:
            return worked_rows(self, cells, frame)
        whole = starmap(_APPLY[self.signs], pairwise(self.terms()))
        return labelled(_NOUNS[self.signs], under(cells[2:], whole))

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        if position < 2:
            return None
        sign, pair = self.signs[position % len(self.signs)], terms[position - 2 : position]
        ordered = sorted(pair, reverse=True) if sign == "−" else pair
        text = f" {sign} ".join(map(frame.operand, ordered))
        return f"({text}) mod 10" if self.last_digit else text


@dataclass(frozen=True)
class SumOfAll(Pattern):
    seeds: tuple[Value, ...]

    kind = "neighbours"
    title = "Running total"
    hint = "Add up all the terms so far."
    needs = 2

    def terms(self) -> Iterator[Value]:
        yield from self.seeds
        total = sum(self.seeds)
        while True:
            yield total
            total *= 2

    def compute_cost(self) -> int:
        return _SUM_OF_ALL_COST + each_cost(self.seeds)

    def describe(self, frame: Frame) -> str:
        return f"from the third on, {frame.each()} is the sum of all those before it"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return labelled("so far", under(cells[1:], islice(self.terms(), 2, None)))


def _opening_cost(sign: str, seeds: Sequence[Value]) -> int:
    return _TOTAL_BITS[sign, len(seeds) + 1] * BIT + each_cost(seeds)


def find_totals(clues: Clues) -> Iterator[NeighbourTotals]:
    terms = clues.terms
    for sign, width in _TOTAL_BITS:
        seeds = tuple(present(terms[: width - 1]))
        windows = [present(terms[at : at + width]) for at in range(len(terms) - width + 1)]
        combine = sum if sign == "+" else prod
        totals = [combine(window) if len(window) == width else None for window in windows]
        if len(seeds) == width - 1 and len(present(totals)) > 2:
            for found in clues.explain(totals, _opening_cost(sign, seeds)):
                if not is_constant(found):  # that is a repeating block
                    yield NeighbourTotals(seeds, sign, found)


def find_from_two(clues: Clues) -> Iterator[Pattern]:
    first, second = clues.values[0], clues.terms[1]
    if clues.integers and 0 <= min(clues.integers) <= max(clues.integers) <= 9:
        for digit in range(10) if second is None else (second,):
            yield from (FromTwo((first, digit), sign, last_digit=True) for sign in "+×")
    if second is not None:
        yield from (FromTwo((first, second), signs, last_digit=False) for signs in _TURNS)
        yield SumOfAll((first, second))
    elif (third := clues.terms[2]) is not None:
        yield SumOfAll((first, third - first))
