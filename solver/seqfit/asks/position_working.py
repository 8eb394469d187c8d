"""The working for a position: set the formula equal to the number, and solve for n."""

from contextlib import suppress
from fractions import Fraction

from seqfit.algebra.expression import ZERO, N, Power, Quotient
from seqfit.algebra.polynomial import Polynomial
from seqfit.asks.answer import Line, Step
from seqfit.asks.asking import Asking
from seqfit.display.prose import counted
from seqfit.errors import InputError
from seqfit.givens.positions import Matches, matches
from seqfit.givens.progressions import Arithmetic, Progression, minus
from seqfit.givens.sequence import Sequence
from seqfit.givens.totals import Totals
from seqfit.problem.quantities import sum_first, term
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import divided, expr_of, holds, same, value_of

_MAX_SOLVED_DEGREE = 4


def solving_steps(asking: Asking, target: Exact, index: int | None) -> tuple[Step, ...]:
    """Up to the value of n. `index` is where the target stands, if it is a term."""
    sequence, progression, writer = asking.sequence, asking.case.progression, asking.writer
    text = f"Set it equal to {writer.span(target)}, and solve for {writer.span(writer.position)}."
    if progression is not None and not same(progression.term(0), progression.term(1)):
        tree = asking.with_numbers(progression.term_tree(progression.steps_to(N)), progression)
        lines = (
            writer.general(tree, expr_of(target)),
            *_isolated(asking, progression, target, index),
        )
        return (
            *asking.introducing(progression),
            asking.term_formula(progression),
            Step(text, lines),
        )
    if sequence.formula is None:
        return asking.opening
    general = Step("Start from the formula.", (writer.general(term(N), sequence.formula),))
    found = [] if index is None else [writer.general(N, expr_of(index))]
    lines = (
        writer.general(sequence.formula, expr_of(target)),
        *gathered(asking, sequence, target),
        *found,
    )
    return (*asking.opening, general, Step(text, lines))


def exact_position(progression: Progression | None, target: Exact) -> Exact | None:
    """The n that an arithmetic sequence's formula gives, whole or not."""
    if not isinstance(progression, Arithmetic) or same(progression.constant, 0):
        return None
    return divided(target - progression.first, progression.constant) + progression.start


def gathered(asking: Asking, sequence: Sequence, target: Exact) -> list[Line]:
    """A polynomial's equation with 0 on the right, and then factorised."""
    polynomial = sequence.polynomial
    if polynomial is None or not isinstance(target, Fraction):
        return []
    if not 1 < polynomial.degree <= _MAX_SOLVED_DEGREE:
        return []
    moved = polynomial - Polynomial([target])
    numerator = moved.flint.numer()
    scale = Fraction(int(moved.flint.denom()), int(numerator.content()))
    moved *= scale if moved.coefficients[-1] > 0 else -scale
    forms = dict.fromkeys((moved.expanded(), moved.factored()))
    return [asking.writer.general(form, ZERO) for form in forms]


def either_side(asking: Asking, sequence: Sequence, target: Exact) -> list[int]:
    """The subscripts just before and after the terms first pass the target, if they do."""
    with suppress(InputError):
        relation = ">" if holds(sequence.term(sequence.start), "<", target) else "<"
        index = matches(sequence, relation, target, one=True).first
        if index is not None and index > sequence.start:
            return [index - 1, index]
    return []


def value_lines(asking: Asking, sequence: Sequence, indices: list[int]) -> tuple[Line, ...]:
    name = sum_first if isinstance(sequence, Totals) else term
    return tuple(asking.writer.line(name(at), sequence.term(at)) for at in indices)


def spans(asking: Asking, lines: tuple[Line, ...]) -> str:
    """Each named value, roughly if it is long."""
    writer = asking.writer
    pieces = (f"`{writer.text(name)} = {writer.briefly(value_of(value))}`" for name, value in lines)
    *others, last = [*pieces] or [""]
    return " and ".join(filter(None, (", ".join(others), last))).replace("= ≈", "≈")


def search_notes(found: Matches) -> tuple[str, ...]:
    if found.searched is None:
        return ()
    return (f"I tried {counted(found.searched, 'term')}. Later ones seem to move further away.",)


def _isolated(
    asking: Asking, progression: Progression, target: Exact, index: int | None
) -> list[Line]:
    writer, steps = asking.writer, progression.steps_to(N)
    first, constant = writer.typed(progression.first), writer.typed(progression.constant)
    if (position := exact_position(progression, target)) is not None:
        quotient = Quotient(minus(writer.typed(target), first), constant)
        moved = writer.general(steps, quotient, expr_of(position - progression.start))
        return [moved, writer.general(N, expr_of(position))] if progression.start else [moved]
    sides = (Power(constant, steps), expr_of(divided(target, progression.first)))
    if index is None:
        return [writer.general(*sides)]
    as_power = Power(constant, expr_of(index - progression.start))
    return [writer.general(*sides, as_power), writer.general(N, expr_of(index))]
