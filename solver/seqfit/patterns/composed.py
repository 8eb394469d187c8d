"""What patterns that are built on other patterns have in common."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Self

from seqfit.algebra.rationals import Value
from seqfit.display.diagram import Cell, Row
from seqfit.patterns.diagram_rows import part_rows
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern


@dataclass(frozen=True)
class Composed(Pattern):
    """By default it costs and needs what its parts do, and its rows are theirs."""

    labels: ClassVar[tuple[str, ...]] = ()  # of each part's row in a diagram
    own_cost: ClassVar[int] = 0  # on top of its parts'
    own_needs: ClassVar[int] = 0  # likewise

    @property
    def needs(self) -> int:
        return self.own_needs + sum(part.needs for part in self.parts)

    def compute_cost(self) -> int:
        return self.own_cost + sum(part.cost for part in self.parts)

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        pairs = zip(self.labels, self.parts, strict=False)
        return [row for label, part in pairs for row in part_rows(label, part, cells, frame)]


class Termwise(Composed):
    """Each term comes from the parts' terms at the same position, and from nothing else."""

    @property
    def needs(self) -> int:
        """Each term shows a term of every part."""
        return max(part.needs for part in self.parts)

    @abstractmethod
    def combine(self, *terms: Any, **_: Any) -> Value:
        """The term, from one term of each part."""

    def terms(self) -> Iterator[Value]:
        return map(self.combine, *[part.terms() for part in self.parts])

    def term(self, position: int) -> Value | None:
        terms = [part.term(position) for part in self.parts]
        return None if None in terms else self.combine(*terms)

    def earlier(self) -> Self | None:
        fields = vars(self).items()
        sooner = {name: part.earlier() for name, part in fields if isinstance(part, Pattern)}
        return None if None in sooner.values() else replace(self, **sooner)
