"""Seasons and their winners. A server is in season 1 until an organiser starts another."""

from sqlite3 import Connection
from typing import NamedTuple

from seqfit_bot.storage import preferences
from seqfit_bot.storage.rows import insert

_PLACES = 3


class Season(NamedTuple):
    number: int
    name: str = ""


class Winner(NamedTuple):
    place: int
    member: int
    points: int


def current(db: Connection, server: int) -> Season:
    query = "SELECT number, name FROM seasons WHERE server = ? ORDER BY number DESC"
    row = db.execute(query, (server,)).fetchone()
    return Season(*row) if row else Season(1)


def past(db: Connection, server: int) -> dict[Season, list[Winner]]:
    """The latest first."""
    names = dict(db.execute("SELECT number, name FROM seasons WHERE server = ?", (server,)))
    query = """SELECT place, member, points FROM winners WHERE server = ? AND season = ?
        ORDER BY place, member"""
    return {
        Season(number, names.get(number, "")): [
            Winner(*row) for row in db.execute(query, (server, number))
        ]
        for number in range(current(db, server).number - 1, 0, -1)
    }


def begin(db: Connection, server: int, name: str) -> tuple[Season, Season]:
    """The season before and after. One in which nobody scored is renamed, not ended."""
    preferences.enrol(db, server)
    old = current(db, server)
    kept = db.execute(
        """INSERT INTO winners SELECT * FROM (
            SELECT server, season, member, rank() OVER (ORDER BY sum(points) DESC) AS place,
            sum(points) FROM plays WHERE server = ? AND season = ? AND points > 0 GROUP BY member
        ) WHERE place <= ?""",
        (server, old.number, _PLACES),
    )
    new = Season(old.number + 1, name) if kept.rowcount else Season(old.number, name or old.name)
    insert(db, "seasons", {"server": server, **new._asdict()}, "REPLACE")
    return old, new
