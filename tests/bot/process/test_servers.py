"""The club in a server: its posts, its members' names, and what is kept once the bot has left."""

import sqlite3
from contextlib import closing
from datetime import timedelta

import discord

from tests.loopback import world
from tests.loopback.rest import DROPPED, Accepted
from tests.loopback.stage import HOME, until

OTHER = world.SERVERS[1]


def query(stage, sql):
    with closing(sqlite3.connect(stage.folder / "data" / "seqfit.db")) as db, db:
        return db.execute(sql).fetchall()


async def test_posts_and_names(stage):
    bot = await stage.start(SEQFIT_WORKERS=1)
    rest, role = stage.rest, world.bot_role_of(HOME)
    for failures, ask in [
        ([403, 403], lambda: stage.say("!puzzle easy", 7)),
        ([DROPPED] * 4, lambda: stage.slash("puzzle", 7, level="easy")),
    ]:
        rest.failures, warnings = failures, bot.log.count("\n")
        await ask()
        await until(lambda: not rest.failures and bot.log.count("\n") > warnings)  # noqa: B023
        await until(lambda: not query(stage, "SELECT 1 FROM puzzles WHERE state != 'closed'"))
    assert "No puzzle is open" in (await stage.ask("!puzzle list")).content
    assert (await stage.ask("!puzzle easy", user=7)).button("Answer")

    await stage.ask(f"!settings threads=on ping=<@&{role}>")
    thread = world.archived_thread(OTHER)
    minute = f"{discord.utils.utcnow() + timedelta(hours=6):%H:%M}"  # so that it posts nothing
    cause = await stage.slash("settings", server=OTHER, daily_time=minute, daily_channel=thread)
    assert "Saved" in (await stage.answer(cause)).content

    rest.failures = [Accepted(DROPPED)]
    await stage.answer(await stage.slash("puzzle", action="set 3 6 12 24 48 answer=96"))
    [puzzle] = [post for post in rest.answers[None] if "3, 6, 12, 24, 48" in post.content]
    assert puzzle.id in rest.threads
    form = await stage.answer(await stage.click(puzzle, "Answer", user=8))
    assert "Correct" in (await stage.answer(await stage.submit(form, "96", 8))).content
    assert "user8" in (await stage.ask("!leaderboard")).content
    assert stage.gateway.member_queries == 0

    await bot.kill()
    await stage.start(SEQFIT_WORKERS=1)
    for _ in range(2):
        board = await stage.ask("!leaderboard")
        assert ("user8" in board.content, "<@" in board.content) == (True, False)
    assert stage.gateway.member_queries == 1

    await stage.schedule_now()
    [daily] = await until(lambda: [post for post in rest.posts if post.content[:3] == "<@&"])
    assert daily.payload["allowed_mentions"] == {"parse": [], "roles": [role]}
    assert all(
        post.payload.get("allowed_mentions") == {"parse": []}
        for post in rest.posts
        if post not in (daily, form)
    )


async def test_a_removal_deletes_after_its_grace_and_an_outage_never(stage):
    def left():
        return {server for (server,) in query(stage, "SELECT server FROM servers WHERE left_at")}

    bot, gateway = await stage.start(SEQFIT_WORKERS=1), stage.gateway
    for server in world.SERVERS:
        await stage.ask("!settings start=0", server=server)
    await gateway.sessions[0].dispatch("GUILD_DELETE", {"id": str(OTHER), "unavailable": True})
    await gateway.sessions[0].dispatch("GUILD_DELETE", {"id": str(HOME)})
    assert await until(left) == {HOME}

    gateway.servers = [HOME]  # one returns and the other is left, between two sessions
    await gateway.invalidate()
    await until(lambda: left() == {OTHER})

    await bot.kill()
    query(stage, "UPDATE servers SET left_at = strftime('%s') - 31 * 86400")
    gateway.in_outage = {HOME}
    bot = await stage.start(SEQFIT_WORKERS=1)
    await bot.logged("its data is deleted")
    await until(lambda: query(stage, "SELECT server, left_at FROM servers") == [(HOME, None)])

    await bot.kill()
    gateway.servers = [OTHER]  # removed while the bot is off
    await stage.start(SEQFIT_WORKERS=1)
    assert await until(left) == {HOME}
