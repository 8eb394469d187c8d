"""Reading a puzzle that an organiser wrote. Runs in a worker."""

import re
from dataclasses import replace

from seqfit import InputError
from seqfit.display.number_text import list_text, number_text
from seqfit.display.prose import quote
from seqfit.parsing import parse
from seqfit.question import Question
from seqfit_bot.club.puzzles.hints import hints_for, suiting
from seqfit_bot.club.puzzles.judge import as_number, values_of
from seqfit_bot.club.puzzles.solution import agreeing_fit
from seqfit_bot.storage.records import POINTS, Riddle, Task

_EXAMPLE = "2 3 5 9 17 answer=33 level=easy rule=Double it and take away 1"
_LENGTH = 300
_HINTS = 3  # a fourth would leave the puzzle worth less than nothing


def read_riddle(text: str, start: int) -> Riddle:
    """From `TERMS answer=… level=… rule=… hint=… | …`."""
    terms_text, *rest = re.split(r"(?i)\b(answer|level|rule|hints?)\s*=", text)
    pairs = [(name.lower(), part.strip()) for name, part in zip(rest[::2], rest[1::2], strict=True)]
    parts, own_hints = dict(pairs), _own_hints(pairs)
    answer, level = parts.get("answer", ""), parts.get("level", "").lower() or "medium"
    if not answer:
        raise InputError("A puzzle needs its answer.", _EXAMPLE)
    if level not in POINTS:
        raise InputError("The level is `easy`, `medium` or `hard`.", _EXAMPLE)
    try:
        question = parse(terms_text, start)
        number = as_number(answer)
    except InputError as error:
        raise InputError(str(error), _EXAMPLE) from None
    terms, explanation = list_text(question.terms, question.decimal), parts.get("rule", "")
    if max(len(terms), len(answer), len(explanation)) > _LENGTH:
        raise InputError(f"The terms, answer and rule may each have {_LENGTH} characters at most.")
    if len(question.points) < 3 or len(question.gaps) > 1 or question.step != 1:
        raise InputError("A puzzle is a list of three or more terms, with one ? at most.", _EXAMPLE)
    start = int(question.indices[0])
    task: Task = "formula" if number is None else "missing" if question.gaps else "next"
    if number is None:
        _check_formula(answer, question)
    else:
        answer = number_text(number, question.decimal)
    riddle = Riddle(task, level, terms, start, answer, own_hints, explanation, own=True)
    if own_hints:
        return riddle
    rule = fit.best if (fit := agreeing_fit(riddle)) else None
    return replace(riddle, hints=hints_for(question.terms, suiting(rule), rule))


def _own_hints(pairs: list[tuple[str, str]]) -> tuple[str, ...]:
    written = (text for name, text in pairs if name.startswith("hint"))
    hints = [hint for text in written for hint in text.split(" | ") if hint.strip()]
    if len(hints) > _HINTS or any(len(hint) > _LENGTH for hint in hints):
        raise InputError(f"A puzzle may have {_HINTS} hints, of {_LENGTH} characters at most.")
    return tuple(quote(hint, _LENGTH) for hint in hints)


def _check_formula(formula: str, question: Question) -> None:
    values = values_of(formula, (int(index) for index, _ in question.points))
    for (index, term), value in zip(question.points, values, strict=True):
        if value != term:
            raise InputError(
                f"That formula does not give `{number_text(term)}` at `n = {index}`.", _EXAMPLE
            )
