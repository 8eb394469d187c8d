"""Reading a puzzle that an organiser wrote. Runs in a worker."""

import re
from dataclasses import replace

from seqfit import InputError
from seqfit.display.number_text import list_text, number_text
from seqfit.parsing import parse
from seqfit.question import Question
from seqfit_bot.club.puzzles.generator import hints_for
from seqfit_bot.club.puzzles.judge import as_number, values_of
from seqfit_bot.club.puzzles.solution import agreeing_fit
from seqfit_bot.storage.records import POINTS, Riddle, Task

_EXAMPLE = "set 2 3 5 9 17 answer=33 level=easy rule=Double it and take away 1"
_LENGTH = 300


def read_riddle(text: str, start: int) -> Riddle:
    """From `TERMS answer=… level=… rule=…`."""
    terms_text, *rest = re.split(r"(?i)\b(answer|level|rule)\s*=", text)
    parts = {name.lower(): value.strip() for name, value in zip(rest[::2], rest[1::2], strict=True)}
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
    riddle = Riddle(task, level, terms, start, answer, (), explanation, own=True)
    fit = agreeing_fit(riddle)
    return replace(riddle, hints=hints_for(question.terms, fit.best if fit else None))


def _check_formula(formula: str, question: Question) -> None:
    values = values_of(formula, (int(index) for index, _ in question.points))
    for (index, term), value in zip(question.points, values, strict=True):
        if value != term:
            raise InputError(
                f"That formula does not give `{number_text(term)}` at `n = {index}`.", _EXAMPLE
            )
