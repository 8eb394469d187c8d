"""Questions from Python's own numbers."""

import numbers
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from typing import TypeGuard

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.limits import MAX_NEXT, MAX_TERMS
from seqfit.parsing.build_question import Term, checked_defaults, from_list, from_points
from seqfit.parsing.from_text import parse_number
from seqfit.parsing.size_checks import check_length, checked
from seqfit.question import DEFAULT_COUNT, Question


def question_from_numbers(
    values: Iterable[object], start: int = 1, count: int = DEFAULT_COUNT
) -> Question:
    """The question about these terms, (index, term) pairs or mapping. None marks a gap.

    >>> question_from_numbers([0.1, None, "3/10"]).terms
    (Fraction(1, 10), None, Fraction(3, 10))
    """
    first, count = checked_defaults(start, count)
    if not _is_ordered(values):
        raise InputError(f"The terms must be text or numbers in order, not {_described(values)}.")
    most = MAX_TERMS + MAX_NEXT
    items = list(islice(values.items() if isinstance(values, Mapping) else values, most + 1))
    check_length(len(items), most)
    pairs = [_pair(item) for item in items if _is_ordered(item)]
    if pairs and len(pairs) == len(items):
        question = from_points([(_exact(index), _term(term)) for index, term in pairs], count)
        items = [value for pair in pairs for value in pair]
    else:
        question = from_list([*map(_term, items)], first, Fraction(1), count)
    return replace(question, decimal=any(map(_is_decimal, items)))


def _is_ordered(value: object) -> TypeGuard[Iterable[object]]:
    unsuited = isinstance(value, str | bytes | bytearray | set | frozenset)
    # An array of no dimensions claims to be iterable, and is not.
    return isinstance(value, Iterable) and not unsuited and getattr(value, "ndim", 1) > 0


def _pair(item: Iterable[object]) -> Sequence[object]:
    pair = list(islice(item, 3))
    if len(pair) != 2:
        raise InputError("A point must have two numbers, the index and the term.")
    return pair


def _term(value: object) -> Term:
    return None if value is None else _exact(value)


def _exact(value: object) -> Fraction:
    if isinstance(value, numbers.Rational) and not isinstance(value, bool):
        return checked(Fraction(int(value.numerator), int(value.denominator)), "One number")
    if isinstance(value, str | Decimal | numbers.Real) and not isinstance(value, bool):
        return parse_number(str(value))
    raise InputError(f"A term must be a number, not {_described(value)}.")


def _is_decimal(value: object) -> bool:
    """Of a value that has been read as a term."""
    typed = "" if isinstance(value, numbers.Rational) else str(value).lower()
    return "." in typed or "e-" in typed


def _described(value: object) -> str:
    return quote(type(value).__name__)
