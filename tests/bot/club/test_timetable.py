from datetime import UTC, datetime

import pytest

from seqfit_bot.club.platform import Posted, UndeliverableError


def dailies(room):
    return [post for post in room.posts if post.startswith("**Daily")]


async def tick_at(room, moment):
    room.set_clock(moment)
    await room.dispatcher.timetable.tick()
    return len(dailies(room))


@pytest.mark.parametrize(
    ("first_day", "time", "expected"),
    [
        ("2026-03-28", "01:30", ["28 01:30", "29 01:30", "30 00:30"]),  # 01:30 is skipped
        ("2026-10-24", "01:30", ["24 00:30", "25 00:30", "26 01:30"]),  # 01:30 comes twice
    ],
)
async def test_a_clock_change_neither_repeats_nor_skips_a_day(room, first_day, time, expected):
    room.set_clock(f"{first_day} 00:00Z")
    await room.say(f"settings daily {time} Europe/London easy")
    posted_at = []
    for _ in range(2 * 24 * 2 + 12):
        await room.dispatcher.timetable.tick()
        if len(dailies(room)) > len(posted_at):
            posted_at.append(f"{datetime.fromtimestamp(room.clock, UTC):%d %H:%M}")
        room.clock += 30 * 60
    assert posted_at == expected
    assert len(dailies(room)) == 3
    assert sum("is closed" in post for post in room.posts) == 2


async def test_a_restart_neither_repeats_nor_skips_a_day(room):
    await room.say("settings daily 23:50 easy")
    assert await tick_at(room, "2026-03-02 23:49Z") == 0
    await room.restart()
    assert await tick_at(room, "2026-03-03 00:10Z") == 1
    await room.restart()
    assert await tick_at(room, "2026-03-03 00:11Z") == 1
    assert await tick_at(room, "2026-03-09 12:00Z") == 2


async def test_moving_the_time_does_not_repeat_the_day(room):
    await room.say("settings daily 12:00 easy")
    assert await tick_at(room, "2026-03-02 12:00Z") == 1
    await room.say("settings daily 15:00")
    assert await tick_at(room, "2026-03-02 15:00Z") == 1
    assert await tick_at(room, "2026-03-03 15:00Z") == 2
    await room.say("settings daily off")
    assert await tick_at(room, "2026-03-04 15:00Z") == 2


async def test_a_failed_post_is_sent_later(room):
    await room.say("settings daily 12:00 easy")
    room.failure = ConnectionError("down")
    assert await tick_at(room, "2026-03-02 12:00Z") == 0
    room.failure = None
    await room.restart()
    assert await tick_at(room, "2026-03-02 12:01Z") == 1


async def test_a_deleted_channel_is_logged_once_a_day(room, caplog):
    await room.say("settings daily 12:00 easy")
    room.failure = UndeliverableError("Unknown Channel")
    for minute in range(3):
        await tick_at(room, f"2026-03-02 12:0{minute}Z")
    assert caplog.text.count("channel 10 of server 1: Unknown Channel") == 1
    room.failure = None
    assert await tick_at(room, "2026-03-03 12:00Z") == 1


async def test_only_the_servers_owner_posts(room):
    await room.say("settings daily 12:00 easy")
    room.owned = {2}
    assert await tick_at(room, "2026-03-02 12:00Z") == 0


async def test_a_puzzle_closes_by_itself_after_a_day(room):
    await room.say("puzzle set 3 6 12 24 48 answer=96")
    await tick_at(room, "2026-03-03 12:00Z")
    assert "**Answer:** `96`" in room.posts[-1]
    assert "Nobody solved it" in room.posts[-1]


async def test_nothing_is_posted_once_the_club_is_off(room):
    await room.say("puzzle easy")
    await room.say("settings club=off")
    await tick_at(room, "2026-03-03 12:00Z")
    assert room.posts == []


async def test_a_puzzle_that_nobody_saw_is_not_revealed(room):
    room.failure = ConnectionError("down")
    assert "could not post it" in await room.say("puzzle set 3 6 12 24 48 answer=96")
    room.failure = None
    await tick_at(room, "2026-03-03 12:00Z")
    assert room.posts == []


async def test_a_puzzle_closed_while_it_is_being_posted_stays_closed(room):
    async def close_instead(*_):
        await room.say("puzzle close 1", private=False)
        return Posted(1, room.clock)

    room.post = close_instead
    await room.say("puzzle set 3 6 12 24 48 answer=96")
    assert "is closed" in await room.say("answer #1 96", 2)


async def test_a_puzzle_whose_reply_failed_is_withdrawn_and_blocks_nobody(room):
    await room.ask("puzzle easy", 2, arrives=False)
    assert await room.say("puzzle list") == "No puzzle is open."
    assert "puzzle 2**" in await room.say("puzzle easy", 2)
    await room.wait(100)
    assert room.posts == []


async def test_a_puzzle_whose_reply_was_lost_in_a_crash_is_posted(room):
    lost = await room.ask("puzzle easy", 2, arrives=None)
    await room.wait(20)
    assert room.posts == []
    await room.restart()
    await room.wait(40)
    assert room.posts == [lost.text]


async def test_a_set_puzzle_that_is_refused_is_withdrawn(room):
    room.failure = UndeliverableError("Missing Access")
    assert "was withdrawn" in await room.say("puzzle set 3 6 12 24 48 answer=96")
    assert await room.say("puzzle list") == "No puzzle is open."


async def test_chosen_weekdays(room):
    assert "easy, Wed, Fri at `12:00`" in await room.say("settings daily wed fri 12:00 easy")
    counts = [await tick_at(room, f"2026-03-{day:02} 12:00Z") for day in range(2, 12)]
    assert counts == [0, 0, 1, 1, 2, 2, 2, 2, 2, 3]
    assert room.posts[-2].startswith("**Puzzle 2 is closed")
    await room.say("settings days=tue")
    assert await tick_at(room, "2026-03-12 12:00Z") == 3


async def test_adding_a_weekday_owes_nothing_for_the_past(room):
    await room.say("settings daily fri 12:00 easy")
    room.set_clock("2026-03-04 09:00Z")
    await room.say("settings daily tue fri")
    assert await tick_at(room, "2026-03-04 09:01Z") == 0


async def test_a_daily_puzzle_pings_its_role_and_has_a_thread(room):
    await room.say("settings daily 12:00 easy ping=<@&7> threads=on")
    await room.wait(0)
    await room.say("puzzle set 3 6 12 24 48 answer=96")
    assert [reply.ping for reply in room.replies.values()] == [7, None]
    assert room.threads == {1_000: "Daily puzzle 1", 1_001: "Puzzle 2"}
    assert "Puzzle 2 earns" in await room.say("answer 96", 2, channel=1_001)
