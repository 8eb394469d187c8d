"""The working for terms: put the position into a formula, or follow the recurrence."""

from seqfit.algebra.expression import Expr, N, sub
from seqfit.asks.answer import Line, Step
from seqfit.asks.asking import Asking
from seqfit.givens.formula_shape import steps_back
from seqfit.givens.formulas import ByFormula, BySumFormula
from seqfit.givens.progressions import Progression, minus
from seqfit.givens.recurrences import ByRecurrence, depth_of
from seqfit.problem.quantities import rewritten, sum_first, term
from seqfit.symbolic.exact import expr_of, substituted

_MOST_LINES = 6


def term_working(asking: Asking, indices: list[int]) -> tuple[str, tuple[Step, ...]]:
    """One sentence on how the terms come about, and the steps."""
    sequence, progression, writer = asking.sequence, asking.case.progression, asking.writer
    shown = indices[:_MOST_LINES]
    if isinstance(sequence, BySumFormula):
        return _by_sums(asking, sequence, shown)
    far = max(indices) > sequence.start + _MOST_LINES
    stepwise = isinstance(sequence, ByRecurrence) and not (far and progression)
    if progression is not None and not stepwise and not isinstance(sequence, ByFormula):
        return _by_progression(asking, progression, shown)
    aside = asking.case.fit is not None and asking.case.fit.best.formula_is_aside
    if sequence.formula is not None and not aside:
        return _by_formula(asking, sequence.formula, shown)
    if sequence.recurrence is not None:
        return _by_recurrence(asking, sequence.recurrence, indices)
    lines = tuple(writer.line(term(at), sequence.term(at)) for at in shown)
    described = asking.case.fit.best.description if asking.case.fit else ""
    return described, (*asking.opening, Step("Carry the rule on.", lines))


def _by_formula(asking: Asking, formula: Expr, indices: list[int]) -> tuple[str, tuple[Step, ...]]:
    writer = asking.writer
    lines = tuple(
        writer.line(term(at), substituted(formula, {N: expr_of(at)}), asking.sequence.term(at))
        for at in indices
    )
    general = writer.general(term(N), formula)
    text = f"Put the position in place of {writer.span(writer.position)}."
    steps = (*asking.opening, Step("Start from the formula.", (general,)), Step(text, lines, text))
    if asking.case.fit is not None:
        return f"The rule is {writer.span(*general)}.", steps
    if indices[1:]:
        return f"Put in each position in turn: {writer.span(*lines[0])}", steps
    return writer.span(*lines[0][:2]), steps


def _by_progression(
    asking: Asking, progression: Progression, indices: list[int]
) -> tuple[str, tuple[Step, ...]]:
    writer, lines, short = asking.writer, [], ""
    for index in indices:
        steps = index - progression.start
        counted = progression.term_tree(progression.steps_to(expr_of(index)))
        plain = asking.with_numbers(progression.term_tree(expr_of(steps)), progression)
        sides = [plain] if indices[1:] else [asking.with_numbers(counted, progression), plain]
        lines.append(writer.line(term(index), *sides, progression.term(index)))
        short = "." if indices[1:] else f": {writer.span(term(index), plain)}"
    steps_taken = (
        *asking.introducing(progression),
        asking.term_formula(progression),
        Step("Put in the numbers, and simplify.", tuple(lines)),
    )
    return asking.described(progression) + short, steps_taken


def _by_sums(
    asking: Asking, sequence: BySumFormula, indices: list[int]
) -> tuple[str, tuple[Step, ...]]:
    writer, lines = asking.writer, []
    for index in indices:
        count = index - sequence.start + 1
        totals = (writer.typed(sequence.total(at)) for at in (count, count - 1))
        sides = (sub(sum_first(count), sum_first(count - 1)), minus(*totals))
        lines.append(
            writer.line(
                term(index), *(sides if count > 1 else [sum_first(1)]), sequence.term(index)
            )
        )
    text = "A term is the sum up to it, less the sum before it"
    return f"{text}: {writer.span(*lines[-1][:3])}", (
        *asking.opening,
        Step(f"{text}.", tuple(lines)),
    )


def _by_recurrence(
    asking: Asking, recurrence: Expr, indices: list[int]
) -> tuple[str, tuple[Step, ...]]:
    sequence, writer = asking.sequence, asking.writer
    first, last = sequence.start + depth_of(recurrence), max(indices)
    if asking.case.fit is not None:
        first = max(first, min(indices))
    general = writer.general(term(N), recurrence)
    steps = [*asking.opening, Step("Each term comes from those before it.", (general,))]
    worked = range(first, min(last + 1, first + _MOST_LINES))
    if worked:
        lines = tuple(_one_step(asking, recurrence, index) for index in worked)
        steps.append(Step("Work the terms out in turn.", lines))
    if last not in worked:
        text = "Carry on in the same way." if worked else "That term is among the first."
        steps.append(Step(text, (writer.line(term(last), sequence.term(last)),)))
    if asking.case.fit is None and worked:
        return f"One term at a time, from {writer.span(*lines[0])}", tuple(steps)
    return f"The rule is {writer.span(*general)}.", tuple(steps)


def _one_step(asking: Asking, recurrence: Expr, index: int) -> Line:
    def filled(part: Expr) -> Expr | None:
        if (back := steps_back(part)) is not None:
            return asking.writer.typed(asking.sequence.term(index - back))
        return expr_of(index) if part == N else None

    return asking.writer.line(
        term(index), rewritten(recurrence, filled), asking.sequence.term(index)
    )
