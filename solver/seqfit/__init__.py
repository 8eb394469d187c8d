"""Find the rule of a sequence, exactly."""

from seqfit.errors import InputError
from seqfit.result import Fit

__all__ = ["Fit", "InputError"]
