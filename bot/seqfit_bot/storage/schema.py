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

# Each default keeps what the first format meant: its puzzles score for all, in season 1.
_ROUNDS_AND_SEASONS = (
    # Every server with anything stored has a row here, so that its removal is noticed.
    """INSERT OR IGNORE INTO servers
        SELECT DISTINCT server, NULL, NULL, 1, 0, 1, 'UTC', NULL, '09:00', 'medium', 0
        FROM puzzles""",
    "ALTER TABLE servers ADD COLUMN daily_days TEXT NOT NULL DEFAULT '0123456'",
    "ALTER TABLE servers ADD COLUMN ranked TEXT NOT NULL DEFAULT 'organisers'",
    "ALTER TABLE servers ADD COLUMN threads INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE servers ADD COLUMN ping INTEGER",
    "ALTER TABLE servers ADD COLUMN organisers INTEGER",
    "ALTER TABLE servers ADD COLUMN left_at INTEGER",
    "ALTER TABLE puzzles ADD COLUMN asked INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE puzzles ADD COLUMN scoring TEXT NOT NULL DEFAULT 'all'",
    "ALTER TABLE puzzles ADD COLUMN post INTEGER",
    "ALTER TABLE puzzles ADD COLUMN round INTEGER",
    "ALTER TABLE puzzles ADD COLUMN opened_at REAL",
    "ALTER TABLE puzzles ADD COLUMN withdrawn INTEGER NOT NULL DEFAULT 0",
    "CREATE INDEX puzzles_by_round ON puzzles (server, round) WHERE round IS NOT NULL",
    "ALTER TABLE plays ADD COLUMN hinted_at INTEGER",
    "ALTER TABLE plays ADD COLUMN took REAL",
    "ALTER TABLE plays ADD COLUMN season INTEGER NOT NULL DEFAULT 1",
    """CREATE TABLE rounds (
        server INTEGER NOT NULL,
        number INTEGER NOT NULL,
        channel INTEGER NOT NULL,
        level TEXT NOT NULL,
        questions INTEGER NOT NULL,
        seconds INTEGER NOT NULL,
        next_at INTEGER NOT NULL,
        state TEXT NOT NULL,
        PRIMARY KEY (server, number)
    )""",
    "CREATE INDEX rounds_in_play ON rounds (server) WHERE state != 'ended'",
    """CREATE TABLE queue (
        server INTEGER NOT NULL,
        number INTEGER NOT NULL,
        setter INTEGER,
        riddle TEXT NOT NULL,
        drawn_as INTEGER,
        PRIMARY KEY (server, number)
    )""",
    """CREATE TABLE seasons (
        server INTEGER NOT NULL,
        number INTEGER NOT NULL,
        name TEXT NOT NULL,
        PRIMARY KEY (server, number)
    )""",
    """CREATE TABLE winners (
        server INTEGER NOT NULL,
        season INTEGER NOT NULL,
        member INTEGER NOT NULL,
        place INTEGER NOT NULL,
        points INTEGER NOT NULL,
        PRIMARY KEY (server, season, member)
    )""",
)

# A file's version is the number of these that it has had.
MIGRATIONS: tuple[tuple[str, ...], ...] = (_FIRST_RELEASE, _ROUNDS_AND_SEASONS)
