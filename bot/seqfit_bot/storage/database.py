"""The SQLite file: opening it safely, migrating it, and keeping it off the event loop."""

import asyncio
import logging
import sqlite3
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from typing import Concatenate, ParamSpec, TypeVar

from seqfit_bot.storage.schema import APPLICATION_ID, MIGRATIONS

log = logging.getLogger("seqfit")
P = ParamSpec("P")
T = TypeVar("T")
Query = Callable[Concatenate[sqlite3.Connection, P], T]

_DAMAGED = "its data file is damaged or is not seqfit's. I have left the file untouched"
_NEWER = "its data file was written by a newer seqfit. I have left the file untouched"
_CAUSES = {
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_NOTADB: _DAMAGED,
    sqlite3.SQLITE_FULL: "the disk is full",
    sqlite3.SQLITE_BUSY: "another program has locked its data file",
}
_UNWRITABLE = "its data folder cannot be written to"
# The rollback journal, not WAL: all data then lives in one file, which is simple to back up.
# Deleting the journal is what commits, and only EXTRA syncs that deletion: with FULL, a power
# cut can bring the journal back and undo the change. On macOS only fullfsync reaches the disk.
_PRAGMAS = ("synchronous = EXTRA", "fullfsync = ON", "foreign_keys = ON", "secure_delete = ON")


class StorageError(Exception):
    """The message is for the asker, and names no path."""

    def __init__(self, cause: str) -> None:
        super().__init__(
            f"The club is out of action because {cause}. Nothing was changed. "
            "Please tell whoever runs this bot; solving sequences still works."
        )
        self.cause = cause


class Database:
    """Each query is a function of a connection, run as one transaction on one thread."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="seqfit-database")
        self._connection: sqlite3.Connection | None = None
        self._refusal: str | None = None
        self._logged: str | None = None

    async def read(self, query: Query[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        """Before the first write there is no file, and reading does not make one."""
        return await self._run(lambda db: query(db, *args, **kwargs), writing=False)

    async def write(self, query: Query[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        """Returns once the change is on disk."""
        return await self._run(lambda db: query(db, *args, **kwargs), writing=True)

    async def close(self) -> None:
        await asyncio.get_running_loop().run_in_executor(self._thread, self._disconnect)
        self._thread.shutdown()

    async def _run(self, query: Callable[[sqlite3.Connection], T], writing: bool) -> T:
        loop = asyncio.get_running_loop()
        return await loop.run_in_executor(self._thread, self._guarded, query, writing)

    def _guarded(self, query: Callable[[sqlite3.Connection], T], writing: bool) -> T:
        try:
            if self._refusal:
                raise StorageError(self._refusal)
            if self._connection is None and not writing and not self._path.exists():
                with closing(_opened(":memory:")) as db:
                    return query(db)
            self._connection = self._connection or self._connect()
            with self._connection as db:
                db.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
                return query(db)
        except StorageError as error:
            raise self._failure(error.cause) from None
        except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
            raise
        except (sqlite3.Error, OSError) as error:
            code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            raise self._failure(_CAUSES.get(code, _UNWRITABLE)) from None

    def _failure(self, cause: str) -> StorageError:
        if cause in (_DAMAGED, _NEWER):
            self._refusal = cause
            self._disconnect()
        if cause != self._logged:
            self._logged = cause
            log.error("The club is out of action because %s: %s", cause, self._path)
        return StorageError(cause)

    def _connect(self) -> sqlite3.Connection:
        self._path.parent.mkdir(parents=True, exist_ok=True)
        return _opened(str(self._path))

    def _disconnect(self) -> None:
        if self._connection is not None:
            self._connection.close()
            self._connection = None


def _opened(location: str) -> sqlite3.Connection:
    db = sqlite3.connect(location, isolation_level=None, timeout=2)
    try:
        db.row_factory = sqlite3.Row
        for pragma in _PRAGMAS:
            db.execute(f"PRAGMA {pragma}")
        if _checked_version(db) < len(MIGRATIONS):
            _migrate(db)
    except BaseException:
        db.close()
        raise
    return db


def _checked_version(db: sqlite3.Connection) -> int:
    """Only reads, so a file that is refused stays as it was."""
    version: int = db.execute("PRAGMA user_version").fetchone()[0]
    if version > len(MIGRATIONS):
        raise StorageError(_NEWER)
    ours = db.execute("PRAGMA application_id").fetchone()[0] == APPLICATION_ID and version > 0
    blank = not version and not db.execute("SELECT 1 FROM sqlite_master").fetchone()
    if not (ours or blank) or db.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
        raise StorageError(_DAMAGED)
    return version


def _migrate(db: sqlite3.Connection) -> None:
    """All pending migrations or none."""
    with db:
        db.execute("BEGIN IMMEDIATE")
        # Read again under the lock: another shard's process may have been first.
        for migration in MIGRATIONS[_checked_version(db) :]:
            for statement in migration:
                db.execute(statement)
        db.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        db.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
