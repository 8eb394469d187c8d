import pytest

DOUBLING = "puzzle set 3 6 12 24 48 answer=96"
ORGANISER, STARTER, OTHER = 1, 2, 3


@pytest.mark.parametrize(("member", "closes"), [(ORGANISER, True), (STARTER, True), (OTHER, False)])
async def test_who_may_close_a_puzzle(room, member, closes):
    await room.say("puzzle easy", STARTER)
    assert ("**Answer:**" in await room.say("puzzle close", member, private=False)) == closes
    assert (await room.say("puzzle list") == "No puzzle is open.") == closes


@pytest.mark.parametrize("where", [{"private": True}, {"private": False, "channel": 11}])
async def test_a_puzzle_closed_out_of_sight_is_revealed_in_its_channel(room, where):
    await room.say(DOUBLING)
    assert "its answer is in <#10>" in await room.say("puzzle close", **where)
    assert "**Answer:** `96`" in room.posts[-1]
    assert "**Answer:** `96`" in await room.say("puzzle close 1", OTHER)


@pytest.mark.parametrize(
    ("where", "named"),
    [({"exposed": True}, "everyone can read that answer"), ({"channel": 999}, "can't post")],
)
async def test_a_puzzle_is_not_set_if_its_answer_shows_or_its_post_would_not(room, where, named):
    assert named in await room.say(DOUBLING, **where)
    assert await room.say("puzzle list") == "No puzzle is open."


@pytest.mark.parametrize(
    "line",
    ["settings", "settings club=off", "puzzle set", "puzzle 1 2 answer=3", "leaderboard csv"],
)
async def test_what_only_an_organiser_may_do(room, line):
    assert "Manage Server" in await room.say(line, OTHER)
    assert not room.path.exists()


@pytest.mark.parametrize("line", ["puzzle", "answer 1", "leaderboard", "settings"])
async def test_what_needs_a_server(room, line):
    assert "that I have joined" in await room.say(line, server=None)


@pytest.mark.parametrize("server", [1, None])
async def test_erasing_and_help_work_with_no_club(room, server):
    await room.say("settings club=off")
    assert "Done" in await room.say("forget confirm", OTHER, server=server)
    assert "**forget** erases" in await room.say("help forget", OTHER, server=server)


async def test_a_member_may_play_a_puzzle_that_they_only_started(room):
    await room.say("puzzle easy", STARTER)
    assert "**Hint 1:**" in await room.say("puzzle hint", STARTER)


async def test_a_server_has_twenty_open_puzzles_at_most(room):
    replies = [await room.ask(DOUBLING) for _ in range(21)]
    assert [reply.failed for reply in replies] == [False] * 20 + [True]
    assert "which is the limit" in replies[-1].text
