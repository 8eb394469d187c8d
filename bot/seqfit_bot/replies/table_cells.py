"""The cells of a row in a table of working."""

from collections.abc import Iterable
from fractions import Fraction

from seqfit.display.diagram import Cell, Mark


def cells(
    values: Iterable[Fraction | str], first_column: int = 0, focus: int | None = None
) -> tuple[Cell, ...]:
    """One term apart, with the one at place `focus` marked."""
    return tuple(
        Cell(first_column + 2 * at, value, Mark.FOCUS if at == focus else Mark.GIVEN)
        for at, value in enumerate(values)
    )
