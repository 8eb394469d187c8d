"""Which of a question's answer choices an answer is."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import product

from seqfit.algebra.expression import Expr, N, Symbol
from seqfit.asks.answer import Answer, Result
from seqfit.asks.naming import as_named
from seqfit.asks.writer import rounded
from seqfit.errors import InputError
from seqfit.givens.formula_shape import steps_back, uses_terms
from seqfit.givens.formulas import formula_at
from seqfit.givens.recurrences import for_term_n
from seqfit.problem import Choice, Recurrence
from seqfit.problem.quantities import rewritten, walk
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import approximate, same, symbols_in, value_of

_NONE_OF_THESE = re.compile(r"(?i)\bnone\b")  # none of the above
_DECIMALS = re.compile(r"\d\.(\d+)")  # 3.14
_SAID_NO = re.compile(r"(?i)^\W*(no|false|neither|not|diverg\w*|does ?n.?t|does not)\b")  # Diverges
_SAID_YES = re.compile(r"(?i)^\W*(yes|true|converg\w*)\b")  # Yes, it is
_CONSTANT = re.compile(r"\b[dr] ?= ?(-?\d{1,30}(?:\.\d{1,30}|/[1-9]\d{0,30})?)\W*$")  # r = -1/2
_COMPARED_TERMS = range(1, 13)


def matching_choices(
    choices: tuple[Choice, ...], answers: list[Answer], constant: Exact | None
) -> list[Choice]:
    """Those that give every value; or else one solution of several; or else "none of these".

    A choice in words that states d or r must have the sequence's own `constant`.
    """
    for exactly, ways in product((True, False), (_in_full, _in_part)):
        found = [
            choice
            for choice in choices
            for way in ways(as_named(choice.text, answers) or answers)
            if _gives(choice, way, exactly)
        ]
        if found:
            return list(dict.fromkeys(found))
    in_words = [
        choice
        for choice in choices
        if _says(choice.text, answers[0]) and _allows(choice.text, constant)
    ]
    return in_words or [c for c in choices if not c.values and _NONE_OF_THESE.search(c.text)]


def _in_full(answers: list[Answer]) -> Iterator[list[Result]]:
    """Several solutions may come in either order, and a rule's starting terms before it."""
    numbers: list[Result] = [v for each in answers for v in each.values if not isinstance(v, str)]
    yield numbers
    if answers[1:]:
        return
    if answers[0].solutions[1:]:
        yield [value for solution in answers[0].solutions[::-1] for value in solution]
    if answers[0].ask == "recursive-rule":
        yield [*numbers[1:], numbers[0]]


def _in_part(answers: list[Answer]) -> Iterator[list[Result]]:
    for answer in answers:
        yield from map(list, answer.solutions)
        if answer.ask == "recursive-rule":
            yield [answer.values[0]]


def _in_letters(rule: Expr) -> Exact:
    """A recurrence with a letter for each earlier term, whether it gives term n or term n + 1."""
    ahead = int(any(steps_back(part) == 0 for part in walk(rule)))

    def lettered(part: Expr) -> Expr | None:
        return None if (back := steps_back(part)) is None else Symbol(f"back {back}")

    return value_of(rewritten(for_term_n(Recurrence(ahead, rule)), lettered))


def equivalent(left: Result, right: Result) -> bool:
    """Numbers that are equal, or formulas that agree on a dozen terms."""
    if isinstance(left, str) or isinstance(right, str) or left == right:
        return left == right
    with suppress(InputError):
        if uses_terms(left) or uses_terms(right):
            return same(_in_letters(left), _in_letters(right))
        if N in symbols_in(left, right):
            return all(same(formula_at(left, at), formula_at(right, at)) for at in _COMPARED_TERMS)
        return same(value_of(left), value_of(right))
    return False


def rounds_to(value: Result, near: Expr, text: str) -> bool:
    """Whether `near`, typed as a decimal in `text`, is the value to as many places."""
    places = max(map(len, _DECIMALS.findall(text)), default=0)
    if isinstance(value, str) or not places or symbols_in(value, near) or uses_terms(value):
        return False
    with suppress(InputError):
        return rounded(approximate(value_of(value)) or Fraction(0), places) == value_of(near)
    return False


def _gives(choice: Choice, values: Sequence[Result], exactly: bool) -> bool:
    if not values or len(values) != len(choice.values):
        return False
    return all(
        equivalent(ours, theirs) or (not exactly and rounds_to(ours, theirs, choice.text))
        for ours, theirs in zip(values, choice.values, strict=True)
    )


def _allows(text: str, constant: Exact | None) -> bool:
    stated = _CONSTANT.search(text)
    return stated is None or constant is None or same(Fraction(stated[1]), constant)


def _says(text: str, answer: Answer) -> bool:
    if answer.values == ("no",):
        return bool(_SAID_NO.match(text))
    kinds = {kind for kind in ("arithmetic", "geometric", "quadratic") if kind in answer.ask}
    named = {kind for kind in ("arithmetic", "geometric", "quadratic") if kind in text.lower()}
    agreed = bool(_SAID_YES.match(text)) or (
        bool(kinds) and kinds == named and not _SAID_NO.match(text)
    )
    return answer.values == ("yes",) and agreed
