"""An exam question once read, and its answer."""

from dataclasses import dataclass
from fractions import Fraction

from seqfit.display.diagram import Diagram
from seqfit.question import Question
from seqfit.result import Verdict

Texts = tuple[str | None, ...]  # the terms of a letter series, with None at a gap


@dataclass(frozen=True)
class ExamQuestion:
    terms: Texts | Question  # letters, or numbers
    has_wrong_term: bool = False
    is_odd_one_out: bool = False  # worded so that the terms need not be in order
    count: int = 0  # next terms wanted
    at: int | None = None  # "the 10th term" is 10
    choices: tuple[tuple[str, str], ...] = ()  # each label with its text
    unread: tuple[str, ...] = ()
    may_be_words: bool = False  # so having no rule means that it was no series


@dataclass(frozen=True)
class Answered:
    """One thing that was asked, answered."""

    ask: str  # a stable name, for JSON
    title: str
    values: tuple[str, ...]  # letters, or numbers that `Fraction` reads
    said: str


@dataclass(frozen=True)
class Finding:
    answered: tuple[Answered, ...]
    reasons: tuple[str, ...]  # sentences that a student can verify
    verdict: Verdict
    read: str  # the terms, so that a misreading shows
    diagram: Diagram
    choice: str | None = None  # the label of the answer choice that it is
    notes: tuple[str, ...] = ()
    unanswered: tuple[str, ...] = ()
    terms: tuple[Fraction | None, ...] = ()  # the numbers given; none for letters

    @property
    def values(self) -> tuple[str, ...]:
        return tuple(value for each in self.answered for value in each.values)
