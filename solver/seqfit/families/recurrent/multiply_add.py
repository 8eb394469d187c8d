"""Multiply, then add: ×2 + 1 at every step, or ×1 + 1, ×2 + 2, ×3 + 3 and the like."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count, product, repeat

from seqfit.algebra.differences import differences
from seqfit.algebra.expression import Expr, add, mul
from seqfit.algebra.linear_relations import first_relation
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value, magnitude, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.families.composite.polynomial_of import PolynomialOf
from seqfit.families.explicit.polynomial import NOTHING, PolynomialPattern, is_constant
from seqfit.patterns.costs import BIT, each_cost, number_cost
from seqfit.patterns.diagram_rows import between, labelled, operations, step_text, with_step
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_COST = 4 * BIT
_RISING_COST = 6 * BIT  # instead, if the multiplier changes
_ECHO_COST = 3 * BIT  # for addends that repeat the multiplier
_LEAST_AFTER_FIRST = _COST + 8 * BIT  # no factor and addends together are cheaper

Multiplier = tuple[Value, Value]  # the first multiplier, and how much it rises at each step
_RISES_IN_HALVES = (0, 2, 1, -2, 4, -1)
_ODD_NUMBERS = ((1, 2), (-1, -2))
_SQUARES = ((1, 3, 2), (-1, -3, -2))
_LARGEST_ECHO = 9
_ROUNDED_KEPT = 2
_MAX_ADDEND_DEGREE = 3


@dataclass(frozen=True)
class MultiplyAdd(Pattern):
    first: Value
    factor: Value
    rise: Value
    addends: Pattern

    kind = "multiply-add"
    title = "Multiply and add"
    hint = "See roughly how many times larger each term is than the last, then what is left over."

    @property
    def needs(self) -> int:
        addends = 1 if self._is_echo else needs_if_counting(self.addends)
        return 2 + (abs(self.rise) not in (0, 1)) + addends

    @property
    def order(self) -> int | None:
        return None if self.rise or not self.addends.order else self.addends.order + 1

    @property
    def _is_echo(self) -> bool:
        return bool(self.rise) and self.addends in _echoes(self.factor, self.rise)

    def terms(self) -> Iterator[Value]:
        term, factor = self.first, self.factor
        yield term
        for addend in self.addends.terms():
            term = term * factor + addend
            factor += self.rise
            yield term

    def compute_cost(self) -> int:
        addends = _ECHO_COST if self._is_echo else self.addends.cost
        return _opening_cost(self.first, self.factor, self.rise) + addends

    def earlier(self) -> "MultiplyAdd | None":
        if (addends := self.addends.earlier()) is None:
            return None
        factor = self.factor - self.rise
        first = ratio(self.first - next(addends.terms()), factor)
        return MultiplyAdd(first, factor, self.rise, addends)

    def recurrence(self, frame: Frame) -> Expr | None:
        later = frame.moved(1)
        if (addend := self.addends.formula(later)) is None:
            return None
        factor = later.written(Polynomial([self.factor, self.rise]))
        return add(mul(factor, frame.earlier(1)), addend)

    def describe(self, frame: Frame) -> str:
        addends = first_terms(self.addends, 3)
        if self.rise:
            steps = ", ".join(self._step(at, addend, frame) for at, addend in enumerate(addends))
            opening = f"{frame.each()} comes from the one before by `{steps}, …`"
            if is_constant(self.addends) or self._is_echo:
                return opening
            return f"{opening}, where {self.addends.describe(frame.part('the numbers added'))}"
        opening = f"{frame.each()} is `{frame.number(self.factor)}` times the one before"
        if is_constant(self.addends):
            word = "minus" if addends[0] < 0 else "plus"
            return f"{opening}, {word} `{frame.number(magnitude(addends[0]))}`"
        extras = self.addends.describe(frame.part("the extras"))
        return f"{opening} plus an extra, and {extras}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        factors = between(cells, (self.factor + at * self.rise for at in count()))
        addends = between(cells, first_terms(self.addends, len(cells) - 1))
        below = self.addends.rows(addends, frame.part("the extras"))
        return [
            Row("times", tuple(operations(factors, repeat("×"), frame))),
            *labelled("then", operations(addends, repeat("+"), frame), below),
        ]

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        if not position:
            return None
        factor = frame.operand(self.factor + (position - 1) * self.rise)
        multiplied = f"{frame.operand(terms[position - 1])} × {factor}"
        return with_step(multiplied, "+", first_terms(self.addends, position)[-1], frame)

    def _step(self, position: int, addend: Value, frame: Frame) -> str:
        factor = self.factor + position * self.rise
        return f"{step_text('×', factor, frame)} {step_text('+', addend, frame)}"


def needs_if_counting(pattern: Pattern) -> int:
    """Counting, in ones or in a times table or by squares, is a kind of rule and takes one term."""
    if isinstance(pattern, PolynomialOf) and pattern.is_power and pattern.added == NOTHING:
        pattern = pattern.inner
    edge = pattern.edge if isinstance(pattern, PolynomialPattern) else ()
    counting = len(edge) == 2 and (edge[1] in (1, -1, edge[0]) or edge in _ODD_NUMBERS)
    return 1 if counting or edge in _SQUARES else pattern.needs


def _echoes(factor: Value, rise: Value) -> list[PolynomialPattern]:
    """Addends that are the multiplier again, or its square, added or taken away."""
    edges = (factor, rise), (factor**2, rise * (2 * factor + rise), 2 * rise**2)
    return [
        PolynomialPattern(tuple(s * entry for entry in edge)) for edge in edges for s in (1, -1)
    ]


def _opening_cost(first: Value, factor: Value, rise: Value) -> int:
    numbers = [first, factor] if rise in (0, factor) else [first, factor, rise]
    return (_RISING_COST if rise else _COST) + each_cost(numbers)


def find(clues: Clues) -> Iterator[MultiplyAdd]:
    if not clues.scaled or clues.ceiling <= _LEAST_AFTER_FIRST + number_cost(clues.values[0]):
        return
    scaled = dict(zip(clues.positions, clues.scaled, strict=True))
    steps = [(at, term, scaled[at + 1]) for at, term in scaled.items() if at + 1 in scaled]
    if len(steps) < 2:
        return
    multipliers = [*_solved(steps, clues), *([] if clues.depth else _rounded(steps))]
    first = clues.values[0]
    for factor, rise in dict.fromkeys(multipliers):
        if not rise and factor in (0, 1):
            continue
        spent = _opening_cost(first, factor, rise)
        if spent + _ECHO_COST >= clues.ceiling:
            continue
        addends: list[Value | None] = [None] * (len(clues.terms) - 1)
        unit = factor.denominator * rise.denominator  # fractions are slow
        start, slope = int(factor * unit), int(rise * unit)
        for at, term, following in steps:
            left = following * unit - (start + at * slope) * term
            addends[at] = ratio(left, unit * clues.denominator)
        if any(addends):
            for pattern in clues.explain(addends, spent, deeper=2):
                yield MultiplyAdd(first, factor, rise, pattern)
    if not clues.depth:
        yield from _echoing(first, steps[0], clues.denominator)


def _echoing(first: Value, step: tuple[int, int, int], unit: int) -> Iterator[MultiplyAdd]:
    at, term, following = step
    for factor, rise in product(range(1, _LARGEST_ECHO + 1), (1, -1)):
        reached = factor + at * rise
        if abs(following - term * reached) in (abs(reached) * unit, reached**2 * unit):
            yield from (MultiplyAdd(first, factor, rise, echo) for echo in _echoes(factor, rise))


def _solved(steps: Sequence[tuple[int, int, int]], clues: Clues) -> Iterator[Multiplier]:
    """The multipliers that leave a polynomial over."""
    positions, terms, following = zip(*steps, strict=True)
    for rising in (False, True)[: 1 if clues.depth else 2]:
        degree = min(len(steps) - 3 - rising, _MAX_ADDEND_DEGREE)
        if degree < 0:
            return
        columns = [[at**power for at in positions] for power in range(degree + 1)]
        columns += [
            list(terms),
            *([[at * term for at, term, _ in steps]] * rising),
            list(following),
        ]
        weights = first_relation(columns, clues.search.afford)
        if weights is not None and len(weights) == len(columns):
            rise = ratio(-weights[-2], weights[-1]) if rising else 0
            yield ratio(-weights[degree + 1], weights[-1]), rise
            return


def _rounded(steps: Sequence[tuple[int, int, int]]) -> list[Multiplier]:
    """Of the multipliers near the last ratio, in halves, those that leave the least over."""
    last, before, after = steps[-1]
    if not before:
        return []
    nearest, scored = (4 * after + before) // (2 * before), []
    # What is left over is linear in the multiplier, and so are its differences.
    plain = list(zip(*[(2 * new, old, at * old) for at, old, new in steps], strict=True))
    rows = [list(zip(*each, strict=True)) for each in (plain, map(_bends, plain))]
    for rise in _RISES_IN_HALVES:
        for start in range(nearest - 3 - last * rise, nearest + 3 - last * rise):
            if (not rise and start in (0, 2)) or (start % 2 and rise in (-2, 4)):
                continue
            flat = bent = 0
            for whole, term, rising in rows[0]:
                flat += (whole - start * term - rise * rising).bit_length()
            for whole, term, rising in rows[1]:
                bent += (whole - start * term - rise * rising).bit_length()
            scored.append((min(flat, bent) + start.bit_length() + 2 * (start % 2), start, rise))
    kept = _ROUNDED_KEPT * (2 if len(steps) < 5 else 1)
    return [(ratio(start, 2), ratio(rise, 2)) for _, start, rise in sorted(scored)[:kept]]


def _bends(row: Sequence[int]) -> list[int]:
    slopes = differences(row)
    return [row[0], slopes[0], *differences(slopes)]
