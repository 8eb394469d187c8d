import gzip

import pytest

from seqfit_bot.oeis.build import build_index
from seqfit_bot.oeis.file_format import FILE_NAME

# Made up for these tests; the numbers are not the encyclopedia's.
ENTRIES = {
    "A900001": ("Squares, counted from nothing.", [n * n for n in range(12)]),
    "A900002": ("Ways to seat guests.", [3, 17, 8, 41, 29, 106, 77, 250, 191]),
    "A900003": ("A later **start** `@everyone`.", [1, 1, 2, 2, 3, 17, 8, 41, 29, 500, 501]),
    "A900004": ("Signed.", [0, -13, 7, -88, 0, 61, -5]),
    "A900005": ("Ends early.", [3, 17, 8, 41, 29]),
    "A900006": ("Too short to index.", [6, 28]),
    "A900007": ("After the short one.", [97, 12, 55, 31, 10**40]),
    "A900008": ("Like the squares at first.", [1, 4, 9, 16, 25, 31]),
    "A900009": ("Nearly a line.", [102, 197, 305, 398, 503, 599, 711]),
}


def write_sources(folder, entries):
    folder.mkdir(exist_ok=True)
    terms = [f"{key} ,{','.join(map(str, terms))}," for key, (_, terms) in entries.items()]
    names = [f"{key} {name}" for key, (name, _) in entries.items()]
    for name, lines in (("stripped.gz", terms), ("names.gz", names)):
        (folder / name).write_bytes(gzip.compress("\n".join(["# A comment", *lines, ""]).encode()))
    return folder


@pytest.fixture
def sources(tmp_path):
    return write_sources(tmp_path / "sources", ENTRIES)


@pytest.fixture
def index(tmp_path, sources):
    build_index(sources, tmp_path / "data", lambda *_: None)
    return tmp_path / "data" / FILE_NAME
