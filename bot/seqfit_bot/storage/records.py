"""Puzzles, plays and rounds, as they are stored. Moments are seconds since 1970."""

from dataclasses import dataclass
from hashlib import sha256
from typing import Literal

Task = Literal["next", "missing", "formula", "sum", "position", "wrong"]
# "unposted" and "closing" owe the channel a message, so a restart still sends it.
# "replying" is on its way there as a command's reply.
State = Literal["unposted", "replying", "open", "closing", "closed"]
# Who earns points by solving: "others" leaves out the starter, and "nobody" is practice.
Scoring = Literal["all", "others", "nobody"]

POINTS = {"easy": 10, "medium": 20, "hard": 30}
TRIES = 3
OPEN_SECONDS = 24 * 60 * 60
REPLY_SECONDS = 60  # a reply that is not confirmed by then was lost in a crash


def alias(server: int, member: int) -> int:
    """What stands for an erased member until their open puzzles close. No id is negative."""
    return -1 - int.from_bytes(sha256(f"{server} {member}".encode()).digest()[:6])


@dataclass(frozen=True)
class Riddle:
    """A puzzle's content, as text that the parsers read."""

    task: Task
    level: str
    terms: str  # as shown, with ? at a gap
    start: int
    answer: str
    hints: tuple[str, ...]
    explanation: str = ""  # an organiser's own words, or else how the answer follows from the rule
    own: bool = False  # set by an organiser, who knows the answer
    # How many terms to sum, the term whose position is wanted, or the wrong term's offset.
    asked: int = 0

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
    scoring: Scoring = "all"
    post: int | None = None  # its message, and so its thread
    round: int | None = None  # set on a round's question
    opened_at: float | None = None  # None on the question at which a round was stopped
    withdrawn: bool = False  # closed unseen, so its answer is still a secret

    def is_open(self, now: int) -> bool:
        return self.state not in ("closing", "closed") and now < self.closes_at

    def is_unseen(self, now: int) -> bool:
        lost = self.state == "replying" and now >= (self.opened_at or 0) + REPLY_SECONDS
        return lost or self.state == "unposted"

    def is_in(self, channel: int) -> bool:
        return channel in (self.channel, self.post)

    def started_by(self, member: int) -> bool:
        return self.starter in (member, alias(self.server, member))

    def scores_for(self, member: int) -> bool:
        return self.scoring == "all" or (self.scoring == "others" and not self.started_by(member))


@dataclass(frozen=True)
class Play:
    """One member's go at one puzzle."""

    hints: int = 0
    misses: tuple[str, ...] = ()  # digests, so that the same wrong answer costs one try
    points: int = 0
    solved_at: int | None = None
    hinted_at: int | None = None
    took: float | None = None  # seconds, in a round


@dataclass(frozen=True)
class Round:
    server: int
    number: int
    channel: int
    level: str
    questions: int
    seconds: int
    next_at: int  # when the next question, or the podium, is due
    # "stopped" still owes the channel its podium.
    state: Literal["running", "stopped", "ended"] = "running"

    def worth(self, took: float) -> int:
        """Twice the level's points at once, falling evenly to the level's at the deadline."""
        return round(POINTS[self.level] * (2 - took / self.seconds))
