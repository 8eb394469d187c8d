"""Each term a fixed combination of the terms before it, as in Fibonacci's sequence."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import islice, repeat
from operator import mul as times

from seqfit.algebra.differences import own_difference_weights
from seqfit.algebra.expression import Expr, add, mul
from seqfit.algebra.linear_relations import first_relation
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value, magnitude, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import superscript
from seqfit.display.prose import ordinal
from seqfit.families.composite.late_start import LateStart
from seqfit.patterns.costs import BIT, each_cost, list_cost, log2, number_cost, polynomial_cost
from seqfit.patterns.diagram_rows import differenced, labelled, numbers, under, worked_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 5 * BIT
_CHOSEN_PAIR_COST = 4 * BIT  # two terms added or subtracted, but not the sum of the last two
_WEIGHTS_COST = 2 * BIT
_CONSTANT_COST = BIT
_FAMOUS_COST = 5 * BIT  # at most, for the seeds, and for the weights, of a famous sequence

_COUNTS = {2: "two", 3: "three", 4: "four", 5: "five"}
_LONGEST_LAG = 12
# By the weights and the first two terms; the numbers are those of the sequences so begun.
_FAMOUS = {
    ((1, 1), (0, 1)): ("Fibonacci numbers", "A000045"),
    ((1, 1), (2, 1)): ("Lucas numbers", "A000032"),
    ((2, 1), (0, 1)): ("Pell numbers", "A000129"),
    ((2, 1), (1, 1)): ("Half-companion Pell numbers", "A001333"),
    ((1, 2), (0, 1)): ("Jacobsthal numbers", "A001045"),
    ((1, 1, 1), (0, 0, 1)): ("Tribonacci numbers", "A000073"),
    ((0, 1, 1), (1, 0, 0)): ("Padovan numbers", "A000931"),
    ((0, 1, 1), (3, 0, 2)): ("Perrin numbers", "A001608"),
}
_FAMOUS_REACH = 30


@dataclass(frozen=True)
class LinearPattern(Pattern):
    seeds: tuple[Value, ...]
    weights: tuple[Value, ...]  # of the term before, the one before that, and so on
    constant: Value = 0

    kind = "linear-recurrence"
    hint = "Compare each term with the few terms just before it."

    @property
    def title(self) -> str:
        return self._famous[0] if self._famous else "Recurrence"

    @property
    def oeis(self) -> str | None:
        return self._famous[1] if self._famous else None

    @property
    def needs(self) -> int:
        fitted = 1 if self._is_scaled_sum else len(self.weights)
        fitted = 0 if self._is_plain_sum or self._self_difference else fitted
        return len(self.seeds) + fitted + bool(self.constant)

    @property
    def order(self) -> int:
        return len(self.weights) + bool(self.constant)

    @property
    def _is_plain_sum(self) -> bool:
        used = [abs(weight) for weight in self.weights if weight]
        return used == [1, 1] or set(self.weights) == {1}

    @property
    def _is_scaled_sum(self) -> bool:
        """A multiple of the sum or the difference of the two terms before."""
        return len(self.weights) == 2 and magnitude(self.weights[0]) == magnitude(self.weights[1])

    @cached_property
    def _famous(self) -> tuple[str, str] | None:
        return None if self.constant else _famous_starts().get((self.weights, self.seeds))

    @property
    def _self_difference(self) -> int | None:
        """The k with Δ^k a = a, if there is one."""
        order = len(self.weights)
        return (
            order if own_difference_weights(order) == self.weights and not self.constant else None
        )

    def terms(self) -> Iterator[Value]:
        yield from self.seeds
        recent = deque(reversed(self.seeds), len(self.seeds))
        while True:
            recent.appendleft(sum(map(times, self.weights, recent), self.constant))
            yield recent[0]

    def compute_cost(self) -> int:
        order = len(self.weights)
        if self._is_plain_sum:
            weights = 2 * log2(order - 1) + (0 if set(self.weights) == {1} else _CHOSEN_PAIR_COST)
        elif self._self_difference:
            weights = 2 * log2(order)
        elif self._is_scaled_sum:
            weights = _CHOSEN_PAIR_COST + number_cost(magnitude(self.weights[0]))
        else:
            characteristic = Polynomial([*reversed(self.weights), -1]) * -1
            weights = _WEIGHTS_COST + min(each_cost(self.weights), polynomial_cost(characteristic))
        constant = _CONSTANT_COST + number_cost(self.constant) if self.constant else 0
        seeds = list_cost(self.seeds)
        if self._famous:
            weights, seeds = min(weights, _FAMOUS_COST), min(seeds, _FAMOUS_COST)
        return _COST + weights + constant + seeds

    def earlier(self) -> "LinearPattern":
        *kept, last = self.seeds
        rest = sum(map(times, self.weights, reversed(kept)), self.constant)
        return replace(self, seeds=(ratio(last - rest, self.weights[-1]), *kept))

    def recurrence(self, frame: Frame) -> Expr:
        parts = [mul(weight, frame.earlier(back)) for back, weight in enumerate(self.weights, 1)]
        return add(*parts, self.constant)

    def describe(self, frame: Frame) -> str:
        if order := self._self_difference:
            law = f"`Δ{superscript(order)}{frame.letter} = {frame.letter}`"
            return f"the {ordinal(order)} differences are {frame.subject} again: {law}"
        if set(self.weights) != {1}:
            return frame.following(self.recurrence(frame), recursive=True)
        count = _COUNTS.get(len(self.weights), len(self.weights))
        clause = f"{frame.each()} is the sum of the {count} before it"
        word, amount = "plus" if self.constant > 0 else "minus", magnitude(self.constant)
        return f"{clause}, {word} `{frame.number(amount)}`" if amount else clause

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        if order := self._self_difference:
            return differenced(cells, order)
        return worked_rows(self, cells, frame) or self._shares(cells, frame)

    def _shares(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        """One row for each earlier term, so that each column adds up to its own term."""
        order, values = len(self.weights), numbers(cells)
        rows = []
        for back, weight in enumerate(self.weights, 1):
            if weight:
                shares = under(cells[order:], (weight * value for value in values[order - back :]))
                label = as_text(mul(weight, frame.earlier(back)), frame.decimal)
                rows.append(Row(label, tuple(shares)))
        if self.constant:
            rows.append(Row("plus", tuple(under(cells[order:], repeat(self.constant)))))
        return [*rows, *labelled("sum", cells[order:])]


@cache
def _famous_starts() -> dict[tuple[tuple[Value, ...], ...], tuple[str, str]]:
    """By the weights and any seeds that are early terms."""
    starts: dict[tuple[tuple[Value, ...], ...], tuple[str, str]] = {}
    for (weights, seeds), name in _FAMOUS.items():
        terms = tuple(islice(LinearPattern(seeds, weights).terms(), _FAMOUS_REACH))
        for at in range(_FAMOUS_REACH):
            starts.setdefault((weights, terms[at : at + len(seeds)]), name)
    return starts


def find_own_differences(clues: Clues) -> Iterator[LinearPattern]:
    values = clues.values
    for order in range(3, min(len(values) - 2, _LONGEST_LAG) + 1):
        weights = own_difference_weights(order)
        if sum(map(times, weights, reversed(values[:order]))) == values[order]:
            yield LinearPattern(tuple(values[:order]), weights)


def find_sums(clues: Clues) -> Iterator[LinearPattern]:
    """Two earlier terms added or subtracted, or the last few added, perhaps with a constant."""
    values = clues.values
    for order in range(2, min(len(values) - 2, _LONGEST_LAG) + 1):
        seeds = tuple(values[:order])
        constant = values[order] - sum(seeds)
        if values[-1] - sum(values[-order - 1 : -1]) == constant:
            yield LinearPattern(seeds, (1,) * order, constant)
        for far in (1, -1):
            wanted = values[-1] - far * values[-1 - order]
            for back in range(1, order):
                near = values[-1 - back]
                sign = 1 if near == wanted else -1 if near == -wanted else 0
                if sign and values[-2] == sign * values[-2 - back] + far * values[-2 - order]:
                    weights = [0] * (order - 1) + [far]
                    weights[back - 1] = sign
                    yield LinearPattern(seeds, tuple(weights))


def find(clues: Clues) -> Iterator[Pattern]:
    """The shortest recurrence, with and without a constant."""
    scaled = clues.scaled
    for extra in (0, 1) if scaled else ():
        order = (len(scaled) - 1 - extra) // 2
        rows = len(scaled) - order
        columns = [[clues.denominator] * rows] * extra
        columns += [scaled[at : at + rows] for at in range(order + 1)]
        if order < 2 or (relation := first_relation(columns, clues.search.afford)) is None:
            continue
        *lower, leading = relation
        weights = [ratio(-weight, leading) for weight in lower]
        constant = weights.pop(0) if extra and weights else 0
        # Weights of zero on the oldest terms mean that the rule starts late.
        late = next((at for at, weight in enumerate(weights) if weight), len(weights))
        if len(weights) - late > 1 or (late > 2 and len(weights) > late):
            seeds = tuple(clues.values[late : len(weights)])
            pattern = LinearPattern(seeds, tuple(reversed(weights[late:])), constant)
            yield LateStart(tuple(clues.values[:late]), pattern) if late else pattern
