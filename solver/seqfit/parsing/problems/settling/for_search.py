"""Readying a list for the search for rules."""

from dataclasses import replace
from fractions import Fraction

from seqfit.algebra.expression import Call, Number, Symbol
from seqfit.parsing.build_question import from_list, from_points
from seqfit.parsing.problems.from_question import listed_from
from seqfit.parsing.problems.scanning.series import worked_out
from seqfit.parsing.problems.settling.draft import Draft
from seqfit.problem import Fact


def add_question(draft: Draft, count: int) -> None:
    """A letter in the list is a gap. With no kind, terms that are only named make a list too."""
    start, listed = Fraction(1 if draft.start is None else draft.start), draft.listed
    if listed and listed.question is None:
        terms = [each and worked_out(each) for each in listed.terms]
        values = [each.value if isinstance(each, Number) else None for each in terms]
        is_plain = all(isinstance(each, Number | Symbol | None) for each in terms)
        if is_plain and any(value is not None for value in values):
            question = from_list(values, start, Fraction(1), count)
            draft.relist(
                replace(listed, question=replace(question, start_given=draft.start is not None))
            )
    elif draft.kind is None and len(draft.givens) > 1 and (points := _points(draft, start)):
        draft.givens = [listed_from(from_points(points, count))]


def _points(draft: Draft, start: Fraction) -> list[tuple[Fraction, Fraction]]:
    points = []
    for given in draft.givens:
        match given:
            case Fact(Call("a" | "nth" as name, (Number(index),)), "=", Number(value)):
                points.append((index if name == "a" else index + start - 1, value))
            case _:
                return []
    return points
