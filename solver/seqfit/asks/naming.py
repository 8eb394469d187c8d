"""Which answers a student's "d = 4, a = 3" is about."""

import re
from collections.abc import Sequence
from unicodedata import normalize

from seqfit.asks.answer import Answer
from seqfit.display.formula_text import as_text

_NAME = re.compile(r"(?<![^\s,;])([^\W\d_][\w{}()]*)\s*=")  # the a_1 of a_1 = 3
_MARKS = re.compile(r"[_{}()]")  # as in a_{10}


def as_named(text: str, answers: Sequence[Answer]) -> list[Answer]:
    """Those that the text names, in its order. None, unless each name is an answer's."""
    by_name = {_plain(as_text(each.lines[0][0])): each for each in answers if each.lines}
    first = next((name for name in by_name if name[1:] == "1" and name != "s1"), "a")
    names = dict.fromkeys(map(_plain, _NAME.findall(text)))
    named = [by_name.get(name) or by_name.get(first if name == "a" else "") for name in names]
    return list(filter(None, named)) if all(named) else []


def _plain(name: str) -> str:
    return _MARKS.sub("", normalize("NFKC", name)).lower()
