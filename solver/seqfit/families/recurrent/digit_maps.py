"""Each term made from the digits, or the oddness, of the one before."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, groupby
from math import prod

from seqfit.algebra.digits import (
    digit_product,
    digit_sum,
    digit_text,
    digits_of,
    from_digits,
    reversed_digits,
)
from seqfit.algebra.rationals import NoTermError, Value
from seqfit.display.diagram import Cell, Row
from seqfit.patterns.costs import BIT, number_cost
from seqfit.patterns.diagram_rows import worked_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 3 * BIT  # and the `bits` of the map

_MAX_DIGITS_READ = 400_000


@dataclass(frozen=True)
class DigitMap:
    meaning: str  # completes "each term is …"
    bits: int
    apply: Callable[[int], int]
    written: Callable[[int], str] | None = None
    title: str = "Digit rule"
    oeis: str | None = None  # of the sequence that starts from 1


def _said(number: int) -> int:
    runs = groupby(digit_text(number))
    return from_digits("".join(f"{len(list(run))}{digit}" for digit, run in runs))


def _changed(sign: str, what: str, bits: int, amount: Callable[[int], int]) -> DigitMap:
    word, factor = ("plus", 1) if sign == "+" else ("minus", -1)
    return DigitMap(
        f"the one before {word} {what}",
        bits,
        lambda number: number + factor * amount(number),
        lambda number: f"{digit_text(number)} {sign} {digit_text(amount(number))}",
    )


def _product_without_zeros(number: int) -> int:
    return prod(filter(None, digits_of(number)))


def _power_sum(word: str, power: int) -> DigitMap:
    return DigitMap(
        f"the sum of the {word} of the digits of the one before",
        9 + power,
        lambda number: sum(digit**power for digit in digits_of(number)),
    )


_MAPS = (
    _changed("+", "the sum of its digits", 8, digit_sum),
    _changed("−", "the sum of its digits", 10, digit_sum),
    # First, since with its zeros the product soon brings the list to a halt.
    _changed("+", "the product of its digits, leaving out any 0", 10, _product_without_zeros),
    _changed("+", "the product of its digits", 10, digit_product),
    _changed("−", "the product of its digits", 11, digit_product),
    _changed("+", "itself written backwards", 10, reversed_digits),
    _changed("+", "its largest digit", 12, lambda number: max(digits_of(number))),
    _changed("+", "its first digit", 12, lambda number: digits_of(number)[0]),
    _changed("+", "its last digit", 12, lambda number: number % 10),
    _changed("−", "itself without its last digit", 13, lambda number: number // 10),
    _changed("+", "the square of its digit sum", 13, lambda number: digit_sum(number) ** 2),
    _power_sum("squares", 2),
    _power_sum("cubes", 3),
    DigitMap(
        "the product of the digits of the one before",
        10,
        digit_product,
        lambda number: " × ".join(digit_text(number)),
    ),
    DigitMap(
        "the one before times the sum of its digits",
        12,
        lambda number: number * digit_sum(number),
        lambda number: f"{digit_text(number)} × {digit_sum(number)}",
    ),
    DigitMap(
        "the one before with its first digit moved to the end",
        12,
        lambda number: from_digits(digit_text(number)[1:] + digit_text(number)[0]),
    ),
    DigitMap(
        "the one before read aloud, as `1211` is one 1, one 2, two 1s",
        5,
        _said,
        title="Look and say",
        oeis="A005150",
    ),
    DigitMap(
        "half the one before if that is even, and otherwise three times it plus 1",
        7,
        lambda number: 3 * number + 1 if number % 2 else number // 2,
        lambda number: (
            f"3 × {digit_text(number)} + 1" if number % 2 else f"{digit_text(number)} ÷ 2"
        ),
        title="Collatz sequence",
    ),
)


@dataclass(frozen=True)
class Iterated(Pattern):
    first: int
    digit_map: DigitMap

    kind = "digit-rule"
    hint = "Look at the digits of each term, and at what happens to it next."
    needs = 1

    @property
    def title(self) -> str:
        return self.digit_map.title

    @property
    def oeis(self) -> str | None:
        return self.digit_map.oeis if self.first == 1 else None

    def terms(self) -> Iterator[Value]:
        term, digits_read = self.first, 0
        for _ in count():
            yield term
            digits_read += 1 + term.bit_length() // 3
            if digits_read > _MAX_DIGITS_READ:
                raise NoTermError(f"it would mean reading over {_MAX_DIGITS_READ:,} digits")
            term = self.digit_map.apply(term)

    def compute_cost(self) -> int:
        return _COST + self.digit_map.bits * BIT + number_cost(self.first)

    def describe(self, frame: Frame) -> str:
        return f"{frame.each()} is {self.digit_map.meaning}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return worked_rows(self, cells, frame)

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        written = self.digit_map.written
        return written(int(terms[position - 1])) if written and position else None


def find(clues: Clues) -> Iterator[Iterated]:
    if clues.integers and min(clues.integers) >= 0:
        first = clues.integers[0]
        for digit_map in _MAPS:
            if clues.terms[1] in (None, digit_map.apply(first)):
                yield Iterated(first, digit_map)
