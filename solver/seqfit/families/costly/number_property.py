"""What is recorded of a property of whole numbers, and the ways of defining one."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from math import log2


@dataclass(frozen=True, eq=False)
class Property:
    bits: float  # to name it
    text: str  # completes "the numbers k that …"
    holds: Callable[[int], object]
    shown: tuple[str, Callable[[int], int | str]] | None = None  # a row's label and its entries


@dataclass(frozen=True)
class Measure:
    """Something that a number has more or fewer of."""

    bits: float
    noun: str  # with {s} where its plural has one
    of: Callable[[int], int]
    usual: int = 0  # nearly every number has this many
    shown: tuple[str, Callable[[int], int | str]] | None = None

    def shared(self, numbers: Sequence[int]) -> Iterator[Property]:
        """What the numbers have in common: the amount, a least amount, or an odd or even one."""
        of, first = self.of, self.of(numbers[0])
        if all(of(number) == first for number in numbers):
            words = f"exactly {first}" if first else "no"
            yield self._having(size_bits(first), words, first <= 1, lambda k: of(k) == first)
            return
        if all((of(number) - first) % 2 == 0 for number in numbers):
            words = f"an {'odd' if first % 2 else 'even'} number of"
            yield self._having(2, words, False, lambda k: (of(k) - first) % 2 == 0)
        if all(of(number) > self.usual for number in numbers):
            least = min(map(of, numbers))
            bits, words = 2 + size_bits(least), f"at least {least}"
            yield self._having(bits, words, least == 1, lambda k: of(k) >= least)

    def _having(self, bits: float, amount: str, one: bool, test: Callable[[int], bool]) -> Property:
        text = f"have {amount} {self.noun.format(s='' if one else 's')}"
        return Property(self.bits + bits, text, test, self.shown or ("how many", self.of))


def either_way(bits: float, verb: str, what: str, test: Callable[[int], object]) -> list[Property]:
    """A property and its opposite."""
    negated = "are not" if verb == "are" else f"do not {verb}"
    return [
        Property(bits, f"{verb} {what}", test),
        Property(bits + 1, f"{negated} {what}", lambda number: not test(number)),
    ]


def size_bits(*numbers: int) -> float:
    """To write the numbers in a property's name."""
    return sum(1.5 * log2(1 + abs(number)) + (number < 0) / 2 for number in numbers)


def any_of(numbers: set[int]) -> str:
    """
    >>> any_of({7, 1, 3})
    '1, 3 or 7'
    """
    *others, last = map(str, sorted(numbers))
    return f"{', '.join(others)} or {last}" if others else last
