"""Terms whose digits fall into parts, each with a rule of its own: 12|5, 14|10 or 1.02, 2.04."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise

from seqfit.algebra.digits import digit_text, from_digits
from seqfit.algebra.rationals import Value, exact
from seqfit.display.diagram import Cell, Row
from seqfit.display.number_text import is_short_decimal, number_text
from seqfit.families.composite.respelled import MAX_BITS, short_whole
from seqfit.families.explicit.geometric import Geometric
from seqfit.families.explicit.polynomial import PolynomialPattern
from seqfit.patterns.composed import Termwise
from seqfit.patterns.costs import BIT
from seqfit.patterns.diagram_rows import part_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 7 * BIT
_DECIMAL_COST = 6 * BIT  # the point shows where to split

Split = tuple[tuple[str, ...], ...]  # the parts of each term
_CUTS = ((1,), (2,), (-1,), (-2,), (1, -1), (1, 2), (-2, -1), (2, -2), (1, 2, 3))
_HEAD_WIDTHS = ((1, 1), (1, 2), (2, 2))  # in the first two terms
_NAMES = {
    2: ("left", "right"),
    3: ("left", "middle", "right"),
    4: ("first", "second", "third", "fourth"),
}


@dataclass(frozen=True)
class SideBySide(Termwise):
    pieces: tuple[Pattern, ...]
    widths: tuple[int, ...]  # that each is filled to with zeros
    point: bool = False  # a decimal point stands between the two

    kind = "digit-rule"
    title = "Numbers side by side"
    hint = "Split each term's digits into parts, and follow each part by itself."

    @property
    def parts(self) -> tuple[Pattern, ...]:
        return self.pieces

    @property
    def _names(self) -> tuple[str, ...]:
        return ("whole", "decimal") if self.point else _NAMES[len(self.pieces)]

    def combine(self, *terms: Value, **_: object) -> Value:
        pairs = zip(terms, self.widths, strict=True)
        texts = [digit_text(short_whole(term)).zfill(width) for term, width in pairs]
        places = len(texts[-1]) if self.point else 0
        return exact(Fraction(from_digits("".join(texts)), 10**places))

    def compute_cost(self) -> int:
        return (_DECIMAL_COST if self.point else _COST) + super().compute_cost()

    def earlier(self) -> "SideBySide | None":
        pieces = tuple(filter(None, (piece.earlier() for piece in self.pieces)))
        return replace(self, pieces=pieces) if len(pieces) == len(self.pieces) else None

    def describe(self, frame: Frame) -> str:
        pairs = zip(self._names, self.pieces, strict=True)
        *others, last = (piece.describe(frame.part(f"the {name} parts")) for name, piece in pairs)
        return f"{', '.join(others)}, and {last}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        pairs = zip(self._names, self.pieces, strict=True)
        return [row for name, piece in pairs for row in part_rows(name, piece, cells, frame)]


def find(clues: Clues) -> Iterator[SideBySide]:
    """The left parts go in equal steps or ratios, however many digits that takes."""
    if (texts := _numerals(clues)) and clues.positions[1] == 1:
        yield from _peeled(clues, texts, ())


def _peeled(clues: Clues, texts: Sequence[str], done: tuple[Pattern, ...]) -> Iterator[SideBySide]:
    for left, tails in _heads(texts, clues.positions):
        pieces = (*done, left)
        spent = _COST + sum(piece.cost for piece in pieces)
        if spent >= clues.ceiling:
            continue
        if len(texts) > 3 or done:  # three numbers in two parts fit too easily
            for right in clues.explain(clues.spread(map(int, tails)), spent, 2):
                yield SideBySide((*pieces, right), (0,) * (len(pieces) + 1))
        if not done:
            yield from _peeled(clues, tails, pieces)


def _heads(texts: Sequence[str], positions: Sequence[int]) -> Iterator[tuple[Pattern, list[str]]]:
    """Each plain rule for how the numerals begin, with what that leaves of them."""
    for widths in _HEAD_WIDTHS:
        first, second = (int(text[:width]) for text, width in zip(texts, widths, strict=False))
        if first == second or not first or len(texts[1]) <= widths[1]:
            continue
        rules: list[Pattern] = [PolynomialPattern((first, second - first))]
        if second and second % first == 0:
            rules.append(Geometric(first, second // first))
        for rule in rules:
            tails, wanted = [], dict(zip(positions, texts, strict=True))
            for at, head in zip(range(positions[-1] + 1), rule.terms(), strict=False):
                if text := wanted.get(at):
                    tails.append(text.removeprefix(str(head)))
                    if tails[-1] in ("", text):
                        break
            else:
                if any(map(int, tails)):
                    yield rule, tails


def find_cuts(clues: Clues) -> Iterator[SideBySide]:
    """Every term is cut in the same places, or in the middle."""
    texts = _numerals(clues)
    if not texts or max(clues.integers) < 100:
        return
    splits = [tuple(_cut(text, cuts) for text in texts) for cuts in _CUTS]
    splits += [tuple(_cut(text, ((len(text) + odd) // 2,)) for text in texts) for odd in (0, 1)]
    for split in dict.fromkeys(splits):
        # Zeros on the end of every term only scale them.
        if all(map(all, split)) and any(parts[-1].strip("0") for parts in split):
            yield from _explained(clues, split, point=False)


def find_decimals(clues: Clues) -> Iterator[SideBySide]:
    if clues.integers or min(clues.values) < 0 or not all(map(is_short_decimal, clues.values)):
        return
    wholes, _, tails = zip(
        *(number_text(value, decimal=True).partition(".") for value in clues.values), strict=True
    )
    # With one whole part, 0.7, 0.77, 0.777 and 0.08, 0.15, 0.23 are rules of ordinary numbers.
    one_length = len({len(tail) for tail in tails if tail}) == 1
    lengthening = all(
        tail.startswith(before) and len(tail) - len(before) == len(tails[0])
        for before, tail in pairwise(tails)
    )
    if len(set(wholes)) == 1 and (one_length or lengthening):
        return
    # A typed 4.10 arrives as 4.1, so lost zeros are put back in two ways.
    filled = [tail.ljust(max(map(len, tails)), "0") for tail in tails]
    rising = [tails[0] or "0"]
    for tail in tails[1:]:
        rising.append(tail + "0" * (int(tail or 0) < int(rising[-1])) or "0")
    for decimals in dict.fromkeys(map(tuple, ([t or "0" for t in tails], filled, rising))):
        yield from _explained(clues, tuple(zip(wholes, decimals, strict=True)), point=True)


def _numerals(clues: Clues) -> list[str]:
    values = clues.integers
    suits = values and min(values) >= 0 and 9 < max(values) < 2**MAX_BITS
    return list(map(digit_text, values)) if suits else []


def _cut(text: str, cuts: Sequence[int]) -> tuple[str, ...]:
    """
    >>> _cut("52416", (1, -1))
    ('5', '241', '6')
    """
    return tuple(text[start:stop] for start, stop in pairwise((None, *cuts, None)))


def _explained(clues: Clues, split: Split, point: bool) -> Iterator[SideBySide]:
    spent, pieces, widths = _DECIMAL_COST if point else _COST, [], []
    for column in zip(*split, strict=True):
        found = clues.explain(
            clues.spread(map(from_digits, column)), spent, min(len(split[0]) - 1, 2)
        )
        if not found:
            return
        spent += found[0].cost
        pieces.append(found[0])
        widths.append(min(map(len, column)) if any(text[0] == "0" for text in column) else 0)
    yield SideBySide(tuple(pieces), tuple(widths), point)
