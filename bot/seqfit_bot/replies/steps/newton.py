"""The layouts of Newton's two formulas: `gregory` and `divided`."""

from seqfit.expression import Number, Product, Quotient, call, mul
from seqfit.methods.divided import NewtonForm
from seqfit.methods.gregory import Binomials, FallingPowers
from seqfit_bot.replies.steps.voice import Passages, Voice, written_sum


def lay_out_binomials(step: Binomials, voice: Voice) -> Passages:
    x = voice.letter
    terms = (
        mul(entry, call("binomial", voice.variable, order))
        for order, entry in enumerate(step.edge)
        if entry
    )
    yield (
        f"Multiply the edge's numbers by “{x} choose 0”, “{x} choose 1” and so on, and add.",
        [voice.equation(voice.function, written_sum(terms))],
    )


def lay_out_falling_powers(step: FallingPowers, voice: Voice) -> Passages:
    undivided, divided = [], []
    for order, (entry, weight) in enumerate(zip(step.edge, step.weights, strict=True)):
        if entry:
            brackets = voice.brackets(range(order))
            divided.append(mul(weight, *brackets))
            share = Quotient(Number(abs(entry)), call("factorial", order))
            signed = mul(1 if entry > 0 else -1, Product((share, *brackets)))
            undivided.append(signed if order > 1 else divided[-1])
    x = voice.letter
    yield (
        f"Write each “{x} choose k” as a falling power, {x}({x} − 1)… with k factors, over k!.",
        [voice.equation(voice.function, written_sum(undivided), written_sum(divided))],
    )


def lay_out_newton_form(step: NewtonForm, voice: Voice) -> Passages:
    terms = (
        mul(entry, *voice.brackets(step.indices[:order]))
        for order, entry in enumerate(step.edge)
        if entry
    )
    yield (
        "Add up the first number of each row, with one more bracket each time: "
        f"{voice.letter} minus the first position, then minus the second, and so on.",
        [voice.equation(voice.function, written_sum(terms))],
    )
