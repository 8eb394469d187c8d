"""Reading a question: its options, its wording, then its terms."""

import re
from dataclasses import replace
from fractions import Fraction

from seqfit.errors import InputError
from seqfit.limits import MAX_NEXT, MAX_TERMS
from seqfit.numerals import number_text
from seqfit.parsing.assembly import (
    Term,
    asking,
    checked_count,
    checked_defaults,
    from_list,
    from_points,
)
from seqfit.parsing.bounds import check_text, too_many_terms
from seqfit.parsing.characters import plain_characters
from seqfit.parsing.files import file_text
from seqfit.parsing.grammar import layout_of
from seqfit.parsing.grouping import grouped, one_each
from seqfit.parsing.layout import Layout
from seqfit.parsing.markup import (
    with_plain_fractions,
    without_chat_markup,
    without_latex_layout,
    without_list_markup,
)
from seqfit.parsing.options import ORIGIN, QUESTION_OPTIONS, split_options
from seqfit.parsing.runs import run_of
from seqfit.parsing.tokens import Token, Tokens, index_in, shape, tokenize
from seqfit.parsing.values import is_decimal, value_of
from seqfit.parsing.wording import Wording, split_wording
from seqfit.prose import quote
from seqfit.question import DEFAULT_COUNT, Question

_MOST_NOTES = 4


def parse(text: str, start: int = 1, count: int = DEFAULT_COUNT) -> Question:
    """The question in the text. `start` and `count` hold unless the text says otherwise.

    >>> question = parse("Q4. Find the 50th term of 9, 16, ?, 36, ...")
    >>> question.gaps, question.at
    ((Fraction(3, 1),), (Fraction(50, 1),))
    """
    first, count = checked_defaults(start, count)
    rest, options = split_options(_cleaned(text), (*QUESTION_OPTIONS, ORIGIN))
    rest, wording = split_wording(rest)
    if wording.start:
        options.setdefault("start", wording.start)
    if wording.count:
        options.setdefault("next", wording.count)
    notes = wording.notes
    layout = layout_of(tokenize(rest), notes)
    if len(layout.terms) > MAX_TERMS + MAX_NEXT:
        raise too_many_terms()
    _check_units(layout.terms, notes)
    question = _placed(layout, options, first, count)
    question = asking(question, [_index(token, layout, question, notes) for token in layout.asked])
    return replace(
        asking(question, _numbers("at", options)),
        count=_count(question, options, wording),
        decimal=any(is_decimal(token.text) for token in (*layout.terms, *(layout.indices or ()))),
        method=options["method"].lower() if "method" in options else None,
        then=_continuation(options),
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
    rest, _ = split_options(_cleaned(text), (*QUESTION_OPTIONS, ORIGIN))
    return "n" in shape(tokenize(split_wording(rest)[0]))


def parse_number(text: str) -> Fraction:
    """One number, written in any way that a term may be.

    >>> parse_number("1,250"), parse_number("−2 ½")
    (Fraction(1250, 1), Fraction(-5, 2))
    """
    tokens = tokenize(re.sub(r"\A([-+]) +", r"\1", _cleaned(text).strip()))
    found = re.fullmatch(r"\(?(n(?:,?n)*+)\)?\.?", shape(tokens))
    items = found and one_each([run_of(tokens[slice(*found.span(1))], [])], [])
    if not items:
        raise InputError(f"{quote(text)} is not one number.", "")
    return value_of(items[0].text)


def _cleaned(text: str) -> str:
    check_text(text)
    text = without_list_markup(without_chat_markup(text))
    text = plain_characters(without_latex_layout(text))
    # Taking out invisible characters can join digits into a longer number.
    check_text(text)
    return with_plain_fractions(text)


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


def _term(token: Token) -> Term:
    return None if token.kind == "b" else value_of(token.text)


def _placed(layout: Layout, options: dict[str, str], first: Fraction, count: int) -> Question:
    terms = [*map(_term, layout.terms)]
    start, step = _number("start", options), _number("step", options)
    if step is not None and step <= 0:
        raise InputError(
            f"{quote('step=' + options['step'])} must be more than 0.", "1 9 25 step=2"
        )
    if layout.indices is None:
        origin = next(at for at in (start, _number(ORIGIN, options), first) if at is not None)
        question = from_list(terms, origin, step or Fraction(1), count)
        return replace(question, start_given=start is not None)
    if "b" in shape(layout.indices):
        raise InputError("A position is missing: I can find a term, but not where one stands.")
    indices = [value_of(index.text) for index in layout.indices]
    question = from_points(zip(indices, terms, strict=True), count)
    for name, given, own in (("start", start, question.indices[0]), ("step", step, question.step)):
        if given not in (None, own):
            typed = quote(f"{name}={options[name]}")
            raise InputError(f"{typed} disagrees with the positions given: leave it out.", "")
    return question


def _index(asked: Token, layout: Layout, question: Question, notes: list[str]) -> Fraction:
    """The 50th term of a list is 49 steps after its first, wherever counting starts."""
    value = value_of(index_in(asked))
    if asked.kind != "o" or layout.indices is not None:
        return value
    index = question.indices[0] + (value - 1) * (question.step or 1)
    if index != value:
        notes.append(f"The {quote(asked.text)} term is at {quote(f'n = {number_text(index)}')}.")
    return index


def _count(question: Question, options: dict[str, str], wording: Wording) -> int:
    if (count := _number("next", options)) is not None:
        return checked_count(count)
    beyond = value_of(wording.total) - len(question.terms) if wording.total else 0
    return checked_count(beyond) if beyond > 0 else question.count


def _continuation(options: dict[str, str]) -> tuple[Fraction, ...] | str:
    typed = options.get("then", "")
    if typed.lower() == "n":
        raise InputError("`n` is the position, so choose another letter.", "5 10 25 then=k")
    return typed if re.fullmatch("[A-Za-z]", typed) else _numbers("then", options)


def _number(name: str, options: dict[str, str]) -> Fraction | None:
    values = _numbers(name, options)
    if len(values) > 1:
        raise InputError(f"{quote(f'{name}={options[name]}')} needs just one number.")
    return values[0] if values else None


def _numbers(name: str, options: dict[str, str]) -> tuple[Fraction, ...]:
    if name not in options:
        return ()
    tokens = tokenize(options[name])
    if not re.fullmatch(r"n(?:[,;]?n)*+", shape(tokens)):
        raise InputError(
            f"{quote(f'{name}={options[name]}')} needs a number after the equals sign."
        )
    items = grouped(run_of(tokens, []), [])
    if len(items) > MAX_NEXT:
        raise InputError(f"`{name}=` has too many numbers: the limit is {MAX_NEXT}.")
    return tuple(value_of(item.text) for item in items)
