"""Writing out `peel`: a table, its leading term, and the subtraction lined up."""

from math import factorial

from seqfit.display.diagram import Row, difference_label
from seqfit.methods.peel import Peeling
from seqfit_bot.commands.steps.tables import differencing, table_diagram
from seqfit_bot.commands.steps.writer import Passages, Writer, write_step
from seqfit_bot.replies.table_cells import cells


@write_step.register
def write_peeling(step: Peeling, writer: Writer) -> Passages:
    table, degree = step.table, step.table.degree
    term = writer.say(writer.term(step.coefficient, degree))
    if step.found and not degree:
        yield f"What is left is always {term}, so that is the constant.", []
        return
    label = "left" if step.found else writer.say(writer.function)
    opening = "Take differences of what is left." if step.found else differencing(table)
    yield opening, [table_diagram(table, writer, label=label)]
    if not degree:
        return
    constant, place = table.rows[-1][0], "goes on" if step.found else "starts"
    division = f"{writer.operand(constant)} ÷ {factorial(degree)} = {writer.say(step.coefficient)}"
    product = " × ".join(map(str, range(1, degree + 1)))
    reason = f": divide by {product} to get {division}" if degree > 1 else ""
    yield (
        f"Row {difference_label(degree)} is {writer.say(constant)}{reason}, "
        f"so the formula {place} with {term}.",
        [],
    )
    subtraction = writer.diagram(
        Row(writer.letter, cells(table.indices), heading=True),
        Row(label, cells(table.rows[0])),
        Row(term, cells(step.subtracted)),
        Row("left", cells(step.left), ruled=True),
    )
    ending = "" if any(step.left) else ", which leaves nothing"
    yield f"Subtract {term} from each number{ending}.", [subtraction]
