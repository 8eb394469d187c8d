"""Writing out the steps that several methods share: relabelling, expanding, checking."""

from fractions import Fraction

from seqfit.algebra.expression import Expr, N, Number, add, call, div, mul, power
from seqfit.display.diagram import Diagram, Row
from seqfit.methods.substitution import Restoration, Substitution
from seqfit.methods.working import Check, Expansion, Shortening
from seqfit.patterns.worked_arithmetic import put_into
from seqfit_bot.commands.steps.writer import Passages, Writer, write_step
from seqfit_bot.replies.table_cells import cells


@write_step.register
def write_shortening(step: Shortening, writer: Writer) -> Passages:
    yield (
        f"Work with the first {step.used} of the {step.given:,} terms: "
        "they are enough, and the rest fit the same formula.",
        [],
    )


@write_step.register
def write_substitution(step: Substitution, writer: Writer) -> Passages:
    in_v = writer.relabelled
    labels = writer.diagram(Row("n", cells(step.indices)), Row(in_v.letter, cells(step.labels)))
    yield (
        f"Relabel the positions with v, which goes up in ones from {writer.say(step.labels[0])}, "
        "and call the terms b(v).",
        [writer.equation(in_v.variable, _v_in_n(step.offset, step.step)), labels],
    )


@write_step.register
def write_restoration(step: Restoration, writer: Writer) -> Passages:
    in_v = writer.relabelled
    found = writer.equation(in_v.function, step.found.expanded(in_v.variable))
    yield "That gives the formula in v.", [found]
    v = _v_in_n(step.offset, step.step)
    in_n = writer.equation(writer.function, put_into(step.found, v, writer.decimal))
    yield f"Go back to n by writing {writer.say(v)} in place of v.", [in_n]


@write_step.register
def write_expansion(step: Expansion, writer: Writer) -> Passages:
    parts = zip(step.weights, step.roots, step.products, strict=True)
    equations = [
        writer.equation(mul(weight, *writer.brackets(roots)), product.expanded(writer.variable))
        for weight, roots, product in parts
        if any(roots)
    ]
    if equations:
        yield "Multiply out the brackets.", equations
    if equations and len(step.products) > 1:
        yield "Line up the parts by power, and add.", [_like_terms(step, writer)]


@write_step.register
def write_check(step: Check, writer: Writer) -> Passages:
    yield "So the formula is:", [writer.equation(writer.function, step.polynomial.expanded())]
    index = Number(step.index)
    trial = put_into(step.polynomial, index, writer.decimal)
    equation = writer.equation(call(writer.name, index), trial, step.value)
    yield "Check it on the last term.", [equation]


def _v_in_n(offset: Fraction, step: Fraction) -> Expr:
    return div(mul(step.denominator, add(N, -offset)), step.numerator)


def _like_terms(step: Expansion, writer: Writer) -> Diagram:
    degree = step.total.degree
    names = (writer.say(power(writer.variable, at)) for at in range(degree, -1, -1))
    rows = [Row("", cells(names), heading=True)]
    for at, product in enumerate(step.products):
        entries = cells(product.coefficients[::-1], 2 * (degree - product.degree))
        rows.append(Row("+" if at else "", tuple(cell for cell in entries if cell.value)))
    return writer.diagram(*rows, Row("sum", cells(step.total.coefficients[::-1]), ruled=True))
