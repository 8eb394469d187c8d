"""Rules for a whole letter series: a rule for each place, or one for how the terms are made."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, cycle, islice, pairwise, product
from math import factorial, prod

from seqfit.display.prose import ordinal
from seqfit.exams.finding import Texts
from seqfit.exams.letters.places import Place, Searches, letter_places, number_places
from seqfit.exams.letters.reading import pieces_of
from seqfit.families.explicit.periodic import shortest_block
from seqfit.families.recurrent.digit_edits import Edit, edit_cycles, edits_text
from seqfit.patterns.costs import BIT, log2

_LETTER_COST = 5 * BIT
_FROM_LETTERS_COST = 5 * BIT
_ONE_RUN_COST = 6 * BIT
_EDIT_COST = 5 * BIT

_MOST_COMBINED = 100
_LONGEST_RUN = 30
_LONGEST_TERM = 200
# A number that comes from the positions of the letters beside it.
_FROM_LETTERS: dict[str, Callable[[Sequence[int]], int]] = {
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
    parts: tuple[Place | str, ...]  # a str is a dash, or a key of _FROM_LETTERS
    orders: tuple[tuple[int, ...], ...]  # in which the parts are written; they take turns

    @property
    def cost(self) -> int:
        linked = sum(part in _FROM_LETTERS for part in self.parts if isinstance(part, str))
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
            places = _positions("".join(text for text in row if len(text) == 1))
            terms.append(
                "".join(str(_FROM_LETTERS[t](places)) if t in _FROM_LETTERS else t for t in row)
            )
        return terms

    def clauses(self, count: int) -> list[str]:
        clauses = []
        for label, place in self.places:
            noun, _, number = label.partition(" ")
            which = f"{ordinal(int(number))} " if number else ""
            clauses.append(place.describe(f"the {which}{noun}s", count))
        linked = (part for part in self.parts if isinstance(part, str) and part in _FROM_LETTERS)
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
        ends = list(accumulate(_lengths(self.lengths, count), initial=0))
        letters = self.letters.texts(ends[-1])
        return ["".join(letters[start:end]) for start, end in pairwise(ends) if end <= len(letters)]

    def clauses(self, count: int) -> list[str]:
        return [self.letters.describe("read straight through, the letters", _LONGEST_RUN)]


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
        pairs = zip(self.firsts.texts(count), _lengths(self.lengths, count), strict=False)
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
        return len(self.first) * _LETTER_COST + self.edits_cost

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


def rules_for(terms: Texts, searches: Searches) -> list[LetterRule]:
    """Those that give every known term, in capitals, cheapest first."""
    found: list[LetterRule] = [*_by_place(terms, searches), *_rewritten(terms)]
    plain = any(rule.spare and rule.cost < _plain_cost(rule) for rule in found)
    if not plain and all(term is None or term.isalpha() for term in terms):
        found += _by_length(terms, searches)
    if not found and all(sum(map(bool, terms[turn::2])) > 1 for turn in (0, 1)):
        odd, even = (list(_by_place(terms[turn::2], searches))[:1] for turn in (0, 1))
        found += map(InTurn, zip(odd, even, strict=False))
    return sorted((rule for rule in found if _gives(rule, terms)), key=lambda rule: rule.cost)


def _plain_cost(rule: LetterRule) -> int:
    return 4 * _LETTER_COST * len(rule.places)


def _gives(rule: LetterRule, terms: Texts) -> bool:
    made = rule.texts(len(terms))
    return len(made) == len(terms) and all(t in (None, m) for t, m in zip(terms, made, strict=True))


def _positions(text: str) -> list[int]:
    return [ord(letter) - 64 for letter in text if letter.isalpha()]


def _lengths(place: Place, count: int) -> Iterator[int]:
    for length in map(int, place.texts(count)):
        if not 0 < length <= _LONGEST_TERM:
            return
        yield length


def _split(term: str) -> list[str]:
    """
    >>> _split("AB-12")
    ['A', 'B', '-', '12']
    """
    return [part for piece in pieces_of(term) for part in (piece if piece.isalpha() else [piece])]


def _kind(part: str) -> str:
    return "A" if part.isalpha() else "0" if part.isdecimal() else part


def _orders(shapes: Sequence[str | None]) -> tuple[tuple[int, ...], ...]:
    """For shapes that repeat, where each one's parts stand in the first shape.

    >>> _orders(["A0A", "AA0", None, "AA0"])
    ((0, 1, 2), (0, 2, 1))
    """
    different = list(dict.fromkeys(filter(None, shapes)))
    block = shortest_block(tuple(different.index(shape) if shape else None for shape in shapes))
    if block is None or len({"".join(sorted(shape)) for shape in different}) > 1:
        return ()

    def order(shape: str) -> tuple[int, ...]:
        unused = list(enumerate(different[0]))
        return tuple(unused.pop([k for _, k in unused].index(kind))[0] for kind in shape)

    return tuple(order(different[int(number)]) for number in block)


def _by_place(terms: Texts, searches: Searches) -> Iterator[ByPlace]:
    split = [_split(term) if term else [] for term in terms]
    shapes = ["".join(map(_kind, parts)) or None for parts in split]
    if not (orders := _orders(shapes)):
        return
    choices: list[Sequence[Place | str]] = []
    for at, kind in enumerate(next(filter(None, shapes))):
        ordered = zip(split, cycle(orders))
        column = tuple(parts[order.index(at)] if parts else None for parts, order in ordered)
        if kind == "0":
            linked = [
                meaning
                for meaning, number in _FROM_LETTERS.items()
                if all(
                    not term or str(number(_positions(term))) == text
                    for term, text in zip(terms, column, strict=True)
                )
            ]
            choices.append([*linked[:1], *number_places(column, searches)])
        else:
            choices.append(letter_places(column, searches) if kind == "A" else [kind])
    yield from (ByPlace(parts, orders) for parts in islice(product(*choices), _MOST_COMBINED))


def _by_length(terms: Texts, searches: Searches) -> Iterator[LetterRule]:
    known = [term for term in terms if term]
    if max(map(len, known)) == 1:
        return
    for lengths in number_places(tuple(term and str(len(term)) for term in terms), searches)[:1]:
        sizes = list(_lengths(lengths, len(terms)))
        if len(sizes) < len(terms):
            return
        steps = {(b - a + 12) % 26 - 12 for term in known for a, b in pairwise(_positions(term))}
        if len(steps) == 1 and len(set(sizes)) > 1:
            firsts = letter_places(tuple(term and term[0] for term in terms), searches)
            yield from (Growing(place, lengths, min(steps)) for place in firsts)
        if sum(sizes) <= _LONGEST_RUN:
            run = tuple(
                t[at] if t else None
                for t, size in zip(terms, sizes, strict=True)
                for at in range(size)
            )
            yield from (
                OneRun(place, lengths)
                for place in letter_places(run, searches)
                if 2 * place.spare > len(run)
            )


def _rewritten(terms: Texts) -> Iterator[Rewritten]:
    first, known = terms[0], sum(map(bool, terms))
    if first is None or max(len(term or "") for term in terms) < 3:
        return
    yield from (
        Rewritten(first, edits, known, len(edits) * _EDIT_COST) for edits in edit_cycles(terms)
    )
    old, new = next(((a, b) for a, b in pairwise(terms) if a and b), ("", ""))
    if old and sorted(old) == sorted(new) and len(set(old)) == len(old):
        order = [old.index(letter) for letter in new]
        meaning = f"take the {{}}s in the order `{', '.join(str(at + 1) for at in order)}`"
        edit = Edit(meaning, tuple((at, at + 1) for at in order))
        yield Rewritten(first, (edit,), known, _EDIT_COST + log2(factorial(len(old))))
