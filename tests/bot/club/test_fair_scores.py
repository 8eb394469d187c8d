import pytest

OWN = "puzzle set 13 26 52 104 208 answer=416"


@pytest.mark.parametrize(
    ("setting", "starter", "solver", "scores"),
    [
        ("organisers", 2, 2, False),
        ("organisers", 2, 3, False),
        ("organisers", 1, 1, False),
        ("organisers", 1, 2, True),
        ("all", 2, 2, True),
    ],
)
async def test_whose_puzzles_earn_points(room, setting, starter, solver, scores):
    await room.say(f"settings ranked={setting}")
    await room.say("puzzle easy", starter)
    assert ("earns you 10" if scores else "earns no points") in await room.solve(1, solver)
    assert ("**10** points" in await room.say("leaderboard")) == scores
    assert f"**Solved by** `P{solver}`" in await room.say("puzzle close", private=False)


async def test_changing_the_setting_neither_takes_points_nor_ranks_practice(room):
    await room.say("puzzle easy", 2)
    await room.say("settings ranked=all")
    await room.say("puzzle easy", 3)
    for number in (1, 2):
        await room.solve(number, 2)
    await room.say("settings ranked=organisers")
    assert "`P2` **10** points" in await room.say("leaderboard all")


async def test_erasing_gives_no_second_chance(room):
    await room.say(OWN)
    for line, member in (("answer 1", 2), ("hint", 2), ("answer 416", 3)):
        await room.say(line, member)
    for member in (1, 2, 3, 2):
        await room.say("forget confirm", member)
    assert "Nobody has scored" in await room.say("leaderboard")
    assert "You set this puzzle" in await room.say("answer 416", 1)
    assert "already solved" in await room.say("answer 416", 3)
    assert "1 try left" in await room.say("answer 2", 2)
    await room.say("forget confirm", 2)
    assert "earns you 14" in await room.say("answer 416", 2)
    assert (await room.say("puzzle close", private=False)).endswith("**Solved by** `P2` (14).")
    query = "SELECT member FROM plays UNION SELECT starter FROM puzzles"
    left = await room.dispatcher.club.database.read(lambda db: db.execute(query).fetchall())
    assert {row[0] for row in left} == {None, 2}


async def test_erasing_does_not_lift_the_limit_of_one_puzzle(room):
    await room.say("puzzle easy", 2)
    await room.say("forget confirm", 2)
    assert "still open" in await room.say("puzzle easy", 2)
    assert "**Answer:**" in await room.say("puzzle close", 2, private=False)


@pytest.mark.parametrize("practice_channel", [10, 11])
async def test_no_try_or_hint_is_spent_on_a_guess_at_the_puzzle(room, practice_channel):
    await room.say(OWN)
    await room.say("puzzle easy", 3, channel=practice_channel)
    for line in ("hint", "puzzle hint", "answer 1", "answer 2", "answer 3", "answer 416"):
        asked = await room.ask(line, 2, channel=practice_channel)
        assert [action.label for action in asked.actions] == ["Puzzle 1", "Puzzle 2"]
    assert "Puzzle 1 earns you 20" in await room.press(asked, "Puzzle 1", 2)


async def test_a_bare_answer_goes_to_the_only_puzzle_or_the_only_ranked_one_here(room):
    await room.say(OWN, channel=10)
    assert "Puzzle 1 earns" in await room.say("answer 416", 2, channel=12)
    await room.say(OWN, channel=11)
    assert "Puzzle 1 earns" in await room.say("answer 416", 3, channel=10)
    assert "Which puzzle?" in await room.say("answer 416", 4, channel=12)


async def test_every_reply_to_an_answer_names_the_puzzle(room):
    await room.say(OWN)
    for attempt in ("1", "1", "((", "2", "3", "4"):
        assert "puzzle 1" in (await room.say(f"answer {attempt}", 2)).lower()


async def test_the_buttons_that_a_channel_may_see_tell_nothing(room):
    await room.say(OWN)
    wrong, right = [await room.ask(f"answer {n}", 2, private=False, exposed=True) for n in (1, 416)]
    assert wrong.public_actions == right.public_actions
    assert [action.label for action in right.public_actions] == ["Answer"]
    await room.say("puzzle easy", 3)
    asked = await room.ask("answer 416", 4, private=False)
    assert [action.text for action in asked.public_actions] == ["#1", "#2"]


async def test_closing_waits_for_someone_who_has_just_taken_a_hint(room):
    await room.say(OWN)
    await room.say("hint", 2)
    deadline = f"closes <t:{room.clock + 300}:R>"
    assert deadline in await room.say("puzzle close")
    assert deadline in room.posts[-1]
    await room.wait(299)
    assert deadline in await room.say("hint", 3)
    assert deadline in await room.say("puzzle close")
    assert "earns you 14" in await room.say("answer 416", 2)
    await room.wait(1)
    assert "**Answer:**" in room.posts[-1]


@pytest.mark.parametrize(
    ("lines", "seconds"),
    [(["answer 416"], 0), (["answer 1", "answer 2", "answer 3"], 0), (["puzzle hint 1 1"], 300)],
)
async def test_closing_does_not_wait_for_a_hint_that_is_used_or_old(room, lines, seconds):
    await room.say(OWN)
    await room.say("hint", 2)
    await room.wait(seconds)
    for line in lines:
        await room.say(line, 2)
    assert "**Answer:**" in await room.say("puzzle close", private=False)


async def test_only_an_organiser_closes_without_waiting(room):
    await room.say("puzzle easy", 2)
    await room.say("hint", 3)
    assert "Only an organiser" in await room.say("puzzle close now", 2)
    assert (await room.ask("puzzle close", 2)).actions == ()
    assert "is closed" in await room.press(await room.ask("puzzle close"), "Close it now")


@pytest.mark.parametrize("line", ["puzzle close soon", "puzzle close 1 tomorrow", "puzzle hint me"])
async def test_a_word_that_is_not_understood_closes_and_costs_nothing(room, line):
    await room.say("puzzle easy", 2)
    assert "I don't know" in await room.say(line, 2)
    assert "**1** (easy" in await room.say("puzzle list")


async def test_common_homework_is_guarded_only_beside_its_puzzle(room):
    assert "common homework" in await room.say("puzzle set 1 4 9 16 25 answer=36")
    await room.say(OWN)
    assert "still open" in await room.say("plot 1 4 9 16", 2)
    assert not (await room.ask("plot 1 4 9 16", 2, channel=11)).failed
    assert "still open" in await room.say("fit 13 26 52 104", 2, channel=11)


async def test_practice_cannot_crowd_out_an_organiser(room):
    replies = [await room.ask("puzzle easy", member) for member in range(2, 23)]
    assert [reply.failed for reply in replies] == [False] * 20 + [True]
    assert "is posted" in await room.say(OWN)
