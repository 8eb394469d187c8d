"""Hints. The first says where to look, which depends on the rule."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import pairwise

from seqfit.algebra.differences import differences_with_gaps
from seqfit.display.number_text import list_text
from seqfit.result import Rule

Shown = Sequence[Fraction | None]
Hint = Callable[[Shown], str]


def hints_for(terms: Shown, first: Hint, rule: Rule | None) -> tuple[str, ...]:
    """Where to look, then the kind of rule if the solver knows it."""
    return (first(terms),) + ((f"The kind of rule is: {rule.title}.",) if rule else ())


def suiting(rule: Rule | None) -> Hint:
    """For terms that came from no recipe."""
    return _BY_KIND.get(rule.kind, differences) if rule else differences


def differences(terms: Shown) -> str:
    return f"The differences between neighbours are `{list_text(differences_with_gaps(terms))}`."


def ratios(terms: Shown) -> str:
    return f"Divide each term by the one before: `{list_text(_ratios(terms))}`."


def rough_ratios(terms: Shown) -> str:
    rounded = (None if ratio is None else round(ratio) for ratio in _ratios(terms))
    return f"Divide each term by the one before. You get roughly `{list_text(rounded)}`."


def strands(terms: Shown) -> str:
    return f"Take every other term: `{list_text(terms[::2])}` and `{list_text(terms[1::2])}`."


def earlier_term(terms: Shown) -> str:
    return "Each term is nearly a multiple of the one before. How far off is it?"


def earlier_terms(terms: Shown) -> str:
    return "Each term is made from the two or three terms just before it."


def steps_in_turn(terms: Shown) -> str:
    return "Different steps take turns. Between each pair of terms, write what + or × would do it."


def cubes(terms: Shown) -> str:
    return "Compare the terms with the cubes: `1, 8, 27, 64, 125, …`"


def powers(terms: Shown) -> str:
    return "Compare the terms with powers: `2, 4, 8, 16, …` or `3, 9, 27, 81, …`"


def digits(terms: Shown) -> str:
    return "Look at the digits of each term, and at the step to the next."


def _woven(terms: Shown) -> str:
    return "Several sequences are woven together. Try every second term, or every third."


def _ratios(terms: Shown) -> list[Fraction | None]:
    return [right / left if left and right is not None else None for left, right in pairwise(terms)]


_BY_KIND: dict[str, Hint] = {
    "geometric": ratios,
    "term-ratio": ratios,
    "multiply-add": earlier_term,
    "linear-recurrence": lambda terms: "Each term is made from the terms just before it.",
    "interleaved": _woven,
    "operation-cycle": steps_in_turn,
    "digit-rule": digits,
    "signs": lambda terms: "Look at the signs and the sizes separately.",
    "fractions": lambda terms: "Look at the tops and the bottoms separately.",
    "rational": lambda terms: "Look at the tops and the bottoms. Some may have been cancelled.",
    "well-known": lambda terms: "These come from a well-known list of numbers.",
}
