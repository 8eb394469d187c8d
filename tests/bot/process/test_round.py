"""A live round against the real process."""

import asyncio
import sqlite3
from contextlib import closing

from tests.loopback.stage import until

PLAYERS = range(100, 130)


def stored_answer(stage, number):
    with closing(sqlite3.connect(stage.folder / "data" / "seqfit.db")) as db:
        return db.execute("SELECT answer FROM puzzles WHERE number = ?", (number,)).fetchone()[0]


def public(stage):
    return [post for post in stage.rest.posts if not post.private and post.cause is None]


async def posted(stage, start):
    return await until(
        lambda: next((post for post in public(stage) if post.content.startswith(start)), None)
    )


async def everyone_answers(stage, number):
    question = await posted(stage, f"**Question {number} of")
    form = await stage.answer(await stage.click(question, "Answer", user=PLAYERS[0]))
    answer = stored_answer(stage, number)
    causes = [await stage.submit(form, answer, user) for user in PLAYERS]
    replies = await asyncio.gather(*map(stage.answer, causes))
    assert all(reply.private and "Correct" in reply.content for reply in replies)
    return [int(reply.content.split()[-2]) for reply in replies]


async def test_thirty_answer_at_once_and_the_round_outlives_kill_9(stage):
    bot = await stage.start()
    await stage.answer(await stage.slash("round", questions=2, level="easy", seconds=8))
    first = await everyone_answers(stage, 1)
    await bot.kill()
    await stage.start()
    second = await everyone_answers(stage, 2)
    podium = await posted(stage, "**Round 1 is over")

    totals = sorted(map(sum, zip(first, second, strict=True)), reverse=True)
    lines = podium.content.split("\n")
    assert [int(line.split("**")[1]) for line in lines[1:11]] == totals[:10]
    assert lines[11] == "20 others scored too."
    assert "<@" not in podium.content
    posts = public(stage)
    assert len(posts) == 5
    for question, reveal in (posts[:2], posts[2:4]):
        assert not question.parts
        assert reveal.content.endswith("and 15 others.")
        assert reveal.files

    # Only these count against the bot's rate limits: an interaction's own replies do not.
    limited = [at for at, _, path in stage.rest.requests if "/channels/" in path]
    assert len(limited) == 2 * 3 + 1
    assert all(later - at > 5 for at, later in zip(limited, limited[5:], strict=False))
