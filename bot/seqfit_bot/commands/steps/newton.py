"""Writing out Newton's two formulas: `gregory` and `divided`."""

from seqfit.algebra.expression import Number, Product, Quotient, call, mul
from seqfit.methods.divided import NewtonForm
from seqfit.methods.gregory import Binomials, FallingPowers
from seqfit.patterns.worked_arithmetic import written_sum
from seqfit_bot.commands.steps.writer import Passages, Writer, write_step


@write_step.register
def write_binomials(step: Binomials, writer: Writer) -> Passages:
    x = writer.letter
    terms = (
        mul(entry, call("binomial", writer.variable, order))
        for order, entry in enumerate(step.edge)
        if entry
    )
    yield (
        f"Multiply the edge's numbers by “{x} choose 0”, “{x} choose 1” and so on, and add.",
        [writer.equation(writer.function, written_sum(terms))],
    )


@write_step.register
def write_falling_powers(step: FallingPowers, writer: Writer) -> Passages:
    undivided, divided = [], []
    for order, (entry, weight) in enumerate(zip(step.edge, step.weights, strict=True)):
        if entry:
            brackets = writer.brackets(range(order))
            divided.append(mul(weight, *brackets))
            share = Quotient(Number(abs(entry)), call("factorial", order))
            signed = mul(1 if entry > 0 else -1, Product((share, *brackets)))
            undivided.append(signed if order > 1 else divided[-1])
    x = writer.letter
    yield (
        f"Write each “{x} choose k” as a falling power, {x}({x} − 1)… with k factors, over k!.",
        [writer.equation(writer.function, written_sum(undivided), written_sum(divided))],
    )


@write_step.register
def write_newton_form(step: NewtonForm, writer: Writer) -> Passages:
    terms = (
        mul(entry, *writer.brackets(step.indices[:order]))
        for order, entry in enumerate(step.edge)
        if entry
    )
    yield (
        "Add up the first number of each row, with one more bracket each time: "
        f"{writer.letter} minus the first position, then minus the second, and so on.",
        [writer.equation(writer.function, written_sum(terms))],
    )
