"""Organisers' own puzzles, waiting for the schedule. One stays here until it has been posted."""

import json
from dataclasses import asdict
from sqlite3 import Connection
from typing import NamedTuple

from seqfit import InputError
from seqfit_bot.storage import preferences
from seqfit_bot.storage.records import Riddle
from seqfit_bot.storage.rows import insert, next_number

_LONGEST = 100


class Queued(NamedTuple):
    number: int
    setter: int | None
    riddle: Riddle


def waiting(db: Connection, server: int) -> list[Queued]:
    """In order, less any that is being posted."""
    rows = db.execute(
        """SELECT number, setter, riddle FROM queue WHERE server = :server AND NOT EXISTS (
            SELECT 1 FROM puzzles WHERE server = :server AND number = drawn_as AND state != 'closed'
        ) ORDER BY number""",
        {"server": server},
    )
    return [Queued(number, setter, _riddle(text)) for number, setter, text in rows]


def add(db: Connection, server: int, setter: int, riddle: Riddle) -> tuple[int, int]:
    """Its number, and how many are ahead of it."""
    ahead = waiting(db, server)
    if len(ahead) >= _LONGEST:
        raise InputError(f"The queue is full, with {_LONGEST}.", f"remove {ahead[0].number}")
    preferences.enrol(db, server)
    number, text = next_number(db, "queue", server), json.dumps(asdict(riddle))
    insert(db, "queue", {"server": server, "number": number, "setter": setter, "riddle": text})
    return number, len(ahead)


def remove(db: Connection, server: int, number: int) -> None:
    query = "DELETE FROM queue WHERE server = ? AND number = ?"
    if not db.execute(query, (server, number)).rowcount:
        raise InputError(f"The queue has no number {number}.", "queue")


def draw(db: Connection, server: int, number: int, puzzle: int) -> None:
    query = "UPDATE queue SET drawn_as = ? WHERE server = ? AND number = ?"
    db.execute(query, (puzzle, server, number))


def spend(db: Connection, server: int, puzzle: int) -> None:
    db.execute("DELETE FROM queue WHERE server = ? AND drawn_as = ?", (server, puzzle))


def _riddle(text: str) -> Riddle:
    values = json.loads(text)
    return Riddle(**values | {"hints": tuple(values["hints"])})
