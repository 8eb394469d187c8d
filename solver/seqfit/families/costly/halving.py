"""Each term from the term half as far along, or a third as far: a(2m) and a(2m + 1) from a(m)."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations, count, product

from seqfit.algebra.expression import ONE, Expr, Symbol, add, call, mul
from seqfit.algebra.linear_relations import first_relation, has_relation
from seqfit.algebra.rationals import NoTermError, Value
from seqfit.display.diagram import Cell, Row
from seqfit.display.formula_text import as_text
from seqfit.patterns.costs import BIT, each_cost, integer_cost, patternless_cost
from seqfit.patterns.diagram_rows import labelled, numbers, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

Weights = tuple[int, ...]  # of a(m), a(m + 1), the term just before, m and 1

_COST = 8 * BIT
_SOURCE_COST = BIT

_M = Symbol("m")
_SOURCES = 5
_FIRST_PLACE = 3  # place 2 would be its own a(m + 1)
_MOST_COST_PERCENT = 75
_MOST_USED = 3
_FEWEST_SPARE = 3
_LONGEST_PLACE_BITS = 200


@dataclass(frozen=True)
class Halving(Pattern):
    start: int  # the place of the first term: 0 or 1
    seeds: tuple[int, ...]
    rules: tuple[Weights, ...]  # one for each remainder of the place

    kind = "halving-recurrence"
    title = "Recurrence on the place"

    @property
    def hint(self) -> str:
        share = "half" if len(self.rules) == 2 else "a third"
        return f"Compare each term with the one {share} as far along."

    @property
    def needs(self) -> int:
        return len(self.seeds) + sum(weight != 0 for rule in self.rules for weight in rule)

    def terms(self) -> Iterator[Value]:
        return map(self._by_place(), count(self.start))

    def term(self, position: int) -> Value | None:
        if position < 0 or any(rule[2] for rule in self.rules):
            return None
        if position.bit_length() > _LONGEST_PLACE_BITS:
            raise NoTermError(f"the limit for this rule is place `2^{_LONGEST_PLACE_BITS}`")
        return self._by_place()(self.start + position)

    def _by_place(self) -> Callable[[int], int]:
        @cache
        def at(place: int) -> int:
            if place < self.start + len(self.seeds):
                return self.seeds[place - self.start]
            m, remainder = divmod(place, len(self.rules))
            *weights, slope, constant = self.rules[remainder]
            pairs = zip(weights, (m, m + 1, place - 1), strict=True)
            return (
                sum(weight * at(source) for weight, source in pairs if weight)
                + slope * m
                + constant
            )

        return at

    def compute_cost(self) -> int:
        used = [weight for rule in self.rules for weight in rule if weight]
        return _COST + each_cost(self.seeds) + sum(_SOURCE_COST + integer_cost(w) for w in used)

    def describe(self, frame: Frame) -> str:
        laws = [f"`{' = '.join(map(as_text, self._law(at)))}`" for at in range(len(self.rules))]
        return (
            f"if {frame.subject} are called `t({self.start}), t({self.start + 1}), …`, then after "
            f"{frame.listed(self.seeds)} they follow {', '.join(laws[:-1])} and {laws[-1]}"
        )

    def _law(self, remainder: int) -> tuple[Expr, Expr]:
        place = add(mul(len(self.rules), _M), remainder)
        sources = (*(call("t", at) for at in (_M, add(_M, 1), add(place, -1))), _M, ONE)
        return call("t", place), add(*map(mul, self.rules[remainder], sources))

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        values, later = numbers(cells), cells[len(self.seeds) :]
        halves = [(self.start + at) // len(self.rules) for at in range(len(self.seeds), len(cells))]
        sources = under(later, (values[m - self.start] for m in halves))
        return [Row("m", tuple(under(later, halves))), *labelled("t(m)", sources)]


def find(clues: Clues) -> Iterator[Halving]:
    for parts, start in product((2, 3), (0, 1)) if clues.integers else ():
        terms = [0] * start + clues.integers
        rules = []
        for remainder in range(parts):
            if (rule := _rule(terms, parts, remainder)) is None:
                break
            rules.append(rule)
        if len(rules) == parts and any(rule[0] or rule[1] for rule in rules):
            pattern = Halving(start, tuple(terms[start:_FIRST_PLACE]), tuple(rules))
            if 100 * pattern.cost <= _MOST_COST_PERCENT * patternless_cost(clues.values):
                yield pattern


def _rule(terms: list[int], parts: int, remainder: int) -> Weights | None:
    """With the fewest sources."""
    places = [at for at in range(_FIRST_PLACE, len(terms)) if at % parts == remainder]
    wanted = [terms[at] for at in places]
    rows = [(terms[m := at // parts], terms[m + 1], terms[at - 1], m, 1) for at in places]
    columns = list(zip(*rows, strict=True))
    most = min(_MOST_USED, len(places) - _FEWEST_SPARE)
    if most < 1 or not has_relation([*columns, wanted]):
        return None
    if not any(wanted):
        return (0,) * _SOURCES
    for chosen in (
        each for size in range(most) for each in combinations(range(_SOURCES), size + 1)
    ):
        relation = first_relation([*(columns[at] for at in chosen), wanted])
        if relation and len(relation) > len(chosen) and relation[-1] == 1:
            weights = dict(zip(chosen, relation, strict=False))
            return tuple(-weights.get(at, 0) for at in range(_SOURCES))
    return None
