"""A question once it has been read: what is given, what is asked, and what was left over."""

from dataclasses import dataclass

from seqfit.algebra.expression import Expr
from seqfit.problem.asks import Ask
from seqfit.problem.givens import Given, Kind


@dataclass(frozen=True)
class Letters:
    """The asker's own letters: `T_k = 2k` has `Letters("T", "k")`, and `f(1) = 6` has brackets."""

    term: str = "a"
    position: str = "n"
    brackets: bool = False


@dataclass(frozen=True)
class Choice:
    """`(B) –106` is `Choice("B", "-106", (−106,))`; "none of these" has no values.

    A formula among the values is in N.
    """

    label: str
    text: str
    values: tuple[Expr, ...] = ()


@dataclass(frozen=True)
class Claim:
    """The student's own answer: "i got 45" is `Claim("45", values=(45,))`.

    A formula or a recurrence is a given, with any starting terms: `Claim("4n-1", givens=(…,))`.
    """

    text: str
    values: tuple[Expr, ...] = ()
    givens: tuple[Given, ...] = ()
    yes: bool | None = None


@dataclass(frozen=True)
class Problem:
    """One sequence and the asks about it. A text about several sequences is several Problems.

    `AP with a₃ = 11 and S₁₀ = 210, find a₁₀` is
    `Problem((Fact(term(3), "=", 11), Fact(sum_first(10), "=", 210)), (Value(term(10)),),
    kind="arithmetic")`.

    Every ask is safe to answer: one that might depend on an `unread` piece is not among them.
    A sigma sum needs no givens.
    """

    givens: tuple[Given, ...]
    asks: tuple[Ask, ...]
    kind: Kind | None = None  # a premise: named, or implied by a given d or r
    start: int = 1  # the first term's subscript
    letters: Letters = Letters()
    label: str = ""  # the part, such as "b", if there are several Problems
    choices: tuple[Choice, ...] = ()
    claim: Claim | None = None
    unread: tuple[str, ...] = ()  # each piece that was noticed and not understood, as typed
    notes: tuple[str, ...] = ()  # choices made in reading, to be shown with the answer
    decimal: bool = False  # typed or wanted in decimals
    places: int | None = None  # "to 2 decimal places"
    figures: int | None = None  # "to 3 significant figures"
    method: str | None = None  # the `method=` option
