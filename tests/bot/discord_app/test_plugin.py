import asyncio
import sys
import threading

import discord
import psutil
import pytest
import simcord
from discord.ext import commands


@pytest.fixture(autouse=True)
def modules_restored():
    """Unloading an extension forgets its modules, which other tests have already imported."""
    before = {name: module for name, module in sys.modules.items() if name.startswith("seqfit_bot")}
    yield
    for name in [name for name in sys.modules if name.startswith("seqfit_bot")]:
        del sys.modules[name]
    sys.modules.update(before)


def host():
    intents = discord.Intents.default() | discord.Intents(message_content=True)
    bot = commands.Bot("$", intents=intents)
    bot.errors_seen = []

    @bot.command()
    async def fit(ctx):
        await ctx.send("the host's fit")

    @bot.tree.command()
    async def plot(interaction: discord.Interaction):
        await interaction.response.send_message("the host's plot")

    @bot.event
    async def on_command_error(ctx, error):
        bot.errors_seen.append(type(error))

    return bot


def place(env):
    guild = env.create_guild()
    return guild.create_text_channel("general"), guild.add_member(env.create_user("member"))


async def test_the_host_keeps_its_own_ways():
    bot = host()
    async with simcord.run(bot, settle_timeout=15, check_errors=False) as env:
        await bot.load_extension("seqfit_bot")
        assert await bot.tree.fetch_commands() == []
        await bot.tree.sync()
        channel, member = place(env)
        for text, expected in [
            ("$fit", "the host's fit"),
            ("$seqfit 1 4 9 16", "n²"),
            ("$poly 1 4 9 16", "n²"),
            ("$help", "Find the rule of a sequence"),
            ("$seqhelp", "`$seqfit "),
            ("$seqfit hello", "`$seqfit "),
        ]:
            await member.send(channel, text)
            assert expected in channel.last_message.content, text
        assert (await member.slash(channel, "plot")).response.content == "the host's plot"
        assert (await member.slash(channel, "seqplot", terms="1 4 9")).response.attachments
        assert bot.errors_seen == []
        await member.send(channel, "$nonsense")
        assert bot.errors_seen == [commands.CommandNotFound]
        await bot.unload_extension("seqfit_bot")


async def test_the_hosts_checks_apply_to_edits():
    bot = host()
    bot.add_check(lambda ctx: "9" not in ctx.message.content)
    async with simcord.run(bot, settle_timeout=15, check_errors=False) as env:
        await bot.load_extension("seqfit_bot")
        channel, member = place(env)
        command = await member.send(channel, "$poly 2 4 6")
        await member.edit(command, "$poly 3 6 9")
        assert "2n" in channel.last_message.content
        assert bot.errors_seen == [commands.CheckFailure]
        await bot.unload_extension("seqfit_bot")


async def test_reload_works_and_unload_leaves_nothing():
    def running():
        threads = [thread for thread in threading.enumerate() if thread.name.startswith("seqfit")]
        names = {command.name for command in (*bot.commands, *bot.tree.get_commands())}
        return psutil.Process().children(), threads, asyncio.all_tasks(), names, dict(bot.cogs)

    bot = host()
    async with simcord.run(bot, settle_timeout=15) as env:
        channel, member = place(env)
        await env.settle()
        before = running()
        await bot.load_extension("seqfit_bot")
        await member.send(channel, "$poly 1 4 9 16")
        await bot.reload_extension("seqfit_bot")
        await member.click(channel.last_message, label="More terms")
        assert "361" in channel.last_message.content
        await bot.unload_extension("seqfit_bot")
        assert running() == before
