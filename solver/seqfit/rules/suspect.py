"""A slip as it is shown to the asker."""

from dataclasses import replace
from fractions import Fraction

from seqfit.diagram import Cell, Mark, Row
from seqfit.notation import as_text
from seqfit.numerals import list_text
from seqfit.question import Question
from seqfit.result import Suspect
from seqfit.rules.grid import Grid
from seqfit.rules.presenting import Presenter
from seqfit.rules.slips import Slip

_LONGEST_QUOTED = 60


def suspect_for(slip: Slip, question: Question, grid: Grid) -> Suspect:
    frame, terms = grid.frame, list(grid.terms)
    given, terms[slip.position] = Fraction(terms[slip.position] or 0), None
    presenter = Presenter(slip.candidate.pattern, question, replace(grid, terms=tuple(terms)))
    rule = presenter.full_rule("strong", slip.candidate.spare)
    if rule.diagram is not None and slip.position < len(rule.diagram.rows[0].cells):
        heading, *rows = rule.diagram.rows
        typed = Row("typed", (Cell(2 * slip.position, given, Mark.WRONG),))
        rule = replace(rule, diagram=replace(rule.diagram, rows=(heading, typed, *rows)))
    index = frame.index(slip.position)
    stated = None if rule.stated is None else as_text(rule.stated, question.decimal)
    what = f"`a(n) = {stated}`" if stated and len(stated) <= _LONGEST_QUOTED else "a simple rule"
    answer = list_text(rule.answer, question.decimal)
    outcome = f", which gives `{answer}`{'' if rule.missing else ' next'}" if answer else ""
    note = (
        f"Is `{frame.number(given)}` at `n = {frame.number(index)}` a slip? With "
        f"`{frame.number(slip.expected)}` there, every term would fit {what}{outcome}."
    )
    if stated is None:
        note += f" {rule.description}"
    return Suspect(index, given, Fraction(slip.expected), rule, note)
