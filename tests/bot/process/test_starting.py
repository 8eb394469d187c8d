import asyncio
import os
import re
import sys
from contextlib import suppress

import discord
import psutil
import pytest

from tests.loopback import world
from tests.loopback.rest import TOKEN
from tests.loopback.stage import HOME, free_port, until

CUBIC = "n³ − 5n² + 7n + 2"


async def test_the_real_process_answers_and_syncs_only_once(stage):
    bot = await stage.start()
    reply = await stage.ask("!fit 5 4 5 14 37")
    assert CUBIC in reply.content
    assert reply.files["table.png"].startswith(b"\x89PNG")
    assert reply.payload["allowed_mentions"] == {"parse": []}
    asked_for = discord.Permissions(int(re.search(r"permissions=(\d+)", bot.log)[1]))
    assert {name for name, wanted in asked_for if wanted} == {
        "read_messages",
        "send_messages",
        "send_messages_in_threads",
        "attach_files",
        "read_message_history",
    }
    assert TOKEN not in bot.log
    await bot.logged("Synced")
    assert stage.rest.syncs[0][0]["integration_types"] == [0, 1]

    await bot.kill()
    await stage.start()
    assert "805" in (await stage.answer(await stage.click(reply, "More terms"))).content
    assert len(stage.rest.syncs) == 1


async def test_commands_are_synced_even_if_the_present_ones_cannot_be_listed(stage):
    stage.rest.listing_failures = [404]
    bot = await stage.start(SEQFIT_WORKERS=1)
    await bot.logged("lash commands")
    assert "fit" in [command["name"] for command in stage.rest.commands]


async def test_an_app_with_the_portals_defaults_and_a_rate_limited_sync_carries_on(stage):
    stage.gateway.allows_content = stage.rest.user_install = False
    entry_point = {"id": "5", "name": "launch", "type": 4}
    stage.rest.commands = [entry_point]
    stage.rest.limits_syncs = True
    bot = await stage.start()
    assert "switch on Message Content Intent" in bot.log
    assert CUBIC in (await stage.ask(f"<@{world.APP}> fit 5 4 5 14 37")).content
    assert CUBIC in (await stage.answer(await stage.slash("fit", terms="5 4 5 14 37"))).content
    assert len(bot.workers) == 2
    role = world.bot_role_of(HOME)
    await stage.say(f"<@&{role}> 5 4 5 14 37", mention_roles=[role])
    assert "mentioned my role" in (await stage.next_post()).content

    stage.rest.limits_syncs = False
    [synced] = await until(lambda: stage.rest.syncs)
    assert entry_point in synced


@pytest.mark.parametrize(
    ("token", "named"), [("", "No bot token"), ("hunter2", "refused the token")]
)
async def test_a_missing_or_wrong_token_gets_one_sentence(stage, token, named):
    bot = await stage.spawn(DISCORD_TOKEN=token)
    assert await bot.exit_status() == 2
    [sentence] = bot.log.splitlines()
    assert named in sentence
    assert "hunter2" not in sentence


async def test_a_host_whose_script_is_unguarded_logs_in_once(stage):
    (stage.folder / "bot.py").write_text(
        "import os, discord\n"
        "from discord.ext import commands\n"
        "bot = commands.Bot('$', intents=discord.Intents(guilds=True, messages=True,"
        " message_content=True))\n"
        "bot.setup_hook = lambda: bot.load_extension('seqfit_bot')\n"
        "bot.run(os.environ['DISCORD_TOKEN'])\n"
    )
    bot = await stage.spawn("bot.py")
    await bot.logged("connected to Gateway")
    await stage.say("$fit 1 2 3", type=18)  # the notice of a new thread with that name
    assert CUBIC in (await stage.ask("$fit 5 4 5 14 37")).content
    assert len(stage.rest.posts) == 1
    assert (len(stage.gateway.sessions), stage.rest.syncs) == (1, [])


async def test_health_follows_the_gateway_and_the_workers(stage):
    port = free_port()

    async def reaches(status, report):
        environment = os.environ | {"SEQFIT_HEALTH_PORT": str(port)}
        async with asyncio.timeout(60):
            while True:
                probe = await asyncio.create_subprocess_exec(
                    *(sys.executable, "-m", "seqfit_bot", "health"),
                    env=environment,
                    stdout=asyncio.subprocess.PIPE,
                    stderr=asyncio.subprocess.STDOUT,
                )
                output, _ = await probe.communicate()
                if probe.returncode == status and report in output.decode():
                    return

    async def keep_killing_workers():
        while True:
            for worker in bot.workers:
                with suppress(psutil.NoSuchProcess):
                    worker.kill()
            await asyncio.sleep(0.05)

    await reaches(1, "does not answer")
    bot = await stage.start(SEQFIT_HEALTH_PORT=port)
    await reaches(0, "ok")
    stage.gateway.accepting = False
    await stage.gateway.drop()
    await reaches(1, "gateway")
    stage.gateway.accepting = True
    await reaches(0, "ok")
    killing = asyncio.create_task(keep_killing_workers())
    await reaches(1, "no worker")
    killing.cancel()
    await reaches(0, "ok")


async def test_each_shards_process_posts_its_own_daily_puzzles_once(stage):
    for shard in (0, 1):
        await stage.start(SEQFIT_SHARD_COUNT=2, SEQFIT_SHARD_IDS=shard, SEQFIT_WORKERS=1)
    assert len(await until(lambda: stage.rest.syncs)) == 1
    for server in world.SERVERS:
        await stage.schedule_now(server)
    posts = stage.rest.answers[None]
    await until(lambda: len(posts) >= 2)
    assert sorted(post.server for post in posts) == list(world.SERVERS)
