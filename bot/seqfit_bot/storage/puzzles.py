"""Stored puzzles. Each function is one transaction's worth of work."""

import json
from dataclasses import asdict, fields, replace
from sqlite3 import Connection, Row
from typing import Any

from seqfit import InputError
from seqfit_bot.storage import preferences, queue
from seqfit_bot.storage.records import Puzzle, Riddle, State
from seqfit_bot.storage.rows import insert, next_number

_OPEN_PER_SERVER = 20
_NOT_REPEATED = 200


def find(db: Connection, server: int, number: int) -> Puzzle | None:
    return next(iter(_where(db, "server = ? AND number = ?", server, number)), None)


def in_play(db: Connection, server: int) -> list[Puzzle]:
    """Those not yet closed, oldest first."""
    return _where(db, "server = ? AND state != 'closed'", server)


def of_round(db: Connection, server: int, number: int) -> list[Puzzle]:
    return _where(db, "server = ? AND round = ?", server, number)


def needing_a_post(db: Connection, now: int) -> list[Puzzle]:
    """A round posts its own questions."""
    due = "state != 'closed' AND round IS NULL AND (state != 'open' OR closes_at <= ?)"
    return _where(db, due, now)


def not_to_repeat(db: Connection, server: int) -> list[Riddle]:
    """The latest, and any that is open or queued, whose answer a twin would give away."""
    first = next_number(db, "puzzles", server) - _NOT_REPEATED
    posed = _where(db, "server = ? AND number >= ?", server, first) + in_play(db, server)
    return [puzzle.riddle for puzzle in posed] + [row.riddle for row in queue.waiting(db, server)]


def last_daily(db: Connection, server: int) -> str:
    query = "SELECT max(day) FROM puzzles WHERE server = ?"
    return db.execute(query, (server,)).fetchone()[0] or ""


def add_daily(db: Connection, puzzle: Puzzle, queued: int | None) -> None:
    if puzzle.day and puzzle.day > last_daily(db, puzzle.server):
        number = add(db, puzzle).number
        if queued is not None:
            queue.draw(db, puzzle.server, queued, number)


def start(db: Connection, puzzle: Puzzle, by_organiser: bool, now: int) -> Puzzle:
    """Store a puzzle that someone asked for. Practice cannot crowd out the ranked ones."""
    opened = [other for other in in_play(db, puzzle.server) if other.is_open(now)]
    seen = [other for other in opened if not other.is_unseen(now)]
    theirs = [other.number for other in seen if other.started_by(puzzle.starter or 0)]
    if theirs and not by_organiser:
        raise InputError(
            f"Your puzzle {theirs[0]} is still open. Close it before you start another.",
            f"close {theirs[0]}",
        )
    counted = [other for other in opened if not by_organiser or other.scoring != "nobody"]
    if len(counted) >= _OPEN_PER_SERVER:
        raise InputError(
            f"{_OPEN_PER_SERVER} puzzles are open here, which is the limit. Close one first.",
            f"close {counted[0].number}",
        )
    return add(db, puzzle)


def add(db: Connection, puzzle: Puzzle) -> Puzzle:
    preferences.enrol(db, puzzle.server)
    puzzle = replace(puzzle, number=next_number(db, "puzzles", puzzle.server))
    values = asdict(puzzle)
    values |= values.pop("riddle") | {"hints": json.dumps(puzzle.riddle.hints)}
    insert(db, "puzzles", values)
    return puzzle


def move(db: Connection, puzzle: Puzzle, state: State, post: int | None = None) -> None:
    """Only forwards: a puzzle closed while its post was on the way stays closed."""
    key = (puzzle.server, puzzle.number)
    db.execute(
        """UPDATE puzzles SET state = :state, post = coalesce(post, :post)
        WHERE server = :server AND number = :number
        AND state != 'closed' AND (:state != 'open' OR state != 'closing')""",
        {"state": state, "post": post, "server": puzzle.server, "number": puzzle.number},
    )
    queue.spend(db, *key)
    if state == "closed":
        _drop_aliases(db, puzzle)


def withdraw(db: Connection, puzzle: Puzzle) -> None:
    """Close a puzzle that never reached its channel. A queued one keeps its place,
    unless someone has played it after all."""
    key = (puzzle.server, puzzle.number)
    if db.execute("SELECT 1 FROM plays WHERE server = ? AND number = ?", key).fetchone():
        queue.spend(db, *key)
    db.execute(
        """UPDATE puzzles SET state = 'closed', withdrawn = 1
        WHERE server = ? AND number = ? AND state != 'closed'""",
        key,
    )
    _drop_aliases(db, puzzle)


def close_by(db: Connection, puzzle: Puzzle, moment: int) -> None:
    query = "UPDATE puzzles SET closes_at = min(closes_at, ?) WHERE server = ? AND number = ?"
    db.execute(query, (moment, puzzle.server, puzzle.number))


def _drop_aliases(db: Connection, puzzle: Puzzle) -> None:
    key = (puzzle.server, puzzle.number)
    db.execute("DELETE FROM plays WHERE server = ? AND number = ? AND member < 0", key)
    db.execute(
        "UPDATE puzzles SET starter = NULL WHERE server = ? AND number = ? AND starter < 0", key
    )


def _where(db: Connection, condition: str, *values: int) -> list[Puzzle]:
    # Sorted here: ORDER BY would make SQLite read a server's every puzzle, not the partial index.
    rows = db.execute(f"SELECT * FROM puzzles WHERE {condition}", values)  # noqa: S608
    return sorted(map(_puzzle, rows), key=lambda puzzle: puzzle.number)


def _puzzle(row: Row) -> Puzzle:
    values: dict[str, Any] = dict(row) | {"hints": tuple(json.loads(row["hints"]))}
    riddle = Riddle(**{field.name: values.pop(field.name) for field in fields(Riddle)})
    return Puzzle(**values, riddle=riddle)
