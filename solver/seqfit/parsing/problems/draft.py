"""A Problem while it is being put together."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from seqfit.expression import Expr
from seqfit.parsing.problems.equations import expressions_in, with_values
from seqfit.parsing.problems.meanings import Flag, Wanted
from seqfit.problem import Fact, Given, Kind, Listed
from seqfit.problem.quantities import walk

_Sort = TypeVar("_Sort")


@dataclass
class Draft:
    givens: list[Given]
    asks: list[Wanted]
    flags: set[Flag]
    words: set[str]
    kind: Kind | None = None
    start: int | None = None
    position: str = "n"
    count: int | None = None  # of terms, where it is given
    counted_by_n: bool = False
    notes: list[str] = field(default_factory=list)

    def given(self, sort: type[_Sort]) -> list[_Sort]:
        return [each for each in self.givens if isinstance(each, sort)]

    @property
    def listed(self) -> Listed | None:
        return next(iter(self.given(Listed)), None)

    @property
    def has_only_facts(self) -> bool:
        return len(self.given(Fact)) == len(self.givens)

    def parts(self) -> Iterator[Expr]:
        """Everything in the facts and the asks."""
        for expr in expressions_in([*self.given(Fact), *self.asks]):
            yield from walk(expr)

    def substitute(self, values: dict[Expr, Expr]) -> None:
        """Replace these in the facts and the asks, and drop the facts that then say nothing."""
        givens = [with_values(each, values) if isinstance(each, Fact) else each for each in self.givens]
        self.givens = [each for each in givens if not (isinstance(each, Fact) and each.left == each.right)]
        self.asks = [with_values(each, values) for each in self.asks]
