"""The list parser's Question as a Problem. This needs none of the grammar."""

from seqfit.algebra.expression import Number
from seqfit.problem import Ask, Listed, MissingTerms, NextTerms, Problem, Value
from seqfit.problem.quantities import term
from seqfit.question import Question


def list_problem(question: Question) -> Problem:
    """A bare list asks for its missing terms and any named by `at=`, or else for its next ones."""
    asks: list[Ask] = [MissingTerms()] if question.gaps else []
    asks += [Value(term(index)) for index in question.at]
    first = question.indices[0]
    return Problem(
        (listed_from(question),),
        tuple(asks) or (NextTerms(),),
        start=int(first) if first.denominator == 1 else 1,
        notes=question.notes,
        decimal=question.decimal,
        method=question.method,
    )


def listed_from(question: Question) -> Listed:
    terms = tuple(None if each is None else Number(each) for each in question.terms)
    return Listed(terms, question=question)
