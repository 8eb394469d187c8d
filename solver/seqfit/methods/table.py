"""The difference table that most methods start from."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from seqfit.algebra.differences import difference_rows
from seqfit.methods.working import Numbers, Step
from seqfit.question import Point


@dataclass(frozen=True)
class Table(Step):
    """The terms, then each row of differences, down to the first constant row."""

    indices: Numbers
    rows: tuple[Numbers, ...]

    @property
    def degree(self) -> int:
        return len(self.rows) - 1


@dataclass(frozen=True)
class Edge(Step):
    """The diagonal that runs down from the term at `origin`, in a table extended to reach it."""

    origin: Fraction
    entries: Numbers
    table: Table
    added_before: int
    added_after: int


def is_constant(row: Sequence[Fraction]) -> bool:
    return all(entry == row[0] for entry in row)


def down_to_constant(rows: Iterable[Numbers]) -> Iterator[Numbers]:
    for row in rows:
        yield row
        if is_constant(row):
            return


def table_of(points: Sequence[Point]) -> Table:
    indices, terms = zip(*points, strict=True)
    return Table(indices, tuple(down_to_constant(difference_rows(terms))))


def edge_before(edge: Sequence[Fraction]) -> Numbers:
    """The left edge one place earlier: from the bottom up, each entry less the new one below."""
    earlier = [edge[-1]]
    for entry in reversed(edge[:-1]):
        earlier.append(entry - earlier[-1])
    return tuple(reversed(earlier))


def edge_at(table: Table, origin: int) -> Edge:
    """The table's indices must be whole numbers, one apart."""
    first = int(table.indices[0])
    before, column = max(first - origin, 0), max(origin - first, 0)
    after = max(column + 1 - len(table.rows[-1]), 0)
    rows = [list(row) for row in table.rows]
    for _ in range(before):
        for row, entry in zip(rows, edge_before([row[0] for row in rows]), strict=True):
            row.insert(0, entry)
    for _ in range(after):
        below = Fraction(0)
        for row in reversed(rows):
            below += row[-1]
            row.append(below)
    indices = tuple(Fraction(first - before + at) for at in range(len(rows[0])))
    extended = Table(indices, tuple(map(tuple, rows)))
    return Edge(Fraction(origin), tuple(row[column] for row in rows), extended, before, after)
