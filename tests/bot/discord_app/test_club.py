import discord

OWN = "2, 4, 8, 16, 32"


async def set_puzzle(server):
    prompt = await server.moderator.slash(server.channel, "puzzle", action="set")
    form = await server.moderator.click(prompt.response, label="Set a puzzle")
    done = await server.moderator.submit_modal(form, {"text": OWN, "answer=": "64"})
    assert done.response.ephemeral
    return next(message for message in server.channel.history() if OWN in message.content)


async def test_a_puzzle_from_setting_to_closing_across_a_restart(server):
    channel, player = server.channel, server.asker
    puzzle = await set_puzzle(server)
    assert "64" not in puzzle.content.partition("<t:")[0]
    form = await player.click(puzzle, label="Answer")
    await server.restart()

    wrong = (await player.submit_modal(form, {"text": "63"})).response
    hint = (await player.click(puzzle, label="Hint")).response
    right = (await player.slash(channel, "answer", answer="128/2")).response
    assert all(reply.ephemeral for reply in (wrong, hint, right))
    assert "2 tries left" in wrong.content
    assert "earns you 14 points" in right.content

    await server.other.send(channel, f"!fit {OWN}")
    assert "still open" in channel.last_message.content
    assert "Only" in (await player.click(puzzle, label="Close")).response.content
    await server.moderator.click(puzzle, label="Close")
    reveal = next(m for m in channel.history(viewer=player) if "**Answer:**" in m.content)
    assert "`asker` (14)" in reveal.content
    assert reveal.attachments

    await server.other.send(channel, "!leaderboard")
    assert "`asker` **14** points" in channel.last_message.content
    assert not server.env.backend.get_message(channel.id, channel.last_message.id).ping_user_ids
    export = await server.moderator.slash(channel, "leaderboard", show="export")
    assert b'"asker",14' in await export.response.attachments[0].read()


async def test_a_typed_answer_is_kept_from_the_channel(server):
    channel, player = server.channel, server.asker
    await set_puzzle(server)
    server.env.inject_error("DELETE", "/channels/*/messages/*", status=403, code=50013)
    await player.send(channel, "!answer 1")
    assert "Others can still read" in channel.last_message.content
    assert "Not that one" not in channel.last_message.content

    await server.env.bot.get_guild(server.guild.id).default_role.edit(
        permissions=discord.Permissions.text() | discord.Permissions(view_channel=True)
    )
    before = [message.id for message in channel.history()]
    await player.send(channel, "!answer 64")
    assert [message.id for message in channel.history()] == before
    assert "Correct" in player.user.dm_channel.last_message.content


async def test_settings_change_the_replies(server):
    channel, moderator = server.channel, server.moderator
    await server.asker.send(channel, "!settings prefix=?")
    assert "Manage Server" in channel.last_message.content
    await moderator.slash(channel, "settings", prefix="?", start=0, spoilers="on")
    await server.restart()
    ignored = await server.asker.send(channel, "!fit 3 5 7")
    assert channel.last_message.id == ignored.id
    await server.asker.send(channel, "?fit 3 5 7")
    reply = channel.last_message
    assert reply.content.startswith("||**")
    assert "`a(n) = 2n + 3`" in reply.content
    assert reply.attachments[0].filename == "SPOILER_table.png"


async def test_the_daily_puzzle_comes_on_time(server):
    channel = server.guild.create_text_channel("daily")
    minute = f"{server.env.now():%H}:05"
    await server.moderator.slash(
        server.channel, "settings", daily_time=minute, daily_channel=channel
    )
    await server.env.advance_time(200)
    assert channel.history() == []
    await server.env.advance_time(200)
    [post] = channel.history()
    assert post.content.startswith("**Daily puzzle 1**")


async def test_a_typed_puzzle_is_hidden_or_else_refused(server):
    channel, moderator = server.channel, server.moderator
    server.env.inject_error("DELETE", "/channels/*/messages/*", status=403, code=50013)
    await moderator.send(channel, "!puzzle set 1 2 3 answer=4")
    assert "everyone can read that answer" in moderator.user.dm_channel.last_message.content
    assert not any("Puzzle 1" in message.content for message in channel.history())

    await server.env.bot.get_guild(server.guild.id).default_role.edit(
        permissions=discord.Permissions.text() | discord.Permissions(view_channel=True)
    )
    for text in (f"set {OWN} answer=6464", f"{OWN} ANSWER = 6464", f"set {OWN} 6464"):
        await moderator.send(channel, f"!puzzle {text}")
        assert not any("6464" in m.content.partition("<t:")[0] for m in channel.history()), text
    assert sum(OWN in message.content for message in channel.history()) == 2


async def test_which_slash_replies_are_private(server):
    for command, options, private in [
        ("fit", {"terms": "1 2 3"}, False),
        ("puzzle", {"level": "easy"}, False),
        ("puzzle", {"action": "list"}, False),
        ("puzzle", {"action": "hint", "level": "easy"}, True),
        ("puzzle", {"action": "set"}, True),
        ("answer", {"answer": "0"}, True),
        ("leaderboard", {}, False),
        ("leaderboard", {"show": "export"}, True),
        ("settings", {}, True),
        ("forget", {}, True),
        ("help", {}, True),
    ]:
        reply = (await server.moderator.slash(server.channel, command, **options)).response
        assert reply.ephemeral == private, (command, options)
        assert "I don't know" not in reply.content
    refused = await server.asker.slash(server.channel, "leaderboard", show="export")
    assert "Only an organiser" in refused.response.content


async def test_an_edit_reruns_help_but_no_club_command(server):
    channel, moderator = server.channel, server.moderator
    command = await moderator.send(channel, "!help")
    await moderator.edit(command, "!help plot")
    for text in ("!puzzle easy", "!answer 1", "!settings club=off", "!forget confirm"):
        await moderator.edit(command, text)
    _, reply = channel.history()
    assert reply.content.startswith("**plot**")
