"""A short expression over well-known sequences, such as σ(m) − φ(m) or 3^m mod m².

The search meets in the middle: it takes one piece off the terms, and looks up what is left.
"""

import operator
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import accumulate, count, pairwise
from math import gcd, lcm

from seqfit.algebra.expression import Call, Expr, add, call, div, mul, sub
from seqfit.algebra.rationals import NoTermError, Value, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.display.formula_text import as_text
from seqfit.families.costly.index_functions import ARGUMENTS, FUNCTIONS, INDEX, SEQUENCES, Piece
from seqfit.patterns.costs import BIT, integer_cost, number_cost
from seqfit.patterns.diagram_rows import between, labelled, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

Column = tuple[int, ...]  # the values at `_PROBES`

_COST = 7 * BIT
_START_COSTS = {1: 0, 0: BIT, 2: 3 * BIT}
_OPERATION_BITS = 3
_TOTALS_COST = 3 * BIT

_PROBES = range(3, 10)
_REACH = 1_000
_MOST_ALIKE = 4
_FEWEST_VALUES = 3
_LONGEST_LABEL = 14


@dataclass(frozen=True)
class ShortExpression(Pattern):
    piece: Piece
    start: int  # the first value of m
    total: int | None = None  # the first term, if the expression gives the steps from there

    kind = "expression"
    title = "Built from known sequences"
    hint = "Compare the terms with the primes, the divisors and the digits of their places."

    @property
    def needs(self) -> int:
        return 1 + self.cost // (6 * BIT)

    def terms(self) -> Iterator[Value]:
        values = map(self._value, count(self.start))
        return values if self.total is None else accumulate(values, initial=self.total)

    def term(self, position: int) -> Value | None:
        return self._value(self.start + position) if self.total is None else None

    def _value(self, m: int) -> int:
        if not 0 <= m <= _REACH:
            raise NoTermError(f"the limit for this rule is `m` from 0 to {_REACH:,}")
        return self.piece.value(m)

    def compute_cost(self) -> int:
        totals = 0 if self.total is None else _TOTALS_COST + integer_cost(self.total)
        return _COST + int(self.piece.bits * BIT) + _START_COSTS[self.start] + totals

    def describe(self, frame: Frame) -> str:
        subject = frame.subject if self.total is None else frame.part("the differences").subject
        places = ", ".join(str(self.start + at) for at in range(3))
        glossary = ", and ".join(dict.fromkeys(self.piece.glossary))
        where = f", where {glossary}" if glossary else ""
        text = as_text(expr := self.piece.expr)
        text = text[1:-1] if isinstance(expr, Call) and expr.name == "Mod" else text
        return f"{subject} are `{text}` for `m = {places}, …`{where}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        rows = []
        if self.total is not None:
            cells = between(cells, map(self._value, count(self.start)))
            rows.append(Row("Δ", tuple(cells), of_differences=True))
        places = range(self.start, self.start + len(cells))
        rows.append(Row("m", tuple(under(cells, places))))
        for part in self.piece.parts:
            if part is not INDEX and len(label := as_text(part.expr)) <= _LONGEST_LABEL:
                rows += labelled(label, under(cells, map(part.value, places)))
        return rows


def _whole_ratio(top: int, bottom: int) -> int:
    if (quotient := ratio(top, bottom)).denominator != 1:
        raise NoTermError("it would not be a whole number")
    return quotient.numerator


def _remainder(top: int, bottom: int) -> int:
    if not bottom:
        raise NoTermError("it would divide by zero")
    return top % bottom


_OPERATIONS: dict[str, tuple[Callable[[int, int], int], Callable[[Expr, Expr], Expr]]] = {
    "+": (operator.add, add),
    "−": (operator.sub, sub),
    "×": (operator.mul, mul),
    "÷": (_whole_ratio, div),
    "mod": (_remainder, lambda left, right: call("Mod", left, right)),
    "gcd": (gcd, lambda left, right: call("gcd", left, right)),
    "lcm": (lcm, lambda left, right: call("lcm", left, right)),
}


def _joined(left: Piece, sign: str, right: Piece) -> Piece:
    compute, write = _OPERATIONS[sign]
    return Piece(
        left.bits + _OPERATION_BITS + right.bits,
        write(left.expr, right.expr),
        lambda m: compute(left.value(m), right.value(m)),
        left.glossary + right.glossary,
        (left, right),
    )


def _number(value: int) -> Piece:
    return Piece(integer_cost(value) / BIT, add(value), lambda _: value)


def _scaled(piece: Piece, times: Value, plus: Value) -> Piece:
    if times == 1 and not plus:
        return piece
    cost = (number_cost(times) if times != 1 else 0) + (number_cost(plus) if plus else 0)
    bottom = lcm(times.denominator, plus.denominator)
    slope, shift = int(times * bottom), int(plus * bottom)
    return Piece(
        piece.bits + 1 + cost / BIT,
        div(add(mul(slope, piece.expr), shift), bottom),
        lambda m: _whole_ratio(slope * piece.value(m) + shift, bottom),
        piece.glossary,
        (piece,),
    )


def _shape(column: Sequence[int]) -> Column:
    """What stays the same when a column is scaled or has a number added.

    >>> _shape([5, 1, 9, 7]), _shape([0, 2, -2, -1])
    ((-2, 2, 1), (-2, 2, 1))
    """
    first = column[0]
    steps = [value - first for value in column[1:]]
    common = gcd(*steps) * (-1 if next(filter(None, reversed(steps)), 0) < 0 else 1)
    return tuple(steps if common in (0, 1) else [step // common for step in steps])


def _columns(pieces: Sequence[Piece]) -> list[tuple[Piece, Column]]:
    found = []
    for piece in sorted(pieces, key=lambda piece: piece.bits):
        try:
            found.append((piece, tuple(map(piece.value, _PROBES))))
        except NoTermError:
            continue
    return found


@cache
def _operands() -> list[tuple[Piece, Column]]:
    return _columns([*SEQUENCES, *(function.of(INDEX) for function in FUNCTIONS)])


@cache
def _by_shape() -> dict[Column, list[tuple[Piece, Column]]]:
    """About 1,500 pieces, each with one function or two."""
    inner = [*ARGUMENTS, *(function.of(INDEX) for function in FUNCTIONS[:5])]
    table = defaultdict[Column, list[tuple[Piece, Column]]](list)
    for piece, column in _columns([*ARGUMENTS, *(f.of(x) for f in FUNCTIONS for x in inner)]):
        # One that only jumps once would match any list that does.
        if len(set(column)) >= _FEWEST_VALUES and len(table[shape := _shape(column)]) < _MOST_ALIKE:
            table[shape].append((piece, column))
    return dict(table)


def _looked_up(wanted: Sequence[int]) -> Iterator[Piece]:
    for piece, column in _by_shape().get(_shape(wanted), ()):
        at = next(at for at, value in enumerate(column) if value != column[0])
        times = ratio(wanted[at] - wanted[0], column[at] - column[0])
        yield _scaled(piece, times, wanted[0] - times * column[0])


def _undone(wanted: Column) -> Iterator[Piece]:
    """By the operations that can be undone."""
    shapes = _by_shape()
    for right, column in _operands():
        for sign, undo in (("+", operator.sub), ("−", operator.add), ("÷", operator.mul)):
            if _shape(rest := list(map(undo, wanted, column))) in shapes:
                yield from (_joined(left, sign, right) for left in _looked_up(rest))
        for plus in (0, 1, -1) if all(column) else ():
            if (wanted[-1] - plus) % column[-1]:
                continue
            if not any((value - plus) % by for value, by in zip(wanted, column, strict=True)):
                quotients = [(value - plus) // by for value, by in zip(wanted, column, strict=True)]
                yield from (_scaled(_joined(right, "×", x), 1, plus) for x in _looked_up(quotients))


def _tried(wanted: Column) -> Iterator[Piece]:
    """By those that cannot be, where the right side could give the terms."""
    largest, positive = max(wanted), all(wanted)
    for right, column in _operands():
        if (modulus := gcd(*map(operator.sub, column, wanted))) > largest:
            yield _joined(right, "mod", _number(modulus))
        possible = {
            "mod": all(map(operator.lt, wanted, column)),
            "gcd": positive and not any(map(operator.mod, column, wanted)),
            "lcm": all(column) and not any(map(operator.mod, wanted, column)),
        }
        for sign in filter(possible.get, possible):
            compute = _OPERATIONS[sign][0]
            for left, other in _operands():
                last = compute(other[-1], column[-1])
                if last == wanted[-1] and tuple(map(compute, other, column)) == wanted:
                    yield _joined(left, sign, right)


def find(clues: Clues) -> Iterator[ShortExpression]:
    terms = clues.integers
    if len(set(terms)) < _FEWEST_VALUES:
        return
    steps = [high - low for low, high in pairwise(terms)]
    for start in _START_COSTS:
        probed = slice(_PROBES.start - start, _PROBES.stop - start)
        wanted = tuple(terms[probed])
        pieces = [*_looked_up(wanted)]
        if start < 2:
            pieces += [*_undone(wanted), *(_tried(wanted) if min(wanted) >= 0 else ())]
        yield from (ShortExpression(piece, start) for piece in pieces)
        if len(steps) >= probed.stop:
            yield from (ShortExpression(x, start, terms[0]) for x in _looked_up(steps[probed]))
