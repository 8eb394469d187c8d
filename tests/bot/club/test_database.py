import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from seqfit_bot.storage import database
from seqfit_bot.storage.button_texts import ButtonTexts
from seqfit_bot.storage.schema import MIGRATIONS

PUZZLE = "puzzle set 3 6 12 24 48 answer=96"
VERSION_1 = Path(__file__).with_name("version_1.sql").read_text()
DAY = 86_400


def rows(path, table):
    with closing(sqlite3.connect(path)) as db:
        return db.execute(f"SELECT * FROM {table}").fetchall()  # noqa: S608


def run_sql(path, script):
    path.parent.mkdir(exist_ok=True)
    with closing(sqlite3.connect(path)) as db:
        db.executescript(script)


async def test_the_file_appears_on_first_write(room):
    for line in ("fit 1 2 3", "leaderboard", "settings"):
        await room.say(line)
    await room.dispatcher.timetable.tick()
    assert not room.path.parent.exists()
    await room.say(PUZZLE)
    assert room.path.exists()


async def test_a_version_1_file_opens_whole(room):
    run_sql(room.path, VERSION_1)
    tables = ("servers", "puzzles", "plays", "questions")
    before = [rows(room.path, table) for table in tables]
    settings = await room.say("settings")
    assert "daily: hard, at `17:00` in <#10>\ntimezone: `Asia/Tokyo`" in settings
    for table, old in zip(tables, before, strict=True):
        assert [row[: len(old[0])] for row in rows(room.path, table)] == old
    assert rows(room.path, "pragma_user_version") == [(2,)]
    assert "`P2` **14** points" in await room.say("leaderboard")
    assert "1 try left" in await room.say("answer 2", 3)
    assert "earns you 20" in await room.say("answer 96", 3)
    assert await room.dispatcher.button_texts.recall("key") == "1,2,3"
    assert "🥈 `P2` **14**" in await room.say("season new")


async def test_a_members_open_puzzle_from_version_1_keeps_its_points_and_buttons(room):
    theirs = """INSERT INTO puzzles VALUES (2, 1, 10, 'open', 1772456400, 5, NULL,
        'next', 'easy', '7, 9, 11', 1, '13', '["Odd"]', '', 0);"""
    run_sql(room.path, VERSION_1 + theirs)
    assert "Odd" in await room.say("puzzle hint 1 1", 5, server=2)
    assert "earns you 7" in await room.say("answer #1 13", 5, server=2)
    await room.say("puzzle close 1", 5, server=2)
    assert "`P5` (7)" in room.posts[-1]
    assert [row[0] for row in rows(room.path, "servers")] == [1, 2]


async def test_a_commit_is_synced_to_its_last_step(room):
    def settings(db):
        names = ("journal_mode", "synchronous", "fullfsync")
        return [db.execute(f"PRAGMA {name}").fetchone()[0] for name in names]

    assert await room.dispatcher.club.database.write(settings) == ["delete", 3, 1]


def newer(path):
    run_sql(path, f"PRAGMA user_version = {len(MIGRATIONS) + 1}")


def torn(path):
    data = path.read_bytes()
    path.write_bytes(data[:4096] + b"\xff" * (len(data) - 4096))


def foreign(path):
    path.unlink()
    run_sql(path, "CREATE TABLE recipes (name)")


@pytest.mark.parametrize(
    ("spoil", "named"),
    [
        (newer, "newer seqfit"),
        (torn, "damaged"),
        (foreign, "not seqfit's"),
        (lambda path: path.write_text("not a database, " * 100), "damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:10_000]), "damaged"),
    ],
)
async def test_a_newer_or_damaged_file_is_refused_and_untouched(room, spoil, named, caplog):
    await room.say(PUZZLE)
    await room.restart()
    spoil(room.path)
    before = room.path.read_bytes()
    for line in ("puzzle easy", "settings theme=light", "leaderboard"):
        assert named in await room.say(line)
    assert "n²" in await room.say("fit 1 4 9 16")
    assert list(room.path.parent.iterdir()) == [room.path]
    assert room.path.read_bytes() == before
    assert caplog.text.count(str(room.path)) == 1


async def test_an_unwritable_folder_stops_only_the_club(room):
    room.path.parent.write_text("a file where the folder should be")
    assert "cannot be written to" in await room.say(PUZZLE)
    assert "n²" in await room.say("fit 1 4 9 16")
    key = room.dispatcher.button_texts.remember("1,2,3")
    await room.dispatcher.button_texts.store({key}, room.clock)
    assert await room.dispatcher.button_texts.recall(key) == "1,2,3"


async def test_a_later_migration_keeps_the_data_and_a_failed_one_changes_nothing(room, monkeypatch):
    await room.say(PUZZLE)
    before = room.path.read_bytes()
    added = "CREATE TABLE badges (member INTEGER)"
    monkeypatch.setattr(database, "MIGRATIONS", (*MIGRATIONS, (added, "NOT SQL")))
    await room.restart()
    assert (await room.ask("answer 96", 2)).failed
    assert room.path.read_bytes() == before

    monkeypatch.setattr(database, "MIGRATIONS", (*MIGRATIONS, (added,)))
    await room.restart()
    assert "Correct" in await room.say("answer 96", 2)
    assert b"badges" in room.path.read_bytes()


async def test_long_questions_go_after_thirty_days_though_no_other_is_saved(room):
    button_texts = room.dispatcher.button_texts
    keys = [button_texts.remember(f"1,2,{day}") for day in (0, 2)]
    for key, day in zip(keys, (0, 2), strict=True):
        await button_texts.store({key}, room.clock + day * DAY)
    await room.wait(31 * DAY)
    fresh = ButtonTexts(room.dispatcher.club.database)
    assert [await fresh.recall(key) for key in keys] == [None, "1,2,2"]


async def fill(room, server):
    for line, member in (
        *((PUZZLE, 1), ("answer 96", 2), ("season new", 1)),
        *(("puzzle queue 1 2 3 answer=4", 1), ("round", 1), ("round stop", 1)),
    ):
        assert not (await room.ask(line, member, server=server)).failed


def servers_in_each_table(path):
    tables = [row[1] for row in rows(path, "sqlite_master") if row[0] == "table"]
    return [{row[0] for row in rows(path, table)} for table in tables if table != "questions"]


async def test_a_server_is_deleted_thirty_days_after_it_removes_the_bot(room):
    for server in (1, 2):
        await fill(room, server)
    room.presence[1], room.owned = False, {2}
    await room.wait(0)
    await room.restart()
    await room.wait(30 * DAY - 1)
    assert servers_in_each_table(room.path) == [{1, 2}] * 7
    await room.wait(1)
    assert servers_in_each_table(room.path) == [{2}] * 7


@pytest.mark.parametrize(
    "presences", [(True, True, True), (None, None, None), (False, True, False), (False, None, None)]
)
async def test_an_outage_a_return_or_a_doubt_deletes_nothing(room, presences):
    await fill(room, 1)
    room.owned = set()
    for room.presence[1] in presences:
        await room.wait(20 * DAY)
    assert servers_in_each_table(room.path) == [{1}] * 7
