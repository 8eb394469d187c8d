"""Building the index from the encyclopedia's stripped.gz and names.gz."""

import gzip
import os
import re
import tempfile
import zlib
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray

from seqfit import InputError
from seqfit_bot.oeis.file_format import ENTRY_BITS, FILE_NAME, HEADER, MAGIC, RUN_LENGTH, run_key

Progress = Callable[[str, int, int], None]  # what is being done, and how much of how much
Keys = NDArray[np.uint64]

SOURCES = ("stripped.gz", "names.gz")
_TERMS_LINE = re.compile(rb"(A\d{6,7}) (,(?:-?\d++,)++)")  # A000027 ,1,2,3,4,
_NAME_LINE = re.compile(rb"(A\d{6,7}) (.*)")  # A000027 The positive integers.
_BATCH = 10_000
_LONGEST_NAME = 400


def build_index(sources: Path, data_dir: Path, progress: Progress) -> int:
    """The number of entries. Raises InputError or OSError, and then the old index is intact."""
    terms_file, names_file = (sources / name for name in SOURCES)
    names = {found[1]: found[2] for found in _matches(names_file, _NAME_LINE, progress)}
    data_dir.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=data_dir, prefix="oeis-") as folder:
        draft = Path(folder) / FILE_NAME
        with draft.open("wb") as file:
            count = _write(file, _matches(terms_file, _TERMS_LINE, progress), names)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(data_dir / FILE_NAME)
    return count


def _matches(path: Path, form: re.Pattern[bytes], progress: Progress) -> Iterator[re.Match[bytes]]:
    """Its lines of that form. It may have been unpacked, as browsers do while they download."""
    count = 0
    try:
        with path.open("rb") as raw:
            size = path.stat().st_size
            lines = gzip.GzipFile(fileobj=raw) if raw.peek(2).startswith(b"\x1f\x8b") else raw
            for line in lines:
                if found := form.fullmatch(line.rstrip()):
                    yield found
                    if not (count := count + 1) % _BATCH:
                        progress(f"Reading {path.name}", raw.tell(), size)
    except (EOFError, zlib.error, gzip.BadGzipFile):
        raise InputError(f"{path.name} is damaged or cut short: fetch it again.", "") from None
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.", "") from None
    if not count:
        raise InputError(f"{path.name} has no entries in the OEIS's format.", "")
    progress(f"Reading {path.name}", size, size)


def _write(file: BinaryIO, entries: Iterator[re.Match[bytes]], names: dict[bytes, bytes]) -> int:
    file.write(bytes(HEADER.size))
    starts: list[int] = []
    batches: list[Keys] = []
    while batch := list(islice(entries, _BATCH)):
        batches.append(_keys([found[2] for found in batch], first_entry=len(starts)))
        for found in batch:
            starts.append(file.tell())
            name = names.get(found[1], b"")[:_LONGEST_NAME]
            file.write(b"%s %s %s\n" % (found[1], found[2], name))
    keys = np.concatenate(batches)
    batches.clear()
    keys.sort()
    starts_at = file.tell()
    file.write(np.array(starts, "<u8").data)
    file.write(keys.astype("<u8", copy=False).data)
    file.seek(0)
    file.write(HEADER.pack(MAGIC, starts_at, len(starts), len(keys)))
    return len(starts)


def _keys(lists: list[bytes], first_entry: int) -> Keys:
    """One for each different run in each of the lists, which look like `,1,2,3,`."""
    terms = b"".join(each[1:] for each in lists).split(b",")[:-1]
    hashes = np.fromiter(map(zlib.crc32, terms), np.uint64, len(terms))
    numbers = np.arange(first_entry, first_entry + len(lists), dtype=np.uint64)
    if numbers[-1] >> ENTRY_BITS:
        raise InputError("stripped.gz has more entries than an index can hold.", "")
    entries = np.repeat(numbers, [each.count(b",") - 1 for each in lists])
    runs = max(len(terms) - RUN_LENGTH + 1, 0)
    keys: Keys = run_key([hashes[at : at + runs] for at in range(RUN_LENGTH)]) | entries[:runs]
    keys = np.sort(keys[entries[:runs] == entries[RUN_LENGTH - 1 :]])
    return np.delete(keys, np.flatnonzero(keys[1:] == keys[:-1]))
