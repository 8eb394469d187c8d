"""The hand methods. Each reaches the polynomial by its own arithmetic and records its steps."""

from seqfit.methods.catalogue import METHODS, Obstacle, obstacles, work
from seqfit.methods.working import Working

__all__ = ["METHODS", "Obstacle", "Working", "obstacles", "work"]
