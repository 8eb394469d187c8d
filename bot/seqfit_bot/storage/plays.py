"""Stored tries, hints and points. Each function is one transaction, so clicks cannot race."""

from dataclasses import replace
from sqlite3 import Connection

from seqfit import InputError
from seqfit_bot.storage import puzzles
from seqfit_bot.storage.records import TRIES, Play, Puzzle


def playable(db: Connection, puzzle: Puzzle, member: int, now: int) -> Play:
    """The member's play so far, or an InputError that says why they cannot go on."""
    row = db.execute(
        "SELECT * FROM plays WHERE server = ? AND number = ? AND member = ?",
        (puzzle.server, puzzle.number, member),
    ).fetchone()
    play = Play()
    if row:
        play = Play(row["hints"], tuple(row["misses"].split()), row["points"], row["solved_at"])
    current = puzzles.find(db, puzzle.server, puzzle.number)
    if play.solved_at is not None:
        raise InputError(f"You have already solved this one, for {play.points} points.")
    if current is None or not current.is_open(now):
        raise InputError(f"Puzzle {puzzle.number} is closed.")
    if puzzle.riddle.own and puzzle.starter == member:
        raise InputError("You set this puzzle, so you can't play it.")
    if len(play.misses) >= TRIES:
        raise InputError(f"You have used your {TRIES} tries. The answer is shown when it closes.")
    return play


def solve(db: Connection, puzzle: Puzzle, member: int, now: int) -> Play:
    play = playable(db, puzzle, member, now)
    points = puzzle.riddle.worth(play.hints)
    return _save(db, puzzle, member, replace(play, points=points, solved_at=now))


def miss(db: Connection, puzzle: Puzzle, member: int, now: int, digest: str) -> Play:
    play = playable(db, puzzle, member, now)
    if digest in play.misses:
        raise InputError("You have tried that one already, so it did not cost a try.")
    return _save(db, puzzle, member, replace(play, misses=(*play.misses, digest)))


def take_hint(db: Connection, puzzle: Puzzle, member: int, now: int, wanted: int | None) -> Play:
    """Pay for hints up to number `wanted`, so that a double click pays once; None is the next."""
    play = playable(db, puzzle, member, now)
    reached = play.hints + 1 if wanted is None else max(play.hints, min(wanted, play.hints + 1))
    return _save(db, puzzle, member, replace(play, hints=min(reached, len(puzzle.riddle.hints))))


def solvers(db: Connection, puzzle: Puzzle) -> list[tuple[int, int]]:
    """Each solver and their points, first solver first."""
    rows = db.execute(
        """SELECT member, points FROM plays WHERE server = ? AND number = ?
        AND solved_at IS NOT NULL ORDER BY solved_at, rowid""",
        (puzzle.server, puzzle.number),
    )
    return [(member, points) for member, points in rows]


def solves(db: Connection, server: int) -> list[tuple[int, int, int]]:
    """Member, points and moment of every solve in the server."""
    query = "SELECT member, points, solved_at FROM plays WHERE server = ? AND solved_at IS NOT NULL"
    return [(member, points, moment) for member, points, moment in db.execute(query, (server,))]


def erase(db: Connection, member: int) -> None:
    db.execute("DELETE FROM plays WHERE member = ?", (member,))
    db.execute("UPDATE puzzles SET starter = NULL WHERE starter = ?", (member,))


def _save(db: Connection, puzzle: Puzzle, member: int, play: Play) -> Play:
    key = (puzzle.server, puzzle.number, member)
    db.execute(
        "INSERT OR REPLACE INTO plays VALUES (?, ?, ?, ?, ?, ?, ?)",
        (*key, play.hints, " ".join(play.misses), play.points, play.solved_at),
    )
    return play
