"""From exact terms and indices to a Question within the limits."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from numbers import Integral

from seqfit.display.number_text import number_text
from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.limits import MAX_NEXT, MAX_UNEVEN_POINTS
from seqfit.parsing.size_checks import check_length, checked
from seqfit.question import Question

Term = Fraction | None


def from_list(terms: Sequence[Term], start: Fraction, step: Fraction, count: int) -> Question:
    """Blanks after the last known term are no gaps: they ask for that many next terms."""
    known = max((place for place, term in enumerate(terms, 1) if term is not None), default=0)
    _check_known(known)
    checked(start + step * (known - 1), number_text(step))
    return Question(
        tuple(terms[:known]),
        tuple(start + step * place for place in range(known)),
        count=max(count, min(len(terms) - known, MAX_NEXT)),
        lone_step=step if known == 1 else Fraction(1),
    )


def from_points(points: Iterable[tuple[Fraction, Term]], count: int) -> Question:
    """A blank beyond the known points asks for the term there."""
    table: dict[Fraction, Term] = {}
    for index, term in points:
        earlier = table.get(index)
        if earlier is not None and term is not None and earlier != term:
            at, one, other = (quote(number_text(value)) for value in (index, earlier, term))
            raise InputError(
                f"Position {at} has two different terms, {one} and {other}.", "(1, 2) (2, 3) (3, 5)"
            )
        table[index] = earlier if term is None else term
    known = [index for index, term in table.items() if term is not None]
    _check_known(len(known))
    first, last = min(known), max(known)
    question = _at_indices(table, [index for index in table if index <= last], count)
    if question.step is None:
        question = _at_indices(table, [index for index in table if first <= index <= last], count)
    check_length(len(question.terms))
    if question.step is None and len(question.terms) > MAX_UNEVEN_POINTS:
        raise InputError(
            f"That is too many unevenly spaced points: the limit is {MAX_UNEVEN_POINTS}."
        )
    return asking(question, sorted(table.keys() - set(question.indices)))


def _check_known(known: int) -> None:
    if not known:
        raise InputError("Give me at least one term that is known.")
    check_length(known)


def asking(question: Question, indices: Iterable[Fraction]) -> Question:
    at = tuple(dict.fromkeys((*question.at, *indices)))
    if len(at) > MAX_NEXT:
        raise InputError(f"That asks for too many terms: the limit is {MAX_NEXT}.")
    return replace(question, at=at)


def checked_defaults(start: object, count: object) -> tuple[Fraction, int]:
    """The `start` and `count` that a program passed."""
    return checked(Fraction(_whole(start, "start")), "start"), checked_count(_whole(count, "count"))


def _whole(value: object, name: str) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise InputError(f"`{name}` must be an integer, not {quote(type(value).__name__)}.")
    return int(value)


def checked_count(count: Fraction | int) -> int:
    typed = quote(number_text(Fraction(count)))
    if count > MAX_NEXT:
        raise InputError(f"{typed} next terms are too many: the limit is {MAX_NEXT}.")
    if count < 0 or count.denominator != 1:
        raise InputError(f"I can give 0 to {MAX_NEXT} next terms, but not {typed}.")
    return int(count)


def _at_indices(table: dict[Fraction, Term], indices: list[Fraction], count: int) -> Question:
    indices.sort()
    return Question(tuple(map(table.get, indices)), tuple(indices), count, start_given=True)
