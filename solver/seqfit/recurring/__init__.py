"""Sequences that equal their own k-th difference. That k is their order."""

from seqfit.recurring.fourier_form import ClosedForm, closed_form
from seqfit.recurring.sequence import MAX_ORDER, Recurring, basis, recurrence, recurring_through

__all__ = [
    "MAX_ORDER",
    "ClosedForm",
    "Recurring",
    "basis",
    "closed_form",
    "recurrence",
    "recurring_through",
]
