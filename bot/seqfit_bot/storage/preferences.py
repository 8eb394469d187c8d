"""What each server has chosen."""

import re
from collections.abc import Callable
from dataclasses import asdict, dataclass
from datetime import UTC, date, datetime, time, timedelta
from sqlite3 import Connection
from typing import Literal
from zoneinfo import ZoneInfo

from seqfit_bot.images.picture import ThemeName
from seqfit_bot.storage.rows import insert

EVERY_DAY = "0123456"  # weekdays, with 0 for Monday
PREFIX_RULE = "a prefix is 1 to 5 characters, with no space and none of @ # < / \\ | or a backtick"


def is_prefix(text: str) -> bool:
    return text.isprintable() and re.fullmatch(r"[^\s@#</\\|`]{1,5}", text) is not None


@dataclass(frozen=True)
class Preferences:
    """None leaves the choice to the bot's owner."""

    server: int
    prefix: str | None = None
    theme: ThemeName | None = None
    start: int = 1
    spoilers: bool = False
    club: bool = True
    zone: str = "UTC"
    daily_channel: int | None = None  # None: no daily puzzle
    daily_time: str = "09:00"
    daily_level: str = "medium"
    daily_since: int = 0  # no puzzle is owed for a time before the schedule was set
    daily_days: str = EVERY_DAY
    ranked: Literal["organisers", "all"] = "organisers"  # whose puzzles earn points
    threads: bool = False
    ping: int | None = None  # a role, as is the next
    organisers: int | None = None
    left_at: int | None = None  # when the bot was found to have been removed

    def local_day(self, moment: int) -> date:
        return datetime.fromtimestamp(moment, ZoneInfo(self.zone)).date()

    def daily_moment(self, day: date) -> int:
        """When that day's puzzle is due.

        A time that the clocks skip falls an hour later; one that they repeat is its first.
        """
        local = datetime.combine(day, time.fromisoformat(self.daily_time), ZoneInfo(self.zone))
        return int(local.astimezone(UTC).timestamp())

    def latest_daily(self, now: int) -> date:
        """The last day whose puzzle has fallen due."""
        day = self.local_day(now)
        while self.daily_moment(day) > now or str(day.weekday()) not in self.daily_days:
            day -= timedelta(days=1)
        return day

    def daily_after(self, day: date) -> date:
        """The next day with a puzzle."""
        week = (day + timedelta(days=ahead) for ahead in range(1, 8))
        return next(later for later in week if str(later.weekday()) in self.daily_days)


def load(db: Connection, server: int) -> Preferences:
    row = db.execute("SELECT * FROM servers WHERE server = ?", (server,)).fetchone()
    return Preferences(**row) if row else Preferences(server)


def with_daily_puzzles(db: Connection) -> list[Preferences]:
    rows = db.execute("SELECT * FROM servers WHERE daily_channel IS NOT NULL AND club")
    return [Preferences(**row) for row in rows]


def change(db: Connection, server: int, edit: Callable[[Preferences], Preferences]) -> Preferences:
    changed = edit(load(db, server))
    insert(db, "servers", asdict(changed), "REPLACE")
    return changed


def enrol(db: Connection, server: int) -> None:
    """Before storing anything for a server: only one with a row here is watched for removal."""
    insert(db, "servers", asdict(Preferences(server)), "IGNORE")
