import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from seqfit_bot.storage import database
from seqfit_bot.storage.button_texts import ButtonTexts
from seqfit_bot.storage.schema import MIGRATIONS

PUZZLE = "puzzle set 3 6 12 24 48 answer=96"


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
    run_sql(room.path, Path(__file__).with_name("version_1.sql").read_text())
    assert "daily: hard, at `17:00` in <#10>\ntimezone: `Asia/Tokyo`" in await room.say("settings")
    assert "<@2> **14** points" in await room.say("leaderboard")
    assert "1 try left" in await room.say("answer 2", 3)
    assert "earns you 20" in await room.say("answer 96", 3)
    assert await room.dispatcher.button_texts.recall("key") == "1,2,3"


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


async def test_long_questions_are_kept_for_thirty_days(room):
    button_texts = room.dispatcher.button_texts
    keys = [button_texts.remember(f"1,2,{day}") for day in (0, 2, 31)]
    for key, day in zip(keys, (0, 2, 31), strict=True):
        await button_texts.store({key}, room.clock + day * 86_400)
    fresh = ButtonTexts(room.dispatcher.club.database)
    assert [await fresh.recall(key) for key in keys] == [None, "1,2,2", "1,2,31"]
