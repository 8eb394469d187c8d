"""Finding the entries that contain some terms.

The index is read a few bytes at a time and never mapped, so it takes none of a worker's memory
limit, and a new one is used as soon as it is in place.
"""

import re
import struct
import zlib
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from seqfit.display.number_text import number_text
from seqfit_bot.oeis.file_format import ENTRY_BITS, HEADER, MAGIC, RUN_LENGTH, WORD, run_key

_RUNS_TRIED = 6
# A run as common as 1, 2, 3, 4 is in thousands of entries. The oldest are the best known.
_MOST_READ, _MOST_FOUND = 3_000, 30


@dataclass(frozen=True)
class Entry:
    id: str
    name: str
    skipped: int  # how many of its terms come before the given ones
    missing: tuple[str, ...]  # its terms at the gaps
    next: tuple[str, ...]


def entries_with(terms: Sequence[Fraction | None], index: Path, count: int) -> list[Entry]:
    """Those that begin with the terms first, each with up to `count` next terms.

    It takes four whole terms in a row. With no index, or a damaged one, there are none.
    """
    if any(term is not None and term.denominator != 1 for term in terms):
        return []
    written = [None if term is None else number_text(term).encode() for term in terms]
    try:
        with index.open("rb") as file:
            found = list(islice(_matching(_IndexFile(file), written, count), _MOST_FOUND))
    except (OSError, ValueError, OverflowError, struct.error):
        return []
    # An entry often has a term or two before those that people quote.
    return sorted(found, key=lambda entry: (not entry.next, entry.skipped // 3, entry.id))


class _IndexFile:
    def __init__(self, file: BinaryIO) -> None:
        magic, self._starts_at, lines, self._keys = HEADER.unpack(file.read(HEADER.size))
        if magic != MAGIC:
            raise ValueError("not an index")
        self._file, self._keys_at = file, self._starts_at + lines * WORD.size

    def places_of(self, run: Sequence[bytes]) -> range:
        low = run_key([zlib.crc32(term) for term in run])
        bounds = (low, low + (1 << ENTRY_BITS))
        return range(*(bisect_left(range(self._keys), key, key=self._key) for key in bounds))

    def line(self, place: int) -> bytes:
        self._file.seek(self._word(self._starts_at, self._key(place) % (1 << ENTRY_BITS)))
        return self._file.readline()

    def _key(self, place: int) -> int:
        return self._word(self._keys_at, place)

    def _word(self, table_at: int, place: int) -> int:
        self._file.seek(table_at + place * WORD.size)
        return int(WORD.unpack(self._file.read(WORD.size))[0])


def _matching(index: _IndexFile, terms: list[bytes | None], count: int) -> Iterator[Entry]:
    windows = (terms[at : at + RUN_LENGTH] for at in range(len(terms)))
    runs = [run for window in windows if len(run := list(filter(None, window))) == RUN_LENGTH]
    if not runs:
        return
    # Later terms are larger, and so rarer.
    places = min(map(index.places_of, runs[-_RUNS_TRIED:]), key=len)
    if not places:
        return
    wanted = re.compile(b",%s," % b",".join(term or rb"(-?\d+)" for term in terms))  # ,1,(-?\d+),9,
    for place in places[:_MOST_READ]:
        number, listed, name = index.line(place).split(b" ", 2)
        if found := wanted.search(listed):
            after = listed[found.end() :].decode().split(",")[:-1]
            yield Entry(
                number.decode(),
                name.decode(errors="replace").strip(),
                listed.count(b",", 0, found.start()),
                tuple(gap.decode() for gap in found.groups()),
                tuple(after[:count]),
            )
