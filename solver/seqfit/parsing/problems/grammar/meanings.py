"""What a clause can say besides a given, an ask or a claim. Assembly uses these up."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import Literal, TypeAlias

from seqfit.algebra.expression import Expr, Symbol
from seqfit.problem import Ask, Claim, Given, Kind, Listed

PRODUCT = Symbol("product of the terms")
SUM_OF_NEXT = "sum of the next terms"  # the name of a Call, with their number


class Flag(Enum):
    INFINITE = auto()  # "the infinite series"
    IF_SO = auto()  # the asks that follow lapse on a no
    FROM_THE_END = auto()  # "counting back from the last term"
    POSITIVE = auto()  # "take the positive value"
    DECIMAL = auto()  # "as a decimal"


@dataclass(frozen=True)
class Premise:
    """As in "adding the same amount each time": `Premise("arithmetic")`."""

    kind: Kind


@dataclass(frozen=True)
class Start:
    """As in "starting with n = 0": `Start(0)`."""

    index: int


@dataclass(frozen=True)
class Rounding:
    """As in "to 3 significant figures": `Rounding(figures=3)`."""

    places: int | None = None
    figures: int | None = None


@dataclass(frozen=True)
class Spent:
    """A list that gave values to something else, as in "the 2nd and 5th terms are 7, 19"."""

    listed: Listed


@dataclass(frozen=True)
class TermsOfKind:
    """As in "the 1st, 2nd and 5th terms form a GP"."""

    terms: tuple[Expr, ...]
    kind: Kind


@dataclass(frozen=True)
class Note:
    text: str


@dataclass(frozen=True)
class AsFormula:
    """As in "a formula for the sum": what that is depends on the givens."""

    quantity: Expr


@dataclass(frozen=True)
class Extreme:
    """As in "the least value of n": `Extreme(N, "first")`. A fact says what n must do."""

    quantity: Expr
    which: Literal["first", "last"]


@dataclass(frozen=True)
class Whole:
    """As in "find the AP" or "find the numbers"."""


@dataclass(frozen=True)
class ItsPosition:
    """As in "if so, which term?"."""


Wanted: TypeAlias = Ask | AsFormula | Extreme | Whole | ItsPosition
Meaning: TypeAlias = (
    Given | Wanted | Claim | Flag | Premise | Start | Rounding | Spent | TermsOfKind | Note
)
Meanings: TypeAlias = tuple[Meaning, ...]
