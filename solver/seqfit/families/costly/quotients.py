"""Rules that divide: Somos's recurrences, and ratios of ratios."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import prod

from seqfit.algebra.expression import Expr, add, div, mul, power
from seqfit.algebra.linear_relations import first_relation
from seqfit.algebra.rationals import NoTermError, Value, ratio, size
from seqfit.display.diagram import Cell, Row
from seqfit.families.recurrent import term_ratio
from seqfit.families.recurrent.term_to_term import TermToTerm
from seqfit.patterns.costs import BIT, integer_cost, list_cost
from seqfit.patterns.diagram_rows import labelled, numbers, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 9 * BIT
_PRODUCT_COST = BIT

_HIGHEST_ORDER = 7
_LONGEST_BITS = 10_000
_FEWEST_SPARE = 3


@dataclass(frozen=True)
class Somos(Pattern):
    """a(n)·a(n − k) is a sum of the terms between them, and of their products in pairs."""

    seeds: tuple[Value, ...]
    products: tuple[tuple[int, tuple[int, ...]], ...]  # a weight, and how far back each factor is

    kind = "nonlinear-recurrence"
    title = "Recurrence"
    hint = "Multiply two terms that are a few places apart, and look at the terms between them."

    @property
    def needs(self) -> int:
        return len(self.seeds) + len(self.products)

    def terms(self) -> Iterator[Value]:
        yield from self.seeds
        recent = deque(self.seeds, len(self.seeds))
        while size(recent[-1]) < _LONGEST_BITS:
            total = sum(w * prod(recent[-back] for back in backs) for w, backs in self.products)
            recent.append(ratio(total, recent[0]))
            yield recent[-1]
        raise NoTermError(f"this rule stops at terms of {_LONGEST_BITS:,} binary digits")

    def compute_cost(self) -> int:
        weights = sum(_PRODUCT_COST + integer_cost(weight) for weight, _ in self.products)
        return _COST + list_cost(self.seeds) + weights

    def recurrence(self, frame: Frame) -> Expr:
        parts = (
            mul(weight, *(power(frame.earlier(b), backs.count(b)) for b in sorted(set(backs))))
            for weight, backs in self.products
        )
        return div(add(*parts), frame.earlier(len(self.seeds)))

    def describe(self, frame: Frame) -> str:
        return frame.following(self.recurrence(frame), recursive=True)

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        order, values = len(self.seeds), numbers(cells)
        tops = (far * term for far, term in zip(values, values[order:], strict=False))
        later = cells[order:]
        return [*labelled("top", under(later, tops)), Row("÷", tuple(under(later, values)))]


def find_somos(clues: Clues) -> Iterator[Somos]:
    terms = clues.integers
    for order in range(2, _HIGHEST_ORDER + 1) if terms else ():
        positions = range(order, len(terms))
        pairs = [(near, order - near) for near in range(1, order // 2 + 1)]
        every = [(0, order), *pairs, (), *((back,) for back in range(1, order))]
        every = every[: max(len(positions) - _FEWEST_SPARE + 1, 0)]
        columns = [[prod(terms[at - b] for b in backs) for at in positions] for backs in every]
        relation = first_relation(columns, clues.search.afford) if len(columns) > 1 else None
        if relation and abs(relation[0]) == 1:
            parts = zip(relation[1:], every[1:], strict=False)
            products = tuple((-relation[0] * weight, backs) for weight, backs in parts if weight)
            if len(products) > 1:
                yield Somos(tuple(terms[:order]), products)


def find_second_ratios(clues: Clues) -> Iterator[TermToTerm]:
    """Products of factorials, such as the counts of alternating sign matrices."""
    if all(clues.values):
        ratios = tuple(ratio(high, low) for low, high in pairwise(clues.values))
        for found in term_ratio.find(Clues(ratios, clues.search, 1, clues.ceiling)):
            yield TermToTerm(clues.values[0], "×", found)
