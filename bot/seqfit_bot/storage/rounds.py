"""Stored rounds. A round's questions are puzzles, and its answers are plays."""

from dataclasses import asdict, replace
from sqlite3 import Connection

from seqfit import InputError
from seqfit_bot.storage import plays, preferences, puzzles
from seqfit_bot.storage.records import Play, Puzzle, Round
from seqfit_bot.storage.rows import insert, next_number


def unfinished(db: Connection) -> list[Round]:
    return [Round(**row) for row in db.execute("SELECT * FROM rounds WHERE state != 'ended'")]


def live(db: Connection, server: int) -> Round | None:
    query = "SELECT * FROM rounds WHERE server = ? AND state != 'ended'"
    row = db.execute(query, (server,)).fetchone()
    return Round(**row) if row else None


def start(db: Connection, planned: Round) -> Round:
    if running := live(db, planned.server):
        raise InputError(f"Round {running.number} is still going. Stop it first.", "stop")
    preferences.enrol(db, planned.server)
    numbered = replace(planned, number=next_number(db, "rounds", planned.server))
    insert(db, "rounds", asdict(numbered))
    return numbered


def open_question(db: Connection, question: Puzzle, at: float, closes_at: int) -> None:
    """Start its clock, unless the round was stopped meanwhile."""
    db.execute(
        """UPDATE puzzles SET opened_at = ?, closes_at = ?
        WHERE server = ? AND number = ? AND state = 'unposted'""",
        (at, closes_at, question.server, question.number),
    )


def close_question(db: Connection, question: Puzzle, next_at: int) -> None:
    puzzles.move(db, question, "closed")
    query = "UPDATE rounds SET next_at = ? WHERE server = ? AND number = ?"
    db.execute(query, (next_at, question.server, question.round))


def stop(db: Connection, game: Round) -> None:
    """Its open question is revealed early, so that takes no more answers, however timed."""
    key = (game.server, game.number)
    db.execute("UPDATE rounds SET state = 'stopped' WHERE server = ? AND number = ?", key)
    for question in puzzles.of_round(db, *key):
        if question.state == "unposted":
            puzzles.withdraw(db, question)
    db.execute(
        """UPDATE puzzles SET state = 'closing', opened_at = NULL
        WHERE server = ? AND round = ? AND state = 'open'""",
        key,
    )


def end(db: Connection, game: Round) -> None:
    key = (game.server, game.number)
    db.execute("UPDATE rounds SET state = 'ended' WHERE server = ? AND number = ?", key)
    for question in puzzles.of_round(db, *key):
        if question.state != "closed":
            puzzles.withdraw(db, question)


def answer(
    db: Connection, question: Puzzle, member: int, made_at: float, right: bool, digest: str
) -> Play:
    """One answer each, judged by when it was made: it counts however late it gets here."""
    query = "SELECT * FROM rounds WHERE server = ? AND number = ?"
    game = Round(**db.execute(query, (question.server, question.round)).fetchone())
    if plays.load(db, question, member) != Play():
        raise InputError("You have answered this question already. In a round there is one try.")
    current = puzzles.find(db, question.server, question.number) or question
    if current.withdrawn or current.opened_at is None:
        raise InputError("That question is closed.")
    took = max(made_at - current.opened_at, 0)
    if took > game.seconds:
        raise InputError(f"Too late: that question was open for {game.seconds} seconds.")
    solved = Play(points=game.worth(took), solved_at=int(made_at), took=took)
    return plays.save(db, question, member, solved if right else Play(misses=(digest,)))


def scores(db: Connection, game: Round) -> list[tuple[int, int]]:
    """Each scorer and their points, best first. Of two equal scores, the quicker comes first."""
    rows = db.execute(
        """SELECT member, sum(points) FROM puzzles JOIN plays USING (server, number)
        WHERE server = ? AND round = ? AND points > 0
        GROUP BY member ORDER BY sum(points) DESC, sum(took), member""",
        (game.server, game.number),
    )
    return [(member, points) for member, points in rows]
