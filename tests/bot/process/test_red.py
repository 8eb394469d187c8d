"""Red-DiscordBot, by the steps in docs/hosting.md. .ci/run sets the two variables."""

import json
import os
import re
import subprocess
from datetime import timedelta
from pathlib import Path

import discord
import pytest

from seqfit_bot.dispatcher import COMMANDS
from tests.loopback import world
from tests.loopback.stage import is_running

CUBIC = "n³ − 5n² + 7n + 2"
ROOT = Path(__file__).parents[3]
BUNDLED_COMMANDS = """
import importlib, json, pkgutil, redbot.cogs
from redbot.core import commands
for cog in pkgutil.iter_modules(redbot.cogs.__path__):
    importlib.import_module(f"redbot.cogs.{cog.name}")
tops = [c for cog in commands.Cog.__subclasses__() for c in cog.__cog_commands__ if not c.parent]
print(json.dumps([name for command in tops for name in (command.name, *command.aliases)]))
"""
pytestmark = pytest.mark.skipif(
    not {"RED_PYTHON", "RED_WHEELS"} <= os.environ.keys(),
    reason="set RED_PYTHON to a Python with Red alone, and RED_WHEELS to our dependencies' wheels",
)


def test_the_names_of_reds_own_cogs_are_reserved():
    listed = subprocess.check_output([os.environ["RED_PYTHON"], "-c", BUNDLED_COMMANDS])
    source = (ROOT / "bot/seqfit_bot/discord_app/red.py").read_text()
    reserved = re.findall(r"\w+", re.search(r"reserved = (.*)", source)[1])
    assert set(json.loads(listed)) & set(COMMANDS) == set(reserved)


async def test_in_red(stage):
    stage.rest.user_install = False
    bot = await stage.spawn(
        str(Path(__file__).with_name("start_red.py")),
        python=os.environ["RED_PYTHON"],
        PYTHONPATH="",
        SEQFIT_DATA_DIR="",
        PIP_NO_INDEX=1,
        PIP_FIND_LINKS=os.environ["RED_WHEELS"],
    )
    await bot.logged("Connected to Discord")

    async def red_says(text, expected, **who):
        await stage.say(text, **who)
        return await stage.next_post(expected, patience=600)

    guide = (ROOT / "docs/hosting.md").read_text().replace("/srv/seqfit", str(ROOT))
    steps = re.findall(r"^\[p\](.*)", guide, re.MULTILINE)
    results = ("Loaded", "installed", "successfully added", "Loaded", "nabled", "Synced")
    for step, result in zip(steps, results, strict=True):
        assert result in str((await red_says(f"!{step}", "")).payload), bot.log

    reply = await stage.ask("!fit 5 4 5 14 37")
    assert CUBIC in reply.content
    assert "table.png" in reply.files
    assert "805" in (await stage.answer(await stage.click(reply, "More terms"))).content
    assert CUBIC in (await stage.answer(await stage.slash("fit", terms="5 4 5 14 37"))).content
    assert "Right" in (await stage.ask("!check n(n+1)/2 for 1 3 6 10")).content
    await red_says("!help fit", "Find the rule")

    await red_says("!puzzle set 3 6 12 24 answer=48", "is posted")
    await red_says("!answer 48", "Correct", user=7)
    await red_says("!reload seqfit_red", "Reloaded")
    assert "points" in (await stage.ask("!leaderboard")).content
    await red_says("!load economy", "Loaded")
    await red_says("!leaderboard", "no accounts in the bank")
    assert "points" in (await stage.ask("!seqleaderboard")).content

    await red_says("!mydata ownermanagement processdiscordrequest 7", "respond with the following")
    confirmation = stage.rest.posts[-1].content.split()[-1]
    await stage.ask("!poly 1 2", user=8)  # by when Red is listening for it
    await red_says(confirmation, "deleted all data")
    assert "Nobody" in (await stage.ask("!seqleaderboard")).content

    await check_a_disabled_cog_is_silent(stage, red_says, reply)
    workers = bot.workers
    await red_says("!unload seqfit_red", "unloaded")
    assert len(workers) == 2
    assert not any(map(is_running, workers))


async def check_a_disabled_cog_is_silent(stage, red_says, earlier_reply):
    """Both servers' daily puzzles fall due in the same minute, and one has disabled the cog."""
    due = discord.utils.utcnow() + timedelta(seconds=70)
    for server in world.SERVERS:
        await red_says(f"!settings daily {due:%H:%M}", "Saved", server=server)
    await red_says("!command disablecog Seqfit", "disabled")
    for cause in (
        await stage.slash("fit", terms="5 4 5 14 37"),
        await stage.click(earlier_reply, "More terms"),
    ):
        refusal = await stage.answer(cause)
        assert refusal.private
        assert "do not let you" in refusal.content
    await stage.next_post("Daily puzzle", patience=300)
    await stage.ask("!poly 1 2", server=world.SERVERS[1])
    dailies = [post.server for post in stage.rest.posts if "Daily puzzle" in post.content[:20]]
    assert dailies == [world.SERVERS[1]]
