import csv
import io

import pytest

DOUBLING = "puzzle set 3 6 12 24 48 answer=96"
DAY = 86_400


async def solve_on_days(room, member, days):
    monday = room.clock
    for day in days:
        room.clock = monday + day * DAY
        await room.say(DOUBLING)
        assert "Correct" in await room.say("answer 96", member)
        await room.say("puzzle close")
    room.clock = monday


async def test_weeks_and_streaks(room):
    await solve_on_days(room, 2, [-9, -2, -1, 0])
    await solve_on_days(room, 3, [-5, -4])
    assert (await room.say("leaderboard")).split("\n") == [
        "**This week**",
        "` 1.` `P2` **20** points, 3-day streak",
        "**All time**",
        "` 1.` `P2` **80** points, 3-day streak",
        "` 2.` `P3` **40** points",
    ]
    room.clock += DAY
    assert "3-day streak" in await room.say("leaderboard")
    room.clock += DAY
    assert "streak" not in await room.say("leaderboard")


async def test_names_are_text_wherever_they_are_shown(room):
    room.member_names = {2: "@everyone <@&5>", 3: "`**x**` ||y||\n# z", 123456: ""}
    await room.say(DOUBLING)
    for member in room.member_names:
        await room.say("answer 96", member)
    for line in ("leaderboard", "puzzle close", "season new"):
        text = await room.say(line, private=False)
        for name in ("`＠everyone <＠&5>`", "`'**x**' ‖y‖ # z`", "`member …3456`"):
            assert name in text, line


async def test_a_typed_export_is_not_put_in_the_channel(room):
    await solve_on_days(room, 2, [0])
    offer = await room.ask("leaderboard export", private=False)
    assert offer.document is None
    assert await room.press(offer, "Get the file") == "Here are the scores."


async def test_exported_names_stay_text(room):
    names = ["=1+1", "+x", "-x", "@x", "\tx", "007", 'a,"b"', "Ñ"]
    room.member_names = dict(enumerate(names, 2))
    await room.say(DOUBLING)
    for member in room.member_names:
        await room.say("answer 96", member)
    exported = (await room.ask("leaderboard export")).document.content.decode("utf-8-sig")
    cells = [row["name"] for row in csv.DictReader(io.StringIO(exported))]
    assert cells == [*(f"'{name}" for name in names[:6]), *names[6:]]


@pytest.mark.parametrize(("level", "points"), [("easy", 10), ("medium", 20), ("hard", 30)])
async def test_a_level_sets_the_points_and_a_miss_earns_none(room, level, points):
    await room.say(f"{DOUBLING} level={level}")
    await room.say("answer 96", 2)
    await room.say("answer 95", 3)
    line = f"` 1.` `P2` **{points}** points, 1-day streak"
    assert await room.say("leaderboard week") == f"**This week**\n{line}"
    assert await room.say("leaderboard all") == f"**All time**\n{line}"


async def test_equal_scores_share_a_place_and_the_next_is_skipped(room):
    await room.say(DOUBLING)
    await room.say("puzzle hint", 2)
    for member in (2, 4, 3):
        await room.say("answer 96", member)
    lines = (await room.say("leaderboard all")).split("\n")[1:]
    assert [line.partition(" **")[0] for line in lines] == [
        "` 1.` `P3`",
        "` 1.` `P4`",
        "` 3.` `P2`",
    ]
    assert "`P2` (14), `P4` (20), `P3` (20)." in await room.say("puzzle close", private=False)


async def test_the_top_ten_are_shown_and_the_asker(room):
    await room.say(DOUBLING)
    for member in range(2, 15):
        await room.say("answer 96", member)
    board = await room.say("leaderboard all", 14)
    assert [member for member in range(2, 15) if f"`P{member}`" in board] == [*range(2, 12), 14]


async def test_a_week_starts_on_monday_in_the_servers_time_zone(room):
    room.set_clock("2026-03-01 16:00Z")  # Sunday here, and Monday in Tokyo
    await solve_on_days(room, 2, [0])
    room.set_clock("2026-03-04 12:00Z")
    assert "`P2`" not in await room.say("leaderboard week")
    await room.say("settings timezone=Tokyo")
    assert "`P2`" in await room.say("leaderboard week")


async def test_the_export_has_every_figure_best_first(room):
    await solve_on_days(room, 3, [-7, -1, 0])
    await solve_on_days(room, 2, [-3])
    exported = (await room.ask("leaderboard export")).document.content.decode("utf-8-sig")
    assert exported.split()[1:] == ['"3","P3",60,20,3,2', '"2","P2",20,0,1,0']
