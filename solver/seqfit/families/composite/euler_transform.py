"""The ways to make each total from coins of certain values, and products of that form."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, repeat
from operator import mul

from seqfit.algebra.differences import differences
from seqfit.algebra.rationals import NoTermError, Value, ratio
from seqfit.display.diagram import Cell, Row
from seqfit.patterns.composed import Composed
from seqfit.patterns.costs import BIT, integer_cost
from seqfit.patterns.diagram_rows import labelled, part_rows, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 8 * BIT

_REACH = 1_000
_MOST_COINS = 8
_HINT = "Read the terms as the number of ways to make the totals 0, 1, 2, 3, …"


@dataclass(frozen=True)
class Coins(Pattern):
    coins: tuple[int, ...]

    kind = "partitions"
    title = "Ways to make change"
    hint = _HINT

    @property
    def needs(self) -> int:
        return 1 + self.coins[-1]

    @property
    def order(self) -> int:
        return sum(self.coins)

    def terms(self) -> Iterator[Value]:
        return ways_to_pay(chain(map(self.coins.count, range(1, self.needs)), repeat(0)))

    def compute_cost(self) -> int:
        steps = differences((1, *self.coins))
        return _COST + sum(map(integer_cost, steps))

    def describe(self, frame: Frame) -> str:
        twice = (
            " (equal values are different kinds)" if len(set(self.coins)) < len(self.coins) else ""
        )
        coins = f"coins worth {frame.listed(self.coins)}{twice}"
        return f"{frame.subject} count the ways to pay `0, 1, 2, …` with {coins}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return labelled("total", under(cells, range(len(cells))))


@dataclass(frozen=True)
class EndlessCoins(Composed):
    kinds: Pattern  # how many kinds of coin are worth 1, 2, 3, and so on

    kind = "partitions"
    title = "Partitions"
    hint = _HINT
    own_cost = _COST
    own_needs = 1

    def terms(self) -> Iterator[Value]:
        return ways_to_pay(self.kinds.terms())

    def describe(self, frame: Frame) -> str:
        kinds = self.kinds.describe(frame.named("the numbers `p, q, r, …`"))
        product = "`1/((1 − x)^p (1 − x²)^q (1 − x³)^r …)`"
        return f"{frame.subject} are the coefficients of {product}, where {kinds}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return part_rows("power", self.kinds, cells[1:], frame)


def ways_to_pay(kinds: Iterator[Value]) -> Iterator[Value]:
    """By Euler's transform: total·ways(total) is a convolution with sums over divisors."""
    ways: list[Value] = [1]
    counts: list[Value] = []
    sums: list[Value] = []
    for total in range(1, _REACH + 1):
        yield ways[-1]
        counts.append(next(kinds))
        sums.append(sum(coin * count for coin, count in enumerate(counts, 1) if total % coin == 0))
        ways.append(ratio(sum(map(mul, sums, reversed(ways))), total))
        if abs(ways[-1].numerator).bit_length() > 4 * _REACH or ways[-1].denominator > 1:
            break
    raise NoTermError(f"the limit for this rule is {_REACH:,} terms, or fewer long ones")


def coin_kinds(ways: Sequence[int]) -> list[int]:
    """The inverse of `ways_to_pay`.

    >>> coin_kinds([1, 1, 2, 2, 3, 4])
    [1, 1, 0, 0, 1]
    """
    sums: list[int] = []
    counts: list[int] = []
    for total in range(1, len(ways)):
        sums.append(total * ways[total] - sum(map(mul, sums, reversed(ways[1:total]))))
        smaller = sum(coin * count for coin, count in enumerate(counts, 1) if total % coin == 0)
        counts.append((sums[-1] - smaller) // total)
    return counts


def find(clues: Clues) -> Iterator[Pattern]:
    if not clues.integers or clues.integers[0] != 1:
        return
    kinds = coin_kinds(clues.integers)
    if min(kinds) >= 0 and 1 < sum(kinds) <= _MOST_COINS and not kinds[-1]:
        yield Coins(tuple(coin for coin, count in enumerate(kinds, 1) for _ in range(count)))
    yield from map(EndlessCoins, clues.explain(kinds, _COST, deeper=2))
