"""One rule for the sizes of the terms, and signs that repeat."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import cycle
from operator import mul as times

from seqfit.algebra.expression import Expr, add, mul, power
from seqfit.algebra.rationals import Value, magnitude
from seqfit.families.explicit.periodic import shortest_block
from seqfit.patterns.closed_form import formula_of, scaled_by
from seqfit.patterns.composed import Composed
from seqfit.patterns.costs import BIT
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = {1: 3 * BIT, 2: 3 * BIT, 3: 8 * BIT, 4: 10 * BIT}  # by the length of the block of signs
_CHEAPEST = 10 * BIT

_INNERMOST = 3  # what is taken away there may be any list that could be added


@dataclass(frozen=True)
class Signed(Composed):
    signs: tuple[Value, ...]
    sizes: Pattern

    kind = "signs"
    hint = "Cover up the signs and look at the sizes alone."
    labels = ("size",)

    @property
    def title(self) -> str:
        return {1: "Negatives", 2: "Alternating signs"}.get(len(self.signs), "Repeating signs")

    @property
    def order(self) -> int | None:
        return self.sizes.order and self.sizes.order * len(self.signs)

    def terms(self) -> Iterator[Value]:
        return map(times, cycle(self.signs), self.sizes.terms())

    def term(self, position: int) -> Value | None:
        size = self.sizes.term(position)
        return None if size is None else size * self.signs[position % len(self.signs)]

    def compute_cost(self) -> int:
        return _COST[len(self.signs)] + self.sizes.cost

    def earlier(self) -> "Signed | None":
        sizes = self.sizes.earlier()
        return None if sizes is None else Signed((self.signs[-1], *self.signs[:-1]), sizes)

    def formula(self, frame: Frame) -> Expr | None:
        sizes = formula_of(self.sizes, frame)
        if sizes is None or len(self.signs) > 2:
            return None
        if len(self.signs) == 1:
            return mul(-1, sizes)
        flipped = self.signs[0] < 0
        if frame.step == 1 and frame.origin.denominator == 1:
            exponent = add(frame.variable, (frame.origin + flipped) % 2)
        else:
            exponent = frame.position(flipped)
        return scaled_by(power(-1, exponent), sizes)

    def describe(self, frame: Frame) -> str:
        block = " ".join("+" if sign > 0 else "−" for sign in self.signs)
        how = {1: "are all minus", 2: "alternate"}.get(len(self.signs), f"repeat `{block}`")
        whose = "the signs" if frame.is_outermost else f"the signs of {frame.subject}"
        return f"{whose} {how}, and {self.sizes.describe(frame.named('their sizes'))}"


def find(clues: Clues) -> Iterator[Signed]:
    if clues.ceiling <= _CHEAPEST or min(clues.scaled or clues.values) >= 0:
        return
    signs = clues.spread((1 if value > 0 else -1) if value else None for value in clues.values)
    block = shortest_block(signs)
    is_innermost = clues.depth >= _INNERMOST
    if block is not None and len(block) <= (2 if is_innermost else max(_COST)):
        magnitudes = clues.spread(map(magnitude, clues.values))
        for sizes in clues.explain(magnitudes, _COST[len(block)], deeper=int(not is_innermost)):
            if sizes.needs > 1 or sizes.oeis:  # one size throughout is a repeating block
                yield Signed(block, sizes)
