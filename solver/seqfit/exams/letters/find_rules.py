"""Finding the rules that a letter series follows."""

from collections.abc import Iterator, Sequence
from itertools import cycle, islice, pairwise, product
from math import factorial

from seqfit.exams.finding import Texts
from seqfit.exams.letters.places import Place, Searches, letter_places, number_places
from seqfit.exams.letters.reading import pieces_of
from seqfit.exams.letters.rules import (
    FROM_LETTERS,
    LETTER_COST,
    LONGEST_RUN,
    ByPlace,
    Growing,
    InTurn,
    LetterRule,
    OneAtATime,
    OneRun,
    Rewritten,
    lengths_of,
    positions_of,
)
from seqfit.families.explicit.periodic import shortest_block
from seqfit.families.recurrent.digit_edits import Edit, edit_cycles
from seqfit.patterns.costs import BIT, log2

_EDIT_COST = 5 * BIT

_MOST_COMBINED = 100


def rules_for(terms: Texts, searches: Searches) -> list[LetterRule]:
    """Those that give every known term, in capitals, cheapest first."""
    found: list[LetterRule] = [
        *_by_place(terms, searches),
        *_rewritten(terms),
        *_one_at_a_time(terms),
    ]
    plain = any(rule.spare and rule.cost < _plain_cost(rule) for rule in found)
    if not plain and all(term is None or term.isalpha() for term in terms):
        found += _by_length(terms, searches)
    if not found and all(sum(map(bool, terms[turn::2])) > 1 for turn in (0, 1)):
        odd, even = (list(_by_place(terms[turn::2], searches))[:1] for turn in (0, 1))
        found += map(InTurn, zip(odd, even, strict=False))
    return sorted((rule for rule in found if _gives(rule, terms)), key=lambda rule: rule.cost)


def _plain_cost(rule: LetterRule) -> int:
    return 4 * LETTER_COST * len(rule.places)


def _gives(rule: LetterRule, terms: Texts) -> bool:
    made = rule.texts(len(terms))
    return len(made) == len(terms) and all(t in (None, m) for t, m in zip(terms, made, strict=True))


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
                for meaning, number in FROM_LETTERS.items()
                if all(
                    not term or str(number(positions_of(term))) == text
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
        sizes = list(lengths_of(lengths, len(terms)))
        if len(sizes) < len(terms):
            return
        steps = {(b - a + 12) % 26 - 12 for term in known for a, b in pairwise(positions_of(term))}
        if len(steps) == 1 and len(set(sizes)) > 1:
            firsts = letter_places(tuple(term and term[0] for term in terms), searches)
            yield from (Growing(place, lengths, min(steps)) for place in firsts)
        if sum(sizes) <= LONGEST_RUN:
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


def _one_at_a_time(terms: Texts) -> Iterator[OneAtATime]:
    first, known = terms[0], [term for term in terms if term]
    if not first or len(first) < 3 or len(known) < 3 or not all(map(str.isalpha, known)):
        return
    at, old, new = next(
        ((at, a, b) for at, (a, b) in enumerate(pairwise(terms)) if a and b), (0, "", "")
    )
    steps = [(ord(b) - ord(a) + 12) % 26 - 12 for a, b in zip(old, new, strict=False)]
    if len(changed := [place for place, step in enumerate(steps) if step]) == 1:
        for way in (1, -1):
            start = (changed[0] - at * way) % len(first)
            yield OneAtATime(first, start, way, steps[changed[0]], len(known))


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
