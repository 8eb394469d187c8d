"""The working for the value of a quantity, chosen by what kind of quantity it is."""

from seqfit.algebra.expression import Call, Expr, Symbol
from seqfit.asks.answer import Step
from seqfit.asks.asking import Asking
from seqfit.asks.position_working import solving_steps
from seqfit.asks.sum_working import Working, limit_working, standard_sums, sum_working
from seqfit.asks.term_working import term_working
from seqfit.display.prose import counted
from seqfit.givens.facts import is_quantity
from seqfit.givens.progressions import FIRST_TERM
from seqfit.patterns.frame import shortest
from seqfit.problem.quantities import (
    COUNT,
    INFINITY,
    rewritten,
    walk,
)
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import expr_of, symbols_in, whole
from seqfit.symbolic.poly_fraction import PolyFraction

_LISTED = 8
# The reason, the steps, and the places that they are about.
Marked = tuple[str, tuple[Step, ...], tuple[int, ...]]


def value_working(asking: Asking, quantity: Expr, value: Exact) -> Marked:
    case = asking.case
    is_term = isinstance(quantity, Call) and quantity.name in ("a", "nth", "from_end")
    if is_term and case.found is not None and asking.is_known:
        assert isinstance(quantity, Call)
        if (index := whole(case.value(case.subscript(quantity)))) is not None:
            reason, steps = _term(asking, index)
            if quantity.name == "from_end":
                text = f"There are {case.count:,} terms, so that is {asking.place(index)}."
                steps = (*_counting(asking), Step(text), *steps)
                reason = f"{text} {reason}"
            return reason, steps, (index,)
    if (summed := _sum(asking, quantity, value)) is not None:
        return summed
    if quantity == COUNT and asking.end is not None and _counting(asking):
        reason, _ = term_working(asking, [asking.end])
        return reason, _counting(asking), (asking.end,)
    return (*_in_general(asking, quantity, value), ())


def _term(asking: Asking, index: int) -> Working:
    progression = asking.case.progression
    if (
        FIRST_TERM in asking.resolved.premise.parameters
        and progression
        and index == progression.start
    ):
        return _solved_facts(asking), asking.introducing(progression)
    return term_working(asking, [index])


def _counting(asking: Asking) -> tuple[Step, ...]:
    """How the number of terms follows from the last one."""
    if asking.end is None or not asking.listed or not asking.listed.ending:
        return ()
    return solving_steps(asking, asking.sequence.term(asking.end), asking.end)


def _sum(asking: Asking, quantity: Expr, value: Exact) -> Marked | None:
    case = asking.case
    match quantity:
        case Call("sigma") if (sums := case.as_sums(quantity)) is not None:
            return _by_sums(asking, quantity, sums)
        case Call("S", (end,)) if asking.is_known:
            sequence, skipped = case.found, 0
        case Call("sigma", (_, _, _, end)) if (sequence := case.summed(quantity)) is not None:
            skipped = sequence.start - 1
        case _:
            return None
    if sequence is None:
        return None
    if end == INFINITY:
        return (*limit_working(asking, sequence, value), ())
    if (count := whole(case.value(end) - skipped)) is None:
        steps = standard_sums(asking, sequence)
        last = Step("Simplify.", (asking.writer.line(quantity, tidy(value)),))
        return ("", (*steps, last), ()) if steps else None
    reason, steps = sum_working(asking, sequence, count, value)
    if skipped:
        steps = (
            Step(f"From {skipped + 1} to {skipped + count} there are {counted(count, 'term')}."),
            *steps,
        )
    return reason, (*(_counting(asking) if end == COUNT else ()), *steps), (count,)


def _by_sums(asking: Asking, sigma: Expr, sums: Expr) -> Marked:
    """Some of the question's own terms, as one sum of first terms less another."""
    parts = [part for part in walk(sums) if isinstance(part, Call) and part.name == "S"]
    worked = [found for part in parts if (found := _sum(asking, part, asking.case.value(part)))]
    if len(worked) == len(parts) == 1:
        return worked[0]
    steps = tuple(step for _, steps, _ in worked for step in steps)
    line = asking.writer.line(sums, _filled(asking, sums), asking.case.value(sigma))
    last = Step("Take away the sum of the terms that come before.", (line,))
    return (
        asking.writer.span(*line[:-1]),
        (*steps, last),
        tuple(at for *_, marked in worked for at in marked),
    )


def _filled(asking: Asking, quantity: Expr) -> Expr:
    def filled(part: Expr) -> Expr | None:
        is_named = is_quantity(part) or isinstance(part, Symbol)
        return asking.writer.typed(asking.case.value(part)) if is_named else None

    return rewritten(quantity, filled)


def _in_general(asking: Asking, quantity: Expr, value: Exact) -> Working:
    writer, progression, listed = asking.writer, asking.case.progression, asking.listed
    line = writer.line(quantity, _filled(asking, quantity), value)
    is_solved_for = isinstance(quantity, Symbol) and bool(asking.opening)
    steps = asking.opening if is_solved_for else (*asking.opening, Step("Work it out.", (line,)))
    reason = _solved_facts(asking) or (writer.span(*line[:-1]) if line[2:] else "")
    if progression is None or not asking.is_known or not isinstance(quantity, Symbol):
        return reason, steps
    if listed is not None:
        terms = progression.opening(min(len(listed.terms), _LISTED))
        reason = f"The terms are `{writer.listed(terms)}`."
    if quantity == progression.symbol:
        steps = asking.introducing(progression)
        if not any(each[0] == line[0] for step in steps for each in step.lines):
            text = f"The terms are then `{writer.listed(progression.opening(3))}`."
            steps = (*steps, Step(text, (asking.constant_line(progression),)))
        worked = (each for step in steps for each in step.lines if each[0] == line[0] and each[2:])
        reason = next((writer.span(*each) for each in worked), reason)
    return reason, steps


def _solved_facts(asking: Asking) -> str:
    writer, stated = asking.writer, asking.resolved.solver.stated()
    unsolved = [(a, b) for _, (a, b) in stated if not isinstance(a, Symbol) or symbols_in(b)]
    equations = [writer.span(*pair) for pair in unsolved if symbols_in(*pair)]
    return f"Solving {' and '.join(equations)}" if 0 < len(equations) <= 3 else ""


def tidy(value: Exact) -> Expr:
    """A formula in one letter, factorised if that is shorter."""
    if not isinstance(value, PolyFraction) or len(value.letters) > 1:
        return expr_of(value)
    (letter,), (top, bottom) = map(Symbol, value.letters), value.in_one_letter()
    return expr_of(value) if bottom.degree else shortest([top.factored(letter), expr_of(value)])
