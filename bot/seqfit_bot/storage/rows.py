"""Statements that several tables share. Table and column names come from the code alone."""

from collections.abc import Mapping
from sqlite3 import Connection
from typing import Literal


def insert(
    db: Connection,
    table: str,
    values: Mapping[str, object],
    on_conflict: Literal["ABORT", "REPLACE", "IGNORE"] = "ABORT",
) -> None:
    columns, slots = ", ".join(values), ", ".join("?" * len(values))
    statement = f"INSERT OR {on_conflict} INTO {table} ({columns}) VALUES ({slots})"  # noqa: S608
    db.execute(statement, tuple(values.values()))


def next_number(db: Connection, table: str, server: int) -> int:
    query = f"SELECT coalesce(max(number), 0) + 1 FROM {table} WHERE server = ?"  # noqa: S608
    return int(db.execute(query, (server,)).fetchone()[0])
