"""Questions too long to fit inside a button, kept so that the button outlives a restart."""

from contextlib import suppress
from hashlib import sha256
from sqlite3 import Connection

from seqfit_bot.storage.database import Database, StorageError

_KEPT_SECONDS = 30 * 86_400
_STORED = 20_000
_STORED_CHARACTERS = 20_000
_REMEMBERED_CHARACTERS = 4 * 2**20


class ButtonTexts:
    """Recent ones are in memory too, which is all there is when storage fails."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._recent: dict[str, str] = {}
        self._size = 0

    def remember(self, text: str) -> str:
        """The text's key."""
        key = sha256(text.encode()).hexdigest()[:32]
        if self._recent.pop(key, None) is None:
            self._size += _weight(text)
        self._recent[key] = text
        while self._size > _REMEMBERED_CHARACTERS:
            self._size -= _weight(self._recent.pop(next(iter(self._recent))))
        return key

    async def store(self, keys: set[str], now: int) -> None:
        texts = {key: self._recent[key] for key in keys if key in self._recent}
        kept = {key: text for key, text in texts.items() if len(text) <= _STORED_CHARACTERS}
        if kept:
            with suppress(StorageError):
                await self._database.write(_save, kept, now)

    async def recall(self, key: str) -> str | None:
        if key in self._recent:
            return self._recent[key]
        with suppress(StorageError):
            return await self._database.read(_load, key)
        return None


def any_expired(db: Connection, now: int) -> bool:
    query = "SELECT 1 FROM questions WHERE saved_at < ?"
    return db.execute(query, (now - _KEPT_SECONDS,)).fetchone() is not None


def purge(db: Connection, now: int) -> None:
    db.execute("DELETE FROM questions WHERE saved_at < ?", (now - _KEPT_SECONDS,))


def _weight(text: str) -> int:
    return len(text) + 1_000  # so that the number of short ones is bounded too


def _save(db: Connection, texts: dict[str, str], now: int) -> None:
    rows = [(key, text, now) for key, text in texts.items()]
    db.executemany("INSERT OR REPLACE INTO questions VALUES (?, ?, ?)", rows)
    db.execute(
        "DELETE FROM questions WHERE rowid <= (SELECT max(rowid) FROM questions) - ?", (_STORED,)
    )


def _load(db: Connection, key: str) -> str | None:
    row = db.execute("SELECT text FROM questions WHERE key = ?", (key,)).fetchone()
    return str(row[0]) if row else None
