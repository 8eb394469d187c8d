"""Stored puzzles. Each function is one transaction's worth of work."""

import json
from dataclasses import asdict, fields
from sqlite3 import Connection, Row
from typing import Any

from seqfit import InputError
from seqfit_bot.storage.records import Puzzle, Riddle, State

_OPEN_PER_SERVER = 20


def find(db: Connection, server: int, number: int) -> Puzzle | None:
    query = "SELECT * FROM puzzles WHERE server = ? AND number = ?"
    row = db.execute(query, (server, number)).fetchone()
    return _puzzle(row) if row else None


def in_play(db: Connection, server: int) -> list[Puzzle]:
    """Those not yet closed, oldest first."""
    query = "SELECT * FROM puzzles WHERE server = ? AND state != 'closed' ORDER BY number"
    return [_puzzle(row) for row in db.execute(query, (server,))]


def needing_a_post(db: Connection, now: int) -> list[Puzzle]:
    query = """SELECT * FROM puzzles WHERE state != 'closed'
        AND (state != 'open' OR closes_at <= ?) ORDER BY number"""
    return [_puzzle(row) for row in db.execute(query, (now,))]


def last_daily(db: Connection, server: int) -> str:
    query = "SELECT max(day) FROM puzzles WHERE server = ?"
    return db.execute(query, (server,)).fetchone()[0] or ""


def add_daily(db: Connection, puzzle: Puzzle) -> None:
    if puzzle.day and puzzle.day > last_daily(db, puzzle.server):
        _insert(db, puzzle)


def start(db: Connection, puzzle: Puzzle, by_organiser: bool, now: int) -> int:
    """Store a puzzle that someone asked for, and give its number."""
    opened = [other for other in in_play(db, puzzle.server) if other.is_open(now)]
    theirs = [other.number for other in opened if other.starter == puzzle.starter]
    if theirs and not by_organiser:
        raise InputError(
            f"Your puzzle {theirs[0]} is still open. Close it before you start another.",
            f"close {theirs[0]}",
        )
    if len(opened) >= _OPEN_PER_SERVER:
        raise InputError(
            f"{_OPEN_PER_SERVER} puzzles are open here, which is the limit. Close one first.",
            f"close {opened[0].number}",
        )
    return _insert(db, puzzle)


def move(db: Connection, puzzle: Puzzle, state: State) -> None:
    """Only forwards: a puzzle closed while its post was on the way stays closed."""
    db.execute(
        """UPDATE puzzles SET state = :state WHERE server = :server AND number = :number
        AND state != 'closed' AND (:state != 'open' OR state = 'unposted')""",
        {"state": state, "server": puzzle.server, "number": puzzle.number},
    )


def _insert(db: Connection, puzzle: Puzzle) -> int:
    query = "SELECT coalesce(max(number), 0) + 1 FROM puzzles WHERE server = ?"
    number: int = db.execute(query, (puzzle.server,)).fetchone()[0]
    values = asdict(puzzle) | asdict(puzzle.riddle)
    db.execute(
        """INSERT INTO puzzles VALUES (:server, :number, :channel, :state, :closes_at, :starter,
        :day, :task, :level, :terms, :start, :answer, :hints, :explanation, :own)""",
        values | {"number": number, "hints": json.dumps(puzzle.riddle.hints)},
    )
    return number


def _puzzle(row: Row) -> Puzzle:
    values: dict[str, Any] = dict(row) | {"hints": tuple(json.loads(row["hints"]))}
    riddle = Riddle(**{field.name: values.pop(field.name) for field in fields(Riddle)})
    return Puzzle(**values, riddle=riddle)
