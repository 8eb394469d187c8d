"""A line of writing once it has been read, with its place on the page."""

from dataclasses import dataclass, replace

from seqfit_bot.photos.result import Doubt


@dataclass(frozen=True)
class Word:
    text: str
    left: int
    right: int
    doubts: frozenset[Doubt]


@dataclass(frozen=True)
class Line:
    words: tuple[Word, ...]
    top: int
    bottom: int
    size: float

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    def doubted(self, doubt: Doubt) -> "Line":
        words = tuple(replace(word, doubts=word.doubts | {doubt}) for word in self.words)
        return replace(self, words=words)
