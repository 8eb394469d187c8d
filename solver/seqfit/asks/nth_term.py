"""A formula for the nth term."""

from fractions import Fraction

from seqfit.algebra.expression import ZERO, Expr, N, Power, Product, Symbol, add, sub
from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking
from seqfit.display.school_forms import positive_first
from seqfit.errors import InputError
from seqfit.givens.closed_formula import UNPROVED, closed_formula
from seqfit.givens.formula_shape import uses_terms
from seqfit.givens.formulas import ByFormula, BySumFormula
from seqfit.givens.progressions import FIRST_TERM, minus
from seqfit.givens.recurrences import ByRecurrence
from seqfit.problem import NthTerm
from seqfit.problem.quantities import rewritten, sum_first, term
from seqfit.symbolic.exact import expr_of, substituted, symbols_in

_X = Symbol("x")


def answer(_: NthTerm, asking: Asking) -> list[Answer]:
    writer, fit = asking.writer, asking.case.fit
    if fit is not None and asking.case.found is None:
        formula, notes = fit.best.formula, list[str]()
    else:
        formula, notes = _formula(asking)
    if formula is None:
        rule = f" {fit.best.description}" if fit else " Ask for a term by its position."
        raise InputError(f"I know no formula for the nth term of that sequence.{rule}")
    line = writer.general(term(N), asking.fixed_formula(formula))
    reason, working = _working(asking, formula)
    said = (writer.text(*line),)
    title = f"{writer.position.name}th term"
    return [Answer("nth-term", title, ((formula,),), said, (line,), reason, working, tuple(notes))]


def _formula(asking: Asking) -> tuple[Expr | None, list[str]]:
    sequence, writer, notes = asking.sequence, asking.writer, []
    if (closed := closed_formula(sequence)) is None:
        return None, []
    if not closed.proved:
        notes.append(UNPROVED)
    if sequence.formula_from is not None:
        since = writer.relation(writer.position, ">=", expr_of(sequence.formula_from))
        first = writer.span(term(sequence.start), sequence.term(sequence.start))
        notes.append(f"That holds for {since}. The first term is apart: {first}.")
    return positive_first(closed.formula), notes


def _working(asking: Asking, formula: Expr) -> tuple[str, tuple[Step, ...]]:
    sequence, progression, writer = asking.case.found, asking.case.progression, asking.writer
    result = writer.general(term(N), formula)
    if isinstance(sequence, BySumFormula):
        text = "A term is the sum up to it, less the sum before it."
        count = add(N, 1 - sequence.start)
        sums = sub(sum_first(count), sum_first(add(count, -1)))
        totals = (substituted(sequence.given, {N: at}) for at in (count, add(count, -1)))
        step = Step(
            "Put in the formula for each sum, and simplify.",
            (writer.general(term(N), minus(*totals)), result),
        )
        steps = [*asking.opening, Step(text, (writer.general(term(N), sums),)), step]
        if sequence.formula_from is not None:
            first = writer.line(term(sequence.start), sum_first(1), sequence.total(1))
            steps.append(Step("The first term has no sum before it, so find it alone.", (first,)))
        return text, tuple(steps)
    if progression is not None:
        filled = asking.with_numbers(progression.term_tree(progression.steps_to(N)), progression)
        letters = f"{writer.span(FIRST_TERM)} and {writer.span(progression.symbol)}"
        step = Step(f"Put in {letters}, and simplify.", (writer.general(term(N), filled, formula),))
        reason = asking.described(progression)
        reason += (
            f": `{writer.text(writer.in_position(filled))}`" if len(step.lines[0]) > 2 else "."
        )
        return reason, (*asking.introducing(progression), asking.term_formula(progression), step)
    steps = list(asking.opening)
    if isinstance(sequence, ByRecurrence) and sequence.linear is not None:
        steps += _by_fixed_point(asking, sequence) or _characteristic(asking, sequence)
    steps.append(Step("That gives the formula.", (result,)))
    if sequence is None:
        return "", tuple(steps)
    second = sequence.start + 1
    check = writer.line(
        term(second), substituted(formula, {N: expr_of(second)}), sequence.term(second)
    )
    steps.append(Step("Check it on a term.", (check,)))
    if asking.case.fit is not None:
        return asking.case.fit.best.description, tuple(steps)
    return f"It gives `{writer.listed(sequence.opening(4))}, …`", tuple(steps)


def _by_fixed_point(asking: Asking, sequence: ByRecurrence) -> list[Step]:
    """For "multiply, then add": the terms less the number that the rule keeps are geometric."""
    writer = asking.writer
    rule = rewritten(sequence.recurrence, {term(add(N, -1)): _X}.get)
    if uses_terms(rule) or symbols_in(rule) != {_X}:
        return []
    line = ByFormula(substituted(rule, {_X: N})).polynomial
    if line is None or line.degree != 1:
        return []
    added, factor = map(Fraction, line.coefficients)
    if not added or factor == 1:
        return []
    kept = added / (1 - factor)
    first = sequence.term(sequence.start) - kept
    growth = Power(writer.typed(factor), add(N, -sequence.start))
    gap = add(term(N), writer.typed(-kept))
    return [
        Step(
            "Find the number that the rule leaves unchanged.",
            (writer.line(_X, rule), writer.line(_X, kept)),
        ),
        Step(
            f"Take {writer.span(kept)} from every term. What is left is geometric: it starts at "
            f"{writer.span(first)}, and is multiplied by {writer.span(factor)} each time.",
            (writer.general(gap, Product((writer.typed(first), growth))),),
        ),
    ]


def _characteristic(asking: Asking, sequence: ByRecurrence) -> list[Step]:
    assert sequence.linear is not None
    writer, polynomial = asking.writer, sequence.linear.characteristic
    forms = dict.fromkeys((polynomial.expanded(_X), polynomial.factored(_X)))
    opening = writer.listed(sequence.opening(polynomial.degree))
    power = f"`x^{writer.position.name}`"
    return [
        Step(
            f"The terms are a sum of multiples of {power}, one for each root of this equation.",
            tuple(writer.line(form, ZERO) for form in forms),
        ),
        Step(
            f"A repeated root also brings {writer.span(writer.position)} times its power. "
            * any(times > 1 for _, times in polynomial.flint.factor()[1])
            + f"Choose the multiples so that the terms start `{opening}`."
        ),
    ]
