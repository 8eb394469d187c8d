"""Terms whose generating function solves an equation, as A = 1 + xA² does for Catalan's."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from math import lcm
from operator import mul as times

from seqfit.algebra.expression import Expr, Symbol, add, mul, power
from seqfit.algebra.generating_function import X
from seqfit.algebra.lattice import reduction_work, shortest_relation
from seqfit.algebra.power_series import (
    Series,
    outgrows_powers,
    series_of,
    terms_of,
    whole_coefficients,
)
from seqfit.algebra.rationals import NoTermError, Value, ratio, size
from seqfit.display.diagram import Cell, Row
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import superscript
from seqfit.families.costly.evidence import stays_whole, terms_worth
from seqfit.patterns.costs import BIT, each_cost, integer_cost, patternless_cost
from seqfit.patterns.diagram_rows import labelled, numbers, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

Monomial = tuple[int, int, int]  # the powers of x, of A and of A′

_COST = 10 * BIT
_MONOMIAL_COST = 3 * BIT // 2
_UNKNOWN_COST = 3 * BIT  # terms that say less than this for each cannot pick an equation out

_REACH = 200
_LONGEST_BITS = 2_000
_MOST_TERMS = 24
_MOST_SEEDS = 5
_SMALLEST_BITS = 8
_CHECKED_AHEAD = 4
# Some equation always fits, at about the cost of the terms themselves.
_MOST_COST_PERCENT = 55


def _monomials(of_x: int, of_a: int, beside_slope: int = -1) -> list[Monomial]:
    plain = product(range(of_x + 1), range(of_a + 1), [0])
    return [*plain, *product(range(of_x + 1), range(beside_slope + 1), [1])]


# A·P(xA) = Q(xA), which is how the inverse of a rational function looks.
_INVERSE = [(at, at + more, 0) for at in range(7) for more in (0, 1)]
_ALGEBRAIC = (_monomials(5, 2), _monomials(3, 3), _monomials(2, 5), _INVERSE)
_DIFFERENTIAL = (_monomials(2, 2, 1), _monomials(1, 4, 2))


@dataclass(frozen=True)
class SeriesEquation(Pattern):
    """The sum of weight · x^i · A^j · A′^k is zero, and each coefficient of it fixes one term."""

    equation: tuple[tuple[int, Monomial], ...]
    exponential: bool
    seeds: tuple[Value, ...]
    delay: int  # the term at position n is fixed by the coefficient of x^(n + delay)
    fixed_by: int = 0

    kind = "generating-function"
    title = "Equation for the series"
    hint = "Make the terms the coefficients of a power series, and compare it with its own powers."

    @property
    def needs(self) -> int:
        return self.fixed_by

    def terms(self) -> Iterator[Value]:
        known = list(self.seeds)
        yield from known
        while len(known) < _REACH and size(known[-1]) < _LONGEST_BITS:
            without, with_one = (self._left_over([*known, trial]) for trial in (0, 1))
            known.append(ratio(without, without - with_one))
            yield known[-1]
        raise NoTermError(f"the limit for this rule is {_REACH:,} terms, or fewer long ones")

    def _left_over(self, terms: Sequence[Value]) -> Value:
        at = len(terms) - 1 + self.delay
        total = _left_side(self.equation, series_of(terms, at + 2, self.exponential))
        return ratio(int(total[at].p), int(total[at].q))

    def compute_cost(self) -> int:
        return _equation_cost(self.equation) + each_cost(self.seeds)

    @cached_property
    def _sides(self) -> list[Expr]:
        """With no minus signs, and the side that has the lowest power of x first."""
        letters = X, Symbol("A"), Symbol("A′")
        ordered = sorted(self.equation, key=lambda part: (part[1][0], -part[1][2], -part[1][1]))
        sign = 1 if ordered[0][0] > 0 else -1
        return [
            add(*(mul(w * side, *map(power, letters, each)) for w, each in ordered if w * side > 0))
            for side in (sign, -sign)
        ]

    def describe(self, frame: Frame) -> str:
        equation = " = ".join(map(as_text, self._sides))
        series = series_text("A", first_terms(self, 8), self.exponential, frame)
        return f"{frame.subject} are the coefficients of {series}, which solves `{equation}`"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        series = series_of(numbers(cells), len(cells), self.exponential)
        rows = [Row("power of x", tuple(under(cells, range(len(cells)))))]
        for exponent in sorted({each[1] for _, each in self.equation} - {0, 1}):
            values = terms_of(series**exponent, self.exponential)
            rows += labelled(f"A{superscript(exponent)}", under(cells, values))
        return rows


def _equation_cost(equation: Sequence[tuple[int, Monomial]]) -> int:
    return _COST + sum(_MONOMIAL_COST + integer_cost(weight) for weight, _ in equation)


def series_text(name: str, terms: Sequence[Value], exponential: bool, frame: Frame) -> str:
    """Such as `A = 1 + x + 2x²/2! + …`, up to the third term that is not zero."""
    pieces = []
    for at, term in [(at, term) for at, term in enumerate(terms) if term][:3]:
        piece = as_text(mul(term, power(X, at)), frame.decimal)
        pieces.append(f"{piece}/{at}!" if exponential and at > 1 else piece)
    return f"`{name} = {' + '.join([*pieces, '…']).replace('+ −', '− ')}`"


def _values(monomials: Sequence[Monomial], series: Series) -> list[Series]:
    x, slope = series_of([0, 1], series.prec), series.derivative()
    powers = [series_of([1], series.prec)]
    for _ in range(max(each[1] for each in monomials)):
        powers.append(powers[-1] * series)
    return [x**i * (powers[j] * slope if k else powers[j]) for i, j, k in monomials]


def _left_side(equation: Sequence[tuple[int, Monomial]], series: Series) -> Series:
    weights, monomials = zip(*equation, strict=True)
    return sum(map(times, weights, _values(monomials, series)))


def find(clues: Clues) -> Iterator[SeriesEquation]:
    terms = clues.integers[:_MOST_TERMS]
    if not terms or max(map(abs, terms)).bit_length() < _SMALLEST_BITS:
        return
    shapes = [(monomials, False) for monomials in _ALGEBRAIC]
    if outgrows_powers(terms):
        shapes[1:] = [*product(_DIFFERENTIAL, (True, False)), (_ALGEBRAIC[1], True)]
    most = patternless_cost(terms) * _MOST_COST_PERCENT // 100
    for monomials, exponential in shapes:
        if len(monomials) * _UNKNOWN_COST > min(most, clues.ceiling):
            continue
        columns = _columns(monomials, terms, exponential)
        relation = clues.search.afford(reduction_work(columns)) and shortest_relation(columns)
        if not relation:
            continue
        # An equation times x or times A is as short as the equation.
        equation = [part for part in zip(relation.weights, monomials, strict=True) if part[0]]
        lowest = [min(each[at] for _, each in equation) for at in (0, 1)]
        equation = [(weight, (i - lowest[0], j - lowest[1], k)) for weight, (i, j, k) in equation]
        is_linear = max(j + k for _, (_, j, k) in equation) < 2
        if is_linear or _equation_cost(equation) > min(most, clues.ceiling):
            continue
        pattern = _solved(tuple(equation), exponential, terms)
        if pattern and pattern.cost <= most and stays_whole(pattern, len(terms) + _CHECKED_AHEAD):
            yield pattern


def _columns(monomials: list[Monomial], terms: list[int], exponential: bool) -> list[list[int]]:
    values = _values(monomials, series_of(terms, len(terms), exponential))
    length, common = min(v.prec for v in values), lcm(*(int(v.denom()) for v in values))
    return [
        [top * (common // int(value.denom())) for top in whole_coefficients(value)[:length]]
        for value in values
    ]


def _solved(
    equation: tuple[tuple[int, Monomial], ...], exponential: bool, terms: list[int]
) -> SeriesEquation | None:
    """The rule, if the equation fixes all but a few first terms and keeps them whole."""
    length = len(terms) + _MOST_SEEDS
    plain, nudged = (
        _left_side(equation, series_of([*terms[:-1], last], length, exponential)) for last in (0, 1)
    )
    delay = (plain - nudged).valuation() - (len(terms) - 1)
    if delay < -1:
        return None
    for count in range(max(delay, 0) + 1, _MOST_SEEDS + 1):
        pattern = SeriesEquation(equation, exponential, tuple(terms[:count]), delay)
        if first_terms(pattern, count + 2) == terms[: count + 2]:
            return replace(pattern, fixed_by=terms_worth(pattern.cost, terms))
    return None
