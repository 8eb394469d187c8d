"""Choosing the best rule for a list, and explaining it."""
