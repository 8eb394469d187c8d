"""What was asked, once the text has been read."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import Self

Point = tuple[Fraction, Fraction]
DEFAULT_COUNT = 5


@dataclass(frozen=True)
class Question:
    """Terms in index order, with None at a gap. At least one is known, and so is the last."""

    terms: tuple[Fraction | None, ...]
    indices: tuple[Fraction, ...]
    count: int = DEFAULT_COUNT
    at: tuple[Fraction, ...] = ()
    start_given: bool = False  # the asker fixed the indices, so one way of counting is enough
    lone_step: Fraction = Fraction(1)  # the spacing when one term cannot show it
    decimal: bool = False  # typed as decimals, so answered in decimals where they are exact
    method: str | None = None
    then: tuple[Fraction, ...] | str = ()  # a continuation to justify, or a letter for any
    notes: tuple[str, ...] = ()  # choices made in reading, to be shown with the answer
    degree: int | None = None  # of a least-squares polynomial that was asked for

    @classmethod
    def of(cls, terms: Iterable[int | Fraction | None], start: int = 1) -> Self:
        """The plain question about terms at start, start + 1, and so on."""
        exact = tuple(None if term is None else Fraction(term) for term in terms)
        return cls(exact, tuple(map(Fraction, range(start, start + len(exact)))))

    @cached_property
    def points(self) -> tuple[Point, ...]:
        """Each known term with its index."""
        pairs = zip(self.indices, self.terms, strict=True)
        return tuple((index, term) for index, term in pairs if term is not None)

    @cached_property
    def gaps(self) -> tuple[Fraction, ...]:
        """The indices of the missing terms."""
        pairs = zip(self.indices, self.terms, strict=True)
        return tuple(index for index, term in pairs if term is None)

    @cached_property
    def step(self) -> Fraction | None:
        """The distance between indices, or None if they are unevenly spaced."""
        steps = {right - left for left, right in pairwise(self.indices)} or {self.lone_step}
        return steps.pop() if len(steps) == 1 else None

    @cached_property
    def next_indices(self) -> tuple[Fraction, ...]:
        """Where the next terms stand. Uneven points go on in steps of 1."""
        step = self.step or 1
        return tuple(self.indices[-1] + step * ahead for ahead in range(1, self.count + 1))

    @property
    def start_is_open(self) -> bool:
        """Whether it is worth showing the formula counted both from 1 and from 0."""
        return not self.start_given and self.step == 1 and self.indices[0] in (0, 1)
