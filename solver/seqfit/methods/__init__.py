"""The hand methods. Each reaches the polynomial by its own arithmetic and records its steps."""

from seqfit.methods.catalogue import FALLBACK, METHOD_NAMES, METHODS, Obstacle, obstacles, work
from seqfit.methods.working import Working

__all__ = ["FALLBACK", "METHODS", "METHOD_NAMES", "Obstacle", "Working", "obstacles", "work"]
