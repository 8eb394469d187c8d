"""Exact numbers, polynomials and formula trees. Nothing here knows of questions."""
