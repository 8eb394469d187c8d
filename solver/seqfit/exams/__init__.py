"""The questions of aptitude exams that are no list of numbers to go on with."""

from seqfit.exams.finding import Finding
from seqfit.exams.reading import read_exam_question

__all__ = ["Finding", "exam_finding"]


def exam_finding(text: str) -> Finding | None:
    """The answer to a letter series or to "find the wrong term"; None for any other question.

    Raises InputError.

    >>> exam_finding("BX, DV, FT, ?").values, exam_finding("odd one out: 4 9 16 24 36").values
    (('HR',), ('24', '25'))
    """
    question = read_exam_question(text)
    if question is None:
        return None
    # Imported here, since every question in words passes through and few get this far.
    from seqfit.exams.answering import finding_for

    return finding_for(question)
