from types import SimpleNamespace

import discord
import pytest
import simcord

from seqfit_bot.discord_app.standalone import SeqfitBot
from seqfit_bot.settings import load_settings


def new_bot():
    return SeqfitBot(load_settings())


@pytest.fixture(autouse=True)
def one_worker(own_folder, monkeypatch):
    monkeypatch.setenv("SEQFIT_WORKERS", "1")
    monkeypatch.setenv("SEQFIT_TIME_LIMIT", "60")


@pytest.fixture
async def server():
    """The standalone bot in a server with two members and a moderator."""
    env = simcord.Env(new_bot(), shard_count=1, settle_timeout=15)
    await env.start()

    async def restart():
        await env.bot.remove_cog("Seqfit")
        await env.restart_bot(new_bot())

    guild = env.create_guild()
    powers = discord.Permissions(manage_guild=True, manage_messages=True)
    role = guild.create_role("Mods", permissions=powers)
    yield SimpleNamespace(
        env=env,
        guild=guild,
        channel=guild.create_text_channel("maths"),
        asker=guild.add_member(env.create_user("asker")),
        other=guild.add_member(env.create_user("other")),
        moderator=guild.add_member(env.create_user("moderator"), roles=[role]),
        restart=restart,
    )
    await env.bot.remove_cog("Seqfit")  # simcord does not close the bot
    await env.shutdown()
    assert not env.errors
