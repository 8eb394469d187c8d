"""The tables and formulas of a recurring sequence, as blocks."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from seqfit.algebra.expression import ZERO, Expr, N, Number, Quotient, Symbol, call, mul
from seqfit.display.diagram import Diagram, Row, difference_label, row_of
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import number_text
from seqfit.display.prose import ordinal
from seqfit.question import Question
from seqfit.recurring import ClosedForm, Recurring, recurrence
from seqfit_bot.images.paging import fits
from seqfit_bot.images.picture import Equation, Sentence
from seqfit_bot.replies.pages import Group
from seqfit_bot.replies.table_cells import cells

_TERM = call("a", N)
_AMOUNTS = tuple(map(Symbol, "PQRSTUVWXYZ"))
_SHORT_FORMULA = 70
# Terms shown after the opening ones: as many as fit, but enough to see the pattern.
_MOST_AHEAD, _FEWEST_AHEAD = 6, 3


def table_group(sequence: Recurring, question: Question, narrow: bool) -> Group:
    order = sequence.order
    given = (*question.terms, None).index(None)

    def table(count: int) -> Diagram:
        rows = [
            row_of(
                difference_label(depth),
                row,
                given=given - depth,
                first_column=depth,
                highlighted=depth in (0, order),
            )
            for depth, row in enumerate(sequence.table(count))
        ]
        return Diagram((_indices(sequence, count), *rows), question.decimal, "the repeated row")

    how = f"Copy the top row into row {difference_label(order)}, and add upwards for each new term."
    return Sentence(how), _widest(table, order, narrow)


def basis_group(basis: Sequence[Recurring], letters: Sequence[Symbol], narrow: bool) -> Group:
    def table(count: int) -> Diagram:
        rows = (
            Row(f"{letter.name} ×", cells(sequence.terms(count)))
            for letter, sequence in zip(letters, basis, strict=True)
        )
        return Diagram((_indices(basis[0], count), *rows))

    how = "Each basis sequence opens with a single 1. Multiply each by its letter, and add."
    return Sentence(how), _widest(table, len(basis), narrow)


def groups(table: Group, form: ClosedForm, order: int, decimal: bool = False) -> Iterator[Group]:
    """The table, the recurrence, then the closed form: if long, with a letter for each amount."""
    yield table
    how = f"From the {ordinal(order + 1)} term on, each term comes from those before it:"
    yield Sentence(how), Equation((_TERM, recurrence(order)))
    opening = "The closed form" + ("" if form.surplus == ZERO else f", {validity(form)}") + ":"
    if len(as_text(form.formula)) <= _SHORT_FORMULA:
        yield Sentence(opening), Equation((_TERM, form.formula), decimal)
    else:
        named = list(zip(_AMOUNTS, form.parts, strict=False))
        outline = replace(form, parts=tuple(replace(part, amount=name) for name, part in named))
        yield Sentence(opening), Equation((_TERM, outline.formula), decimal)
        first, *rest = (_amount(name, part.amount, decimal) for name, part in named)
        yield Sentence("where"), first
        yield from ((equation,) for equation in rest)
    if form.surplus != ZERO:
        yield _exception(form.surplus, decimal)


def validity(form: ClosedForm) -> str:
    return f"from n = {number_text(form.start + 1)} on"


def _exception(surplus: Expr, decimal: bool) -> Group:
    apart = "The first term stands apart: it is"
    if not isinstance(surplus, Number):
        return Sentence(f"{apart} what that formula gives, plus"), Equation((surplus,), decimal)
    size, way = number_text(abs(surplus.value), decimal), "more" if surplus.value > 0 else "less"
    return (Sentence(f"{apart} {size} {way} than that formula gives."),)


def _amount(name: Symbol, amount: Expr, decimal: bool) -> Equation:
    """A long sum breaks across lines and pages more clearly without its denominator."""
    if isinstance(amount, Quotient) and len(as_text(amount)) > _SHORT_FORMULA:
        return Equation((mul(amount.denominator, name), amount.numerator), decimal)
    return Equation((name, amount), decimal)


def _indices(sequence: Recurring, count: int) -> Row:
    return Row("n", cells(sequence.start + at for at in range(count)), heading=True)


def _widest(table: Callable[[int], Diagram], order: int, narrow: bool) -> Diagram:
    for ahead in range(_MOST_AHEAD, _FEWEST_AHEAD - 1, -1):
        diagram = table(order + ahead)
        if not narrow or fits(diagram):
            break
    return diagram
