-- A store in format 1. Every later release must open it whole, so this file is never edited.
PRAGMA application_id = 1397835348;
PRAGMA user_version = 1;
CREATE TABLE servers (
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
);
CREATE TABLE puzzles (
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
);
CREATE INDEX puzzles_in_play ON puzzles (server) WHERE state != 'closed';
CREATE TABLE plays (
    server INTEGER NOT NULL,
    number INTEGER NOT NULL,
    member INTEGER NOT NULL,
    hints INTEGER NOT NULL,
    misses TEXT NOT NULL,
    points INTEGER NOT NULL,
    solved_at INTEGER,
    PRIMARY KEY (server, number, member),
    FOREIGN KEY (server, number) REFERENCES puzzles
);
CREATE TABLE questions (
    key TEXT PRIMARY KEY,
    text TEXT NOT NULL,
    saved_at INTEGER NOT NULL
);
CREATE INDEX questions_by_age ON questions (saved_at);

INSERT INTO servers VALUES (1, NULL, 'light', 1, 0, 1, 'Asia/Tokyo', 10, '17:00', 'hard', 1772452800);
INSERT INTO puzzles VALUES
    (1, 1, 10, 'closed', 1772449200, 1, NULL, 'next', 'medium', '1, 4, 9, 16', 1, '25', '[]', '', 0),
    (1, 2, 10, 'open', 1772456400, 1, NULL, 'next', 'medium', '3, 6, 12, 24, 48', 1, '96',
        '["The kind of rule is: Geometric."]', 'Double it', 1);
INSERT INTO plays VALUES
    (1, 1, 2, 1, '', 14, 1772445600),
    (1, 2, 3, 0, '0123456789ab', 0, NULL);
INSERT INTO questions VALUES ('key', '1,2,3', 1772452800);
