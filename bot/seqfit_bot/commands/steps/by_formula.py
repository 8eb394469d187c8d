"""A teacher's working for a list that is arithmetic or geometric."""

from dataclasses import replace
from typing import Any

from seqfit.question import Question
from seqfit.result import Fit
from seqfit_bot.commands.steps.writer import Passages

_NEXT_WORKED = 3


def suits(fit: Fit) -> bool:
    question = fit.question
    if question.step != 1 or question.indices[0].denominator > 1 or question.then:
        return False
    whole = all(index.denominator == 1 for index in question.at)
    is_line = fit.polynomial_leads and fit.polynomial.degree == 1
    return whole and (is_line or fit.best.kind == "geometric")


def by_formula(question: Question) -> tuple[Passages, list[dict[str, Any]]]:
    """Its passages, and the same as data."""
    # Imported late: no other working needs the solver of whole questions.
    from seqfit.asks.answering import solve_problems
    from seqfit.parsing.problems.from_question import list_problem
    from seqfit.problem import NextTerms, NthTerm
    from seqfit_bot.commands.ask.steps import passages, step_data

    problem = list_problem(question)
    few = NextTerms(min(question.count, _NEXT_WORKED))
    asks = (few if ask == NextTerms() else ask for ask in problem.asks)
    solved = solve_problems([replace(problem, asks=(NthTerm(), *asks))])
    return passages(solved), step_data(solved)
