"""The terms behind an answer as a table: the first few, and then those that it is about."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import count, pairwise

from seqfit.asks.answer import Answer
from seqfit.asks.asking import Asking
from seqfit.asks.caveats import rests_on_the_rule
from seqfit.asks.writer import roughly
from seqfit.display.diagram import DOTS, Cell, Diagram, Mark, Row
from seqfit.givens.progressions import Arithmetic, Geometric
from seqfit.givens.sequence import Sequence
from seqfit.givens.totals import Totals
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import approximate, whole
from seqfit_bot.replies.table_cells import cells

_OPENING = 4
_MOST_COLUMNS = 10
_MOST_SEQUENCES = 4
_LONGEST_CELL = 12
Places = list[int | None]  # subscripts, with None where dots stand


def terms_table(answer: Answer, askings: tuple[Asking, ...]) -> Diagram:
    """Where several sequences fit the facts, each has a row."""
    asking = askings[0]
    sequence = asking.series
    marked = marked_indices(answer, sequence)[:_MOST_COLUMNS]
    places = _places(sequence.start, marked, asking.end, stop_at_marked=answer.of_sums)
    if asking.listed is not None and not rests_on_the_rule(asking.problem):
        # An answer from the listed terms alone shows no others.
        places = [at for at in places if (at or 0) < sequence.start + len(asking.listed.terms)]

    def row(label: str, of: Sequence, focused: bool) -> Row:
        values = (DOTS if index is None else _shown(of.term(index), asking) for index in places)
        marks = (Mark.FOCUS if focused and index in marked else Mark.GIVEN for index in places)
        return Row(label, tuple(map(Cell, count(0, 2), values, marks)))

    heading = cells(DOTS if index is None else Fraction(index) for index in places)
    rows = [Row(asking.writer.position.name, heading, heading=True)]
    for at, each in enumerate(askings[:_MOST_SEQUENCES]):
        if at and each.series.opening(_OPENING) == sequence.opening(_OPENING):
            continue
        rows.append(row("or" if at else "term", each.series, focused=not answer.of_sums))
        if answer.of_sums:
            rows.append(row("sum", Totals(each.series, sequence.start), focused=True))
    if len(rows) == 2 and (steps := tuple(_steps(answer, asking, places))):
        rows.append(Row("step", steps))
    return Diagram(tuple(rows), asking.problem.decimal)


def marked_indices(answer: Answer, sequence: Sequence) -> list[int]:
    shift = sequence.start - 1 if answer.of_sums else 0
    return [at + shift for at in answer.marked if at + shift >= sequence.start]


def _places(start: int, marked: list[int], end: int | None, stop_at_marked: bool) -> Places:
    wanted = marked or ([] if end is None else [end])
    last = max(wanted) if wanted and (stop_at_marked or not marked) else start + _OPENING
    indices = sorted({*range(start, min(start + _OPENING + (not wanted), last + 1)), *wanted})
    places: Places = [indices[0]]
    for before, index in pairwise(indices):
        between: Places = [None] if index > before + 2 else [*range(before + 1, index)]
        places += [*between, index]
    return places if wanted else [*places, None]


def _steps(answer: Answer, asking: Asking, places: Places) -> Iterator[Cell]:
    """+4 or ×2 between neighbours, for a progression, or to show that it is none."""
    progression = asking.case.progression
    if progression is None and not answer.ask.startswith(("is-arithmetic", "is-geometric")):
        return
    multiplies = isinstance(progression, Geometric) if progression else answer.ask == "is-geometric"
    between = Geometric.between if multiplies else Arithmetic.between
    for at, (left, right) in enumerate(pairwise(places)):
        if left is None or right is None:
            continue
        if (step := between(asking.series.term(left), asking.series.term(right))) is None:
            continue
        text = asking.writer.text(step)
        if " " in text or (multiplies and text.startswith("−")):
            text = f"({text})"
        if len(text) < _LONGEST_CELL:
            yield Cell(2 * at + 1, f"×{text}" if multiplies else f"+{text}".replace("+−", "−"))


def _shown(value: Exact, asking: Asking) -> Fraction | str:
    if whole(value) is not None and isinstance(value, Fraction):
        return value
    text = asking.writer.text(value)
    if len(text) <= _LONGEST_CELL:
        return value if isinstance(value, Fraction) else text
    return f"≈{roughly(close)}" if (close := approximate(value)) else DOTS
