"""What was read from a picture."""

from dataclasses import dataclass
from enum import StrEnum


class Doubt(StrEnum):
    """Why a reading may be wrong. Each value is a sentence fit to show to a student."""

    UNCLEAR = "Some characters are hard to make out."
    UNREAD = "There is a mark that I could not read."
    GAP = "I can't tell where one number ends and the next begins."
    POINT = "I can't tell a comma from a decimal point."
    LEVEL = "I can't tell whether something is raised or lowered."
    STACK = "Something is written above something else, and I may have it out of order."
    CUT_OFF = "The question may run off the edge of the picture."
    SMALL = "The writing is very small."


@dataclass(frozen=True)
class PhotoQuestion:
    """`text` is as a user could have typed it, without the `label`, such as `3` or `3(b)`."""

    text: str
    label: str | None = None
    doubts: tuple[Doubt, ...] = ()

    @property
    def doubtful(self) -> bool:
        return bool(self.doubts)


@dataclass(frozen=True)
class Photo:
    questions: tuple[PhotoQuestion, ...]
