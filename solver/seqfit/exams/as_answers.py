"""A finding in the form that `ask` returns."""

from fractions import Fraction

from seqfit.algebra.expression import Number
from seqfit.asks.answer import Answer, Answers, Result
from seqfit.exams.finding import Finding


def as_answers(finding: Finding) -> Answers:
    def result(text: str) -> Result:
        return Number(Fraction(text)) if finding.terms else text

    reason = " ".join(finding.reasons)
    answers = tuple(
        Answer(each.ask, each.title, (tuple(map(result, each.values)),), (each.said,), (), reason)
        for each in finding.answered
    )
    chosen = [f"That is choice ({finding.choice})."] if finding.choice else []
    return Answers(answers, finding.unanswered, (*finding.notes, *chosen))
