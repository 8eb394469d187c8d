"""How many terms it takes to reach a sum."""

from seqfit.algebra.expression import N
from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking
from seqfit.asks.past_bound import RELATION_WORDS, edge
from seqfit.asks.position_working import either_side, gathered, search_notes, spans, value_lines
from seqfit.asks.sum_working import sum_formula
from seqfit.errors import InputError
from seqfit.givens.positions import matches
from seqfit.problem import TermsForSum
from seqfit.problem.quantities import sum_first
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import expr_of

_MOST_LISTED = 6


def answer(ask: TermsForSum, asking: Asking) -> list[Answer]:
    totals, writer, target = asking.case.totals, asking.writer, asking.value(ask.total)
    exactly = ask.relation == "="
    found = matches(
        totals, ask.relation, target, asking.case.count, ask.which == "first" and not exactly
    )
    goal = f"{'of' if exactly else RELATION_WORDS[ask.relation]} {writer.text(target)}"
    solving, notes = _solving(asking, ask.relation, target), search_notes(found)
    if found.first is None:
        around = either_side(asking, totals, target) if exactly else []
        lines = value_lines(asking, totals, around)
        reason = (
            f"It falls between {spans(asking, lines)}." if lines else "The sums never get there."
        )
        said = ("no",)
        working = (*solving, Step("No whole number of terms does that.", lines))
        title = f"Is there a sum {goal}?"
        return [
            Answer(
                "any-sum", title, (("no",),), said, (), reason, working, notes, tuple(around), True
            )
        ]
    if exactly:
        counts = around = found.earliest(_MOST_LISTED)
        notes = (
            ("Larger counts give that sum too.",)
            if found.is_endless or found.count > _MOST_LISTED
            else ()
        )
        text, title = (
            "The number of terms must be a positive whole number. Check it.",
            f"How many terms give a sum {goal}?",
        )
    elif ask.which == "last" and found.is_endless:
        raise InputError(f"However many terms are added, there is still a sum {goal}.")
    else:
        counts = [found.last or found.first] if ask.which == "last" else [found.first]
        around, text = (
            edge(totals, found, counts[0], asking.case.count),
            "Check the sums on either side.",
        )
        title = f"At {'most' if ask.which == 'last' else 'least'} how many terms give a sum {goal}?"
    lines = value_lines(asking, totals, around)
    result = tuple(writer.line(writer.position, count) for count in counts)
    solutions = tuple((expr_of(count),) for count in counts)
    working = (*solving, Step(text, lines))
    shown = tuple(map(writer.text, counts))
    return [
        Answer(
            "terms-for-sum",
            title,
            solutions,
            shown,
            result,
            spans(asking, lines),
            working,
            notes,
            tuple(around),
            True,
        )
    ]


def _solving(asking: Asking, relation: str, target: Exact) -> tuple[Step, ...]:
    totals, progression, writer = asking.case.totals, asking.case.progression, asking.writer
    if progression is not None:
        formula = asking.with_numbers(progression.total_tree(N), progression)
        opening = (*asking.introducing(progression), sum_formula(asking, progression))
    elif totals.formula is not None:
        formula = totals.formula
        general = writer.general(sum_first(N), formula)
        opening = (*asking.opening, Step("The sum of the first terms has a formula.", (general,)))
    else:
        return (*asking.opening, Step("Add the terms one at a time."))
    if relation != "=":
        return (
            *opening,
            Step(f"We need {writer.relation(writer.in_position(formula), relation, target)}."),
        )
    lines = (writer.general(formula, expr_of(target)), *gathered(asking, totals, target))
    return (*opening, Step(f"Set it equal to {writer.span(target)}, and solve.", lines))
