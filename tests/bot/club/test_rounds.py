import asyncio

import pytest

from seqfit import InputError
from seqfit_bot.club.commands.live_round import read_round
from seqfit_bot.club.platform import UndeliverableError
from seqfit_bot.storage import rounds
from seqfit_bot.workers.errors import BusyError
from seqfit_bot.workers.pool import Pool


async def after(room, seconds):
    """The latest post once that time has passed."""
    room.clock += seconds
    if game := await room.dispatcher.club.database.read(rounds.live, 1):
        await room.dispatcher.timetable.rounds.advance(game)
    return room.posts[-1] if room.posts else ""


async def begin(room, questions=2):
    await room.say(f"round {questions} easy 20")
    return await after(room, 5)


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("", ("medium", 5, 45)),
        ("10 easy 20", ("easy", 10, 20)),
        ("HARD 30s 3", ("hard", 3, 30)),
        ("8 questions, 15 seconds each", ("medium", 8, 15)),
        ("3 seconds=10 level=easy", ("easy", 3, 10)),
        ("questions=3 seconds=10", ("medium", 3, 10)),
        ("4 easy questions", ("easy", 4, 45)),
    ],
)
def test_reading(text, read):
    assert read_round(text) == read


@pytest.mark.parametrize("text", ["0", "21", "5 4", "5 301", "1 10 3", "easy hard", "-3", "2.5"])
def test_mistakes(text):
    with pytest.raises(InputError):
        read_round(text)


@pytest.mark.parametrize("skew", [0, 40, -40])
async def test_a_round_from_start_to_podium(room, skew):
    room.skew = skew
    question = await begin(room)
    assert question.startswith("**Question 1 of 2**")
    assert f"<t:{room.clock + 20}:R>" in question
    assert "earns you 20" in await room.solve(1, 2)
    assert "Not that one" in await room.say("answer 99999", 4)
    assert "one try" in await room.solve(1, 4)
    await after(room, 10)
    assert "earns you 15" in await room.solve(1, 3)
    assert await after(room, 12) == question
    assert "Too late" in await room.solve(1, 5)
    assert (await after(room, 1)).endswith("**Solved by** `P2` (20), `P3` (15).")
    assert list(room.replies.values())[-1].image
    assert room.edits[1_000].actions == ()
    assert (await after(room, 5)).startswith("**Question 2 of 2**")
    await room.solve(2, 3)
    await after(room, 23)
    assert (await after(room, 5)).split("\n") == [
        "**Round 1 is over**, after 2 questions.",
        "🥇 `P3` **35** points",
        "🥈 `P2` **20** points",
    ]
    assert "`P3` **35** points" in await room.say("leaderboard")
    assert "**Round 2**" in await room.say("round")


async def test_answers_count_by_when_they_were_made_even_with_every_worker_busy(room, monkeypatch):
    async def busy(*_, **__):
        raise BusyError("busy")

    await begin(room, questions=1)
    opened = room.clock
    await after(room, 23)
    monkeypatch.setattr(Pool, "run", busy)
    made = {member: opened + 11 - member / 100 for member in range(2, 32)}
    replies = await asyncio.gather(*(room.solve(1, who, made_at=at) for who, at in made.items()))
    assert all("earns you 15" in reply for reply in replies)
    podium = await after(room, 5)
    assert "🥇 `P31`" in podium
    assert podium.endswith("20 others scored too.")


async def test_the_reveal_waits_for_an_answer_that_is_being_judged(room, monkeypatch):
    question, run, entered, free = await begin(room), Pool.run, asyncio.Event(), asyncio.Event()

    async def slow(pool, user, *arguments):
        if user == 2:
            entered.set()
            await free.wait()
        return await run(pool, user, *arguments)

    monkeypatch.setattr(Pool, "run", slow)
    answering = asyncio.create_task(room.say(f"answer {(await room.riddle(1)).answer}*1", 2))
    await entered.wait()
    assert await after(room, 25) == question
    free.set()
    await answering
    assert "`P2` (20)" in await after(room, 1)


async def test_stopping_reveals_the_question_and_takes_no_more_answers(room):
    await begin(room)
    await room.solve(1, 2)
    assert "Only an organiser" in await room.say("round stop", 2)
    assert "still going" in await room.say("round")
    assert "Round 9 is over" in await room.say("round stop 9")
    assert "is stopped" in await room.say("round stop")
    assert "**Answer:**" in room.posts[-2]
    assert room.posts[-1] == "**Round 1 was stopped**, after 1 question.\n🥇 `P2` **20** points"
    assert "is closed" in await room.solve(1, 3)


async def test_an_open_question_gives_nothing_away(room):
    await begin(room)
    terms = (await room.riddle(1)).terms
    for line in ("hint", "puzzle hint 1", "puzzle close 1", "puzzle show 1", f"fit {terms}"):
        assert (await room.ask(line)).failed, line
    await room.say("answer 99999", 2)
    await room.say("forget confirm", 2)
    assert "one try" in await room.solve(1, 2)


async def test_erasing_after_the_reveal_gives_no_second_chance(room):
    await begin(room)
    await room.say("answer 99999", 2)
    await after(room, 23)
    await room.say("forget confirm", 2)
    assert "Too late" in await room.solve(1, 2)


async def test_a_late_answer_does_not_fall_on_another_puzzle(room):
    await room.say("puzzle set 13 26 52 answer=104", channel=11)
    await begin(room)
    await after(room, 23)
    assert "Too late" in await room.say("answer 5", 2)


@pytest.mark.parametrize(
    ("away", "last"), [(5, "**Question 1 of"), (60, "**Question 1 is"), (400, "**Round 1 was")]
)
async def test_a_restart_resumes_the_round_or_ends_it(room, away, last):
    await begin(room)
    await room.solve(1, 2)
    await room.restart()
    assert (await after(room, away)).startswith(last)
    for _ in range(4):
        await after(room, 30)
    assert "🥇 `P2` **20**" in room.posts[-1]
    assert len(room.posts) == len(set(room.posts)) == (3 if away == 400 else 5)


async def test_a_question_that_is_posted_late_has_its_full_time(room):
    room.failure = ConnectionError("down")
    await begin(room)
    await after(room, 30)
    room.failure = None
    assert f"<t:{room.clock + 23}:R>" in await after(room, 3)
    assert "earns you 20" in await room.solve(1, 2)


async def test_a_round_that_loses_its_channel_ends_and_keeps_its_points(room):
    await begin(room)
    await room.solve(1, 2)
    room.failure = UndeliverableError("Unknown Channel")
    await after(room, 23)
    assert "No round is going" in await room.say("round stop")
    assert "`P2` **20**" in await room.say("leaderboard")


async def test_turning_the_club_off_ends_a_round_in_silence(room):
    question = await begin(room)
    await room.say("settings club=off")
    assert await after(room, 23) == question
    await room.say("settings club=on")
    assert "No round is going" in await room.say("round stop")


@pytest.mark.parametrize("verb", ["show", "close"])
async def test_with_only_a_rounds_question_open_nobody_is_told_that_none_is(room, verb):
    await begin(room)
    assert "a round's question" in await room.say(f"puzzle {verb}", 2)
