"""The lists that everyone types: help's examples, and those in every textbook."""

import re
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache, lru_cache
from math import factorial

from seqfit.parsing import parse
from seqfit_bot.commands.registry import SOLVING_COMMANDS, command_named
from seqfit_bot.commands.spoiler_guard import spoils

Listed = tuple[int | None, ...]
_LIST = re.compile(r"(?<![\w/.^])-?[0-9]+(?:,? (?:-?[0-9]+|\?)){2,}")  # 9 16 ? 36, or 3, 7, 11
_TYPED_LENGTHS = (4, 5, 6, 8)
_FIRST_TERMS = (*range(-5, 21), 25, 30, 40, 50, 100)
_FORMULAS: tuple[Callable[[int], int], ...] = (
    *(lambda n: n**2, lambda n: n**2 + 1, lambda n: n**2 - 1, lambda n: n**2 + 2),
    *(lambda n: 2 * n**2, lambda n: n**3, lambda n: 2**n - 1, factorial),
    *(lambda n: n * (n + 1), lambda n: n * (n + 1) // 2),
)


@lru_cache(maxsize=4_096)
def blocks_a_common_list(shown: str) -> bool:
    """Whether guarding a puzzle with these terms would refuse one of them."""
    puzzle = parse(shown).terms
    # The guard needs three terms alike, and few lists have that.
    whole = {term.numerator for term in puzzle if term is not None and term.denominator == 1}
    return any(
        spoils(tuple(None if term is None else Fraction(term) for term in listed), puzzle)
        for listed in _common_lists()
        if sum(map(whole.__contains__, listed)) >= 3
    )


@cache
def _common_lists() -> frozenset[Listed]:
    typed = (terms[:length] for terms in _textbook() for length in _TYPED_LENGTHS)
    return frozenset((*_in_help(), *typed))


def _in_help() -> Iterator[Listed]:
    for command in map(command_named, SOLVING_COMMANDS):
        for found in _LIST.findall(f"{command.example}\n{command.overview}\n{command.help}"):
            yield tuple(None if term == "?" else int(term) for term in re.split(",? ", found))


def _textbook() -> Iterator[Listed]:
    counts = range(max(_TYPED_LENGTHS))
    for first in _FIRST_TERMS:
        for step in range(-12, 13):
            if step:
                yield tuple(first + step * n for n in counts)
    for first in (1, 2, 3, 4, 5, 6, 7, 10):
        for ratio in (2, 3, 4, 5, 10, -2):
            yield tuple(first * ratio**n for n in counts)
    for formula in _FORMULAS:
        yield tuple(formula(n + 1) for n in counts)
    yield (1, 1, 2, 3, 5, 8, 13, 21)
    yield (2, 3, 5, 7, 11, 13, 17, 19)
