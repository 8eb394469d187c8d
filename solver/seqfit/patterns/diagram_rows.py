"""The kinds of row that patterns put in their diagrams."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import pairwise, repeat

from seqfit.algebra.differences import differences
from seqfit.algebra.rationals import Value
from seqfit.display.diagram import Cell, Mark, Row
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms

# Past this many characters a sum is no help in a cell.
_LONGEST_LABEL = 16


def under(cells: Sequence[Cell], values: Iterable[Value | str]) -> list[Cell]:
    """One value under each cell."""
    pairs = zip(cells, values, strict=False)
    return [Cell(cell.column, _content(value), cell.mark) for cell, value in pairs]


def between(cells: Sequence[Cell], values: Iterable[Value | str]) -> list[Cell]:
    """One value under the gap between each two cells; it is given if both of them are."""
    return [
        Cell(
            (left.column + right.column) // 2,
            _content(value),
            Mark.GIVEN if left.mark is right.mark is Mark.GIVEN else Mark.PREDICTED,
        )
        for (left, right), value in zip(pairwise(cells), values, strict=False)
    ]


def numbers(cells: Sequence[Cell]) -> list[Fraction]:
    return [cell.value for cell in cells if isinstance(cell.value, Fraction)]


def labelled(label: str, cells: Sequence[Cell], below: Sequence[Row] = ()) -> list[Row]:
    """A row and those that explain it. The one that needs no explaining makes the point."""
    return [Row(label, tuple(cells), highlighted=not below), *below]


def delta_rows(cells: Sequence[Cell], below: Sequence[Row]) -> list[Row]:
    """The same for a row of differences. It is numbered once the rows above it are known."""
    return [Row("Δ", tuple(cells), highlighted=not below, of_differences=True), *below]


def differenced(cells: Sequence[Cell], depth: int) -> list[Row]:
    """That many rows of differences. The last makes the point."""
    if depth <= 0:
        return []
    below = between(cells, differences(numbers(cells)))
    return delta_rows(below, differenced(below, depth - 1))


def part_rows(label: str, part: Pattern, cells: Sequence[Cell], frame: Frame) -> list[Row]:
    """The terms of a part under the cells, and the part's own rows under those."""
    own = under(cells, first_terms(part, len(cells)))
    return labelled(label, own, part.rows(own, frame.part(label)))


def operations(cells: Sequence[Cell], signs: Iterable[str], frame: Frame) -> list[Cell]:
    """The cells as steps, such as ×2 or +3; left as numbers if any would be too long."""
    texts = [
        step_text(sign, value, frame) for sign, value in zip(signs, numbers(cells), strict=False)
    ]
    return under(cells, texts) if _are_short(texts) else list(cells)


def ratio_rows(cells: Sequence[Cell], frame: Frame, below: Sequence[Row] = ()) -> list[Row]:
    return labelled("ratio", operations(cells, repeat("×"), frame), below)


def step_text(sign: str, value: Value, frame: Frame) -> str:
    if sign in "+−" and value < 0:
        sign, value = "+−".replace(sign, ""), -value
    return sign + (frame.operand(value) if value < 0 or sign == "÷" else frame.number(value))


def with_step(start: str, sign: str, value: Value, frame: Frame) -> str:
    """The arithmetic so far and one more step, spaced as in 8 × 2 + 1."""
    step = step_text(sign, value, frame)
    return f"{start} {step[0]} {step[1:]}"


def worked_rows(pattern: Pattern, cells: Sequence[Cell], frame: Frame) -> list[Row]:
    """Under each term the arithmetic that gives it, if that is short throughout."""
    terms, worked = numbers(cells), []
    for position, cell in enumerate(cells):
        if text := pattern.work(position, terms, frame):
            worked.append(Cell(cell.column, text.replace(" ", ""), cell.mark))
            if not _are_short([text.replace(" ", "")]):
                return []
    return labelled("from", worked) if worked else []


def _are_short(texts: Iterable[str]) -> bool:
    return all(len(text) <= _LONGEST_LABEL for text in texts)


def _content(value: Value | str) -> Fraction | str:
    return value if isinstance(value, str) else Fraction(value)
