"""Another rule's terms in disguise: in another base, or backwards."""

from collections.abc import Iterator
from dataclasses import dataclass

from seqfit.algebra.digits import digit_text, from_digits, reversed_digits
from seqfit.algebra.rationals import NoTermError, Value
from seqfit.patterns.composed import Termwise
from seqfit.patterns.costs import BIT
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 10 * BIT
_BINARY_COST = 6 * BIT

MAX_BITS = 2_000
# Reversing loses final zeros, so only the opening, where they are rare, is trusted to undo.
_REVERSED_OPENING = 9


@dataclass(frozen=True)
class Respelled(Termwise):
    inner: Pattern
    base: int | None  # None for backwards

    kind = "digit-rule"
    hint = "Read the digits of each term in another way."
    labels = ("reads",)

    @property
    def title(self) -> str:
        return "Written backwards" if self.base is None else f"Written in base {self.base}"

    def compute_cost(self) -> int:
        return (_BINARY_COST if self.base == 2 else _COST) + self.inner.cost

    def describe(self, frame: Frame) -> str:
        how = "backwards" if self.base is None else f"in base {self.base}"
        return f"read {how}, {self.inner.describe(frame.named('the numbers'))}"

    def combine(self, inner: Value) -> int:
        number = short_whole(inner)
        if self.base is None:
            return reversed_digits(number)
        digits = []
        while number:
            number, digit = divmod(number, self.base)
            digits.append(str(digit))
        return from_digits("".join(reversed(digits)) or "0")


def short_whole(value: Value) -> int:
    if value < 0 or value.denominator != 1 or value.numerator.bit_length() > MAX_BITS:
        raise NoTermError("the rule is only for whole numbers of up to 600 digits, none negative")
    return value.numerator


def find(clues: Clues) -> Iterator[Pattern]:
    values = clues.integers
    if not values or min(values) < 0 or not 9 < max(values) < 2**MAX_BITS:
        return
    texts = list(map(digit_text, values))
    base = max(int(max(map(max, texts))) + 1, 2)
    if base < 10:
        for inner in clues.explain(clues.spread(int(text, base) for text in texts), _COST, 2):
            yield Respelled(inner, base)
    backwards = clues.spread(map(reversed_digits, values))[:_REVERSED_OPENING]
    for inner in clues.explain(backwards, _COST, deeper=3):
        yield Respelled(inner, None)
