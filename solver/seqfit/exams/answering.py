"""From an exam question to its answer."""

from dataclasses import replace

from seqfit.errors import InputError
from seqfit.exams.finding import ExamQuestion, Finding, Texts
from seqfit.exams.letters.answering import continued, odd_group, with_wrong_term
from seqfit.exams.wrong_number import wrong_number
from seqfit.question import Question

_GUESS = "This is only a guess: the terms do too little to test it."


def finding_for(question: ExamQuestion) -> Finding | None:
    """None if what looked like a letter series is only words. Raises InputError."""
    terms = question.terms
    found = (
        wrong_number(question, terms)
        if isinstance(terms, Question)
        else _of_letters(question, terms)
    )
    if found is None:
        return None
    notes, unanswered = list(found.notes), list(question.unread)
    if found.verdict == "guess":
        notes.append(_GUESS)
    if question.choices and found.choice is None:
        notes.append("None of the choices matches that, so check the question as typed.")
    if question.count and all(each.ask != "next-terms" for each in found.answered):
        unanswered.append("the next term")
    return replace(found, notes=tuple(notes), unanswered=tuple(unanswered))


def _of_letters(question: ExamQuestion, terms: Texts) -> Finding | None:
    if question.has_wrong_term:
        found = with_wrong_term(question, terms)
        if found is None or (question.is_odd_one_out and found.verdict != "strong"):
            found = odd_group(question, terms) or found
    else:
        found = continued(question, terms)
    if question.may_be_words and (found is None or found.verdict == "guess"):
        return None
    if found is None:
        whose = (
            "all but one of those terms follow" if question.has_wrong_term else "gives those terms"
        )
        raise InputError(f"I read a letter series, but found no rule that {whose}.", "A, C, F, J")
    return found
