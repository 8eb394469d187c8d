"""A formula for the sum of the first n terms."""

from seqfit.algebra.expression import N
from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking
from seqfit.asks.sum_working import standard_sums, sum_formula
from seqfit.errors import InputError
from seqfit.givens.closed_formula import UNPROVED, closed_formula
from seqfit.problem import NthSum
from seqfit.problem.quantities import sum_first

_SHOWN_SUMS = 5


def answer(_: NthSum, asking: Asking) -> list[Answer]:
    totals, progression, writer = asking.case.totals, asking.case.progression, asking.writer
    formula, notes = totals.formula or totals.formula_by_sympy, list[str]()
    if formula is None and (closed := closed_formula(totals)) is not None:
        formula, notes = closed.formula, [] if closed.proved else [UNPROVED]
    if formula is None:
        raise InputError("I know no formula for that sum. Ask for a number of terms, such as 20.")
    line = writer.general(sum_first(N), asking.fixed_formula(formula))
    if progression is not None:
        filled = asking.with_numbers(progression.total_tree(N), progression)
        last = Step(
            "Put in the numbers, and simplify.", (writer.general(sum_first(N), filled, formula),)
        )
        working = (*asking.introducing(progression), sum_formula(asking, progression), last)
        reason = f"{asking.described(progression)}: {writer.span(writer.in_position(filled))}"
    else:
        reason = (
            f"The sums of the first terms run `{writer.listed(totals.opening(_SHOWN_SUMS))}, …`"
        )
        how = standard_sums(asking, asking.sequence) or (Step(reason),)
        working = (*asking.opening, *how, Step("That gives the formula.", (line,)))
    title = f"Sum of the first {writer.position.name} terms"
    said = (writer.text(*line),)
    return [
        Answer(
            "nth-sum",
            title,
            ((formula,),),
            said,
            (line,),
            reason,
            working,
            tuple(notes),
            of_sums=True,
        )
    ]
