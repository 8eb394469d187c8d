"""The interface of every rule."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import count

from seqfit.algebra.expression import Expr
from seqfit.algebra.rationals import Value
from seqfit.display.diagram import Cell, Row
from seqfit.patterns.frame import Frame
from seqfit.patterns.worked_arithmetic import with_numbers


class Pattern(ABC):
    """A rule with its numbers filled in. It gives a term for each position 0, 1, 2, and so on."""

    @property
    @abstractmethod
    def kind(self) -> str:
        """A stable name, for JSON."""

    @property
    @abstractmethod
    def hint(self) -> str:
        """A sentence on where to look in order to see the rule."""

    @property
    @abstractmethod
    def title(self) -> str:
        """A word or two."""

    @abstractmethod
    def terms(self) -> Iterator[Value]:
        """Every term in order. Where there is none, NoTermError says why."""

    @abstractmethod
    def compute_cost(self) -> int:
        """The length of the rule's description, the choice of its family included.

        Its tuned numbers stand together at the top of the family's file, each named `…_COST`.
        """

    @property
    @abstractmethod
    def needs(self) -> int:
        """How many terms it takes to fix the rule's numbers."""

    @abstractmethod
    def describe(self, frame: Frame) -> str:
        """A clause about `frame.subject` that a student can verify."""

    @cached_property
    def cost(self) -> int:
        return self.compute_cost()

    @property
    def parts(self) -> tuple["Pattern", ...]:
        """The patterns that this one is built on: those of its fields that are patterns."""
        return tuple([field for field in vars(self).values() if isinstance(field, Pattern)])

    @property
    def oeis(self) -> str | None:
        return next((part.oeis for part in self.parts if part.oeis), None)

    @property
    def takes_turns(self) -> bool:
        """Whether the terms go round in a cycle, which words say better than any one formula."""
        return False

    @property
    def order(self) -> int | None:
        """A bound on the order of a constant-coefficient recurrence that the terms obey.

        A pattern that has one gets its closed form and its far terms from that.
        """
        return None

    def term(self, position: int) -> Value | None:
        """One term, if there is a quicker way to it than through all those before."""
        return None

    def earlier(self) -> "Pattern | None":
        """The same rule begun one position sooner, if it can be run backwards."""
        return None

    def formula(self, frame: Frame) -> Expr | None:
        return None

    def recurrence(self, frame: Frame) -> Expr | None:
        return None

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        """The rows that show why the rule holds, to stand under `cells`, its first terms."""
        return []

    def work(self, position: int, terms: Sequence[Value], frame: Frame) -> str | None:
        """The arithmetic that gives one of `terms`, such as 2 × 8 + 1."""
        expr = self.recurrence(frame) or self.formula(frame)
        return None if expr is None else with_numbers(expr, position, terms, frame)


class Pointwise(Pattern):
    """A pattern whose terms come straight from their positions."""

    @abstractmethod
    def term(self, position: int) -> Value:
        """The term at any position, negative ones included."""

    def terms(self) -> Iterator[Value]:
        return map(self.term, count())
