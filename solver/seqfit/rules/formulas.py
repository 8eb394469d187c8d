"""The closed form of any pattern that has one."""

from seqfit.expression import Expr
from seqfit.rules.closed_form import closed_form
from seqfit.rules.frame import Frame
from seqfit.rules.linear_form import linear_form
from seqfit.rules.pattern import Pattern


def formula_of(pattern: Pattern, frame: Frame) -> Expr | None:
    """Its own, or else the one that its constant-coefficient recurrence gives."""
    if (formula := pattern.formula(frame)) is not None:
        return formula
    form = linear_form(pattern)
    return None if form is None else closed_form(form, frame)
