"""Each term from those before it, with the terms to start from."""

from collections.abc import Iterator

from seqfit.algebra.expression import Expr, N, add, earlier, mul, sub
from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking
from seqfit.errors import InputError
from seqfit.givens.closed_formula import as_exponential
from seqfit.givens.progressions import scaled
from seqfit.givens.recurrences import ByRecurrence, depth_of
from seqfit.givens.sequence import Sequence
from seqfit.problem import Recurrence, RecursiveRule
from seqfit.problem.quantities import term
from seqfit.symbolic.base import UndefinedError
from seqfit.symbolic.exact import expr_of, same, substituted, value_of

_CHECKED_TERMS = 12


def answer(_: RecursiveRule, asking: Asking) -> list[Answer]:
    sequence, progression, writer = asking.sequence, asking.case.progression, asking.writer
    rule = next((rule for rule in _rules(progression or sequence) if _gives(rule, sequence)), None)
    if rule is None:
        raise InputError("I know no recursive formula for that sequence.")
    seeds = [asking.fixed(seed) for seed in sequence.opening(depth_of(rule))]
    starts = [writer.line(term(index), seed) for index, seed in enumerate(seeds, sequence.start)]
    lines = (writer.general(term(N), asking.fixed_formula(rule)), *starts)
    said = f"{writer.text(*lines[0])}, with {' and '.join(writer.text(*line) for line in starts)}"
    opening = asking.introducing(progression) if progression else asking.opening
    last = Step("Say how each term follows from those before, and where to start.", lines)
    if progression is not None:
        reason = f"{asking.described(progression)}."
    else:
        reason = f"It gives `{writer.listed(sequence.opening(len(seeds) + 3))}, …`"
    solutions = ((rule, *map(expr_of, seeds)),)
    return [
        Answer(
            "recursive-rule",
            "Recursive rule",
            solutions,
            (said,),
            lines[:1],
            reason,
            (*opening, last),
        )
    ]


def _rules(sequence: Sequence) -> Iterator[Expr]:
    """The plainest first."""
    if sequence.recurrence is not None:
        yield sequence.recurrence
    if (form := as_exponential(sequence)) is not None:
        yield add(scaled(form.ratio, earlier(1)), expr_of(form.level * (1 - form.ratio)))
    if (polynomial := sequence.polynomial) is not None:
        yield add(earlier(1), (polynomial - polynomial.substituted(-1)).expanded())
    if sequence.linear is not None:
        *weights, _ = sequence.linear.characteristic.coefficients
        yield add(*(mul(-weight, earlier(back)) for back, weight in enumerate(weights[::-1], 1)))
    if (formula := sequence.formula) is None:
        return
    before = substituted(formula, {N: add(N, -1)})
    if sequence.rational is not None:
        yield add(earlier(1), expr_of(value_of(sub(formula, before))))
        return
    from seqfit.symbolic.summation import ratio_of_terms

    if (ratio := ratio_of_terms(before)) is not None:
        yield mul(ratio, earlier(1))


def _gives(rule: Expr, sequence: Sequence) -> bool:
    """A found rule's recurrence may hold only after its first few terms."""
    if isinstance(sequence, ByRecurrence) and rule == sequence.recurrence:
        return True
    terms = sequence.opening(depth_of(rule) + _CHECKED_TERMS)
    try:
        built = ByRecurrence(Recurrence(0, rule), terms[: depth_of(rule)], sequence.start)
        return all(map(same, built.terms(), terms))
    except UndefinedError:
        return False
