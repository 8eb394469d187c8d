"""What letters and surds have in common: they do arithmetic with fractions and each other."""

import operator
from abc import ABC, abstractmethod
from collections.abc import Callable
from fractions import Fraction
from typing import Any, TypeAlias

from seqfit.algebra.expression import Expr
from seqfit.errors import InputError

Operation: TypeAlias = Callable[[Any, Any], Any]


class UndefinedError(InputError):
    """A quantity has no real value. `reason` is a clause that says why."""

    def __init__(self, reason: str) -> None:
        super().__init__(f"That has no value: {reason}.")
        self.reason = reason

    def __reduce__(self) -> tuple[type["UndefinedError"], tuple[str]]:
        return type(self), (self.reason,)


class Symbolic(ABC):
    """A value that is not a fraction. A result that is one comes back as a Fraction."""

    @property
    @abstractmethod
    def expr(self) -> Expr: ...

    @property
    @abstractmethod
    def letters(self) -> frozenset[str]: ...

    @abstractmethod
    def combine(self, operation: Operation, left: "Exact", right: "Exact") -> "Exact":
        """One of + − × ÷, where this value is one of the two sides."""

    @abstractmethod
    def to_the(self, exponent: int) -> "Exact": ...

    def approximately(self) -> Fraction | None:
        """To about 50 figures, and 0 only if it is 0. None if it has letters."""
        return None

    def __add__(self, other: "Exact | int") -> "Exact":
        return self.combine(operator.add, self, _exact(other))

    def __sub__(self, other: "Exact | int") -> "Exact":
        return self.combine(operator.sub, self, _exact(other))

    def __mul__(self, other: "Exact | int") -> "Exact":
        return self.combine(operator.mul, self, _exact(other))

    def __truediv__(self, other: "Exact | int") -> "Exact":
        return self.combine(operator.truediv, self, _exact(other))

    def __radd__(self, other: Fraction | int) -> "Exact":
        return self + other

    def __rsub__(self, other: Fraction | int) -> "Exact":
        return self.combine(operator.sub, _exact(other), self)

    def __rmul__(self, other: Fraction | int) -> "Exact":
        return self * other

    def __rtruediv__(self, other: Fraction | int) -> "Exact":
        return self.combine(operator.truediv, _exact(other), self)

    def __neg__(self) -> "Exact":
        return self * -1

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.expr})"


Exact: TypeAlias = Fraction | Symbolic


def _exact(value: Exact | int) -> Exact:
    return Fraction(value) if isinstance(value, int) else value
