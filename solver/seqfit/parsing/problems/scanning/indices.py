"""Supplying the brackets of an index: `un+1 = 2un-1` has one shifted index, and takes 1 away."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from seqfit.parsing.problems.scanning.lexemes import Lexeme

# n+1= and {n-2}, over lexemes joined with spaces
_INDEX = re.compile(r"([({\[] )?[a-z](?: ([-+]) (\d))?( [)}\]])?( =)?(?= |$)")
_MOST_SHIFT = 4


class _Index(NamedTuple):
    at: int  # of the name
    shift: int
    is_bracketed: bool
    is_defined: bool  # it stands alone on the left of an equals sign
    is_tight: bool


def with_bracketed_indices(lexemes: Sequence[Lexeme]) -> list[Lexeme]:
    """The lexemes without underscores after names, and with brackets round each shifted index."""
    result = [
        each
        for at, each in enumerate(lexemes)
        if each.text != "_" or lexemes[at - 1].kind != "name"
    ]
    for at in reversed(
        _shifted([each for at in range(len(result)) if (each := _index(result, at))])
    ):
        letter, sign, number = result[at + 1 : at + 4]
        opener = Lexeme("sign", "(", letter.start, letter.start)
        closer = Lexeme("sign", ")", number.end, number.end)
        result[at + 1 : at + 4] = [opener, letter, sign._replace(spaced=False), number, closer]
    return result


def _index(lexemes: Sequence[Lexeme], at: int) -> _Index | None:
    if lexemes[at].kind != "name":
        return None
    rest = lexemes[at + 1 : at + 7]
    if not (found := _INDEX.match(" ".join(each.text for each in rest))):
        return None
    shift = int(found[2] + found[3]) if found[2] else 0
    is_operand = at > 0 and (
        lexemes[at - 1].text in ("+", "-", "×", "/", "=")
        or (not lexemes[at].spaced and lexemes[at - 1].kind != "sign")
    )
    is_defined = bool(found[5]) and not is_operand
    return _Index(at, shift, bool(found[1]), is_defined, bool(shift) and not rest[1].spaced)


def _shifted(indices: list[_Index]) -> list[int]:
    """The names whose number belongs to the index, though no brackets say so."""
    shifted = []
    defined: _Index | None = None
    used: set[int] = set()
    for index in indices:
        if index.is_defined:
            defined, used = index, set()
        is_shift = index.is_bracketed or index.is_defined or _is_shift(index, defined, used)
        used |= set() if index.is_defined else {index.shift if is_shift else 0}
        if is_shift and not index.is_bracketed and 0 < abs(index.shift) <= _MOST_SHIFT:
            shifted.append(index.at)
    return shifted


def _is_shift(index: _Index, defined: _Index | None, used: set[int]) -> bool:
    """In `un+1 = 2un-1` the 1 is taken away; in `un = 2un-1` it can only be part of the index."""
    if defined is None:
        return index.is_tight and abs(index.shift) <= 2
    if index.shift >= defined.shift:
        return False
    if defined.shift <= 0:
        return True
    # Whoever brackets one index brackets the others.
    return index.is_tight and not defined.is_bracketed and (index.shift > 0 or 0 in used)
