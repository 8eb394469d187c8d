"""Where the club is played, and who is asking there."""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

from seqfit import InputError
from seqfit_bot.replies.model import Reply


@dataclass(frozen=True)
class Caller:
    member: int
    server: int | None = None  # None in a DM, and in a server that the bot has not joined
    channel: int = 0
    organiser: bool = False
    prefix: str = "!"
    private: bool = False  # nobody else sees the reply
    exposed: bool = False  # everyone can still read what was typed
    draw: bool = True
    roles: frozenset[int] = frozenset()
    by_role: bool = False  # an organiser through the club's role alone, without Manage Server
    made_at: float | None = None  # when they pressed or sent it, by the clock of `Posted.at`

    def must_organise(self, deed: str) -> None:
        if not self.organiser:
            raise InputError(
                f"Only an organiser can {deed}: it takes Manage Server or the organisers' role.",
                example="",
            )


class Posted(NamedTuple):
    id: int  # also the channel id of a thread opened on it
    at: float  # by the platform's clock, which may differ from `Platform.now`


class UndeliverableError(Exception):
    """The channel is gone or closed to the bot, so trying again would not help."""


class Platform(Protocol):
    """What the club needs from wherever it is played."""

    sets_prefix: bool

    def now(self) -> int: ...

    def owns(self, server: int) -> bool:
        """Whether this process speaks for the server."""

    def is_in(self, server: int) -> bool | None:
        """Whether the bot is a member, as it still is in an outage. None if it cannot be sure."""

    async def may_post(self, server: int, channel: int) -> bool: ...

    async def post(self, server: int, channel: int, reply: Reply, key: str) -> Posted:
        """Send a message unasked. Sending it twice under one key shows it once."""

    async def edit(self, server: int, channel: int, post: int, reply: Reply) -> None: ...

    async def open_thread(self, server: int, channel: int, post: int, name: str) -> None: ...

    async def names(self, server: int, members: list[int]) -> dict[int, str]: ...

    def role_text(self, role: int) -> str: ...

    def channel_text(self, channel: int) -> str: ...

    def moment_text(self, moment: int) -> str:
        """To follow a word such as "closes"."""
