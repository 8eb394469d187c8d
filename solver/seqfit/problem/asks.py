"""What a question wants. An ask knows nothing of how the sequence was given."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from seqfit.algebra.expression import Expr
from seqfit.problem.givens import Fact, Kind, Relation


@dataclass(frozen=True)
class Value:
    """The value of any expression in quantities and unknowns.

    "Find S_20" is `Value(sum_first(20))`; "how many terms" is `Value(COUNT)`; "find x + y" is
    `Value(x + y)`; "find the sum" is `Value(TOTAL)`, or `Value(SUM_TO_INFINITY)` after dots.
    """

    quantity: Expr


@dataclass(frozen=True)
class FirstTerms:
    """As in "write the first five terms": `FirstTerms(5)`."""

    count: int


@dataclass(frozen=True)
class NextTerms:
    """As in "the next two terms": `NextTerms(2)`. With None, the asker gave no number."""

    count: int | None = None


@dataclass(frozen=True)
class MissingTerms:
    """The terms at the list's blanks, in order: `7, □, 31`, or "insert three means"."""


@dataclass(frozen=True)
class NthTerm:
    """A formula in the position: "find the nth term", "solve the recurrence", "find the AP"."""


@dataclass(frozen=True)
class NthSum:
    """A formula for the sum of the first n terms: "find S_n in terms of n"."""


@dataclass(frozen=True)
class RecursiveRule:
    """Each term from those before: "write a recursive formula", "give the term-to-term rule"."""


@dataclass(frozen=True)
class Classify:
    """As in "is it an AP?": `Classify(("arithmetic",))`. With several kinds or none: which is it?

    With `constant`, d or r is wanted too, if there is one. The asks in `if_so` lapse on a no.
    """

    kinds: tuple[Kind, ...] = ()
    constant: bool = False
    if_so: tuple["Ask", ...] = ()


@dataclass(frozen=True)
class Converges:
    """As in "does the series converge?". The asks in `if_so` lapse on a no."""

    if_so: tuple["Ask", ...] = ()


@dataclass(frozen=True)
class Limit:
    """What the terms tend to. With `whether`, a yes or no comes first."""

    whether: bool = False


@dataclass(frozen=True)
class Position:
    """As in "which term is 117 more than the 40th?": `Position(nth(40) + 117)`."""

    value: Expr


@dataclass(frozen=True)
class IsTerm:
    """As in "is 99 a term?": `IsTerm(99)`."""

    value: Expr


@dataclass(frozen=True)
class PastBound:
    """The terms that stand in a relation to a bound: the first or last of them, or how many.

    "The first term over 300" is `PastBound(">", 300)`.
    "The least n with u_n > 1000" is `PastBound(">", 1000, wants="position")`.
    "How many terms are below 50?" is `PastBound("<", 50, "last", "count")`.
    "The sum of the positive terms" is `PastBound(">", 0, "last", "sum")`.
    "The term closest to 50", on either side, is `PastBound("=", 50, "nearest")`.
    "The largest term below 50" is `PastBound("<", 50, "nearest")`: the one closest to the bound.
    """

    relation: Relation
    bound: Expr
    which: Literal["first", "last", "nearest"] = "first"
    wants: Literal["term", "position", "count", "sum"] = "term"
    up_to: Expr | None = None  # a second bound, for "between 100 and 200"

    @property
    def top_relation(self) -> Relation:
        """Both bounds are included, or neither."""
        return "<=" if self.relation == ">=" else "<"


@dataclass(frozen=True)
class Extremum:
    """As in "the greatest value of S_n": `Extremum("largest", of_sums=True)`."""

    which: Literal["largest", "smallest"]
    of_sums: bool = False
    wants: Literal["value", "position"] = "value"


@dataclass(frozen=True)
class TermsForSum:
    """How many terms give a sum: every count for "=", else the first or last that does.

    "How many terms add up to 100?" is `TermsForSum("=", 100)`.
    "The greatest n with S_n < 500" is `TermsForSum("<", 500, "last")`.
    """

    relation: Relation
    total: Expr
    which: Literal["first", "last"] = "first"


@dataclass(frozen=True)
class FirstToHold:
    """As in "the least n for which S_n > 10·a_n", where no one quantity meets a bound."""

    letter: str
    fact: Fact


Ask: TypeAlias = (
    Value
    | FirstTerms
    | NextTerms
    | MissingTerms
    | NthTerm
    | NthSum
    | RecursiveRule
    | Classify
    | Converges
    | Position
    | IsTerm
    | PastBound
    | Extremum
    | Limit
    | FirstToHold
    | TermsForSum
)
