"""The numbers that have one or two simple properties, and all products of a few numbers."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, groupby, islice, pairwise
from math import comb, log2

from seqfit.algebra.rationals import NoTermError, Value
from seqfit.display.diagram import Cell, Row
from seqfit.families.costly.number_properties import PRIME, shared_properties
from seqfit.families.costly.number_property import Property
from seqfit.families.costly.prime_powers import factored
from seqfit.families.known.sets import products_of
from seqfit.patterns.costs import BIT, each_cost, integer_cost
from seqfit.patterns.diagram_rows import labelled, numbers, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 8 * BIT
_SKIPPED_COST = 2 * BIT  # for each doubling of the members left out before the first term
_PRODUCTS_COST = 10 * BIT

# The properties must take this many bits fewer than picking the terms from their range does.
_SAFETY_BITS = 3
_LARGEST_TERM = 20_000
_LARGEST_TESTED = 60_000
_MOST_PROPERTIES = 48
_MOST_TRIED = 16
_OTHERS_SAMPLED = 96
_MOST_FACTORS = 4
_PRODUCTS_REACH = 5_000


@dataclass(frozen=True)
class NumbersWith(Pattern):
    properties: tuple[Property, ...]
    first: int
    skipped: int

    kind = "property"
    title = "Numbers with a property"
    hint = "Ask what the terms have in common that the numbers between them do not."

    @property
    def needs(self) -> int:
        return 1 + 2 * len(self.properties)

    def terms(self) -> Iterator[Value]:
        yield from _members(self.properties, range(self.first, _LARGEST_TESTED))
        raise NoTermError(f"the limit for this rule is the numbers below {_LARGEST_TESTED:,}")

    def compute_cost(self) -> int:
        named = int(_bits(self.properties) * BIT)
        return _COST + named + self.skipped.bit_length() * _SKIPPED_COST

    def describe(self, frame: Frame) -> str:
        noun = "primes" if PRIME in self.properties else "numbers"
        clause = " and ".join(each.text for each in self.properties if each is not PRIME)
        named = f"{noun} `k`" if "k" in "".join(clause.split("`")[1::2]) else noun
        start = f", from `{self.first}` on" if self.skipped else ""
        return f"{frame.subject} are the {named}{f' that {clause}' if clause else ''}{start}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        rarest_first = (each.shown for each in reversed(self.properties) if each.shown)
        label, value_of = next(rarest_first, ("factors", lambda k: factored(k) if k else 0))
        return labelled(label, under(cells, (value_of(int(term)) for term in numbers(cells))))


@dataclass(frozen=True)
class Products(Pattern):
    first: int
    factors: tuple[int, ...]

    kind = "property"
    title = "Products of a few numbers"
    hint = "Split each term into factors."

    @property
    def needs(self) -> int:
        return 1 + len(self.factors)

    def terms(self) -> Iterator[Value]:
        products = islice(products_of(*self.factors)(), _PRODUCTS_REACH)
        yield from (self.first * product for product, _ in groupby(products))
        raise NoTermError(f"the limit for this rule is {_PRODUCTS_REACH:,} products")

    def compute_cost(self) -> int:
        return _PRODUCTS_COST + integer_cost(self.first - 1) + each_cost(self.factors)

    def describe(self, frame: Frame) -> str:
        return (
            f"{frame.subject} are, in order, all that can be made from `{self.first}` by "
            f"multiplying by any of {frame.listed(self.factors)} again and again"
        )

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        values = [int(term) // self.first for term in numbers(cells)]
        return [
            Row(f"× {factor}", tuple(under(cells, (factor * self.first * v for v in values))))
            for factor in self.factors
        ]


def _members(properties: Sequence[Property], among: Iterable[int]) -> Iterator[int]:
    for each in properties:
        among = filter(each.holds, among)
    return iter(among)


def _rises(terms: Sequence[int]) -> bool:
    return bool(terms) and terms[0] >= 0 and all(low < high for low, high in pairwise(terms))


def find(clues: Clues) -> Iterator[NumbersWith]:
    terms = clues.integers
    if not _rises(terms) or terms[-1] > _LARGEST_TERM:
        return
    given = set(terms)
    others = [k for k in range(terms[0], terms[-1]) if k not in given]
    told = _picking_bits(len(terms), len(others)) - _SAFETY_BITS
    shared = [each for each in shared_properties(terms) if each.bits < told][:_MOST_PROPERTIES]
    choices = sorted(_choices(shared, others, len(terms)), key=_bits)
    for choice in choices[:_MOST_TRIED]:
        if _bits(choice) > told or not clues.search.afford(len(others) // 8):
            return
        if next(_members(choice, others), None) is None:
            skipped = sum(1 for _ in _members(choice, range(1, terms[0])))
            yield NumbersWith(choice, terms[0], skipped)


def _bits(properties: Sequence[Property]) -> float:
    return sum(each.bits for each in properties)


def _picking_bits(kept: int, dropped: int) -> float:
    return log2(comb(kept + dropped, kept))


def _choices(
    shared: list[Property], others: list[int], kept: int
) -> Iterator[tuple[Property, ...]]:
    """One property or two that seem to rule out the other numbers, going by a sample.

    Each must be quicker to name than the numbers that it alone rules out.
    """
    if shared and shared[0] is PRIME:
        # Then a sample of all numbers would hold too few primes to tell.
        primes = list(islice(filter(PRIME.holds, others), _OTHERS_SAMPLED))
        rest = _choices(shared[1:], primes, kept) if primes else [()]
        told = _picking_bits(kept, len(primes))
        yield from ((PRIME, *choice) for choice in rest if _bits(choice) <= told)
        return
    passing = {each: set(filter(each.holds, others[:_OTHERS_SAMPLED])) for each in shared}
    yield from ((each,) for each in shared if not passing[each])
    for pair in combinations((each for each in shared if passing[each]), 2):
        if passing[pair[0]].isdisjoint(passing[pair[1]]) and all(
            one.bits <= _picking_bits(kept, len(passing[other]))
            for one, other in (pair, pair[::-1])
        ):
            yield pair


def find_products(clues: Clues) -> Iterator[Products]:
    terms = clues.integers
    if not _rises(terms) or not terms[0] or any(term % terms[0] for term in terms):
        return
    made, factors = {1}, list[int]()
    for value in (term // terms[0] for term in terms[1:]):
        if not any(value % factor == 0 and value // factor in made for factor in factors):
            factors.append(value)
        made.add(value)
    if 1 < len(factors) <= min(_MOST_FACTORS, len(terms) // 3):
        yield Products(terms[0], tuple(factors))
