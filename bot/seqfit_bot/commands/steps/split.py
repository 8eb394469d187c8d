"""Writing out `split` and `split-first`: the triangle, and each row's subtraction."""

from collections.abc import Sequence

from seqfit.display.diagram import Diagram, Row
from seqfit.methods.split import Splitting, Triangle
from seqfit.methods.working import Numbers
from seqfit_bot.commands.steps.writer import Passages, Writer, write_step
from seqfit_bot.replies.table_cells import cells


@write_step.register
def write_triangle(step: Triangle, writer: Writer) -> Passages:
    yield (
        "Write the pattern triangle, which is the same for every sequence: each row is the edge "
        f"at {writer.letter} = {step.origin} of the table for one power of {writer.letter}.",
        [_triangle(step.rows, writer, in_use=None)],
    )


@write_step.register
def write_splitting(step: Splitting, writer: Writer) -> Passages:
    row, last, share = step.rows[-1], step.power, writer.say(step.coefficient)
    if not last:
        yield f"The one number left, {share}, is the constant.", []
        return
    yield (
        f"Divide the edge's last number by the marked row's: {writer.operand(step.edge[-1])} ÷ "
        f"{writer.say(row[-1])} = {share}, {writer.role(last)}.",
        [_triangle(step.rows, writer, in_use=last)],
    )
    subtraction = writer.diagram(
        Row("edge", cells(step.edge, focus=last)),
        Row(f"{share} × row", cells(step.subtracted)),
        Row("left", cells(step.left), ruled=True),
    )
    yield f"Subtract {share} × that row from the edge, and drop the last 0.", [subtraction]


def _triangle(rows: Sequence[Numbers], writer: Writer, in_use: int | None) -> Diagram:
    lines = (
        Row(
            writer.say(writer.term(1, power)),
            cells(row, len(rows) - 1 - power, focus=power if power == in_use else None),
            highlighted=power == in_use,
        )
        for power, row in enumerate(rows)
    )
    return writer.diagram(*lines)
