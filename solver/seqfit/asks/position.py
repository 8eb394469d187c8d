"""Which term a number is, and whether it is a term at all."""

from seqfit.asks.answer import Answer, Step
from seqfit.asks.asking import Asking
from seqfit.asks.position_working import (
    either_side,
    exact_position,
    search_notes,
    solving_steps,
    spans,
    value_lines,
)
from seqfit.asks.term_working import term_working
from seqfit.givens.positions import matches
from seqfit.problem import IsTerm, Position
from seqfit.problem.quantities import term
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import expr_of, whole

_MOST_LISTED = 4


def answer(ask: Position | IsTerm, asking: Asking) -> list[Answer]:
    writer, target = asking.writer, asking.case.value(ask.value)
    found = matches(asking.sequence, "=", target, asking.end)
    indices = found.earliest(_MOST_LISTED)
    if not indices:
        return [_not_a_term(asking, target, search_notes(found))]
    notes = (
        ("It comes up again after those.",)
        if found.is_endless or found.count > _MOST_LISTED
        else ()
    )
    lines = tuple(writer.line(term(index), target) for index in indices)
    places = _places(asking, indices)
    conclusion = Step(f"That is a whole number, so {writer.span(target)} is {places}.", lines)
    working = (*solving_steps(asking, target, indices[0]), conclusion)
    if asking.sequence.formula is None:
        working = (
            *asking.opening,
            Step(f"Carry the rule on until {writer.span(target)} comes up.", lines),
        )
    reason = term_working(asking, indices[:1])[0] if asking.is_known else ""
    if isinstance(ask, IsTerm):
        name, title, said = "is-a-term", f"Is {writer.text(target)} a term?", f"yes, {places}"
    else:
        name, title, said = "position", f"Position of {writer.text(target)}", places
    solutions = (("yes",) if isinstance(ask, IsTerm) else tuple(map(expr_of, indices)),)
    return [
        Answer(name, title, solutions, (said,), lines[:1], reason, working, notes, tuple(indices))
    ]


def _places(asking: Asking, indices: list[int]) -> str:
    """As "the 2nd term and the 7th term", or for more "terms 1, 4, 7"."""
    if indices[2:]:
        return f"terms {', '.join(map(asking.writer.text, indices))}"
    return " and ".join(map(asking.place, indices))


def _not_a_term(asking: Asking, target: Exact, notes: tuple[str, ...]) -> Answer:
    sequence, writer = asking.sequence, asking.writer
    around = either_side(asking, sequence, target)
    lines = value_lines(asking, sequence, around)
    reason = f"It falls between {spans(asking, lines)}." if around else "The terms never reach it."
    why = "No whole number in the sequence solves that" if sequence.formula else "No term equals it"
    if (position := exact_position(asking.case.progression, target)) is not None:
        solved = writer.span(writer.position, position)
        fault = "not a whole number" if whole(position) is None else "outside the sequence"
        why, reason = f"{solved} is {fault}", f"It would need {solved}, which is {fault}."
    elif asking.end is not None and (not around or around[1] > asking.end):
        reason, around, lines = f"It is none of the {asking.case.count:,} terms.", [], ()
    conclusion = Step(f"{why}, so {writer.span(target)} is not a term.", lines)
    working = (*solving_steps(asking, target, None), conclusion)
    title, said = f"Is {writer.text(target)} a term?", "no"
    return Answer(
        "is-a-term", title, (("no",),), (said,), (), reason, working, notes, tuple(around)
    )
