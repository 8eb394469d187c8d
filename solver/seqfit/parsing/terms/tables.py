"""Tables of two rows or two columns, and telling them from a list that runs over lines."""

from collections import Counter

from seqfit.display.prose import counted, quote
from seqfit.errors import InputError
from seqfit.parsing.terms.digit_separators import (
    COMPARED,
    THOUSANDS,
    as_one_column,
    grouped,
    is_padded,
    merged,
    surprise,
)
from seqfit.parsing.terms.found_terms import FoundTerms, check_edges, number, steps_of
from seqfit.parsing.terms.indexed_terms import asked_in, columns_of
from seqfit.parsing.terms.runs import BAR, LINE, RUN, SEMICOLON, SPACE, TIGHT_COMMA, Run, run_of
from seqfit.parsing.tokens.number_literals import value_of
from seqfit.parsing.tokens.tokenizer import Tokens, shape, shape_regex

_INDEX_NAMES = frozenset(["n", "x", "k", "i", "index", "position", "input"])
_EXAMPLE = "(1, 3) (2, 8) (3, 15)"
_LABEL_BELOW = shape_regex("[^NEWLINE]* NEWLINE [^NEWLINE]* TEXT [^NEWLINE]* $")
_LAST_LINE = shape_regex("(?: ^ | NEWLINE ) BAR? ( [^NEWLINE]+? ) BAR? NEWLINE BAR? $")
_LONGEST_HEADER = 80  # tokens


def labelled_rows(tokens: Tokens, notes: list[str]) -> FoundTerms | None:
    """`x: 1 2 3` and `y: 2 5 10`, on two lines or one."""
    kinds = shape(tokens)
    spans = [found.span() for found in RUN.finditer(kinds) if "n" in found[0]]
    if len(spans) != 2 or any(end - start < 2 for start, end in spans):
        return None
    labels = [_label(tokens[: spans[0][0]]), _label(tokens[spans[0][1] : spans[1][0]])]
    named = [bool(label) and label[-1] in _INDEX_NAMES for label in labels]
    if swapped := named[1] and not named[0] and bool(labels[0] or kinds[spans[1][0] - 1] == "="):
        spans.reverse()
    on_two_lines = all(labels) and _LABEL_BELOW.match(kinds[spans[0][1] : spans[1][0]])
    if not (swapped or (named[0] and labels[1]) or on_two_lines):
        return None
    for span in spans:
        check_edges(tokens, *span)
    indices, terms = (grouped(run_of(tokens[slice(*span)], notes), notes) for span in spans)
    steps = steps_of(indices)
    if not any(named) and (labels[0] == labels[1] or min(steps, default=0) <= 0):
        return None
    if len(steps) == 1 and kinds.startswith(("d", ",d"), spans[0][1]):  # n = 0, 1, 2, ...
        first, step = value_of(indices[0].text), steps.pop()
        indices = [number(str(first + step * place)) for place in range(len(terms))]
    if len(indices) != len(terms):
        raise InputError(
            f"The rows do not match: one has {counted(len(indices), 'number')} and the other "
            f"{len(terms):,}. Mark a missing term with `?`.",
            _EXAMPLE,
        )
    if not any(named) and len(steps) > 1:
        notes.append(f"Read the row {quote(' '.join(labels[0]))} as the positions of the terms.")
    return FoundTerms(terms, indices, asked_in(tokens))


def table_in(run: Run, above: Tokens, tokens: Tokens, notes: list[str]) -> FoundTerms | None:
    """The table in a run of several lines, or None if they are one list."""
    lines = run.split(LINE)
    rows = [line.cells() for line in lines]
    width, alike = Counter(map(len, rows)).most_common(1)[0]
    if len(rows) < 2 or width == 1:
        return None
    header = _header(above[-_LONGEST_HEADER:])
    if alike < len(rows):
        _check_ragged(lines, width, alike, header)
        return None
    if width == 2:
        if len(header) != 2 and _is_one_column(lines, notes):
            return None
        if len(header) == 2 and header[1] in _INDEX_NAMES and header[0] not in _INDEX_NAMES:
            rows = [row[::-1] for row in rows]
        return columns_of(rows, tokens, notes)
    if len(rows) == 2 and len(header) != width:
        return _two_rows(lines, tokens, notes)
    numbered = steps_of([row[0].items[0] for row in rows]) == {1}
    if numbered or len(header) == width or BAR in run.joints:
        raise InputError(
            f"That table has {width:,} columns: keep two, the positions and the terms.", _EXAMPLE
        )
    return None


def _label(before: Tokens) -> list[str]:
    """The words on the line where a row begins."""
    line = before[shape(before).rfind("L") + 1 :]
    return [token.text.lower() for token in line if token.kind in "wl"]


def _header(above: Tokens) -> list[str]:
    """The names of the columns, if the line above the numbers is divided like them."""
    found = _LAST_LINE.search(shape(above))
    if not found or found[1][-1] in ":.,":
        return []
    line = above[slice(*found.span(1))]
    if not set(",;|") & set(found[1]):
        return [token.text.lower() for token in line] if found[1] == "ll" else []
    text = "".join("\n" if token.kind in ",;|" else token.text.lower() for token in line)
    return text.split("\n")


def _check_ragged(lines: list[Run], width: int, alike: int, header: list[str]) -> None:
    """Refuse a table with a cell too few or too many, which would pass for a list."""
    joints = {joint for line in lines for joint in line.joints}
    if len(header) != 2 and as_one_column(lines):
        return
    if BAR in joints or (width == 2 and (len(header) == 2 or _looks_numbered(lines, alike))):
        odd = next(line for line in lines if len(line.cells()) != width)
        raise InputError(
            f"The row {quote(odd.text)} does not have {width:,} numbers like the rest. "
            "Mark a missing term with `?`.",
            _EXAMPLE,
        )


def _looks_numbered(lines: list[Run], alike: int) -> bool:
    return alike > 1 and steps_of([line.items[0] for line in lines[:COMPARED]]) == {1}


def _is_one_column(lines: list[Run], notes: list[str]) -> bool:
    """Whether lines like `1,5`, `1 000` or `2 1/2` each hold one number rather than two."""
    if any(line.joints not in ((TIGHT_COMMA,), (SPACE,)) for line in lines):
        return False
    if any(map(is_padded, lines)):
        return True
    left, right = zip(*(line.items for line in lines[:COMPARED]), strict=True)
    repeats = 0 in steps_of(left)
    if lines[0].joints == (SPACE,):
        return all("/" in item.text for item in right) and (repeats or steps_of(right) == {0})
    column = as_one_column(lines)
    if not column:
        return False
    typed = quote(lines[0].text)
    if repeats or surprise(column[:COMPARED]) < surprise(left) + surprise(right):
        read = quote(column[0].text)
        notes.append(f"Read {typed} as the one number {read}. For two columns, add the line `n,a`.")
        return True
    if steps_of(left) != {1} or merged(lines[0], THOUSANDS):
        notes.append(f"Read {typed} as a position and a term. If not, put `;` between terms.")
    return False


def _two_rows(lines: list[Run], tokens: Tokens, notes: list[str]) -> FoundTerms | None:
    indices, terms = (grouped(line, notes) for line in lines)
    steps = steps_of(indices)
    if len(indices) != len(terms) or min(steps, default=0) <= 0:
        return None
    onward = steps_of([indices[-1], terms[0]])
    ruled = bool({BAR, SEMICOLON} & set(lines[0].joints))
    if len(steps) == 1:
        is_table = BAR in lines[0].joints or steps_of([*indices, *terms]) != steps
    else:
        is_table = ruled or min(onward, default=0) <= 0
    if not is_table:
        notes.append("Read both lines as one list. For a table, begin them with `x:` and `y:`.")
        return None
    if not ruled and steps != {1}:
        notes.append("Read the first line as positions. For one list, put it on one line.")
    return FoundTerms(terms, indices, asked_in(tokens))
