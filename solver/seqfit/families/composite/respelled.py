"""Another rule's terms in disguise: in another base, backwards, or two side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from seqfit.algebra.digits import digit_text, from_digits, reversed_digits
from seqfit.algebra.rationals import NoTermError, Value
from seqfit.families.explicit.polynomial import PolynomialPattern
from seqfit.patterns.composed import Composed, Termwise
from seqfit.patterns.costs import BIT
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 8 * BIT
_BINARY_COST = 6 * BIT

_MAX_BITS = 2_000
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
        number = _short(inner)
        if self.base is None:
            return reversed_digits(number)
        digits = []
        while number:
            number, digit = divmod(number, self.base)
            digits.append(str(digit))
        return from_digits("".join(reversed(digits)) or "0")


@dataclass(frozen=True)
class Joined(Composed):
    left: Pattern
    right: Pattern

    kind = "digit-rule"
    title = "Two numbers side by side"
    hint = "Split each term's digits into a left part and a right part."
    labels = ("left", "right")
    own_cost = _COST

    @property
    def needs(self) -> int:
        return max(self.left.needs, self.right.needs)

    def terms(self) -> Iterator[Value]:
        pairs = zip(self.left.terms(), self.right.terms(), strict=False)
        return (from_digits(digit_text(_short(a)) + digit_text(_short(b))) for a, b in pairs)

    def describe(self, frame: Frame) -> str:
        left = self.left.describe(frame.part("the left parts"))
        return f"{left}, and {self.right.describe(frame.part('the right parts'))}"


def _short(value: Value) -> int:
    if value < 0 or value.denominator != 1 or value.numerator.bit_length() > _MAX_BITS:
        raise NoTermError("the rule is only for whole numbers of up to 600 digits, none negative")
    return value.numerator


def find(clues: Clues) -> Iterator[Pattern]:
    values = clues.integers
    if not values or min(values) < 0 or not 9 < max(values) < 2**_MAX_BITS:
        return
    texts = list(map(digit_text, values))
    base = max(int(max(map(max, texts))) + 1, 2)
    if base < 10:
        for inner in clues.explain(clues.spread(int(text, base) for text in texts), _COST, 2):
            yield Respelled(inner, base)
    backwards = clues.spread(map(reversed_digits, values))[:_REVERSED_OPENING]
    for inner in clues.explain(backwards, _COST, deeper=3):
        yield Respelled(inner, None)
    yield from _joined(clues, texts)


def _joined(clues: Clues, texts: Sequence[str]) -> Iterator[Joined]:
    """The left parts count up or down in equal steps."""
    for width in (1, 2) if clues.positions[1] == 1 else ():
        first = int(texts[0][:width])
        left = PolynomialPattern((first, int(texts[1][:width]) - first))
        heads = [str(first + at * left.edge[1]) for at in clues.positions]
        tails = [text.removeprefix(head) for text, head in zip(texts, heads, strict=True)]
        if left.edge[1] and all(map(str.startswith, texts, heads)) and all(tails):
            for right in clues.explain(clues.spread(map(int, tails)), _COST + left.cost, 2):
                yield Joined(left, right)
