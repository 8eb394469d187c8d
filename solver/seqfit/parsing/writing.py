"""A question as compact text that reads back the same."""

from fractions import Fraction

from seqfit.numerals import number_text
from seqfit.question import DEFAULT_COUNT, Question


def write_question(question: Question) -> str:
    """Numbers and options only, so the asker's words go no further.

    >>> write_question(Question.of([9, None, 25], start=0))
    '9 ? 25 origin=0'
    """

    def written(value: Fraction | None) -> str:
        return "?" if value is None else number_text(value, question.decimal)

    if question.step is None:
        pairs = zip(question.indices, question.terms, strict=True)
        pieces = [f"({written(index)}; {written(term)})" for index, term in pairs]
    else:
        pieces = [*map(written, question.terms)]
        pieces.append(f"{'start' if question.start_given else 'origin'}={question.indices[0]}")
        if question.step != 1:
            pieces.append(f"step={question.step}")
    if question.count != DEFAULT_COUNT:
        pieces.append(f"next={question.count}")
    if question.at:
        pieces.append(f"at={','.join(map(number_text, question.at))}")
    if question.method:
        pieces.append(f"method={question.method}")
    if then := question.then:
        pieces.append(f"then={then if isinstance(then, str) else ';'.join(map(written, then))}")
    return " ".join(pieces)
