"""Each term the one before with a digit written on, rubbed out or moved."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import cycle, pairwise, product

from seqfit.algebra.digits import digit_text, from_digits
from seqfit.algebra.rationals import NoTermError, Value
from seqfit.patterns.costs import BIT, number_cost
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 6 * BIT
_EDIT_COST = 4 * BIT
_DIGIT_COST = 3 * BIT

_MAX_DIGITS = 600


@dataclass(frozen=True)
class Edit:
    """A change to a word or a numeral."""

    meaning: str  # an instruction, with {} for "digit" or "letter"
    kept: tuple[tuple[int | None, int | None], ...] = ((None, None),)  # slices, joined in order
    before: str = ""
    after: str = ""

    def apply(self, text: str) -> str:
        return self.before + "".join(text[start:stop] for start, stop in self.kept) + self.after


_MOVES = (
    Edit("drop the first {}", ((1, None),)),
    Edit("drop the last {}", ((None, -1),)),
    Edit("drop the first and the last {}", ((1, -1),)),
    Edit("drop the first two {}s", ((2, None),)),
    Edit("drop the last two {}s", ((None, -2),)),
    Edit("move the first {} to the end", ((1, None), (None, 1))),
    Edit("move the last {} to the front", ((-1, None), (None, -1))),
    Edit("move the first two {}s to the end", ((2, None), (None, 2))),
    Edit("move the last two {}s to the front", ((-2, None), (None, -2))),
)


def _edits(text: str, following: str) -> list[Edit]:
    """Those that turn one into the other."""
    first, last = following[0], following[-1]
    writing = (
        Edit(f"write `{first}` in front", before=first),
        Edit(f"write `{last}` on the end", after=last),
        Edit(f"write `{first}` in front and `{last}` on the end", before=first, after=last),
    )
    return [edit for edit in (*_MOVES, *writing) if edit.apply(text) == following]


def edit_cycles(texts: Sequence[str | None]) -> Iterator[tuple[Edit, ...]]:
    """One edit, or two in turn, that may lead from each text to the next.

    >>> [edit.meaning for edit in next(edit_cycles(["4721", "721", "72", "2"]))]
    ['drop the first {}', 'drop the last {}']
    """
    steps = [_edits(old, new) if old and new else None for old, new in pairwise(texts)]
    for period in (1, 2):
        choices = []
        for slot in range(period):
            seen = [edits for edits in steps[slot::period] if edits is not None]
            possible = seen[0] if seen else _MOVES
            choices.append([edit for edit in possible if all(edit in edits for edits in seen)])
        yield from (edits for edits in product(*choices) if len(set(edits)) == period)


def edits_text(edits: Sequence[Edit], unit: str) -> str:
    said = ", then ".join(edit.meaning.format(unit) for edit in edits)
    return f"{said}, {'in turn' if len(edits) > 1 else 'each time'}"


@dataclass(frozen=True)
class Edited(Pattern):
    first: int
    edits: tuple[Edit, ...]

    kind = "digit-rule"
    title = "Changing digits"
    hint = "Compare how each term is written with the one before."

    @property
    def needs(self) -> int:
        return 1 + len(self.edits)

    def terms(self) -> Iterator[Value]:
        text = digit_text(self.first)
        for edit in cycle(self.edits):
            if not text:
                raise NoTermError("no digits are left")
            if len(text) > _MAX_DIGITS:
                raise NoTermError(f"the rule is only for numbers of up to {_MAX_DIGITS} digits")
            yield from_digits(text)
            text = edit.apply(text)

    def compute_cost(self) -> int:
        written = sum(len(edit.before + edit.after) for edit in self.edits)
        edits = len(self.edits) * _EDIT_COST + written * _DIGIT_COST
        return _COST + number_cost(self.first) + edits

    def describe(self, frame: Frame) -> str:
        return f"to get the next term, {edits_text(self.edits, 'digit')}"


def find(clues: Clues) -> Iterator[Edited]:
    if clues.integers and min(clues.integers) > 0 and max(clues.integers) > 99:
        texts = [None if term is None else digit_text(term) for term in clues.terms]
        yield from (Edited(clues.integers[0], edits) for edits in edit_cycles(texts))
