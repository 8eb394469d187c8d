"""What a question states. In a formula or a recurrence the position is N, whatever was typed."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from seqfit.algebra.expression import Expr
from seqfit.question import Question

Kind: TypeAlias = Literal["arithmetic", "geometric", "quadratic", "cubic", "harmonic", "fibonacci"]
Relation: TypeAlias = Literal["=", "<", ">", "<=", ">=", "!="]


@dataclass(frozen=True)
class Listed:
    """Terms in order from the first, with None at a blank. A term may hold letters or surds.

    `7, 13, ?, …, 199, 205` is `Listed((7, 13, None), ending=(199, 205))`.
    `1 − 2 + 4 − …` is `Listed((1, −2, 4), series=True, endless=True)`.
    "Three means between 8 and 44" is `Listed((8, None, None, None, 44))`.
    """

    terms: tuple[Expr | None, ...]
    ending: tuple[Expr, ...] = ()  # the last terms, after dots that hide some number of others
    series: bool = False  # written with plus signs
    endless: bool = False  # it ends in dots
    # The terms before any dots, ready for the search for rules, if all are numbers or blanks.
    # Its indices may be uneven, as for a table.
    question: Question | None = None


@dataclass(frozen=True)
class TermFormula:
    """`u_k = 3k − 1` is `TermFormula(3·N − 1)`. Other letters in it are unknowns."""

    formula: Expr


@dataclass(frozen=True)
class SumFormula:
    """`S_n = n² + 3n` is `SumFormula(N² + 3·N)`."""

    formula: Expr


@dataclass(frozen=True)
class Recurrence:
    """A term from earlier ones, as typed. The starting terms are Facts, or a Listed.

    `u_{n+1} = 2u_n − 3` is `Recurrence(1, 2·term(N) − 3)`: the left side is `term(N + ahead)`.
    "Double and add 1" is `Recurrence(0, 2·term(N − 1) + 1)`.
    """

    ahead: int
    formula: Expr
    since: int | None = None  # the first subscript that it gives, where the question says


@dataclass(frozen=True)
class Fact:
    """A relation between quantities. Here the letter n is an unknown like any other.

    `S_10 = 125` is `Fact(sum_first(10), "=", 125)`; "k is positive" is `Fact(k, ">", 0)`.
    `S_n = 220, find n` is `Fact(sum_first(n), "=", 220)`: a letter in a position is a whole number.
    """

    left: Expr
    relation: Relation
    right: Expr


@dataclass(frozen=True)
class Piece:
    """A formula in N, and the condition on N under which it holds."""

    formula: Expr
    when: Fact


@dataclass(frozen=True)
class TermCases:
    """`a_n = 2n if n ≤ 5, n² if n > 5`. The first piece whose condition holds gives the term."""

    pieces: tuple[Piece, ...]


Rule: TypeAlias = TermFormula | TermCases | SumFormula | Recurrence
Given: TypeAlias = Listed | Rule | Fact
