"""Turning the replies' markup into what a terminal or one chat message can hold."""

import re
from collections.abc import Iterable

_SPAN = re.compile(r"`([^`]*)`")
_LINK = re.compile(r"\[([^\]]*)\]\(<([^>]*)>\)")
_SPAN_LENGTHS = (240, 120, 60)


def without_markup(text: str) -> str:
    """
    >>> without_markup("**Next:** ||`2**3`|| [see](<https://oeis.org>)")
    'Next: 2**3 see (https://oeis.org)'
    """
    pieces = _SPAN.split(text)
    for at in range(0, len(pieces), 2):
        pieces[at] = _LINK.sub(r"\1 (\2)", pieces[at]).replace("**", "").replace("||", "")
    return "".join(pieces)


def behind_spoiler(line: str) -> str:
    return f"||{line.replace('||', '')}||" if line else line


def shortened(lines: Iterable[str], length: int) -> list[str]:
    """The lines with their long spans cut, and then the last lines dropped, until they fit."""
    whole = list(lines)
    for span_length in _SPAN_LENGTHS:
        cut = [_cut_spans(line, span_length) for line in whole]
        if len("\n".join(cut)) <= length:
            return cut
    while len("\n".join(cut)) > length:
        cut.pop()
    return cut


def _cut_spans(line: str, length: int) -> str:
    return _SPAN.sub(lambda span: f"`{_cut(span[1], length)}`", line)


def _cut(text: str, length: int) -> str:
    """Cut between terms where it can be, so that no part of a number reads as a number."""
    if len(text) <= length:
        return text
    head, space, _ = text[:length].rpartition(" ")
    return f"{head} …" if space and len(head) > length // 2 else f"{text[:length]}…"
