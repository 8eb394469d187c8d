"""The stored format. A released migration is never edited: a change appends a new one."""

APPLICATION_ID = int.from_bytes(b"SQFT")

_FIRST_RELEASE = (
    """CREATE TABLE servers (
        server INTEGER PRIMARY KEY,
        prefix TEXT,
        theme TEXT,
        start INTEGER NOT NULL,
        spoilers INTEGER NOT NULL,
        club INTEGER NOT NULL,
        zone TEXT NOT NULL,
        daily_channel INTEGER,
        daily_time TEXT NOT NULL,
        daily_level TEXT NOT NULL,
        daily_since INTEGER NOT NULL
    )""",
    """CREATE TABLE puzzles (
        server INTEGER NOT NULL,
        number INTEGER NOT NULL,
        channel INTEGER NOT NULL,
        state TEXT NOT NULL,
        closes_at INTEGER NOT NULL,
        starter INTEGER,
        day TEXT,
        task TEXT NOT NULL,
        level TEXT NOT NULL,
        terms TEXT NOT NULL,
        start INTEGER NOT NULL,
        answer TEXT NOT NULL,
        hints TEXT NOT NULL,
        explanation TEXT NOT NULL,
        own INTEGER NOT NULL,
        PRIMARY KEY (server, number),
        UNIQUE (server, day)
    )""",
    "CREATE INDEX puzzles_in_play ON puzzles (server) WHERE state != 'closed'",
    """CREATE TABLE plays (
        server INTEGER NOT NULL,
        number INTEGER NOT NULL,
        member INTEGER NOT NULL,
        hints INTEGER NOT NULL,
        misses TEXT NOT NULL,
        points INTEGER NOT NULL,
        solved_at INTEGER,
        PRIMARY KEY (server, number, member),
        FOREIGN KEY (server, number) REFERENCES puzzles
    )""",
    """CREATE TABLE questions (
        key TEXT PRIMARY KEY,
        text TEXT NOT NULL,
        saved_at INTEGER NOT NULL
    )""",
    "CREATE INDEX questions_by_age ON questions (saved_at)",
)

# A file's version is the number of these that it has had.
MIGRATIONS: tuple[tuple[str, ...], ...] = (_FIRST_RELEASE,)
