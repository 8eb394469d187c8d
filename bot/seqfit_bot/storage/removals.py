"""Servers that have removed the bot."""

from sqlite3 import Connection

# Plays come before the puzzles that they refer to.
_TABLES = ("plays", "puzzles", "rounds", "queue", "seasons", "winners", "servers")


def left_at(db: Connection) -> dict[int, int | None]:
    """Every server with anything stored, and when the bot left it."""
    return dict(db.execute("SELECT server, left_at FROM servers"))


def mark(db: Connection, server: int, moment: int | None) -> None:
    db.execute("UPDATE servers SET left_at = ? WHERE server = ?", (moment, server))


def delete(db: Connection, server: int) -> None:
    for table in _TABLES:
        db.execute(f"DELETE FROM {table} WHERE server = ?", (server,))  # noqa: S608
