import pytest

from seqfit_bot.club.platform import UndeliverableError

DAY = 86_400
OWN = "13 26 52 104 208 answer=416"
HELPER = {"member": 2, "roles": frozenset({7})}


async def test_the_schedule_draws_on_the_queue_and_then_generates(room):
    await room.say("settings daily 12:00 easy")
    await room.say(f"puzzle queue {OWN} hint=Think **big** | @here twice")
    await room.say("puzzle queue 5 6 7 answer=8")
    assert "number 3, behind 2 others" in await room.say("puzzle queue 9 8 7 answer=6")
    await room.say("puzzle remove 2")
    await room.say("forget confirm")
    await room.wait(0)
    assert "`13, 26, 52, 104, 208, ?`" in room.posts[-1]
    assert "You set this puzzle" in await room.say("answer 416")
    await room.say("hint", 2)
    assert "`Think **big**`\n**Hint 2:** `＠here twice`" in await room.say("hint", 2)
    assert "earns you 8" in await room.say("answer 416", 2)
    await room.wait(DAY)
    assert "`9, 8, 7, ?`" in room.posts[-1]
    assert "is empty" in await room.say("puzzle queue")
    await room.wait(DAY)
    assert room.posts[-1].startswith("**Daily puzzle 3** (easy")


async def test_a_queued_puzzle_that_cannot_be_posted_keeps_its_place_and_its_secret(room):
    await room.say("settings daily 12:00 easy")
    await room.say(f"puzzle queue {OWN}")
    room.failure = UndeliverableError("Missing Access")
    await room.wait(0)
    for line in ("puzzle close 1", "puzzle show 1", "hint 1", "answer #1 416"):
        assert "was withdrawn" in await room.say(line, 2)
    room.failure = None
    await room.wait(DAY)
    assert "13, 26" in room.posts[-1]


async def test_a_queued_puzzle_that_was_played_unposted_is_not_posed_again(room):
    await room.say("settings daily 12:00 easy")
    await room.say(f"puzzle queue {OWN}")
    room.failure = ConnectionError("down")
    await room.wait(0)
    assert "not been posted" in await room.say("puzzle show 1", 2)
    await room.say("hint 1", 2)
    await room.wait(DAY)
    assert "is empty" in await room.say("puzzle queue")


async def test_the_queue_is_shown_only_in_private_and_only_to_organisers(room):
    await room.say(f"puzzle queue {OWN}")
    offer = await room.ask("puzzle queue", private=False)
    assert "13" not in offer.text
    assert "**1** (medium) `13, 26" in await room.press(offer, "See the queue")
    assert "Only an organiser" in await room.press(offer, "See the queue", 2)
    assert "everyone can read" in await room.say(f"puzzle queue {OWN}", exposed=True)
    assert "has 1 puzzle" in await room.say("puzzle queue")


@pytest.mark.parametrize(
    ("line", "named"),
    [
        (f"puzzle queue {OWN} hint=a | b hint=c | d", "3 hints"),
        ("puzzle queue 1 2 3", "needs its answer"),
        ("puzzle remove 4", "no number 4"),
        ("puzzle remove", "Say which"),
        ("hint me", "not a puzzle's number"),
        ("season 7", "past season's number"),
        (f"season new {'x' * 41}", "40 characters"),
        ("settings organisers=<@&1>", "not everyone"),
    ],
)
async def test_mistakes_are_named(room, line, named):
    assert named in await room.say(line)


@pytest.mark.parametrize(
    "line", [f"puzzle set {OWN}", "puzzle queue", "round", "season new", "settings daily mon 9am"]
)
async def test_a_role_may_organise(room, line):
    assert "Only an organiser" in await room.say(line, **HELPER)
    await room.say("settings organisers=<@&7>")
    assert "Only an organiser" in await room.say(line, 3, roles=frozenset({8}))
    assert not (await room.ask(line, **HELPER)).failed


@pytest.mark.parametrize("change", ["organisers=<@&8>", "ping=<@&8>", "club=off", "prefix=?"])
async def test_what_still_needs_manage_server(room, change):
    await room.say("settings organisers=<@&7>")
    assert "needs Manage Server" in await room.say(f"settings threads=on {change}", **HELPER)


async def test_an_open_puzzle_is_shown_again_in_its_own_channel(room):
    await room.say(f"puzzle set {OWN}")
    again = await room.ask("puzzle show", 2)
    assert again.text == room.posts[0]
    assert "Answer" in [action.label for action in again.actions]
    assert "13" not in await room.say("puzzle show 1", 2, channel=11)


async def test_a_season_starts_afresh_and_keeps_its_winners(room):
    assert "nobody has scored" in await room.say("season new Autumn")
    await room.say(f"puzzle set {OWN}")
    for member, hints in ((2, 0), (3, 1), (4, 1), (5, 2)):
        for _ in range(hints):
            await room.say("hint", member)
        await room.solve(1, member)
    winners = "🥇 `P2` **20** points\n🥈 `P3` **14** points\n🥈 `P4` **14** points"
    assert f"**Season 1** `Autumn` ended:\n{winners}\n**Season 2**" in await room.say("season new")
    assert "**Season 2** `Spring` is under way" in await room.say("season new Spring")
    await room.solve(1, 6)
    line = "` 1.` `P6` **20** points, 1-day streak"
    assert await room.say("leaderboard") == f"**This week**\n{line}\n**Season 2** `Spring`\n{line}"
    assert "`P5` **8**" in await room.say("leaderboard all")
    exported = (await room.ask("leaderboard export")).document.content.decode().split()
    assert exported[1:3] == ['"2","P2",20,0,1,1,0', '"6","P6",20,20,1,1,20']
    await room.say("forget confirm", 2)
    assert (await room.say("season", 3)).endswith(winners.partition("points")[2])
    assert "P2" not in await room.say("season 1", 3)


async def test_a_misspelt_queue_does_not_post_the_puzzle(room):
    assert "Queued" in await room.say("puzzle qeue 2 3 5 9 17 answer=33")
    assert not room.posts


async def test_a_mistake_in_the_form_offers_the_form_again(room):
    reply = await room.ask("puzzle queue 3 5 7 9 answer=11 level=tricky")
    assert reply.text == "The level is `easy`, `medium` or `hard`. Nothing was saved."
    assert [(action.text, action.style) for action in reply.actions] == [("queue", "form")]
    assert "`!puzzle queue 2 3 5" in await room.say("puzzle queue 1 2 3", private=False)


async def test_ranked_takes_either_spelling(room):
    await room.say("settings ranked=all")
    assert "ranked: `organisers`" in await room.say("settings ranked=organizers")


@pytest.mark.parametrize("attempt", ["no idea", "48, 96", "48 i think"])
async def test_words_in_place_of_a_number_are_not_told_how_to_write_a_formula(room, attempt):
    await room.say("puzzle set 3 6 12 24 answer=48")
    assert "as one number. No try was used." in await room.say(f"answer {attempt}", 2)
