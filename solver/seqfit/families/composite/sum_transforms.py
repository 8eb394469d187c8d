"""Terms that add up another rule's terms: over divisors, or with binomial weights."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

from seqfit.algebra.differences import difference_rows
from seqfit.algebra.rationals import NoTermError, Value
from seqfit.patterns.composed import Composed
from seqfit.patterns.costs import BIT
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import walk
from seqfit.patterns.search import Clues

_COST = 8 * BIT
_EDGE_COST = 2 * BIT

_DIVISOR_REACH = 20_000
_TABLE_REACH = 400


@dataclass(frozen=True)
class DivisorSum(Composed):
    inner: Pattern

    kind = "divisor-sum"
    title = "Sum over divisors"
    hint = "Compare the terms in prime places with those in places that have many divisors."
    labels = ("share",)
    own_cost = _COST

    def terms(self) -> Iterator[Value]:
        due: dict[int, list[tuple[int, Value]]] = {}
        for place, own in zip(range(1, _DIVISOR_REACH + 1), walk(self.inner), strict=False):
            divisors = [*due.pop(place, []), (place, own)]
            yield sum(share for _, share in divisors)
            for divisor, share in divisors:
                due.setdefault(place + divisor, []).append((divisor, share))
        raise NoTermError(f"the limit for this rule is its first {_DIVISOR_REACH:,} terms")

    def describe(self, frame: Frame) -> str:
        inner = self.inner.describe(frame.part("the shares"))
        return (
            f"in {frame.subject}, number `m` adds up share `k` for each `k` dividing `m`; {inner}"
        )


@dataclass(frozen=True)
class FromEdge(Composed):
    """The sequence whose difference table has the terms of `edge` down its left side."""

    edge: Pattern

    kind = "binomial-transform"
    title = "Pattern down the difference table"
    hint = "Make the whole difference table, and read down its left edge."
    labels = ("edge",)
    own_cost = _COST + _EDGE_COST

    @property
    def order(self) -> int | None:
        return self.edge.order

    def terms(self) -> Iterator[Value]:
        diagonal: list[Value] = []
        for _, entry in zip(range(_TABLE_REACH), walk(self.edge), strict=False):
            diagonal = list(accumulate(diagonal, initial=entry))
            yield diagonal[-1]
        raise NoTermError(f"the limit for this rule is its first {_TABLE_REACH:,} terms")

    def describe(self, frame: Frame) -> str:
        edge = self.edge.describe(frame.named("the first entries of its rows"))
        return f"in the difference table of {frame.subject}, {edge}"


def find(clues: Clues) -> Iterator[Pattern]:
    shares = list(clues.values)
    for place in range(1, len(shares) // 2 + 1):
        for multiple in range(2 * place, len(shares) + 1, place):
            shares[multiple - 1] -= shares[place - 1]
    yield from map(DivisorSum, clues.explain(shares, _COST, deeper=2))
    edge = [row[0] for row in difference_rows(clues.values)]
    if any(edge[-2:]):
        yield from map(FromEdge, clues.explain(edge, _COST, deeper=2))
