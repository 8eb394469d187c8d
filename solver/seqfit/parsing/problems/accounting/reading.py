"""What a run of tokens was found to say."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from seqfit.parsing.problems.grammar.meanings import Meaning, Wanted
from seqfit.parsing.problems.scanning.tokens import Token
from seqfit.problem import Given

_Sort = TypeVar("_Sort")


class Found(NamedTuple):
    """An ask, with its cue: the nearest word before it that commands or sets a condition."""

    ask: Wanted
    cue: str = "find"
    sentence: int = -1
    typed: str = ""
    span: tuple[int, int] = (0, 0)
    points_back: bool = False  # as "their sum" does


class Leftover(NamedTuple):
    """What one sentence holds that no clause used."""

    typed: str
    tokens: tuple[Token, ...] = ()


@dataclass
class Reading:
    tokens: Sequence[Token]
    statements: list[Meaning] = field(default_factory=list)
    asks: list[Found] = field(default_factory=list)
    leftovers: list[Leftover] = field(default_factory=list)
    in_doubt: set[int] = field(default_factory=set)  # sentences whose asks must not be answered

    @property
    def words(self) -> set[str]:
        return {token.word for token in self.tokens}

    @property
    def lost(self) -> list[Token]:
        return [token for each in self.leftovers for token in each.tokens]

    @property
    def givens(self) -> list[Given]:
        return [each for each in self.statements if isinstance(each, Given)]

    def stated(self, sort: type[_Sort]) -> list[_Sort]:
        return [each for each in self.statements if isinstance(each, sort)]
