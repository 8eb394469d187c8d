"""What a picture shows, as data."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from seqfit.algebra.expression import Expr
from seqfit.display.diagram import Diagram
from seqfit.question import Point

ThemeName = Literal["dark", "light"]
GUESS_CAVEAT = "only a guess"


@dataclass(frozen=True)
class Equation:
    """Expressions with equals signs between them."""

    sides: tuple[Expr, ...]
    decimal: bool = False
    approximate: bool = False

    @property
    def sign(self) -> str:
        return " ≈ " if self.approximate else " = "


@dataclass(frozen=True)
class Sentence:
    text: str


Block: TypeAlias = Equation | Sentence | Diagram


@dataclass(frozen=True)
class Sheet:
    """Blocks from top to bottom."""

    blocks: tuple[Block, ...]
    alt: str
    titled: bool = False  # a heading over one table, which fills the picture


@dataclass(frozen=True)
class Graph:
    title: Equation | Sentence
    given: tuple[Point, ...]
    predicted: tuple[Point, ...]
    curve: tuple[Point, ...]
    alt: str
    wrong: tuple[Point, ...] = ()  # given terms that do not fit
    guess: bool = False
    far_ahead: bool = False  # many predictions were asked for, which may be worth a log scale
    quantity: str = "a(n)"  # what the heights are, such as "sum"
    legend: tuple[str, str] = ("given", "predicted")  # what the two kinds of point are called


Picture: TypeAlias = Sheet | Graph
