"""Whether an attempt answers a puzzle. Runs in a worker."""

import re
from collections.abc import Iterable
from contextlib import suppress
from fractions import Fraction
from hashlib import sha256

from seqfit import InputError
from seqfit.display.number_text import list_text
from seqfit.display.prose import quote
from seqfit.parsing import parse, parse_number
from seqfit.parsing.formula.parser import parse_formula
from seqfit_bot.storage.records import Riddle

Values = list[Fraction | None]
# Formulas are compared on this many terms: too many to match by listing them in a formula.
_COMPARED_TERMS = 100
_WHOLE = re.compile(r"-?[0-9]{1,15}")  # -42
_POSITION = re.compile(  # the 12th term, term 12, n = 12
    r"(?i)(?:the |term |position |n ?= ?)?([0-9]{1,9})(?:st|nd|rd|th)?(?: term| position| place)?"
)


def judge(riddle: Riddle, attempt: str) -> tuple[bool, str]:
    """Right or not, and a digest that equal attempts share. Raises InputError if unreadable."""
    if riddle.task == "formula":
        indices = range(riddle.start, riddle.start + _COMPARED_TERMS)
        given, wanted = values_of(attempt, indices), values_of(riddle.answer, indices)
        if as_number(attempt) is not None and len(set(wanted)) > 1:
            raise InputError("This puzzle asks for a formula in n. No try was used.", "3n + 1")
    elif (number := _number_tried(riddle, attempt)) is not None:
        given, wanted = [number], [parse_number(riddle.answer)]
        if riddle.task == "wrong" and number in parse(riddle.terms).terms:
            raise InputError("Give the number that should replace the wrong one. No try was used.")
    elif riddle.task not in ("next", "missing"):
        raise InputError("This puzzle asks for a number. No try was used.")
    else:
        wanted = completed(riddle)
        given = values_of(attempt, range(riddle.start, riddle.start + len(wanted)))
    return given == wanted, sha256(list_text(given).encode()).hexdigest()[:12]


def is_quick(riddle: Riddle, attempt: str) -> bool:
    """Whether judging it is too little work to need a worker, which may be busy."""
    return riddle.task != "formula" and _WHOLE.fullmatch(_bare(riddle, attempt)) is not None


def _number_tried(riddle: Riddle, attempt: str) -> Fraction | None:
    try:
        return as_number(_bare(riddle, attempt))
    except InputError:  # its message is about writing a formula
        raise InputError(f"I can't read {quote(attempt)} as one number. No try was used.") from None


def _bare(riddle: Riddle, attempt: str) -> str:
    named = riddle.task == "position" and _POSITION.fullmatch(attempt)
    return named[1] if named else attempt


def sound_terms(riddle: Riddle) -> Values:
    """The terms on show, with a gap for a wrong one."""
    terms = list(parse(riddle.terms).terms)
    if riddle.task == "wrong":
        terms[riddle.asked] = None
    return terms


def completed(riddle: Riddle) -> Values:
    """The terms with the answer in its place, if it is a term."""
    terms = sound_terms(riddle)
    if riddle.task in ("formula", "sum", "position"):
        return terms
    answer = parse_number(riddle.answer)
    if riddle.task == "next":
        return [*terms, answer]
    return [answer if term is None else term for term in terms]


def as_number(text: str) -> Fraction | None:
    """The value of a number in any form, or of a sum such as 6*7; None for a formula in n."""
    with suppress(InputError):
        return parse_number(text)
    formula = parse_formula(text)
    return formula.at(Fraction(0)) if formula.letter is None else None


def values_of(text: str, indices: Iterable[int]) -> Values:
    """The formula at each index, with None where it has no value."""
    formula = parse_formula(text)

    def at(index: int) -> Fraction | None:
        with suppress(InputError):
            return formula.at(Fraction(index))
        return None

    return [at(index) for index in indices]
