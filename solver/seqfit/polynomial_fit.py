"""`fit_polynomial` has moved."""

from seqfit.solve import fit_polynomial

__all__ = ["fit_polynomial"]
