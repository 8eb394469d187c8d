"""Stored tries, hints and points. Each function is one transaction, so clicks cannot race."""

from dataclasses import asdict, fields, replace
from sqlite3 import Connection
from typing import NamedTuple

from seqfit import InputError
from seqfit_bot.storage import puzzles, seasons
from seqfit_bot.storage.records import TRIES, Play, Puzzle, alias
from seqfit_bot.storage.rows import insert


class Solve(NamedTuple):
    member: int
    points: int
    moment: int
    season: int


def load(db: Connection, puzzle: Puzzle, member: int) -> Play:
    query = "SELECT * FROM plays WHERE server = ? AND number = ? AND member IN (?, ?)"
    row = db.execute(query, _key(puzzle, member)).fetchone()
    if row is None:
        return Play()
    values = {field.name: row[field.name] for field in fields(Play)}
    return replace(Play(**values), misses=tuple(row["misses"].split()))


def save(db: Connection, puzzle: Puzzle, member: int, play: Play) -> Play:
    query = "DELETE FROM plays WHERE server = ? AND number = ? AND member IN (?, ?)"
    db.execute(query, _key(puzzle, member))
    key = {"server": puzzle.server, "number": puzzle.number, "member": member}
    season = seasons.current(db, puzzle.server).number
    insert(db, "plays", key | asdict(play) | {"misses": " ".join(play.misses), "season": season})
    return play


def playable(db: Connection, puzzle: Puzzle, member: int, now: int) -> Play:
    """The member's play so far, or an InputError that says why they cannot go on."""
    play, number = load(db, puzzle, member), puzzle.number
    current = puzzles.find(db, puzzle.server, number)
    if play.solved_at is not None:
        earned = f", for {play.points} points" if play.points else ""
        raise InputError(f"You have already solved puzzle {number}{earned}.")
    if current is None or not current.is_open(now):
        raise InputError(f"Puzzle {number} is closed.")
    if puzzle.riddle.own and puzzle.started_by(member):
        raise InputError(f"You set this puzzle, number {number}, so you can't play it.")
    if len(play.misses) >= TRIES:
        raise InputError(
            f"You have used your {TRIES} tries at puzzle {number}. "
            "The answer is shown when it closes."
        )
    return play


def solve(db: Connection, puzzle: Puzzle, member: int, now: int) -> Play:
    play = playable(db, puzzle, member, now)
    points = puzzle.riddle.worth(play.hints) if puzzle.scores_for(member) else 0
    return save(db, puzzle, member, replace(play, points=points, solved_at=now))


def miss(db: Connection, puzzle: Puzzle, member: int, now: int, digest: str) -> Play:
    play = playable(db, puzzle, member, now)
    if digest in play.misses:
        raise InputError(
            f"You have tried that on puzzle {puzzle.number} already, so it did not cost a try."
        )
    return save(db, puzzle, member, replace(play, misses=(*play.misses, digest)))


def take_hint(db: Connection, puzzle: Puzzle, member: int, now: int, wanted: int | None) -> Play:
    """Pay for hints up to number `wanted`, so that a double click pays once; None is the next."""
    play = playable(db, puzzle, member, now)
    if play.hints >= min(len(puzzle.riddle.hints), play.hints + 1 if wanted is None else wanted):
        return play
    return save(db, puzzle, member, replace(play, hints=play.hints + 1, hinted_at=now))


def last_unused_hint(db: Connection, puzzle: Puzzle, closer: int) -> int | None:
    """When a hint was last taken by someone else who can still answer."""
    rows = db.execute(
        """SELECT hinted_at, misses FROM plays WHERE server = ? AND number = ?
        AND member NOT IN (?, ?) AND solved_at IS NULL AND hinted_at IS NOT NULL""",
        _key(puzzle, closer),
    )
    return max((at for at, misses in rows if len(misses.split()) < TRIES), default=None)


def solvers(db: Connection, puzzle: Puzzle) -> list[tuple[int, int]]:
    """Each solver and their points, first solver first."""
    rows = db.execute(
        """SELECT member, points FROM plays WHERE server = ? AND number = ?
        AND member > 0 AND solved_at IS NOT NULL ORDER BY took, solved_at, rowid""",
        (puzzle.server, puzzle.number),
    )
    return [(member, points) for member, points in rows]


def solves(db: Connection, server: int) -> list[Solve]:
    """Every solve in the server that earned points."""
    query = "SELECT member, points, solved_at, season FROM plays WHERE server = ? AND points > 0"
    return [Solve(*row) for row in db.execute(query, (server,))]


def erase(db: Connection, member: int) -> None:
    """What is still in play stays under an alias, with no points, so there is no second chance."""
    db.create_function("alias", 2, alias)
    for statement in (
        """UPDATE plays SET member = alias(server, member), points = 0 WHERE member = ?
        AND (server, number) IN (SELECT server, number FROM puzzles WHERE state != 'closed')""",
        "DELETE FROM plays WHERE member = ?",
        """UPDATE puzzles SET starter = CASE WHEN state != 'closed' THEN alias(server, starter) END
        WHERE starter = ?""",
        "UPDATE queue SET setter = alias(server, setter) WHERE setter = ?",
        "DELETE FROM winners WHERE member = ?",
    ):
        db.execute(statement, (member,))


def _key(puzzle: Puzzle, member: int) -> tuple[int, int, int, int]:
    return puzzle.server, puzzle.number, member, alias(puzzle.server, member)
