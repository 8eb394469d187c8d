"""What an answer rests on that the asker should know."""

from collections.abc import Iterator

from seqfit.asks.contradiction import rough_note
from seqfit.asks.writer import Writer
from seqfit.display.prose import counted
from seqfit.givens.premises import listed_in
from seqfit.givens.resolve import Resolved
from seqfit.problem import (
    Classify,
    NextTerms,
    Problem,
    Value,
)
from seqfit.problem.quantities import COUNT, LAST, TOTAL


def caveats_of(problem: Problem, resolved: Resolved, others: list[Resolved]) -> Iterator[str]:
    fit, listed, writer = resolved.premise.fit, listed_in(problem), Writer(problem)
    if fit is not None and listed is not None and rests_on_the_rule(problem):
        yield from fit.notes
        if fit.trend is not None:
            trend = writer.text(writer.in_position(fit.trend.formula))
            yield f"The terms look measured or rounded, close to `{trend}`. `fit` gives that trend."
        if is_a_guess(problem, resolved):
            yield "The rule is only a guess. Give more terms, or say what kind of sequence it is."
    if (kind := resolved.premise.assumed) is not None:
        rivals = [other.premise.assumed for other in others if other.cases]
        hint = f" If it is {rivals[0]}, say so." if rivals else ""
        yield f"Two terms fit many rules, so I took it to be {kind}.{hint}"
    if resolved.solver.rough:
        yield f"There may be another solution, with no exact form. {rough_note(resolved, writer)}"
    if resolved.solver.searched is not None:
        tried = counted(resolved.solver.searched, "position")
        yield f"I tried the first {tried}, so there may be later solutions."


def is_a_guess(problem: Problem, resolved: Resolved) -> bool:
    """A last term that the rule reaches is a test that it has passed."""
    fit, listed = resolved.premise.fit, listed_in(problem)
    if fit is None or listed is None or listed.ending:
        return False
    # Three terms with one ratio are how a textbook states a geometric sequence.
    if fit.best.kind == "geometric" and fit.best.spare and problem.asks != (NextTerms(),):
        return False
    return fit.best.verdict == "guess" and rests_on_the_rule(problem)


def rests_on_the_rule(problem: Problem) -> bool:
    listed = listed_in(problem)
    whole_list = listed is not None and None not in listed.terms
    on_show = (Value(TOTAL), Value(COUNT), Value(LAST)) if listed and not listed.ending else ()
    return not whole_list or not all(
        (isinstance(ask, Classify) and not ask.if_so) or ask in on_show for ask in problem.asks
    )
