"""Refusing input that is too large, before any costly work on it."""

from fractions import Fraction
from itertools import islice
from typing import NoReturn

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.limits import MAX_DIGITS, MAX_FILE_BYTES, MAX_TERMS
from seqfit.parsing.regexes import regex

# Room for the most terms as the longest fractions, and for a padded table of them.
_MAX_CHARACTERS = 2 * MAX_FILE_BYTES
_MAX_NON_DIGITS = 100_000
_FIRST_TOO_LONG = 10**MAX_DIGITS
_DIGITS = regex(r"\d+")


def check_text(text: str) -> None:
    digits = 0
    for run in islice(_DIGITS.finditer(text, 0, _MAX_CHARACTERS), _MAX_NON_DIGITS):
        if run.end() - run.start() > MAX_DIGITS:
            raise too_many_digits(run[0])
        digits += run.end() - run.start()
    if len(text) > _MAX_CHARACTERS or len(text) - digits > _MAX_NON_DIGITS:
        refuse_as_too_long(text)


def checked(value: Fraction, typed: str) -> Fraction:
    if max(abs(value.numerator), value.denominator) >= _FIRST_TOO_LONG:
        raise too_many_digits(typed)
    return value


def too_many_digits(typed: str) -> InputError:
    return InputError(f"{quote(typed, 20)} is too long: the limit is {MAX_DIGITS:,} digits.")


def check_length(terms: int, most: int = MAX_TERMS) -> None:
    if terms > most:
        raise InputError(f"That is too many terms: the limit is {MAX_TERMS:,}.")


def refuse_as_too_long(text: str) -> NoReturn:
    check_length(len(list(islice(_DIGITS.finditer(text), MAX_TERMS + 1))))
    raise InputError(
        f"That is too much text: the limit is {MAX_TERMS:,} terms, "
        f"with {_MAX_NON_DIGITS:,} characters around them."
    )
