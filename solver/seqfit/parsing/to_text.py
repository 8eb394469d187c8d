"""A question as compact text that reads back the same."""

from fractions import Fraction

from seqfit.display.number_text import number_text
from seqfit.parsing.clean.options import ORIGIN
from seqfit.parsing.regexes import regex
from seqfit.question import DEFAULT_COUNT, Question

_FIRST_DIGITS = regex(r"\A\D*\d+")
_THREE_PLACES = regex(r"\.\d{3}$")
_NOT_IN_A_NAME = regex("[^a-z-]")


def write_question(question: Question) -> str:
    """Numbers and options only, so the asker's words and the notes on them go no further.

    >>> write_question(Question.of([9, None, 25], start=0))
    '9,?,25 origin=0'
    """
    terms = [_written(term, question.decimal) for term in question.terms]
    if question.decimal and "." not in "".join(terms):
        terms[-1] = _FIRST_DIGITS.sub(r"\g<0>.0", terms[-1])
    options = {}
    if question.step is None:
        pairs = zip(map(number_text, question.indices), terms, strict=True)
        text = "".join(f"({index},{term})" for index, term in pairs)
    else:
        text = ",".join(terms)
        options["start" if question.start_given else ORIGIN] = number_text(question.indices[0])
        options["step"] = "" if question.step == 1 else number_text(question.step)
    then = question.then
    options["next"] = "" if question.count == DEFAULT_COUNT else str(question.count)
    options["at"] = ",".join(map(number_text, question.at))
    options["method"] = _NOT_IN_A_NAME.sub("", question.method or "")
    options["degree"] = "" if question.degree is None else str(question.degree)
    options["then"] = then if isinstance(then, str) else ",".join(map(number_text, then))
    return " ".join([text, *(f"{name}={value}" for name, value in options.items() if value)])


def _written(term: Fraction | None, decimal: bool) -> str:
    if term is None:
        return "?"
    # A fourth place keeps 1.125 from being read as thousands.
    return _THREE_PLACES.sub(r"\g<0>0", number_text(term, decimal))
