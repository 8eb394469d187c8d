"""The same digit written on the end at every step: 1, 11, 111 or 4, 43, 433, 4333."""

from collections.abc import Iterator
from dataclasses import dataclass

from seqfit.families.explicit.polynomial import PolynomialPattern
from seqfit.families.recurrent.multiply_add import MultiplyAdd
from seqfit.patterns.costs import BIT, number_cost
from seqfit.patterns.frame import Frame
from seqfit.patterns.search import Clues

_COST = 6 * BIT
_DIGIT_COST = 3 * BIT


@dataclass(frozen=True)
class AppendedDigit(MultiplyAdd):
    """Ten is no chance multiplier in base ten, so it costs nothing and takes no term to fix."""

    title = "One more digit"
    hint = "Compare how each term is written with the one before."

    @property
    def _digit(self) -> int:
        return int(next(self.addends.terms()))

    @property
    def needs(self) -> int:
        return 1 + (self.first != self._digit)

    def compute_cost(self) -> int:
        return _COST + _DIGIT_COST + (0 if self.first == self._digit else number_cost(self.first))

    def describe(self, frame: Frame) -> str:
        return f"{frame.each()} is the one before with `{self._digit}` written on the end"


def find(clues: Clues) -> Iterator[AppendedDigit]:
    values = clues.integers
    if values and 0 <= 100 * values[0] <= values[-1] and (digit := values[-1] % 10):
        yield AppendedDigit(values[0], 10, 0, PolynomialPattern((digit,)))
