"""The picture of an answer: the result, over the terms that lead to it."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from itertools import pairwise

from seqfit import InputError
from seqfit.asks.answer import Answer
from seqfit.asks.answering import Solved
from seqfit.asks.asking import Asking
from seqfit.display.diagram import DOTS, Cell, Diagram, Mark, Row
from seqfit.display.prose import plain
from seqfit.givens.progressions import Arithmetic, Geometric
from seqfit.givens.sequence import Sequence
from seqfit.givens.totals import Totals
from seqfit.symbolic.base import Exact
from seqfit.symbolic.work import limited_work
from seqfit_bot.commands.ask.lines import said
from seqfit_bot.images.picture import Equation, Sentence, Sheet

_OPENING = 4
_MOST_COLUMNS = 10
_LONGEST_CELL = 14
_LONGEST_SENTENCE = 70
_ALT_LENGTH = 600


def answer_sheet(part: Solved) -> Sheet:
    answer, asking = pictured(part), part.askings[0]
    title = title_of(answer, asking)
    alt = plain(f"{answer.title} {said(answer)}. {answer.reason}")[:_ALT_LENGTH]
    with suppress(InputError), limited_work():
        if asking.is_known and not part.askings[1:]:
            return Sheet((title, _table(answer, asking)), f"A table of terms. {alt}", titled=True)
    lines = answer.lines or (answer.working[-1].lines if answer.working else ())
    blocks = (Equation(line, asking.problem.decimal) for line in lines)
    return Sheet((Sentence(_sentence(answer, whole=not lines)), *blocks), alt)


def pictured(part: Solved) -> Answer:
    """Of several answers, a sum or a formula makes the best picture."""
    return max(
        part.answers, key=lambda each: (each.of_sums, each.ask == "nth-term", bool(each.lines))
    )


def title_of(answer: Answer, asking: Asking) -> Equation | Sentence:
    if len(answer.lines) != 1 or answer.ask.startswith(("is-", "common-", "number-", "terms-for")):
        return Sentence(_sentence(answer))
    (line,) = answer.lines
    worked = answer.working[-1].lines[-1:] if answer.working else ()
    if worked and len(worked[0]) > 2 and (worked[0][0], worked[0][-1]) == (line[0], line[-1]):
        line = (
            (*worked[0][:2], line[-1]) if answer.marked or answer.ask == "sum-to-infinity" else line
        )
    return Equation(line, asking.problem.decimal)


def _sentence(answer: Answer, whole: bool = True) -> str:
    text = f"{answer.title}{'' if answer.title.endswith('?') else ':'} {said(answer)}"
    shown = (
        text
        if whole and len(text) <= _LONGEST_SENTENCE and not answer.ask.endswith("-terms")
        else answer.title
    )
    return (
        text
        if answer.ask == "number-of-terms" and len(text) <= _LONGEST_SENTENCE
        else shown[:_LONGEST_SENTENCE]
    )


def marked_indices(answer: Answer, sequence: Sequence) -> list[int]:
    shift = sequence.start - 1 if answer.of_sums else 0
    return [at + shift for at in answer.marked if at + shift >= sequence.start]


def shown_indices(asking: Asking) -> set[int]:
    """Of the terms that the question itself gives."""
    listed, start = asking.listed, asking.series.start
    if listed is None or asking.series is not asking.case.found:
        return set()
    first = int(listed.question.indices[0]) if listed.question else start
    shown = {first + at for at, entry in enumerate(listed.terms) if entry is not None}
    ending = (
        () if asking.end is None else range(asking.end - len(listed.ending) + 1, asking.end + 1)
    )
    return shown | set(ending)


def _table(answer: Answer, asking: Asking) -> Diagram:
    sequence, writer = asking.series, asking.writer
    marked = marked_indices(answer, sequence)[:_MOST_COLUMNS]
    opening = range(sequence.start, sequence.start + _OPENING + (not marked))
    indices = sorted(
        {*(at for at in opening if not answer.of_sums or at <= max(marked, default=at)), *marked}
    )
    places: list[int | None] = [indices[0]]
    for before, index in pairwise(indices):
        places += (
            [index] if index == before + 1 else [before + 1 if index == before + 2 else None, index]
        )
    places += [None] if not marked else []

    def row(label: str, of: Sequence, focused: bool) -> Row:
        cells = (
            Cell(2 * at, DOTS)
            if index is None
            else Cell(
                2 * at,
                _value(of.term(index), asking),
                Mark.FOCUS if focused and index in marked else Mark.GIVEN,
            )
            for at, index in enumerate(places)
        )
        return Row(label, tuple(cells))

    heading = (
        Cell(2 * at, DOTS if index is None else Fraction(index)) for at, index in enumerate(places)
    )
    rows = [
        Row(writer.position.name, tuple(heading), heading=True),
        row("term", sequence, focused=not answer.of_sums),
    ]
    if answer.of_sums:
        rows.append(row("sum", Totals(sequence, sequence.start), focused=True))
    elif steps := tuple(_steps(answer, asking, places)):
        rows.append(Row("step", steps))
    return Diagram(tuple(rows), asking.problem.decimal)


def _steps(answer: Answer, asking: Asking, places: list[int | None]) -> Iterator[Cell]:
    """+4 or ×2 between neighbours, for a progression, or to show that it is none."""
    progression = asking.case.progression
    if progression is None and not answer.ask.startswith(("is-arithmetic", "is-geometric")):
        return
    kind = (
        type(progression)
        if progression
        else Geometric
        if answer.ask == "is-geometric"
        else Arithmetic
    )
    for at, (left, right) in enumerate(pairwise(places)):
        if left is None or right is None:
            continue
        if (step := kind.between(asking.series.term(left), asking.series.term(right))) is not None:
            text = asking.writer.text(step)
            loose = " " in text or (kind is Geometric and text.startswith("−"))
            text = f"({text})" if loose else text
            signed = (
                f"×{text}" if kind is Geometric else text if text.startswith("−") else f"+{text}"
            )
            if len(signed) <= _LONGEST_CELL:
                yield Cell(2 * at + 1, signed)


def _value(value: Exact, asking: Asking) -> Fraction | str:
    if isinstance(value, Fraction):
        return value
    text = asking.writer.text(value)
    return text if len(text) <= _LONGEST_CELL else DOTS
