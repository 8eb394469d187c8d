"""Reading a plain list and its options."""

import re
from fractions import Fraction

from seqfit.errors import InputError
from seqfit.parsing.options import QUESTION_OPTIONS, split_options
from seqfit.prose import quote
from seqfit.question import DEFAULT_COUNT, Question


def parse(text: str, start: int = 1, count: int = DEFAULT_COUNT) -> Question:
    rest, options = split_options(text, (*QUESTION_OPTIONS, "origin"))
    values = _numbers(rest)
    while values and values[-1] is None:
        values.pop()
    if not values:
        raise InputError("I found no numbers.")
    first = Fraction(options.get("start", options.get("origin", start)))
    step = Fraction(options.get("step", 1))
    indices = tuple(first + step * place for place in range(len(values)))
    if paired := "(" in rest:
        indices, values = tuple(filter(lambda x: x is not None, values[::2])), values[1::2]
    then = options.get("then", "")
    return Question(
        tuple(values),
        indices,
        int(options.get("next", count)),
        tuple(at for at in _numbers(options.get("at", "")) if at is not None),
        start_given=paired or "start" in options,
        lone_step=step,
        decimal="." in rest,
        method=options.get("method", "").lower() or None,
        then=then if then.isalpha() else tuple(x for x in _numbers(then) if x is not None),
    )


def read_question(text: str, file: bytes | None = None, start: int = 1) -> Question:
    return parse(text if file is None else f"{file.decode(errors='replace')}\n{text}", start)


def _numbers(text: str) -> list[Fraction | None]:
    pieces = re.findall(r"[^\s,;()]+", text)
    for piece in pieces:
        if not re.fullmatch(r"\?|-?\d{1,999}(\.\d{1,99}|/[1-9]\d{0,999})?", piece):
            raise InputError(f"{quote(piece)} is not a number.")
    return [None if piece == "?" else Fraction(piece) for piece in pieces]
