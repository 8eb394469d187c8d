"""Rows of numbers that show why something holds, as data: an image or a terminal lays them out."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction

from seqfit.display.number_text import superscript

DOTS = "…"  # the value of a cell that stands for cells left out


class Mark(Enum):
    GIVEN = auto()
    PREDICTED = auto()  # worked out, not given: a next term, a gap, an extension back to 0
    FOCUS = auto()  # the entry being talked about
    WRONG = auto()  # a given term that breaks the rule


@dataclass(frozen=True, slots=True)
class Cell:
    """Term i stands in column 2i, so what lies between two terms has the odd column.

    Text is a short label of ours, such as ×2, never a user's words.
    """

    column: int
    value: Fraction | str
    mark: Mark = Mark.GIVEN


@dataclass(frozen=True, slots=True)
class Row:
    label: str
    cells: tuple[Cell, ...]
    highlighted: bool = False  # the row that makes the point: the constant one, the repeated one
    heading: bool = False  # indices, not values
    ruled: bool = False  # has a line above it, as the result of a subtraction does
    after_skip: bool = False  # rows too many to show were left out above this one
    of_differences: bool = False  # between the entries of the row above


@dataclass(frozen=True, slots=True)
class Diagram:
    rows: tuple[Row, ...]
    decimal: bool = False
    highlight_key: str = ""  # what the key calls a highlighted row, such as "constant"
    caveat: str = ""  # a few words beside the key


def difference_label(order: int) -> str:
    """
    >>> [difference_label(order) for order in range(3)]
    ['a(n)', 'Δ', 'Δ²']
    """
    return "a(n)" if order == 0 else "Δ" if order == 1 else f"Δ{superscript(order)}"


def row_of(
    label: str,
    values: Iterable[Fraction | str],
    *,
    given: int,
    first_column: int = 0,
    spacing: int = 2,
    highlighted: bool = False,
) -> Row:
    """A row whose first `given` values are given and whose others are predicted."""
    cells = tuple(
        Cell(first_column + spacing * at, value, Mark.GIVEN if at < given else Mark.PREDICTED)
        for at, value in enumerate(values)
    )
    return Row(label, cells, highlighted)
