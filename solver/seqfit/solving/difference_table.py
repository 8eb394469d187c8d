"""The table of differences that shows a question's polynomial, at any length or spacing."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, islice
from math import factorial

from seqfit.algebra.differences import difference_rows, divided_rows
from seqfit.algebra.rationals import exact
from seqfit.display.diagram import DOTS, Cell, Diagram, Mark, Row, difference_label
from seqfit.question import Point
from seqfit.result import Fit

# No screen has room for more than this, so no more is worked out.
_MAX_DEPTH = 24
_TOP_ROWS = 6
_END_ENTRIES = 32
_MAX_PREDICTED = 12
_HUGE_BITS = 10_000


def difference_diagram(fit: Fit) -> Diagram:
    """The polynomial's table down to its constant row, extended by what it predicts."""
    points = _points(fit)
    degree, proven = fit.polynomial.degree, fit.polynomial_rule.spare > 0
    unknown = [term is None for term in fit.question.terms]
    unknown += [True] * (len(points) - len(unknown))
    unknown_before = [0, *accumulate(unknown)]

    def cells(order: int, entries: dict[int, Fraction]) -> tuple[Cell, ...]:
        result = []
        for at, value in entries.items():
            if at and at - 1 not in entries:
                result.append(Cell(order + 2 * _END_ENTRIES, DOTS))
            given = unknown_before[at] == unknown_before[at + order + 1]
            result.append(Cell(order + 2 * at, value, Mark.GIVEN if given else Mark.PREDICTED))
        return tuple(result)

    table = _entries(fit, points)
    rows = [Row("n", cells(0, {at: points[at][0] for at in table[0]}), heading=True)]
    rows += [
        Row(
            difference_label(order),
            cells(order, entries),
            highlighted=proven and order == degree,
            after_skip=order > 0 and order - 1 not in table,
        )
        for order, entries in table.items()
    ]
    caveat = "divided differences" if fit.question.step is None else ""
    return Diagram(tuple(rows), fit.question.decimal, "constant", caveat)


def _points(fit: Fit) -> list[Point]:
    """The terms with their gaps filled, then the next ones."""
    question, rule = fit.question, fit.polynomial_rule
    missing = iter(rule.missing)
    terms = [next(missing) if term is None else term for term in question.terms]
    ahead = 2 if fit.polynomial.bits > _HUGE_BITS else _MAX_PREDICTED
    predicted = islice(zip(question.next_indices, rule.next, strict=True), ahead)
    return [*zip(question.indices, terms, strict=True), *predicted]


def _entries(fit: Fit, points: Sequence[Point]) -> dict[int, dict[int, Fraction]]:
    """The entries worth showing, by order and then by place in the row."""
    degree = fit.polynomial.degree
    depth = degree + 1 if degree <= _MAX_DEPTH else _TOP_ROWS
    table: dict[int, dict[int, Fraction]] = {order: {} for order in range(depth)}
    for stretch in _ends(len(points), _END_ENTRIES + depth):
        part = points[stretch.start : stretch.stop]
        even = fit.question.step is not None
        # Whole numbers subtract far sooner as ints.
        rows = difference_rows([exact(term) for _, term in part]) if even else divided_rows(part)
        for entries, row in zip(table.values(), rows, strict=False):
            entries.update(enumerate(map(Fraction, row), stretch.start))
    shown = {
        order: {at: entries[at] for end in _ends(len(points) - order) for at in end}
        for order, entries in table.items()
    }
    if depth <= degree:
        shown[degree] = _constant_row(fit, len(points) - degree)
    return shown


def _constant_row(fit: Fit, length: int) -> dict[int, Fraction]:
    """The last row follows from the leading coefficient, without the rows above it."""
    degree, step = fit.polynomial.degree, fit.question.step
    scale = 1 if step is None else factorial(degree) * step**degree
    constant = fit.polynomial.coefficients[-1] * scale
    return {at: constant for end in _ends(length) for at in end}


def _ends(length: int, kept: int = _END_ENTRIES) -> list[range]:
    """Every place, or the first and last few of very many."""
    return [range(length)] if length <= 3 * kept else [range(kept), range(length - kept, length)]
