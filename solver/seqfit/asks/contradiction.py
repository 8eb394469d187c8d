"""Why no sequence fits the givens."""

from seqfit.algebra.expression import Symbol
from seqfit.asks.asking import article
from seqfit.asks.classify import kind_step
from seqfit.asks.equation_working import rejection
from seqfit.asks.writer import Writer
from seqfit.display.prose import counted
from seqfit.errors import InputError
from seqfit.givens.case import Case
from seqfit.givens.premises import listed_in
from seqfit.givens.resolve import Resolved
from seqfit.problem import Problem, Rule
from seqfit.problem.quantities import COUNT
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import letters_of, value_of

_TESTED_TERMS = 8


def check_kind(problem: Problem, case: Case | None = None) -> None:
    """A named kind is a premise, which a list or a rule may contradict."""
    listed, terms = listed_in(problem), list[Exact]()
    has_rule = any(isinstance(g, Rule) for g in problem.givens)
    if problem.kind is None:
        return
    if case is not None:
        terms = case.sequence.opening(_TESTED_TERMS) if has_rule else []
    elif listed and None not in listed.terms and (not listed.question or listed.question.step == 1):
        terms = [value_of(entry) for entry in listed.terms if entry is not None]
    if len(terms) < _FEWEST_TO_CONTRADICT[problem.kind] or any(map(letters_of, terms)):
        return
    fits, step = kind_step(problem.kind, terms, Writer(problem))
    if not fits:
        raise InputError(f"That is not {article(problem.kind)} sequence. {step.text}", example="")


_FEWEST_TO_CONTRADICT = {
    "arithmetic": 3,
    "geometric": 2,
    "harmonic": 2,
    "fibonacci": 3,
    "quadratic": 4,
    "cubic": 5,
}


def no_sequence(problem: Problem, resolved: Resolved) -> InputError:
    writer, solver, listed = Writer(problem), resolved.solver, listed_in(problem)
    if solver.rough:
        return InputError(
            f"Those facts have no solution that I can write exactly. {rough_note(resolved, writer)}"
        )
    kind = problem.kind or resolved.premise.assumed
    subject = f"No {kind} sequence" if kind else "No sequence"
    clauses = [rejection(each, writer) for each in resolved.rejected] or solver.dead_ends
    on_ending = solver.dead_ends or any(each.position == COUNT for each in resolved.rejected)
    if listed is not None and listed.ending and on_ending:
        last = writer.span(listed.ending[-1])
        return InputError(
            f"The terms before the dots do not lead to {last}. Check the last term.", example=""
        )
    if solver.searched is not None:
        return InputError(
            f"I tried {counted(solver.searched, 'position')}, and none fits those facts."
        )
    why = (
        f": they would mean that {clauses[0]}"
        if resolved.rejected
        else f": {clauses[0]}"
        if clauses
        else ""
    )
    return InputError(
        f"{subject} {'' if why else 'of real numbers '}fits all those facts{why}.", example=""
    )


def rough_note(resolved: Resolved, writer: Writer) -> str:
    roots = dict.fromkeys(
        f"`{writer.text(Symbol(name))} ≈ {value:.5g}`" for name, value in resolved.solver.rough
    )
    return f"The equations hold at about {' and '.join(roots).replace('-', '−')}."
