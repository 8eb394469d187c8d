"""Rules, and the search for the clauses that cover the most of a question.

A rule's pattern is words, `<parts>` whose values its function receives, `a|b`, `(groups)` and
`optional?`. Between any two it passes over words such as "of the", a kind and a list, unless it
names them. A function returns None to turn a match down.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice
from typing import Any, NamedTuple, TypeAlias, TypeVar

from seqfit.errors import InputError
from seqfit.parsing.problems.scanning.tokens import Token
from seqfit.parsing.problems.scanning.vocabulary import MATHEMATICAL, PASSED_OVER

_Function = TypeVar("_Function", bound=Callable[..., object])
_TOKEN_KINDS = ("MATH", "ORDINAL", "KIND", "LIST")
_MOST_PASSED_OVER = 12
_CLAUSE_COST = 4
_MOST_MATCHES = 120  # of one part at one place, which also bounds how deeply parts nest
_MOST_STEPS = 100_000


class _Element(NamedTuple):
    """One of: a set of words, a part, or a choice between runs of elements."""

    words: frozenset[str] = frozenset()
    part: str = ""
    runs: tuple[tuple["_Element", ...], ...] = ()
    optional: bool = False


class Rule(NamedTuple):
    elements: tuple[_Element, ...]
    example: str
    build: Callable[..., object]


@dataclass(frozen=True)
class Clause:
    value: Any
    places: tuple[int, ...]  # of the tokens that it used


# Where a match ends, the values of its parts, and a bit for each token that it used.
_Match: TypeAlias = tuple[int, tuple[object, ...], int]
RULES: dict[str, list[Rule]] = defaultdict(list)


def rule(name: str, pattern: str, example: str) -> Callable[[_Function], _Function]:
    """Make the function a way to read a `<name>`. Of two equal matches, the earlier wins."""

    def register(build: _Function) -> _Function:
        pieces = re.findall(r"<\w+>|[()|?]|'[^' ]+'|[^\s()|?]+", pattern)
        RULES[name].append(Rule(_run(pieces[::-1]), example, build))
        return build

    return register


def means(name: str, pattern: str, example: str, value: object) -> None:
    """A rule whose value does not depend on its parts."""
    rule(name, pattern, example)(lambda *_: value)


def _run(pieces: list[str]) -> tuple[_Element, ...]:
    """`|` binds tighter than a space, so `a b|c d` has three elements."""
    elements = []
    while pieces and pieces[-1] != ")":
        choices = [_choice(pieces)]
        while pieces[-1:] == ["|"]:
            pieces.pop()
            choices.append(_choice(pieces))
        optional = pieces[-1:] == ["?"] and bool(pieces.pop())
        if all(len(run) == 1 and run[0].words and not run[0].optional for run in choices):
            words = frozenset(word for run in choices for word in run[0].words)
            elements.append(_Element(words, optional=optional))
        elif len(choices) == 1 and len(choices[0]) == 1:
            elements.append(choices[0][0]._replace(optional=optional or choices[0][0].optional))
        else:
            elements.append(_Element(runs=tuple(choices), optional=optional))
    return tuple(elements)


def _choice(pieces: list[str]) -> tuple[_Element, ...]:
    piece = pieces.pop()
    if piece == "(":
        run = _run(pieces)
        pieces.pop()
        return run
    if re.fullmatch(r"<\w+>", piece):
        return (_Element(part=piece[1:-1]),)
    return (_Element(frozenset([piece.strip("'")])),)


def _parts_in(element: _Element) -> int:
    return 1 if element.part else sum(map(_parts_in, element.runs[0])) if element.runs else 0


def _openers(elements: tuple[_Element, ...]) -> frozenset[str]:
    """The words and token kinds with which a match can begin."""
    found: set[str] = set()
    for element in elements:
        found |= element.words.union(*map(_openers, element.runs))
        if element.part in _TOKEN_KINDS:
            found.add(element.part)
        elif element.part:
            found |= _rules_by_opener(element.part).keys()
        if not element.optional:
            break
    return frozenset(found)


@cache
def _rules_by_opener(name: str) -> dict[str, list[int]]:
    table = defaultdict(list)
    for place, each in enumerate(RULES[name]):
        for opener in _openers(each.elements):
            table[opener].append(place)
    return dict(table)


def clauses_in(tokens: Sequence[Token], name: str = "clause") -> list[Clause]:
    """The clauses, in order, that between them use the most that matters. Fewer are better."""
    search = Search(tokens)
    best: list[tuple[int, tuple[Clause, ...]]] = [(0, ())] * (len(tokens) + 1)
    for at in reversed(range(len(tokens))):
        best[at] = best[at + 1]
        for end, (value,), used in search.part(name, at):
            if used >> at & 1:
                places = tuple(place for place in range(at, end) if used >> place & 1)
                score = (
                    sum(_weight(tokens[place]) for place in places) - _CLAUSE_COST + best[end][0]
                )
                if score > best[at][0] or (score == best[at][0] and best[at] is best[at + 1]):
                    best[at] = score, (Clause(value, places), *best[end][1])
    return list(best[0][1])


def too_long() -> InputError:
    return InputError("That question is too long for me to follow: ask a part at a time.")


def _weight(token: Token) -> int:
    if token.kind in ("MATH", "ORDINAL") or token.word in MATHEMATICAL or token.word == "=":
        return 20
    return 2 if token.word in PASSED_OVER and token.word != "LIST" else 5


class Search:
    def __init__(self, tokens: Sequence[Token]) -> None:
        self._tokens, self._steps = tokens, 0
        self._known: dict[tuple[str, int], list[_Match]] = {}
        # For each place, the places that can be matched next.
        self._reach: list[list[int]] = [[] for _ in range(len(tokens) + 1)]
        for at in reversed(range(len(tokens))):
            # In "it starts 3, 7, 11 is 99 a term", the list ends what "starts" has to say.
            is_object = (
                tokens[at].kind == "LIST"
                and at > 0
                and tokens[at - 1].word in ("start", "has", "n")
            )
            onward = self._reach[at + 1] if tokens[at].word in PASSED_OVER and not is_object else []
            self._reach[at] = [at, *onward[:_MOST_PASSED_OVER]]

    def part(self, name: str, at: int) -> list[_Match]:
        if (name, at) not in self._known:
            found = list(islice(self._matches(name, at), _MOST_MATCHES + 1))
            if len(found) > _MOST_MATCHES:
                raise too_long()
            self._known[name, at] = found
        return self._known[name, at]

    def _matches(self, name: str, at: int) -> Iterator[_Match]:
        ahead = [(place, self._tokens[place]) for place in self._reach[at]]
        if name in _TOKEN_KINDS:
            yield from ((p + 1, (token.value,), 1 << p) for p, token in ahead if token.kind == name)
            return
        table = _rules_by_opener(name)
        keys = {key for _, token in ahead for key in (token.word, token.kind)}
        seen = set()
        for place in sorted({place for key in keys for place in table.get(key, ())}):
            each = RULES[name][place]
            for end, values, used in self.run(each.elements, at):
                if used and used not in seen and (value := each.build(*values)) is not None:
                    seen.add(used)
                    yield end, (value,), used

    def run(self, elements: tuple[_Element, ...], at: int) -> list[_Match]:
        matches: list[_Match] = [(at, (), 0)]
        for element in elements:
            self._steps += len(matches)
            if self._steps > _MOST_STEPS:
                raise too_long()
            matches = [
                (end, values + more, used | also)
                for start, values, used in matches
                for end, more, also in self._element(element, start)
            ]
            if not matches:
                break
        return matches

    def _element(self, element: _Element, at: int) -> list[_Match]:
        if element.words:
            words, tokens = element.words, self._tokens
            found: list[_Match] = [
                (p + 1, (), 1 << p) for p in self._reach[at] if tokens[p].word in words
            ]
        elif element.part:
            found = self.part(element.part, at)
        else:
            found = [match for run in element.runs for match in self.run(run, at)]
        return [*found, (at, (None,) * _parts_in(element), 0)] if element.optional else found
