"""The answers to a whole question."""

from dataclasses import dataclass
from typing import Any, TypeAlias

from seqfit.algebra.expression import Expr
from seqfit.display.formula_text import as_sympy
from seqfit.display.prose import plain
from seqfit.result import Fit

Line: TypeAlias = tuple[Expr, ...]  # expressions with equals signs between them
Result: TypeAlias = Expr | str  # a number, surd or formula; or "yes" or "no"


@dataclass(frozen=True)
class Step:
    """One move in the working: a sentence, and the equations under it."""

    text: str
    lines: tuple[Line, ...] = ()
    hint: str = ""  # the move as advice, with none of the answer in it


@dataclass(frozen=True)
class Answer:
    """`solutions`, `said` and `lines` have an entry for each different answer, as for r = ±2."""

    ask: str  # a stable name, for JSON
    title: str  # "Sum of the first 20 terms"
    solutions: tuple[tuple[Result, ...], ...]
    said: tuple[str, ...]  # "820", or "yes, the 25th"
    lines: tuple[Line, ...] = ()  # S₂₀ = 820
    reason: str = ""  # one sentence on why
    working: tuple[Step, ...] = ()
    notes: tuple[str, ...] = ()
    marked: tuple[int, ...] = ()  # the subscripts that it is about, or for sums the counts
    of_sums: bool = False
    choice: str | None = None  # the label of the answer choice that it matches

    @property
    def values(self) -> tuple[Result, ...]:
        return tuple(value for solution in self.solutions for value in solution)

    def to_dict(self) -> dict[str, Any]:
        texts = [value if isinstance(value, str) else as_sympy(value) for value in self.values]
        return {"ask": self.ask, "values": texts}


@dataclass(frozen=True)
class Answers:
    """What `ask` returns. `to_dict()` is its stable form."""

    answers: tuple[Answer, ...]  # in the order asked
    unanswered: tuple[str, ...] = ()  # each piece that was noticed and not answered
    notes: tuple[str, ...] = ()
    fit: Fit | None = None  # of the list, where its rule was searched for

    def to_dict(self) -> dict[str, Any]:
        """Plain data for JSON. A number is a string that `Fraction` reads."""
        return {
            "answers": [answer.to_dict() for answer in self.answers],
            "unanswered": [plain(piece) for piece in self.unanswered],
            "notes": [plain(note) for note in self.notes],
            "fit": None if self.fit is None else self.fit.to_dict(),
        }
