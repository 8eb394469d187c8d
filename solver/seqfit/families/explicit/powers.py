"""Powers whose exponents follow a rule, such as 2^(n²), and powers like nⁿ."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from seqfit.algebra.expression import Expr, power
from seqfit.algebra.rationals import Value, raised
from seqfit.display.diagram import Cell, Row
from seqfit.display.number_text import superscript
from seqfit.families.explicit.polynomial import PolynomialPattern, is_constant
from seqfit.patterns.closed_form import formula_of
from seqfit.patterns.composed import Termwise
from seqfit.patterns.costs import BIT
from seqfit.patterns.diagram_rows import part_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.run_pattern import first_terms
from seqfit.patterns.search import Clues

_CLIMBING_COST = -6 * BIT  # a base and an exponent that count are one idea, not two more numbers
_LISTED_COST = -4 * BIT  # instead, if the bases are a list such as the primes

_BASES = (2, 3, 5, 6, 7, 10)


@dataclass(frozen=True)
class Powers(Termwise):
    bases: Pattern
    exponents: Pattern

    kind = "powers"
    title = "Powers"
    hint = "Write each term as a power."
    combine = staticmethod(raised)

    @property
    def needs(self) -> int:
        return self.exponents.needs if is_constant(self.bases) else 2

    @property
    def about_bases(self) -> str:
        """The end of a clause, for bases that do not just count."""
        return f", with the {self.bases.title.lower()} as bases" if self.bases.oeis else ""

    def compute_cost(self) -> int:
        counts = isinstance(self.bases, PolynomialPattern)
        moving = _CLIMBING_COST if counts else _LISTED_COST
        return super().compute_cost() + (0 if is_constant(self.bases) else moving)

    def formula(self, frame: Frame) -> Expr | None:
        bases, exponents = self.bases.formula(frame), formula_of(self.exponents, frame)
        return None if bases is None or exponents is None else power(bases, exponents)

    def describe(self, frame: Frame) -> str:
        if not is_constant(self.bases):
            shown = ", ".join(self.written(position, frame) for position in range(4))
            return f"{frame.subject} are `{shown}, …`{self.about_bases}"
        exponents = self.exponents.describe(frame.named("the exponents"))
        return f"{frame.subject} are powers of `{self.bases.term(0)}`, and {exponents}"

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        exponents = part_rows("power", self.exponents, cells, frame)
        if is_constant(self.bases):
            return exponents
        bases = part_rows("base", self.bases, cells, frame)
        return [Row(row.label, row.cells, highlighted=True) for row in (bases[0], exponents[0])]

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        return self.written(position, frame)

    def written(self, position: int, frame: Frame) -> str:
        base, exponent = (first_terms(part, position + 1)[-1] for part in self.parts)
        return frame.operand(base) + superscript(int(exponent))


def find(clues: Clues) -> Iterator[Powers]:
    for base in _BASES if clues.integers else ():
        exponents = []
        for value in reversed(clues.integers):
            if (exponent := _logarithm(value, base)) is None:
                break
            exponents.append(exponent)
        else:
            bases = PolynomialPattern((base,))
            for found in clues.explain(clues.spread(reversed(exponents)), bases.cost):
                if not isinstance(found, PolynomialPattern) or found.degree > 1:
                    yield Powers(bases, found)


def _logarithm(value: int, base: int) -> int | None:
    exponent = 0
    while value > 1 and value % base == 0:
        value, exponent = value // base, exponent + 1
    return exponent if value == 1 else None
