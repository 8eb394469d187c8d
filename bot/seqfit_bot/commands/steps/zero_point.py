"""Writing out `zero-point`: the chain of shrinking tables, and the shift back."""

from seqfit.algebra.expression import mul, power
from seqfit.display.diagram import Cell, Mark, Row, difference_label
from seqfit.methods.zero_point import ConstantTerm, Lowering, Rescaling, SyntheticDivision
from seqfit.patterns.worked_arithmetic import written_sum
from seqfit_bot.commands.steps.writer import Passages, Writer, write_step
from seqfit_bot.replies.table_cells import cells


@write_step.register
def write_constant_term(step: ConstantTerm, writer: Writer) -> Passages:
    yield f"The edge's top number, {writer.say(step.value)}, is the constant.", []


@write_step.register
def write_lowering(step: Lowering, writer: Writer) -> Passages:
    found = f"{writer.say(step.edge_at_zero[0])}, is {writer.role(step.power)}"
    count = len(step.below_top)
    if count == 1:
        yield f"The one number under the top, {found}.", []
        return
    orders = [str(order) for order in range(1, count + 1)]
    division = writer.diagram(
        Row("edge", cells(step.below_top)),
        Row("÷", cells(orders)),
        Row("=", cells(step.edge_at_one), ruled=True),
    )
    why = (
        f", which divides what is left of the formula by {writer.letter}" if step.power == 1 else ""
    )
    yield (
        f"Leave out the edge's top number, and divide the rest by {', '.join(orders)}{why}.",
        [division],
    )
    rows = [
        Row(
            difference_label(order) if order else "top",
            (Cell(order, at_zero, Mark.FOCUS), Cell(order + 2, at_one)),
            highlighted=order == count - 1,
        )
        for order, (at_zero, at_one) in enumerate(
            zip(step.edge_at_zero, step.edge_at_one, strict=True)
        )
    ]
    yield (
        f"Write the answers as the edge at {writer.letter} = 1 of a smaller table, and extend it "
        f"back to 0 (right minus below): the new top number, {found}.",
        [writer.diagram(Row(writer.letter, cells("01"), heading=True), *rows)],
    )


@write_step.register
def write_rescaling(step: Rescaling, writer: Writer) -> Passages:
    (bracket,) = writer.brackets([step.offset])
    coefficients = enumerate(step.after.coefficients)
    terms = [mul(value, power(bracket, degree)) for degree, value in coefficients if value]
    yield (
        f"Divide each coefficient by its power of {writer.say(step.step)}.",
        [writer.equation(writer.function, written_sum(reversed(terms)))],
    )


@write_step.register
def write_synthetic_division(step: SyntheticDivision, writer: Writer) -> Passages:
    found = f"{writer.say(step.sums[-1])}, is {writer.role(step.power)}"
    if not step.carried:
        yield f"The one number left, {found}.", []
        return
    multiplier = writer.say(step.multiplier)
    how = (
        "Do the same without the boxed number"
        if step.power
        else "To clear the brackets, list the coefficients and add down each column, "
        f"carrying {multiplier} times each sum into the next (synthetic division)"
    )
    division = writer.diagram(
        Row("", cells(step.dividend)),
        Row(f"× {multiplier}", cells(step.carried, first_column=2)),
        Row("sum", cells(step.sums, focus=len(step.carried)), ruled=True),
    )
    yield f"{how}: the last sum, {found}.", [division]
