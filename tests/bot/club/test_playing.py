import asyncio

import pytest

DOUBLING = "puzzle set 3 6 12 24 48 answer=96"
DAY = 86_400


@pytest.mark.parametrize(
    ("puzzle", "right", "wrong"),
    [
        (DOUBLING, ["96", "96.0", "192/2", "9.6e1", "3*2^5", "3·2^(n-1)"], ["-96", "16n"]),
        ("puzzle set 1/4, 1/2, ?, 1, 5/4 answer=3/4", ["0.75", "¾", "6/8"], ["0.7"]),
        (
            "puzzle set 1 3 6 10 answer=n(n+1)/2",
            ["½x² + ½x", "a_n = (n^2+n)/2", "C(n+1,2)"],
            ["n(n-1)/2", "n(n+1)/2 + (n-1)(n-2)(n-3)(n-4)", "1/(n-2)"],
        ),
    ],
)
async def test_any_equivalent_answer_counts(room, puzzle, right, wrong):
    await room.say(puzzle)
    for member, attempt in enumerate(right + wrong, 2):
        verdict = await room.say(f"answer {attempt}", member)
        assert verdict.startswith("**Correct" if attempt in right else "**Not that"), attempt


async def test_tries_are_limited_and_give_nothing_away(room):
    await room.say(DOUBLING)
    attempts = ["95", "95.0", "((", "97", "1", "96"]
    replies = [await room.say(f"answer {attempt}", 2) for attempt in attempts]
    expected = ["2 tries left", "did not cost", "No try", "1 try left", "last try", "used your 3"]
    for part, reply in zip(expected, replies, strict=True):
        assert part in reply
        assert "96" not in reply
    assert "You set this puzzle" in await room.say("answer 96")


async def test_simultaneous_answers_score_once(room):
    await room.say(DOUBLING)
    replies = await asyncio.gather(*(room.say("answer 96", 2) for _ in range(10)))
    assert sum("Correct" in reply for reply in replies) == 1
    assert "`P2` **20** points" in await room.say("leaderboard")


async def test_hints_are_private_and_each_is_paid_for_once(room):
    await room.say(DOUBLING)
    assert "2, 2" not in await room.say("puzzle hint", 2, private=False)
    for first in await asyncio.gather(*(room.say("puzzle hint 1 1", 2) for _ in range(2))):
        assert "`2, 2, 2, 2`" in first
        assert "worth 14" in first
    for _ in range(2):
        assert "Geometric.\nPuzzle 1 is now worth 8" in await room.say("puzzle hint", 2)
    assert "earns you 8" in await room.say("answer 96", 2)


async def test_closing_shows_the_rule_and_lifts_the_guard(room):
    await room.say(DOUBLING)
    await room.say("answer 96", 2)
    assert "still open" in await room.say("fit 3 6 12 24", 3)
    assert "Only the member who started" in await room.say("puzzle close", 2)
    reveal = await room.ask("puzzle close", private=False)
    assert all(part in reveal.text for part in ("`96`", "2^(n−1)", "`P2` (20)"))
    assert reveal.table
    assert "is closed" in await room.say("answer #1 96", 3)
    assert "**Next:** `48" in await room.say("fit 3 6 12 24", 3)


async def test_a_setters_own_rule_is_shown_as_text_and_the_solvers_is_not(room):
    await room.say("puzzle set 2 4 6 8 answer=34 rule=@everyone **buses**")
    reveal = await room.say("puzzle close", private=False)
    assert "`＠everyone **buses**`" in reveal
    assert "2n" not in reveal


@pytest.mark.parametrize(
    ("line", "member", "named"),
    [
        (DOUBLING, 2, "Only an organiser"),
        ("puzzle set 1 2 3", 1, "needs its answer"),
        ("puzzle set 1 2 3 answer=2n", 1, "does not give `1` at `n = 1`"),
        ("puzzle set 1 ? ? 4 5 answer=2", 1, "one ? at most"),
        ("puzzle set 1 2 3 answer=4 level=evil", 1, "`easy`, `medium` or `hard`"),
        ("puzzle fiendish", 2, "`fiendish`"),
        ("answer 4", 2, "No puzzle is open"),
        ("answer #7 4", 2, "no puzzle 7"),
        ("leaderboard export", 2, "Only an organiser"),
    ],
)
async def test_mistakes_are_named_and_post_nothing(room, line, member, named):
    assert named in await room.say(line, member)
    assert room.posts == []


async def test_a_member_has_one_puzzle_open_at_a_time(room):
    assert (await room.say("puzzle easy", 2)).startswith("**Practice puzzle 1** (easy, no")
    assert "still open" in await room.say("puzzle", 2)
    assert (await room.say("puzzle hard", 3)).startswith("**Practice puzzle 2**")
    assert "**2** (hard, practice) in <#10>" in await room.say("puzzle list")


async def test_servers_see_nothing_of_each_other(room):
    await room.say(DOUBLING)
    await room.say("answer 96", 2)
    await room.say("settings start=0")
    assert "no puzzle 1" in await room.say("answer #1 96", 3, server=2)
    assert "Nobody has scored" in await room.say("leaderboard", server=2)
    assert "counting from n = 1" in await room.say("fit 3 6 12 24 48", server=2)


async def test_a_member_can_erase_their_data_and_no_one_elses(room):
    member = 0x1122334455667788
    for server in (1, 2):
        await room.say("puzzle easy", member, server=server)
        await room.say(DOUBLING, server=server)
        for player in (member, 3):
            await room.say("answer #2 96", player, server=server)
    [confirm] = (await room.ask("forget", member)).actions
    assert member.to_bytes(8) in room.path.read_bytes()
    await room.say(f"forget {confirm.text}", member)
    assert member.to_bytes(8) not in room.path.read_bytes()
    assert "`P3`" in await room.say("leaderboard", server=2)


async def test_the_club_can_be_turned_off(room):
    await room.say(DOUBLING)
    await room.say("settings club off")
    assert not (await room.ask("fit 3 6 12 24")).failed
    for line in ("puzzle", "answer 1", "leaderboard"):
        assert "Club features are off" in await room.say(line)


async def test_a_number_costs_no_try_where_a_formula_is_wanted(room):
    await room.say("puzzle set 1 3 6 10 answer=n(n+1)/2")
    assert "No try was used" in await room.say("answer 15", 2)
    assert "2 tries left" in await room.say("answer 15n", 2)


async def test_a_puzzle_takes_answers_until_its_last_second(room):
    await room.say(DOUBLING)
    room.clock += DAY - 1
    assert "Correct" in await room.say("answer #1 96", 2)
    room.clock += 1
    assert "is closed" in await room.say("answer #1 96", 3)
    assert await room.say("puzzle list") == "No puzzle is open."
    assert not (await room.ask("fit 3 6 12 24", 3)).failed


async def test_hints_come_in_order_and_are_not_refunded(room):
    await room.say(DOUBLING)
    for wanted, worth in ((2, 14), (2, 8), (1, 8)):
        assert f"worth {worth} " in await room.say(f"puzzle hint 1 {wanted}", 2)
