"""The index file: a header, a line for each entry, where each line starts, and sorted keys.

A key is the hash of a run of four terms, with the number of an entry that holds it in its low bits.
"""

from struct import Struct
from typing import Any

FILE_NAME = "oeis.index"
MAGIC = b"seqfit OEIS 1\n\0\0"
HEADER = Struct("<16sQQQ")  # the magic, where the line starts begin, and counts of lines and keys
WORD = Struct("<Q")
RUN_LENGTH = 4
ENTRY_BITS = 24
_MULTIPLIER = 0x9E3779B97F4A7C15
_MASK = 2**64 - 1


def run_key(term_hashes: list[Any]) -> Any:
    """A run's key with no entry in it. It takes whole numbers, or NumPy arrays for many runs."""
    key = term_hashes[0]
    for term_hash in term_hashes[1:]:
        key = (key * _MULTIPLIER + term_hash) & _MASK
    return (key * _MULTIPLIER & _MASK) >> ENTRY_BITS << ENTRY_BITS
