"""The rule for one place in a letter series, such as the first letters of BX, DV, FT."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise, product
from string import ascii_uppercase

from seqfit.algebra.differences import differences
from seqfit.algebra.rationals import Terms, Value, present, ratio
from seqfit.exams.finding import Texts
from seqfit.families.catalogue import FAMILIES, LETTER_FAMILIES
from seqfit.families.composite.interleaved import Interleaved
from seqfit.families.explicit.periodic import Periodic
from seqfit.families.explicit.polynomial import PolynomialPattern, through
from seqfit.families.recurrent.term_to_term import TermToTerm
from seqfit.patterns.costs import BIT, patternless_cost
from seqfit.patterns.diagram_rows import step_text
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import begun_earlier, first_terms
from seqfit.patterns.search import Search

# For a rule that needs every letter to fix it, by whether it has steps or strands take turns.
_UNTESTED_COST = {False: 6 * BIT, True: 10 * BIT}
_SEARCHED_COST = 5 * BIT  # for any but the usual steps
_MARGIN = 6 * BIT
_KEPT = 3
# None, the primes, the Fibonacci numbers and the factorials. Any other list fits only by luck.
_FAMILIAR_LISTS = (None, "A000040", "A000045", "A000142")
_FRAME = Frame(Fraction(1), Fraction(1))


@dataclass(frozen=True)
class Searches:
    """One question's, so that its work is bounded however many places and trials it has."""

    letters: Search = field(default_factory=lambda: Search(LETTER_FAMILIES))
    numbers: Search = field(default_factory=lambda: Search(FAMILIES))


@dataclass(frozen=True)
class Alphabet:
    letters: str
    name: str = ""  # completes "counting only …"
    cost: int = 0


_ALPHABET = Alphabet(ascii_uppercase)
_OTHER_ALPHABETS = (
    Alphabet("AEIOU", "the vowels", 2 * BIT),
    Alphabet("BCDFGHJKLMNPQRSTVWXYZ", "the consonants", 14 * BIT),
    Alphabet("QWERTYUIOPASDFGHJKLZXCVBNM", "the keys of a keyboard", 14 * BIT),
    Alphabet("JFMAMJJASOND", "the initials of the months", 8 * BIT),
    Alphabet("MTWTFSS", "the initials of the days of the week", 8 * BIT),
    Alphabet("OTTFFSSENTETTFFSSENT", "the initials of one, two, three and so on", 10 * BIT),
)


@dataclass(frozen=True)
class Place:
    """Its pattern gives numbers, or positions in an alphabet that wraps round."""

    pattern: Pattern
    alphabet: Alphabet | None
    spare: int
    cost: int

    def texts(self, count: int) -> list[str]:
        """The first so many, or as many as there are."""
        texts = []
        for value in first_terms(self.pattern, count):
            if value.denominator != 1 or (self.alphabet is None and value < 0):
                break
            letters = self.alphabet and self.alphabet.letters
            texts.append(
                letters[(value.numerator - 1) % len(letters)] if letters else _FRAME.number(value)
            )
        return texts

    @property
    def is_steady(self) -> bool:
        """Whether it moves in equal steps, and a term confirms that."""
        pattern = self.pattern
        return isinstance(pattern, PolynomialPattern) and pattern.degree < 2 and self.spare > 0

    @property
    def stride(self) -> int:
        """How far back the term is that each one follows from."""
        turns = self.pattern.turns if isinstance(self.pattern, Interleaved) else ()
        return len(turns) if turns and len(set(turns)) == len(turns) else 1

    def steps(self, count: int) -> list[str]:
        """From each of the first so many to the one a stride later."""
        values = first_terms(self.pattern, count)
        pairs = zip(values, values[self.stride :], strict=False)
        return [step_text("+", later - value, _FRAME) for value, later in pairs]

    def wraps(self, count: int) -> bool:
        """Whether the first so many pass from Z to A, or back."""
        values = first_terms(self.pattern, count)
        return self.alphabet is _ALPHABET and not 1 <= min(values) <= max(values) <= 26

    def describe(self, subject: str, count: int) -> str:
        """A clause, for a series that is shown as far as `count` terms."""
        pattern, alphabet = self.pattern, self.alphabet
        if alphabet is None:
            return pattern.describe(_FRAME.named(subject))
        among = f" through {alphabet.name}" if alphabet.name else ""
        if isinstance(pattern, PolynomialPattern) and pattern.degree < 2:
            return f"{subject} {_moving(pattern)}{among}"
        if isinstance(pattern, Periodic):
            return f"{subject} repeat `{', '.join(self.texts(len(pattern.block)))}`"
        if isinstance(pattern, Interleaved) and self.stride == 2:
            lines = [
                s for s in pattern.strands if isinstance(s, PolynomialPattern) and s.degree < 2
            ]
            if len(lines) == 2:
                odd, even = map(_moving, lines)
                return f"{subject} take turns: the 1st, 3rd, … {odd}, and the 2nd, 4th, … {even}"
        is_stepped = isinstance(pattern, TermToTerm) and not pattern.signs.strip("+−")
        if isinstance(pattern, PolynomialPattern) or is_stepped:
            steps = differences(first_terms(pattern, min(count, 7)))
            named = f" ({pattern.parts[0].title.lower()})" if pattern.oeis else ""
            listed = ", ".join(step_text("+", step, _FRAME) for step in steps)
            return f"{subject} move by `{listed}`{named}"
        return f"for {subject}, with A = 1, {pattern.describe(_FRAME.named('the numbers'))}"


def _moving(line: PolynomialPattern) -> str:
    step = line.edge[1] if line.degree else 0
    return f"go {'forward' if step > 0 else 'back'} `{abs(int(step))}`" if step else "stay the same"


def letter_places(letters: Texts, searches: Searches) -> list[Place]:
    """The cheapest few rules for capital letters, with gaps, that go on in different ways."""
    known = [(at, letter) for at, letter in enumerate(letters) if letter]
    start = known[0][0]
    found = [
        (sooner, alphabet, alphabet.cost)
        for alphabet in (_ALPHABET, *_OTHER_ALPHABETS)
        for pattern in _usual_steps([(at - start, letter) for at, letter in known], alphabet)
        if (sooner := begun_earlier(pattern, start))
    ]
    places = [_place(pattern, alphabet, len(known), cost) for pattern, alphabet, cost in found]
    if len(known) > 3 and not any(place.is_steady for place in places):
        places += [
            _place(pattern, _ALPHABET, len(known), _SEARCHED_COST)
            for values in _unwrapped(letters)
            for pattern in _searched(values, searches.letters)
        ]
    return _cheapest(places, letters)


def number_places(numerals: Texts, searches: Searches) -> list[Place]:
    values = tuple(None if text is None else int(text) for text in numerals)
    patterns = _searched(values, searches.numbers)
    places = [_place(pattern, None, len(present(values)), 0) for pattern in patterns]
    if len(values) == 3 and values[0] and values[1]:
        # Too few for the search, but 2, 4, 12 is ×2, ×3 in any exam.
        rising = TermToTerm(values[0], "×", PolynomialPattern((ratio(values[1], values[0]), 1)))
        places.append(Place(rising, None, 0, rising.cost))
    return _cheapest(places, tuple(None if value is None else str(value) for value in values))


def _place(pattern: Pattern, alphabet: Alphabet | None, known: int, extra: int) -> Place:
    spare = max(known - pattern.needs, 0)
    untested = 0 if spare else _UNTESTED_COST[pattern.takes_turns]
    return Place(pattern, alphabet, spare, pattern.cost + extra + untested)


def _cheapest(places: Sequence[Place], given: Texts) -> list[Place]:
    different: dict[tuple[str, ...], Place] = {}
    for place in sorted(places, key=lambda place: place.cost):
        texts = place.texts(len(given) + 1)
        if len(texts) >= len(given) and all(
            g in (None, t) for g, t in zip(given, texts, strict=False)
        ):
            different.setdefault(tuple(texts), place)
    return list(different.values())[:_KEPT]


def _searched(values: Terms, search: Search) -> list[Pattern]:
    known, positions = present(values), [at for at, v in enumerate(values) if v is not None]
    found = search.patterns(values, 0, patternless_cost(known) + _MARGIN, _MARGIN)
    polynomial = through(positions, known, min(len(known) - 1, 3))
    found = [p for p in found if p.needs < len(known) and p.oeis in _FAMILIAR_LISTS]
    found = [p for p in found if len(known) > 3 or p.order or p.oeis]
    return [*found, *([polynomial] if polynomial else [])]


def _usual_steps(known: Sequence[tuple[int, str]], alphabet: Alphabet) -> Iterator[Pattern]:
    """Steps that are equal, grow evenly or take turns. By trial, since letters wrap round."""
    letters, size = alphabet.letters, len(alphabet.letters)
    steps = range(-((size - 1) // 2), size // 2 + 1)

    def gives(first: int, moved: Callable[..., int], *numbers: int) -> bool:
        return all(
            letters[(first - 1 + moved(at, *numbers)) % size] == letter for at, letter in known
        )

    for first in (at for at, letter in enumerate(letters, 1) if letter == known[0][1]):
        for step in (1, -1) if alphabet.name else steps:
            if gives(first, lambda at, by: at * by, step) and (not alphabet.name or len(known) > 2):
                yield PolynomialPattern((first, step) if step else (first,))
        for one, other in product(steps, repeat=2) if not alphabet.name and len(known) > 2 else ():
            if other and gives(
                first, lambda at, by, rise: at * by + at * (at - 1) // 2 * rise, one, other
            ):
                yield PolynomialPattern((first, one, other))
            if one != other and gives(
                first, lambda at, a, b: (at + 1) // 2 * a + at // 2 * b, one, other
            ):
                yield TermToTerm(first, "+", Periodic((one, other)))
    if not alphabet.name and len(known) > 3:
        yield from _two_strands(known)


def _two_strands(known: Sequence[tuple[int, str]]) -> Iterator[Interleaved]:
    strands = []
    for turn in (0, 1):
        own = [(at // 2, letter) for at, letter in known if at % 2 == turn]
        if len(own) < 2:
            return
        found = _usual_steps([(at - own[0][0], letter) for at, letter in own], _ALPHABET)
        sooner = (begun_earlier(pattern, own[0][0]) for pattern in found)
        if (best := min(filter(None, sooner), key=lambda p: p.cost, default=None)) is None:
            return
        strands.append(best)
    yield Interleaved((0, 1), tuple(strands))


def _unwrapped(letters: Texts) -> list[Terms]:
    """The positions as they are, always forward, always back, and by the shortest way."""
    known = [ascii_uppercase.index(letter) + 1 for letter in letters if letter]
    ways = [known]
    for lowest in (0, -25, -12):
        way = known[:1]
        for before, after in pairwise(known):
            way.append(way[-1] + (after - before - lowest) % 26 + lowest)
        ways.append(way)

    def spread(way: Sequence[Value]) -> Terms:
        supply = iter(way)
        return tuple(next(supply) if letter else None for letter in letters)

    return list(dict.fromkeys(map(spread, ways)))
