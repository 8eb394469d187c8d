"""Find the rule of a sequence, exactly.

>>> fit("1 2 4 8 16").to_dict()["next"]
['32', '64', '128', '256', '512']
"""

from seqfit.api import ask, fit, poly
from seqfit.errors import InputError
from seqfit.result import Fit

__all__ = ["Fit", "InputError", "ask", "fit", "poly"]
