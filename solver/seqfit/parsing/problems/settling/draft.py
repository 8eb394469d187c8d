"""A Problem while it is being put together."""

from dataclasses import dataclass, field
from typing import TypeVar

from seqfit.algebra.expression import Call, Expr, Symbol
from seqfit.parsing.problems.grammar.meanings import Flag, Wanted
from seqfit.parsing.problems.settling.equations import expressions_in, parts_of, with_values
from seqfit.problem import Claim, Fact, Given, Kind, Listed, Value
from seqfit.problem.quantities import letters_in

_Sort = TypeVar("_Sort")


@dataclass
class Draft:
    givens: list[Given]
    asks: list[Wanted]
    flags: set[Flag]
    words: set[str]
    kind: Kind | None = None
    start: int | None = None
    claim: Claim | None = None
    notes: list[str] = field(default_factory=list)
    position: str = "n"
    count: int | None = None  # of terms, where it is given
    counted_by_n: bool = False  # as `n = 8`, which may only be a position

    def given(self, sort: type[_Sort]) -> list[_Sort]:
        return [each for each in self.givens if isinstance(each, sort)]

    @property
    def listed(self) -> Listed | None:
        return next(iter(self.given(Listed)), None)

    @property
    def is_series(self) -> bool:
        return "series" in self.words or bool(self.listed and self.listed.series)

    @property
    def is_endless(self) -> bool:
        return bool(self.listed and self.listed.endless and not self.listed.ending)

    @property
    def unknowns(self) -> list[Wanted]:
        """An ask for each letter in the list."""
        terms = expressions_in(self.given(Listed))
        letters = dict.fromkeys(letter for each in terms for letter in sorted(letters_in(each)))
        return [Value(Symbol(letter)) for letter in letters]

    def parts(self) -> set[Expr]:
        """Everything in the facts and the asks."""
        return parts_of([*self.given(Fact), *self.asks])

    def calls(self, name: str) -> list[Call]:
        return [each for each in self.parts() if isinstance(each, Call) and each.name == name]

    def relist(self, given: Given) -> None:
        """Put this in the list's place."""
        self.givens = [given if isinstance(each, Listed) else each for each in self.givens]

    def substitute(self, values: dict[Expr, Expr]) -> None:
        """Replace these in the facts and the asks, and drop the facts that then say nothing."""
        givens = [
            with_values(each, values) if isinstance(each, Fact) else each for each in self.givens
        ]
        self.givens = [
            each
            for each in givens
            if not isinstance(each, Fact) or each.left != each.right or each.relation != "="
        ]
        self.asks = [with_values(each, values) for each in self.asks]
