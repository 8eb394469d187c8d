"""Writing out the steps that build and read a difference table."""

from collections.abc import Callable

from seqfit.display.diagram import Cell, Diagram, Mark, Row, difference_label
from seqfit.methods.divided import DividedTable
from seqfit.methods.table import Edge, Table
from seqfit_bot.commands.steps.writer import Passages, Writer, write_step
from seqfit_bot.images.picture import Sentence
from seqfit_bot.replies.table_cells import cells


def table_diagram(
    table: Table,
    writer: Writer,
    mark: Callable[[int, int], Mark] = lambda order, place: Mark.GIVEN,
    label: str = "",
) -> Diagram:
    rows = [
        Row(
            difference_label(order) if order else label or writer.say(writer.function),
            tuple(Cell(order + 2 * at, value, mark(order, at)) for at, value in enumerate(row)),
            highlighted=order == table.degree,
        )
        for order, row in enumerate(table.rows)
    ]
    return writer.diagram(Row(writer.letter, cells(table.indices), heading=True), *rows)


def differencing(table: Table) -> str:
    if not table.degree:
        return "The terms do not change, so there are no differences to take."
    if len(table.rows[-1]) == 1:
        return "Take differences until one number is left, and treat that row as constant."
    return "Take differences until a row is constant."


@write_step.register
def write_table(table: Table, writer: Writer) -> Passages:
    yield differencing(table), [table_diagram(table, writer)]


@write_step.register
def write_divided_table(table: DividedTable, writer: Writer) -> Passages:
    def mark(order: int, place: int) -> Mark:
        return Mark.GIVEN if place else Mark.FOCUS

    if not table.degree:
        yield from write_table(table, writer)
        return
    end = "one number is left" if len(table.rows[-1]) == 1 else "a row is constant"
    sentence = (
        f"Take differences until {end}, dividing each by the distance between "
        f"the first and last {writer.letter} that it comes from."
    )
    yield sentence, [table_diagram(table, writer, mark)]
    sums = []
    for order, row in enumerate(table.rows[1:], start=1):
        left, right = table.rows[order - 1][:2]
        rise = writer.minus(right, left)
        run = writer.minus(table.indices[order], table.indices[0])
        sums.append(
            Sentence(f"{difference_label(order)}: ({rise}) ÷ ({run}) = {writer.say(row[0])}")
        )
    yield "This is how the first number of each row is found.", sums


@write_step.register
def write_edge(edge: Edge, writer: Writer) -> Passages:
    table, before, after = edge.table, edge.added_before, edge.added_after
    column = table.indices.index(edge.origin)

    def mark(order: int, place: int) -> Mark:
        given = before <= place < len(table.rows[order]) - after
        return Mark.FOCUS if place == column else Mark.GIVEN if given else Mark.PREDICTED

    origin, diagram = f"{writer.letter} = {edge.origin}", table_diagram(table, writer, mark)
    rows = tuple(row[before : len(row) - after] for row in table.rows)
    original = Table(table.indices[before : len(table.indices) - after], rows)
    if before or after:
        yield from write_table(original, writer)
        way, rule = (
            (f"back to {origin}", "the one to its right minus the one below")
            if before
            else ("to the right", "the one to its left plus the one below")
        )
        yield (
            f"Repeat the bottom number and work upwards to extend the table {way}: "
            f"each new number is {rule}.",
            [diagram],
        )
    else:
        yield differencing(original), [diagram]
    entries = ", ".join(map(writer.say, edge.entries))
    yield f"Read the boxed edge, going down from {origin}: {entries}.", []
