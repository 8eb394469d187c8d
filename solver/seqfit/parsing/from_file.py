"""A file's bytes as the text that its author saw."""

import codecs
import csv
import re
from itertools import islice

from seqfit.errors import InputError
from seqfit.limits import MAX_FILE_BYTES, MAX_TERMS
from seqfit.parsing.regexes import regex
from seqfit.parsing.size_checks import refuse_as_too_long

# The marks of UTF-32 begin with those of UTF-16, so they come first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FORMATS = (b"PK\x03\x04", b"%PDF", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"\x89PNG", b"GIF8")
_CONTROL = regex(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
# A line with something on it that is not a comment.
_CONTENT = regex(r"""^(?![ \t"]*+(?:\#|//))(?=[ \t,;"]*+[^\s,;"]).+""", re.MULTILINE)
# How spreadsheets and data libraries write a cell with no value. Some begin as comments do.
_NO_VALUE = regex(
    r"""(?<![^\n,;\t]) [ ]*+ ("?) (?: [-+]?nan | n/?a | <na> | null | none | missing | \#n/a | \#nv
    | \#(?:div/0|value|ref|num|null|calc|spill)! | \#name\? ) \1 [ ]*+ (?![^\n,;\t])""",
    re.IGNORECASE | re.VERBOSE,
)
_EMPTY_ROW = regex(r'^""$', re.MULTILINE)  # an empty cell, where the file has one column
_DECLARED = regex(r"""\A"?sep=(.)"?[,;\t ]*+$""", re.IGNORECASE)
_REMARK = regex(r"(?i)(?!inf)[^\W\d_]{2}\D*")
_QUOTED = regex(r'"[^"]*+"')
_NUMERIC = regex(r"[\W\d]*\d\W*")
_CELL_END = 40  # the characters that show whether a cell is a number
_MAX_LINES = 3 * MAX_TERMS
_MAX_CELLS = 200 * MAX_TERMS


def file_text(content: bytes) -> str:
    """The text, without comments, empty rows and columns, or the quotes around cells.

    >>> file_text('sep=;\\r\\n"n";"a";\\r\\n;;\\r\\n1;"2,5";\\r\\n'.encode("utf-16"))
    'n;a\\n1;2,5'
    """
    if len(content) > MAX_FILE_BYTES:
        raise InputError(f"That file is too large: the limit is {MAX_FILE_BYTES >> 20} MiB.", "")
    text = decoded(content).replace("\r\n", "\n").replace("\r", "\n")
    text = _EMPTY_ROW.sub("?", _NO_VALUE.sub("?", text))
    lines = [found[0] for found in islice(_CONTENT.finditer(text), _MAX_LINES + 1)]
    if len(lines) > _MAX_LINES or sum(map("".join(lines).count, ",;\t")) > _MAX_CELLS:
        refuse_as_too_long(text)
    if not lines:
        raise InputError("That file has no terms in it.", "")
    if declared := _DECLARED.match(lines[0]):
        return _cells(lines[1:], declared[1], "\t" if declared[1] not in ",;" else declared[1])
    unquoted = _QUOTED.sub("", "\n".join(lines[len(lines) // 2 :]))
    delimiter = next((mark for mark in "\t;" if mark in unquoted), ",")
    return _cells(lines, delimiter, delimiter)


def decoded(content: bytes) -> str:
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    # Digits and punctuation in UTF-16 have a zero in every other byte.
    even, odd = content[::2].count(0), content[1::2].count(0)
    if not marked and max(even, odd) > len(content) // 4:
        marked = "utf-16-be" if even > odd else "utf-16-le"
    # Digits are the same in every legacy code page, so a wrong one only garbles the words.
    for encoding in [marked] if marked else ["utf-8", "cp1252", "latin-1"]:
        try:
            text = content.decode(encoding).replace("\ufeff", "").rstrip("\x1a\x00")
        except UnicodeDecodeError:
            continue
        if not _CONTROL.search(text) and not content.startswith(_OTHER_FORMATS):
            return text
    raise InputError("That file is not plain text: save it as .txt, .csv or .tsv.", "")


def _cells(lines: list[str], delimiter: str, joint: str) -> str:
    try:
        rows = list(csv.reader(lines, delimiter=delimiter, strict=True))
    except (csv.Error, ValueError):
        return "\n".join(lines)  # prose with stray quotes, or one very long line
    used = {at for row in rows for at, cell in enumerate(row) if cell.strip()}
    used -= {at for at in used if _holds_remarks(rows, at)} if len(used) > 1 else set()
    if len(rows) > 1:
        rows = [[cell for at, cell in enumerate(row) if at in used] for row in rows]
    if any(joint in cell for row in rows for cell in row):
        joint = "\t"
    return "\n".join(joint.join(_with_gaps(row, len(used))) for row in rows)


def _holds_remarks(rows: list[list[str]], at: int) -> bool:
    """Whether a column to the right of the first has words, and nothing else, under its header."""
    cells = [row[at].strip() for row in rows[1:] if len(row) > at and row[at].strip()]
    words = [cell for cell in cells if cell != "?"]
    return at > 0 and len(rows) > 2 and bool(words) and all(map(_REMARK.fullmatch, words))


def _with_gaps(row: list[str], width: int) -> list[str]:
    """An empty cell among numbers is a gap; other empty cells are padding."""
    filled = [at for at, cell in enumerate(row) if cell.strip()]
    if not filled or not _NUMERIC.fullmatch(row[filled[-1]][-_CELL_END:]):
        return [row[at] for at in filled]
    end = len(row) if width == 2 else filled[-1] + 1
    return [cell if cell.strip() else "?" for cell in row[filled[0] : end]]
