"""The working for sums: state the formula, put in the numbers, simplify."""

from seqfit.algebra.expression import Expr, N, Product, Quotient, Sum, Symbol, power
from seqfit.asks.answer import Step
from seqfit.asks.asking import Asking, article
from seqfit.display.diagram import DOTS
from seqfit.display.formula_text import as_text
from seqfit.givens.formulas import ByFormula, BySumFormula
from seqfit.givens.progressions import (
    LIMIT_TREE,
    Arithmetic,
    Geometric,
    Progression,
)
from seqfit.givens.sequence import Sequence
from seqfit.givens.totals import Totals
from seqfit.problem.quantities import RATIO, SUM_TO_INFINITY, calls_in, sigma, sum_first
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import expr_of, substituted

_MOST_ADDED = 8
_MOST_ADDED_FOR_SURDS = 20
_STANDARD_POWERS = 3
_K = Symbol("k")
Working = tuple[str, tuple[Step, ...]]


def sum_working(asking: Asking, sequence: Sequence, count: int, total: Exact) -> Working:
    """For the first `count` terms of the question's sequence, or of a sigma's."""
    writer, own = asking.writer, sequence is asking.case.found
    progression = asking.progression_of(sequence)
    opening = asking.opening if own else ()
    if progression is not None and not isinstance(sequence, BySumFormula):
        return _by_progression(asking, progression, count, total)
    totals = Totals(sequence)
    # Nobody adds up a few Fibonacci numbers by a formula in √5.
    by_hand = count <= _MOST_ADDED or (count <= _MOST_ADDED_FOR_SURDS and _brings_surds(totals))
    is_quicker = not by_hand and not _brings_angles(totals)
    if (is_quicker or isinstance(sequence, BySumFormula)) and totals.formula is not None:
        general = writer.general(sum_first(N), totals.formula)
        filled = substituted(totals.formula, {N: expr_of(count)})
        steps = (
            *standard_sums(asking, sequence),
            Step("The sum of the first terms has a formula.", (general,)),
            Step("Put in the number of terms.", (writer.line(sum_first(count), filled, total),)),
        )
        return f"From {writer.span(*general)}", (*opening, *steps)
    added = written_out(asking, sequence, count, by_hand)
    step = Step(
        "Write out the terms, and add them.", (writer.line(sum_first(count), added, total),)
    )
    return f"Adding {writer.span(added)}", (*opening, step)


def _brings_surds(totals: Totals) -> bool:
    return totals.formula is not None and "√" in as_text(totals.formula)


def _brings_angles(totals: Totals) -> bool:
    """A sine in the formula only stands for terms that take turns."""
    return totals.formula is not None and any(
        calls_in(totals.formula, name) for name in ("sin", "cos")
    )


def limit_working(asking: Asking, sequence: Sequence, total: Exact) -> Working:
    writer, own = asking.writer, sequence is asking.case.found
    progression = asking.progression_of(sequence)
    if isinstance(progression, Geometric):
        filled = asking.with_numbers(LIMIT_TREE, progression)
        ratio = writer.span(RATIO, progression.constant)
        steps = (
            *asking.introducing(progression),
            Step(
                f"With {ratio} between −1 and 1, the series converges.",
                (writer.line(SUM_TO_INFINITY, LIMIT_TREE),),
                f"Use {writer.span(SUM_TO_INFINITY, LIMIT_TREE)}.",
            ),
            Step(
                "Put in the numbers, and simplify.", (writer.line(SUM_TO_INFINITY, filled, total),)
            ),
        )
        return f"{asking.described(progression)}: {writer.span(SUM_TO_INFINITY, filled)}", steps
    added = written_out(asking, sequence, None)
    steps_taken = list(asking.opening if own else ())
    if (formula := Totals(sequence).formula) is not None:
        steps_taken.append(
            Step("Find the sum of the first terms.", (writer.general(sum_first(N), formula),))
        )
    text = "Take the limit of the sums as more and more terms are added."
    steps_taken.append(Step(text, (writer.line(SUM_TO_INFINITY, added, total),)))
    return f"It is the limit of {writer.span(added)}", tuple(steps_taken)


def standard_sums(asking: Asking, sequence: Sequence) -> tuple[Step, ...]:
    """The sums of k, k² and k³ that a polynomial's sum is built from."""
    polynomial = sequence.polynomial
    if polynomial is None or sequence.start != 1 or not 0 < polynomial.degree <= _STANDARD_POWERS:
        return ()
    powers = [at for at, value in enumerate(polynomial.coefficients) if value and at]
    lines = tuple(
        asking.writer.general(sigma(power(_K, at), _K, 1, N), formula)
        for at in reversed(powers)
        if (formula := Totals(ByFormula(power(N, at))).formula)
    )
    text = "Add up each power separately, with the standard sums."
    return (Step(text, lines, text),)


def sum_formula(asking: Asking, progression: Progression) -> Step:
    general = asking.writer.general(sum_first(N), progression.total_tree(N))
    text = f"Use the formula for the sum of {article(progression.kind)} series."
    return Step(text, (general,), f"Use {asking.writer.span(*general)}.")


def written_out(asking: Asking, sequence: Sequence, count: int | None, whole: bool = False) -> Expr:
    """The terms with plus signs, and dots for the middle of a long sum."""
    if count is not None and (whole or count <= _MOST_ADDED):
        terms = [asking.writer.typed(value) for value in sequence.opening(count)]
        return Sum(tuple(terms)) if terms else expr_of(0)
    ending = [] if count is None else [sequence.term(sequence.start + count - 1)]
    first, last = (list(map(asking.writer.typed, part)) for part in (sequence.opening(3), ending))
    return Sum((*first, Symbol(DOTS), *last))


def _by_progression(asking: Asking, progression: Progression, count: int, total: Exact) -> Working:
    writer = asking.writer
    filled = short = asking.with_numbers(progression.total_tree(expr_of(count)), progression)
    simpler = []
    if isinstance(progression, Arithmetic):
        half = Quotient(expr_of(count), expr_of(2))
        first, difference = map(writer.typed, (progression.first, progression.constant))
        ends = Sum((Product((expr_of(2), first)), Product((expr_of(count - 1), difference))))
        short = Product((half, ends))
        inside = progression.first * 2 + progression.constant * (count - 1)
        simpler.append(Product((half, writer.typed(inside))))
    steps = (
        *asking.introducing(progression),
        sum_formula(asking, progression),
        Step(
            "Put in the numbers, and simplify.",
            (writer.line(sum_first(count), filled, *simpler, total),),
        ),
    )
    return f"{asking.described(progression)}: {writer.span(sum_first(count), short)}", steps
