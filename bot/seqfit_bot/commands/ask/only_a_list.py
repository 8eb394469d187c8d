"""Questions in words that the reply to a bare list answers in full."""

from collections.abc import Sequence

from seqfit.problem import Listed, MissingTerms, NextTerms, NthTerm, Problem
from seqfit.question import Question


def is_only_a_list(problems: Sequence[Problem], question: Question, wants_formula: bool) -> bool:
    """`question` is how the list parser reads the same text."""
    match problems:
        case [Problem(givens=(Listed(ending=(), question=Question() as listed),)) as problem]:
            if problem.kind or problem.choices or problem.claim or problem.unread:
                return False
            if question.then or question.degree is not None:
                return True
            given = (MissingTerms(), NextTerms(), NextTerms(question.count))
            # With these, "the rule" and "the next term" are what the reply to a list gives.
            loosely = (NextTerms(1), *([] if wants_formula else [NthTerm()]))
            same = listed.points == question.points
            return same and all(ask in (*given, *loosely) for ask in problem.asks)
    return False
