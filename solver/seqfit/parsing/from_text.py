"""Reading a question: its options, its wording, then its terms."""

from dataclasses import replace
from fractions import Fraction

from seqfit.display.number_text import number_text
from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.limits import MAX_NEXT, MAX_TERMS
from seqfit.parsing.build_question import (
    asking,
    checked_count,
    checked_defaults,
    from_list,
    from_points,
)
from seqfit.parsing.clean.english_phrases import split_wording
from seqfit.parsing.clean.markup import plain_text
from seqfit.parsing.clean.options import ORIGIN, QUESTION_OPTIONS, split_options
from seqfit.parsing.clean.program_arrays import without_program_syntax
from seqfit.parsing.from_file import file_text
from seqfit.parsing.regexes import regex
from seqfit.parsing.size_checks import check_length
from seqfit.parsing.terms.digit_separators import grouped, one_each
from seqfit.parsing.terms.find_terms import find_terms
from seqfit.parsing.terms.found_terms import FoundTerms
from seqfit.parsing.terms.runs import run_of
from seqfit.parsing.tokens.number_literals import is_decimal, value_of
from seqfit.parsing.tokens.tokenizer import Token, Tokens, index_in, shape, shape_regex, tokenize
from seqfit.question import DEFAULT_COUNT, Question

_MOST_NOTES = 4
_HIGHEST_DEGREE = 12
_LETTER = regex("[A-Za-z]")
_SPACED_SIGN = regex(r"\A([-+]) +")
_ONE_NUMBER = shape_regex("OPEN? ( NUMBER (?: COMMA? NUMBER )*+ ) CLOSE? STOP?")
_NUMBERS = shape_regex("NUMBER (?: [COMMA SEMICOLON]? NUMBER )*+")


def parse(text: str, start: int = 1, count: int = DEFAULT_COUNT) -> Question:
    """The question in the text. `start` and `count` hold unless the text says otherwise.

    >>> question = parse("Q4. Find the 50th term of 9, 16, ?, 36, ...")
    >>> question.gaps, question.at
    ((Fraction(3, 1),), (Fraction(50, 1),))
    """
    first, count = checked_defaults(start, count)
    notes: list[str] = []
    tokens, options = _tokens_and_options(text, notes)
    given = find_terms(tokens, notes)
    check_length(len(given.terms), MAX_TERMS + MAX_NEXT)
    _check_units(given.terms, notes)
    question = _placed(given, options, first, count)
    question = asking(question, [_index(token, given, question, notes) for token in given.asked])
    return replace(
        asking(question, _numbers("at", options)),
        count=_count(question, options),
        decimal=any(is_decimal(token.text) for token in (*given.terms, *(given.indices or ()))),
        method=options["method"].lower() if "method" in options else None,
        then=_continuation(options),
        degree=_degree(options),
        notes=tuple(dict.fromkeys(notes))[:_MOST_NOTES],
    )


def read_question(text: str, file: bytes | None = None, start: int = 1) -> Question:
    """The question in a message, or in a file that came with options or a few words."""
    if file is None:
        return parse(text, start)
    if has_terms(text):
        raise InputError("There are numbers both in the text and in the file: give one list.", "")
    return parse(f"{file_text(file)}\n{text}", start)


def has_terms(text: str) -> bool:
    """Whether the text holds a number besides its options and requests.

    >>> has_terms("1 4 9"), has_terms("<@1234> the 50th term next=3")
    (True, False)
    """
    return "n" in shape(_tokens_and_options(text, [])[0])


def parse_number(text: str) -> Fraction:
    """One number, written in any way that a term may be.

    >>> parse_number("1,250"), parse_number("−2 ½")
    (Fraction(1250, 1), Fraction(-5, 2))
    """
    tokens = tokenize(_SPACED_SIGN.sub(r"\1", plain_text(text).strip()))
    found = _ONE_NUMBER.fullmatch(shape(tokens))
    items = found and one_each([run_of(tokens[slice(*found.span(1))], [])], [])
    if not items:
        raise InputError(f"{quote(text)} is not one number.", "")
    return value_of(items[0].text)


def _tokens_and_options(text: str, notes: list[str]) -> tuple[Tokens, dict[str, str]]:
    rest, typed = split_options(
        without_program_syntax(plain_text(text)), (*QUESTION_OPTIONS, ORIGIN)
    )
    rest, worded = split_wording(rest, notes)
    return tokenize(rest), worded | typed


def _check_units(terms: Tokens, notes: list[str]) -> None:
    *units, last = [term.unit for term in terms if term.kind == "n"] or [""]
    if len(set(units)) > 1 or (any(units) and last != units[0]):
        odd = next(term for term in terms if term.unit)
        raise InputError(
            f"{quote(odd.unit)} follows {quote(odd.text)} but not every term: "
            "write all the terms in one unit, or as plain numbers."
        )
    if last:
        notes.append(f"Left out the unit {quote(last)}.")


def _placed(given: FoundTerms, options: dict[str, str], first: Fraction, count: int) -> Question:
    terms = [None if term.kind == "b" else value_of(term.text) for term in given.terms]
    start, step = _number("start", options), _number("step", options)
    if step is not None and step <= 0:
        raise InputError(f"{_quoted('step', options)} must be more than 0.", "1 9 25 step=2")
    if given.indices is None:
        origin = next(at for at in (start, _number(ORIGIN, options), first) if at is not None)
        question = from_list(terms, origin, step or Fraction(1), count)
        return replace(question, start_given=start is not None)
    if "b" in shape(given.indices):
        raise InputError("A position is missing: I can find a term, but not where one stands.")
    indices = [value_of(index.text) for index in given.indices]
    question = from_points(zip(indices, terms, strict=True), count)
    for name, value, own in (("start", start, question.indices[0]), ("step", step, question.step)):
        if value not in (None, own):
            typed = _quoted(name, options)
            raise InputError(f"{typed} disagrees with the positions given: leave it out.", "")
    return question


def _index(asked: Token, given: FoundTerms, question: Question, notes: list[str]) -> Fraction:
    """The 50th term of a list is 49 steps after its first, wherever counting starts."""
    value = value_of(index_in(asked))
    if asked.kind != "o" or given.indices is not None:
        return value
    index = question.indices[0] + (value - 1) * (question.step or 1)
    if index != value:
        notes.append(f"The {quote(asked.text)} term is at {quote(f'n = {number_text(index)}')}.")
    return index


def _count(question: Question, options: dict[str, str]) -> int:
    if (count := _number("next", options)) is not None:
        return checked_count(count)
    beyond = value_of(options["first"]) - len(question.terms) if "first" in options else 0
    return checked_count(beyond) if beyond > 0 else question.count


def _degree(options: dict[str, str]) -> int | None:
    degree = _number("degree", options)
    if degree is not None and degree not in range(_HIGHEST_DEGREE + 1):
        raise InputError(
            f"{_quoted('degree', options)} must be a whole number from 0 to {_HIGHEST_DEGREE}.",
            "2.1 3.9 6.2 7.8 10.1 degree=1",
        )
    return None if degree is None else int(degree)


def _continuation(options: dict[str, str]) -> tuple[Fraction, ...] | str:
    typed = options.get("then", "")
    if typed.lower() == "n":
        raise InputError("`n` is the position, so choose another letter.", "5 10 25 then=k")
    return typed if _LETTER.fullmatch(typed) else _numbers("then", options)


def _number(name: str, options: dict[str, str]) -> Fraction | None:
    values = _numbers(name, options)
    if len(values) > 1:
        raise InputError(f"{_quoted(name, options)} needs just one number.")
    return values[0] if values else None


def _numbers(name: str, options: dict[str, str]) -> tuple[Fraction, ...]:
    if name not in options:
        return ()
    tokens = tokenize(options[name])
    if not _NUMBERS.fullmatch(shape(tokens)):
        raise InputError(f"{_quoted(name, options)} needs a number after the equals sign.")
    items = grouped(run_of(tokens, []), [])
    if len(items) > MAX_NEXT:
        raise InputError(f"`{name}=` has too many numbers: the limit is {MAX_NEXT}.")
    return tuple(value_of(item.text) for item in items)


def _quoted(name: str, options: dict[str, str]) -> str:
    return quote(f"{name}={options[name]}")
