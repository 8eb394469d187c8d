"""Formulas that only come close, for numbers that were measured or rounded."""
