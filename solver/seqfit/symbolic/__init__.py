"""Exact values beyond fractions (letters and surds), and equations in them."""
