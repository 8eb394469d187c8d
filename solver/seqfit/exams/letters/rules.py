"""Rules for a whole letter series: a rule for each place, or one for how the terms are made."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, cycle, islice, pairwise
from math import prod

from seqfit.display.prose import ordinal
from seqfit.exams.letters.places import Place
from seqfit.families.recurrent.digit_edits import Edit, edits_text
from seqfit.patterns.costs import BIT

LETTER_COST = 5 * BIT
_FROM_LETTERS_COST = 5 * BIT
_ONE_RUN_COST = 6 * BIT

LONGEST_RUN = 30
_LONGEST_TERM = 200
# A number that comes from the positions of the letters beside it.
FROM_LETTERS: dict[str, Callable[[Sequence[int]], int]] = {
    "the sum of its letters' places in the alphabet": sum,
    "the product of its letters' places in the alphabet": prod,
    "the sum of its letters' places, counted back from Z": lambda ps: sum(27 - p for p in ps),
    "the square of the sum of its letters' places": lambda ps: sum(ps) ** 2,
    "double the sum of its letters' places": lambda ps: 2 * sum(ps),
}


class LetterRule(ABC):
    """It works in capitals."""

    @property
    @abstractmethod
    def cost(self) -> int: ...

    @property
    @abstractmethod
    def spare(self) -> int:
        """Terms that were not needed to fix it."""

    @abstractmethod
    def texts(self, count: int) -> list[str]:
        """The first so many terms, or as many as there are."""

    @abstractmethod
    def clauses(self, count: int) -> list[str]:
        """What a student can verify, on a series that is shown as far as `count` terms."""

    @property
    def places(self) -> list[tuple[str, Place]]:
        """The places whose steps are worth drawing, each with a short label."""
        return []


@dataclass(frozen=True)
class ByPlace(LetterRule):
    parts: tuple[Place | str, ...]  # a str is a dash, or a key of FROM_LETTERS
    orders: tuple[tuple[int, ...], ...]  # in which the parts are written; they take turns

    @property
    def cost(self) -> int:
        linked = sum(part in FROM_LETTERS for part in self.parts if isinstance(part, str))
        return linked * _FROM_LETTERS_COST + sum(place.cost for _, place in self.places)

    @property
    def spare(self) -> int:
        return min(place.spare for _, place in self.places)

    @property
    def places(self) -> list[tuple[str, Place]]:
        places = [part for part in self.parts if isinstance(part, Place)]
        labelled = []
        for place in places:
            alike = [each for each in places if bool(each.alphabet) == bool(place.alphabet)]
            number = next(at for at, each in enumerate(alike, 1) if each is place)
            noun = "letter" if place.alphabet else "number"
            labelled.append((f"{noun} {number}" if len(alike) > 1 else noun, place))
        return labelled

    def texts(self, count: int) -> list[str]:
        columns = [p.texts(count) if isinstance(p, Place) else [p] * count for p in self.parts]
        terms = []
        for order, parts in zip(cycle(self.orders), zip(*columns, strict=False)):
            row = [parts[at] for at in order]
            places = positions_of("".join(text for text in row if len(text) == 1))
            terms.append(
                "".join(str(FROM_LETTERS[t](places)) if t in FROM_LETTERS else t for t in row)
            )
        return terms

    def clauses(self, count: int) -> list[str]:
        clauses = []
        for label, place in self.places:
            noun, _, number = label.partition(" ")
            which = f"{ordinal(int(number))} " if number else ""
            clauses.append(place.describe(f"the {which}{noun}s", count))
        linked = (part for part in self.parts if isinstance(part, str) and part in FROM_LETTERS)
        clauses += (f"each number is {meaning}" for meaning in linked)
        period = len(self.orders)
        return [*clauses, *[f"the number's place repeats every {period} terms"] * (period > 1)]


@dataclass(frozen=True)
class OneRun(LetterRule):
    """The letters of all the terms, read as one list."""

    letters: Place
    lengths: Place

    @property
    def cost(self) -> int:
        return _ONE_RUN_COST + self.letters.cost + self.lengths.cost

    @property
    def spare(self) -> int:
        return min(self.letters.spare, self.lengths.spare)

    def texts(self, count: int) -> list[str]:
        ends = list(accumulate(lengths_of(self.lengths, count), initial=0))
        letters = self.letters.texts(ends[-1])
        return ["".join(letters[start:end]) for start, end in pairwise(ends) if end <= len(letters)]

    def clauses(self, count: int) -> list[str]:
        return [self.letters.describe("read straight through, the letters", LONGEST_RUN)]


@dataclass(frozen=True)
class Growing(LetterRule):
    """Terms of changing length, each a run in equal steps from its first letter."""

    firsts: Place
    lengths: Place
    step: int

    @property
    def cost(self) -> int:
        return _ONE_RUN_COST + self.firsts.cost + self.lengths.cost

    @property
    def spare(self) -> int:
        return min(self.firsts.spare, self.lengths.spare)

    @property
    def places(self) -> list[tuple[str, Place]]:
        return [("first", self.firsts), ("length", self.lengths)]

    def texts(self, count: int) -> list[str]:
        pairs = zip(self.firsts.texts(count), lengths_of(self.lengths, count), strict=False)
        return [
            "".join(chr((ord(first) - 65 + at * self.step) % 26 + 65) for at in range(length))
            for first, length in pairs
        ]

    def clauses(self, count: int) -> list[str]:
        way = f"go {'forward' if self.step > 0 else 'back'} `{abs(self.step)}`"
        return [
            self.firsts.describe("the first letters", count),
            self.lengths.describe("the lengths", count),
            f"within a term the letters {way if self.step else 'are the same'}",
        ]


@dataclass(frozen=True)
class Rewritten(LetterRule):
    """Each term the one before with letters dropped, added or moved."""

    first: str
    edits: tuple[Edit, ...]
    known: int
    edits_cost: int

    @property
    def cost(self) -> int:
        return len(self.first) * LETTER_COST + self.edits_cost

    @property
    def spare(self) -> int:
        return max(self.known - 1 - len(self.edits), 0)

    def texts(self, count: int) -> list[str]:
        made = accumulate(
            cycle(self.edits), lambda text, edit: edit.apply(text), initial=self.first
        )
        return [text for text in islice(made, min(count, _LONGEST_TERM)) if text]

    def clauses(self, count: int) -> list[str]:
        return [f"to get the next term, {edits_text(self.edits, 'letter')}"]


@dataclass(frozen=True)
class OneAtATime(LetterRule):
    """One letter changes at each step, and its place moves along: CARD, DARD, DBRD, DBSD."""

    first: str
    start: int  # the place that changes first
    way: int  # 1 to move right, −1 to move left
    step: int
    known: int

    @property
    def cost(self) -> int:
        return (len(self.first) + 1) * LETTER_COST + _ONE_RUN_COST

    @property
    def spare(self) -> int:
        return self.known - 2

    def texts(self, count: int) -> list[str]:
        letters, texts = list(self.first), []
        for at in range(count):
            texts.append("".join(letters))
            place = (self.start + at * self.way) % len(letters)
            letters[place] = chr((ord(letters[place]) - 65 + self.step) % 26 + 65)
        return texts

    def clauses(self, count: int) -> list[str]:
        moves = f"goes {'forward' if self.step > 0 else 'back'} `{abs(self.step)}`"
        order = f"the {ordinal(self.start + 1)}, then the next to the"
        return [f"one letter at a time {moves}: {order} {'right' if self.way > 0 else 'left'}"]


@dataclass(frozen=True)
class InTurn(LetterRule):
    """Two series that take turns, as A, 2, C, 4, E, 6 do."""

    strands: tuple[LetterRule, LetterRule]

    @property
    def cost(self) -> int:
        return _ONE_RUN_COST + sum(strand.cost for strand in self.strands)

    @property
    def spare(self) -> int:
        return sum(strand.spare for strand in self.strands)

    def texts(self, count: int) -> list[str]:
        pairs = zip(*(strand.texts((count + 1) // 2) for strand in self.strands), strict=False)
        return [text for pair in pairs for text in pair][:count]

    def clauses(self, count: int) -> list[str]:
        names = ("in the 1st, 3rd, … terms", "in the 2nd, 4th, … terms")
        pairs = zip(names, self.strands, strict=True)
        return [f"{name} {' and '.join(strand.clauses(count // 2 + 1))}" for name, strand in pairs]


def positions_of(text: str) -> list[int]:
    return [ord(letter) - 64 for letter in text if letter.isalpha()]


def lengths_of(place: Place, count: int) -> Iterator[int]:
    for length in map(int, place.texts(count)):
        if not 0 < length <= _LONGEST_TERM:
            return
        yield length
