"""The working that turns facts into equations, as a teacher would."""

from collections.abc import Iterator

from seqfit.algebra.expression import (
    Call,
    Expr,
    N,
    Quotient,
    Symbol,
)
from seqfit.asks.answer import Line, Step
from seqfit.asks.equation_working import Solving
from seqfit.asks.writer import Writer
from seqfit.givens.case import Case
from seqfit.givens.premises import listed_in
from seqfit.givens.progressions import LIMIT_TREE, Geometric, Progression, minus
from seqfit.givens.resolve import Resolved
from seqfit.problem.quantities import SUM_TO_INFINITY, sum_first, term, walk
from seqfit.symbolic.equations import Equation
from seqfit.symbolic.exact import symbols_in

_HINT = "Write each fact as an equation, then solve them together."
_MOST_EQUATIONS = 6


def fact_steps(resolved: Resolved, case: Case, writer: Writer) -> tuple[Step, ...]:
    """Nothing, if there was nothing to solve."""
    given: dict[Symbol, Expr] = {}
    equations, lines = list[Equation](), list[Line]()
    for fact, (left, right) in resolved.solver.stated():
        if isinstance(left, Symbol) and left not in given and not symbols_in(right):
            given[left] = right
        elif symbols_in(left, right) and left != right and len(equations) < _MOST_EQUATIONS:
            equations.append((left, right))
            is_named = isinstance(fact.left, Call) and not symbols_in(fact.right)
            lines.append(writer.line(*[fact.left] * is_named, left, right))
    steps = []
    if given:
        written_down = tuple(writer.line(*pair) for pair in given.items())
        steps.append(Step("Write down what is given.", written_down))
    if equations and (shortcut := unknown_in_terms(resolved, case, writer)):
        step, equation = shortcut
        return (step, *Solving(resolved, case, writer, set()).steps([equation]))
    if equations:
        text = f"Write {'each fact' if equations[1:] else 'the fact'} as an equation."
        steps += [*_formulas_used(resolved, writer), Step(text, tuple(lines), _HINT)]
        steps += Solving(resolved, case, writer, set(given)).steps(equations)
    return tuple(steps)


def unknown_in_terms(
    resolved: Resolved, case: Case, writer: Writer
) -> tuple[Step, Equation] | None:
    """For three terms in one unknown, a teacher sets the two differences or ratios equal."""
    listed, sequence = listed_in(writer.problem), case.found
    terms = [entry for entry in listed.terms if entry is not None] if listed else []
    if not listed or not len(listed.terms) == len(terms) == len(resolved.solver.facts) == 3:
        return None
    if not isinstance(sequence, Progression) or len(symbols_in(*terms)) != 1:
        return None
    name, between = (
        ("ratios", Quotient) if isinstance(sequence, Geometric) else ("differences", minus)
    )
    equation = between(terms[1], terms[0]), between(terms[2], terms[1])
    text = f"It is {sequence.kind}, so the {name} between neighbours are equal."
    return Step(text, (writer.line(*equation),), text), equation


def _formulas_used(resolved: Resolved, writer: Writer) -> Iterator[Step]:
    sequence = resolved.solver.case({}).found
    if not resolved.premise.parameters or sequence is None or sequence.formula is None:
        return
    parts = [part for f in resolved.solver.facts for part in (*walk(f.left), *walk(f.right))]
    names = {part.name for part in parts if isinstance(part, Call) and part != SUM_TO_INFINITY}
    formula, sums = sequence.formula, []
    if isinstance(sequence, Progression):
        formula = sequence.term_tree(sequence.steps_to(N))
        sums = [(sum_first(N), sequence.total_tree(N))] * ("S" in names)
        sums += [(SUM_TO_INFINITY, LIMIT_TREE)] * (SUM_TO_INFINITY in parts)
    lines = [(term(N), formula)] * bool(names - {"S"}) + sums
    if lines:
        text = f"For any {writer.problem.kind} sequence:"
        yield Step(text, tuple(writer.general(*line) for line in lines))
