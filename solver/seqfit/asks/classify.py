"""Arithmetic, geometric or neither, with d or r."""

from collections.abc import Callable
from fractions import Fraction
from itertools import pairwise

from seqfit.algebra.expression import Expr, Quotient
from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking
from seqfit.asks.writer import Writer
from seqfit.errors import InputError
from seqfit.givens.case import SAMPLED_TERMS
from seqfit.givens.progressions import PROGRESSIONS, minus
from seqfit.problem import Classify
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import divided, expr_of, same

_SHOWN_PAIRS = 4


def answer(ask: Classify, asking: Asking) -> list[Answer]:
    kinds = ask.kinds or ("arithmetic", "geometric")
    terms, writer = _terms(asking), asking.writer
    tests = {kind: kind_step(kind, terms, writer) for kind in kinds}
    fitting = [kind for kind, (fits, _) in tests.items() if fits]
    steps = tuple(step for kind, (fits, step) in tests.items() if fits or not fitting)
    if len(kinds) == 1:
        title, said = f"Is it {kinds[0]}?", "yes" if fitting else "no"
    else:
        title, said = "Kind", " and ".join(fitting) or f"neither {' nor '.join(kinds)}"
    notes: tuple[str, ...] = ()
    if (
        fitting
        and asking.listed is None
        and not (asking.sequence.order or asking.sequence.polynomial)
    ):
        notes = (f"I tried the first {SAMPLED_TERMS} terms, and have no proof for the rest.",)
    name = f"is-{'-and-'.join(fitting) or '-or-'.join(kinds)}"
    reason = " ".join(step.text for step in steps)
    answers = [
        Answer(name, title, (("yes" if fitting else "no",),), (said,), (), reason, steps, notes)
    ]
    for kind in (PROGRESSIONS[name] for name in fitting if ask.constant and name in PROGRESSIONS):
        constant = kind.between(*terms[:2])
        assert constant is not None
        name, line = kind.symbol.name, writer.line(kind.symbol, asking.fixed(constant))
        solutions, shown = ((expr_of(constant),),), (writer.text(constant),)
        answers.append(
            Answer(
                name.replace(" ", "-"), name.capitalize(), solutions, shown, (line,), working=steps
            )
        )
    return answers


def kind_step(kind: str, terms: list[Exact], writer: Writer) -> tuple[bool, Step]:
    """Whether the terms are of that kind, and the step that shows it."""
    if kind in ("geometric", "harmonic") and any(same(value, 0) for value in terms):
        return False, Step(f"A {kind} sequence has no term that is 0.")
    if kind == "geometric":
        return _constant("ratios", terms, divided, Quotient, writer)
    if kind == "fibonacci":
        fits = all(same(a + b, c) for a, b, c in zip(terms, terms[1:], terms[2:], strict=False))
        return fits, Step(
            f"{'Each' if fits else 'Not every'} term is the sum of the two before it."
        )
    if kind == "harmonic":
        terms = [divided(Fraction(1), value) for value in terms]
    name, depth = _DIFFERENCES[kind]
    for _ in range(depth - 1):
        terms = [right - left for left, right in pairwise(terms)]
    fits, step = _constant(name, terms, lambda right, left: right - left, minus, writer)
    # Second differences of 0 belong to a straight line, which no one calls quadratic.
    return fits and (depth == 1 or not all(same(a, b) for a, b in pairwise(terms))), step


_DIFFERENCES = {
    "arithmetic": ("differences", 1),
    "harmonic": ("differences of the reciprocals", 1),
    "quadratic": ("second differences", 2),
    "cubic": ("third differences", 3),
}


def _constant(
    name: str,
    terms: list[Exact],
    change: Callable[[Exact, Exact], Exact],
    written: Callable[[Expr, Expr], Expr],
    writer: Writer,
) -> tuple[bool, Step]:
    pairs = list(pairwise(terms))
    if not pairs:
        raise InputError("I need more terms to tell what kind of sequence that is.")
    changes = [change(right, left) for left, right in pairs]
    odd = next((at for at, value in enumerate(changes) if not same(value, changes[0])), None)
    shown = range(min(len(pairs), _SHOWN_PAIRS)) if odd is None else (odd - 1, odd)
    lines = tuple(
        writer.line(written(*map(writer.typed, pairs[at][::-1])), changes[at]) for at in shown
    )
    hint = f"Work out the {name}, and see whether they are all the same."
    if odd is None:
        return True, Step(f"The {name} are all {writer.span(changes[0])}.", lines, hint)
    first, second = (writer.span(changes[at]) for at in shown)
    return False, Step(f"The {name} change, from {first} to {second}.", lines, hint)


def _terms(asking: Asking) -> list[Exact]:
    """A list is judged by the terms that it shows, whatever rule may lie behind them."""
    listed = asking.listed
    if (
        listed is not None
        and None not in listed.terms
        and (asking.case.found or not asking.case.fit)
    ):
        return [asking.case.value(entry) for entry in listed.terms if entry is not None]
    order = asking.sequence.order
    count = SAMPLED_TERMS if order is None else min(order + 5, SAMPLED_TERMS + 15)
    return [asking.fixed(value) for value in asking.sequence.opening(count)]
