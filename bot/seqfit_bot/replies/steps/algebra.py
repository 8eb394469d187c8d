"""The layouts of the steps that several methods share: relabelling, expanding, checking."""

from fractions import Fraction

from seqfit.diagram import Diagram, Row
from seqfit.expression import Expr, N, Number, Symbol, add, call, div, mul, power
from seqfit.methods.substitution import Restoration, Substitution
from seqfit.methods.working import Check, Expansion, Shortening
from seqfit_bot.replies.steps.voice import Passages, Voice
from seqfit_bot.replies.table_cells import cells

RELABELLED_NAME, RELABELLED_LETTER = "b", "v"
_V = Symbol(RELABELLED_LETTER)


def lay_out_shortening(step: Shortening, voice: Voice) -> Passages:
    yield (
        f"Work with the first {step.used} of the {step.given:,} terms: "
        "they are enough, and the rest fit the same formula.",
        [],
    )


def lay_out_substitution(step: Substitution, voice: Voice) -> Passages:
    labels = voice.diagram(Row("n", cells(step.indices)), Row(_V.name, cells(step.labels)))
    yield (
        f"Relabel the positions with v, which goes up in ones from {voice.say(step.labels[0])}, "
        "and call the terms b(v).",
        [voice.equation(_V, _v_in_n(step.offset, step.step)), labels],
    )


def lay_out_restoration(step: Restoration, voice: Voice) -> Passages:
    in_v = voice.equation(call(RELABELLED_NAME, _V), step.found.expanded(_V))
    yield "That gives the formula in v.", [in_v]
    v = _v_in_n(step.offset, step.step)
    in_n = voice.equation(voice.function, voice.put_into(step.found, v))
    yield f"Go back to n by writing {voice.say(v)} in place of v.", [in_n]


def lay_out_expansion(step: Expansion, voice: Voice) -> Passages:
    parts = zip(step.weights, step.roots, step.products, strict=True)
    equations = [
        voice.equation(mul(weight, *voice.brackets(roots)), product.expanded(voice.variable))
        for weight, roots, product in parts
        if any(roots)
    ]
    if equations:
        yield "Multiply out the brackets.", equations
    if equations and len(step.products) > 1:
        yield "Line up the parts by power, and add.", [_like_terms(step, voice)]


def lay_out_check(step: Check, voice: Voice) -> Passages:
    yield "So the formula is:", [voice.equation(voice.function, step.polynomial.expanded())]
    index = Number(step.index)
    trial = voice.equation(
        call(voice.name, index), voice.put_into(step.polynomial, index), step.value
    )
    yield "Check it on the last term.", [trial]


def _v_in_n(offset: Fraction, step: Fraction) -> Expr:
    return div(mul(step.denominator, add(N, -offset)), step.numerator)


def _like_terms(step: Expansion, voice: Voice) -> Diagram:
    degree = step.total.degree
    names = (voice.say(power(voice.variable, at)) for at in range(degree, -1, -1))
    rows = [Row("", cells(names), heading=True)]
    for at, product in enumerate(step.products):
        entries = cells(product.coefficients[::-1], 2 * (degree - product.degree))
        rows.append(Row("+" if at else "", tuple(cell for cell in entries if cell.value)))
    return voice.diagram(*rows, Row("sum", cells(step.total.coefficients[::-1]), ruled=True))
