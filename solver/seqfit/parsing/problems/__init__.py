"""Text to Problems. The grammar is imported on first need, so a plain list never loads it."""

from seqfit.parsing.build_question import checked_defaults
from seqfit.parsing.plain_list import plain_question
from seqfit.parsing.problems.from_question import list_problem
from seqfit.problem import Claim, Problem
from seqfit.question import DEFAULT_COUNT, Question

__all__ = ["question_for_fit", "read_claim", "read_problems"]


def read_problems(text: str, start: int = 1, count: int = DEFAULT_COUNT) -> tuple[Problem, ...]:
    """The question in the text: one Problem, or one for each part that has its own sequence.

    >>> (problem,) = read_problems("geometric a1=2 r=-3 whats a7")
    >>> problem.kind, len(problem.givens), len(problem.asks)
    ('geometric', 2, 1)
    """
    checked_defaults(start, count)
    if question := plain_question(text, start, count):
        return (list_problem(question),)
    from seqfit.parsing.problems.from_text import problems_in

    return problems_in(text, start, count)


def read_claim(text: str) -> Claim:
    """A student's answer, typed on its own."""
    from seqfit.parsing.problems import claim

    return claim.read_claim(text)


def question_for_fit(text: str, start: int, count: int) -> Question:
    """The list in a whole question, with a note of any ask that its rule does not answer."""
    from seqfit.parsing.problems import as_fit

    return as_fit.question_for_fit(text, start, count)
