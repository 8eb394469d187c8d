"""A whole question as `fit` sees it: a list, the terms wanted, and a note of any other ask."""

from dataclasses import replace
from fractions import Fraction
from itertools import pairwise

from seqfit.algebra.expression import Call, Number, Symbol
from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.parsing.from_text import parse
from seqfit.parsing.problems import read_problems
from seqfit.problem import (
    Ask,
    Fact,
    FirstTerms,
    Kind,
    Listed,
    MissingTerms,
    NextTerms,
    NthTerm,
    Problem,
    Value,
)
from seqfit.question import Question

_USE_ASK = "`ask` answers whole questions."
_DEGREES = {"arithmetic": 1, "quadratic": 2, "cubic": 3}


def question_for_fit(text: str, start: int, count: int) -> Question:
    """The list parser's reading, unless a rule for that list would answer another question.

    >>> question_for_fit("sum of 3, 7, 11 up to the 20th term", 1, 5).at
    ()
    """
    try:
        problem, *others = read_problems(text, start, count)
    except InputError as error:
        return _noted(replace(parse(text, start, count), at=()), str(error))
    listed = next((each for each in problem.givens if isinstance(each, Listed)), None)
    if others or not _is_a_list(problem, listed):
        raise InputError(f"That gives more than a list of terms. {_USE_ASK}")
    question = parse(text, start, count)
    if problem.kind and not _shows_kind(question, problem.kind):
        raise InputError(f"Those terms alone don't show that it is {problem.kind}. {_USE_ASK}")
    if all(map(_is_answered, problem.asks)):
        lost = [each for each in problem.unread if not any(each in note for note in question.notes)]
        return _noted(question, f"Left out {quote(lost[0])}.") if lost else question
    wanted = [ask for ask in problem.asks if isinstance(ask, Value) and _is_answered(ask)]
    question = replace(question, at=question.at if wanted else ())
    return _noted(question, f"This is only the rule and its terms. {_USE_ASK}")


def _noted(question: Question, note: str) -> Question:
    return replace(question, notes=(note, *question.notes))


def _is_a_list(problem: Problem, listed: Listed | None) -> bool:
    """Or named terms, which the list parser takes as points."""
    if listed:
        return len(problem.givens) == 1
    return bool(problem.givens) and all(
        isinstance(each, Fact)
        and each.relation == "="
        and _is_answered(Value(each.left))
        and isinstance(each.right, Number)
        for each in problem.givens
    )


def _is_answered(ask: Ask) -> bool:
    match ask:
        case Value(Call("a" | "nth", (Number(),))):
            return True
        case Value(Symbol(name)):
            return len(name) == 1  # a letter that marks a gap
    return isinstance(ask, FirstTerms | MissingTerms | NextTerms | NthTerm)


def _shows_kind(question: Question, kind: Kind) -> bool:
    """Whether the search for rules would come to the named kind by itself."""
    points = question.points
    if kind == "geometric":
        terms = [each for each in question.terms if each]
        is_whole = question.step is not None and len(terms) == len(question.terms) > 2
        return is_whole and len({right / left for left, right in pairwise(terms)}) == 1
    if kind == "fibonacci":
        row = [value for _, value in points]
        return len(row) > 4 and all(
            a + b == c for a, b, c in zip(row, row[1:], row[2:], strict=False)
        )
    if kind not in _DEGREES or len(points) <= _DEGREES[kind] + (kind != "arithmetic"):
        return False
    slopes: list[Fraction] = [value for _, value in points]
    for gap in range(1, _DEGREES[kind] + 1):
        steps = enumerate(pairwise(slopes))
        slopes = [
            (right - left) / (points[at + gap][0] - points[at][0]) for at, (left, right) in steps
        ]
    return len(set(slopes)) == 1
