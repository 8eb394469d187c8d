"""Puzzles and plays, as they are stored. Moments are whole seconds since 1970."""

from dataclasses import dataclass
from typing import Literal

Task = Literal["next", "missing", "formula"]
# "unposted" and "closing" owe the channel a message, so a restart still sends it.
State = Literal["unposted", "open", "closing", "closed"]

POINTS = {"easy": 10, "medium": 20, "hard": 30}
TRIES = 3
OPEN_SECONDS = 24 * 60 * 60


@dataclass(frozen=True)
class Riddle:
    """A puzzle's content, as text that the parsers read."""

    task: Task
    level: str
    terms: str  # as shown, with ? at a gap
    start: int
    answer: str
    hints: tuple[str, ...]
    explanation: str = ""  # an organiser's own words
    own: bool = False  # set by an organiser, who knows the answer

    @property
    def hint_cost(self) -> int:
        return POINTS[self.level] * 3 // 10

    def worth(self, hints: int) -> int:
        return POINTS[self.level] - hints * self.hint_cost


@dataclass(frozen=True)
class Puzzle:
    server: int
    number: int
    channel: int
    state: State
    closes_at: int
    starter: int | None
    day: str | None  # set on a daily puzzle
    riddle: Riddle

    def is_open(self, now: int) -> bool:
        return self.state in ("unposted", "open") and now < self.closes_at


@dataclass(frozen=True)
class Play:
    """One member's go at one puzzle."""

    hints: int = 0
    misses: tuple[str, ...] = ()  # digests, so that the same wrong answer costs one try
    points: int = 0
    solved_at: int | None = None
