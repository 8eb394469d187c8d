from types import SimpleNamespace

import discord

CUBIC = "n³ − 5n² + 7n + 2"


def labels(message):
    parts = (part for row in message.components for part in row.children)
    return [part.label for part in parts if isinstance(part, discord.Button)]


async def test_every_way_of_asking(server):
    channel, asker, me = server.channel, server.asker, server.env.bot.user.mention
    for text in ("!fit", "! Fit", "!poly", f"{me} fit", me):
        await asker.send(channel, f"{text} 5 4 5 14 37")
        reply = channel.last_message
        assert CUBIC in reply.content, text
    assert [file.filename for file in reply.attachments] == ["table.png"]
    assert CUBIC in reply.attachments[0].description
    assert labels(reply) == ["Steps", "Plot", "Details", "More terms", "Delete"]

    slash = await asker.slash(channel, "fit", terms="5 4 5 14 37", start=0, at=50)
    assert slash.acknowledged
    assert "120005" in slash.response.content
    checked = await asker.slash(channel, "check", formula="2n", terms="2 4 6")
    assert "Right" in checked.response.content

    question = await server.other.send(channel, "help, what comes after 5, 4, 5, 14, 37?")
    menu = await asker.context_menu(channel, "Fit this sequence", question)
    assert CUBIC in menu.response.content
    await asker.send(channel, "!fit next=1", reply_to=question)
    assert "**Next:** `80`" in channel.last_message.content
    await asker.send(channel, "!check n^2", reply_to=channel.last_message)
    assert "Read `5, 4, 5, 14, 37`" in channel.last_message.content

    user = server.env.create_user("stranger")
    for text in ("!fit 5 4 5 14 37", "5 4 5 14 37"):
        await user.send_dm(text)
        assert CUBIC in user.dm_channel.last_message.content
        assert user.dm_channel.last_message.attachments

    await server.env.bot.get_channel(channel.id).create_thread(
        name="homework", type=discord.ChannelType.public_thread
    )
    await asker.send(channel.threads[0], "!fit 5 4 5 14 37")
    assert CUBIC in channel.threads[0].last_message.content


async def test_a_reply_to_a_whole_questions_answer_means_that_question(server):
    channel, asker = server.channel, server.asker
    await asker.send(channel, "!ask find the sum of the first 20 terms of 3, 7, 11")
    answer = channel.last_message
    await asker.send(channel, "!steps", reply_to=answer)
    assert "820" in channel.last_message.content
    await asker.send(channel, "!poly", reply_to=answer)
    assert "type the question again" in channel.last_message.content
    typed = await asker.send(channel, "!ask-steps {}")
    assert channel.last_message.id == typed.id


async def test_help_mistakes_and_silence(server):
    channel, asker = server.channel, server.asker
    await asker.send(channel, server.env.bot.user.mention)
    tried = await asker.click(channel.last_message, label="Try it")
    assert CUBIC in tried.response.content
    await asker.send(channel, "!fit 1 2 3o 4")
    assert "`3o`" in channel.last_message.content
    assert "`!fit " in channel.last_message.content
    for text in ("!play 1 2 3", "1 2 3"):
        sent = await asker.send(channel, text)
        assert channel.last_message.id == sent.id


async def test_attachments(server):
    channel, asker = server.channel, server.asker
    for name, content, expected in [
        ("message.txt", "5\r\n4\r\n5\r\n14\r\n37".encode("utf-16"), CUBIC),
        ("big.csv", b"1," * 2**20, "1 MiB"),
        ("sheet.pdf", b"%PDF", "can't read `sheet.pdf`"),
    ]:
        await asker.send(channel, "!fit", attachments=[(name, content)])
        assert expected in channel.last_message.content
    await asker.send(channel, "!fit 5 4 5 14 37", attachments=[("photo.png", b"\x89PNG")])
    assert CUBIC in channel.last_message.content


async def test_editing_the_command_edits_the_reply(server):
    channel, asker = server.channel, server.asker
    command = await asker.send(channel, "!fti 1 2 3")
    for text, expected, files in [
        ("!fit 1 4 9 16", "n²", 1),
        ("!fit 1 4 9o 16", "`9o`", 0),
        ("!poly 5 4 5 14 37", CUBIC, 1),
    ]:
        await asker.edit(command, text)
        _, reply = channel.history()
        assert expected in reply.content
        assert len(reply.attachments) == files
    await server.moderator.delete(reply)
    await asker.edit(command, "!fit 2 4 6")
    assert "2n" in channel.last_message.content


async def test_buttons_outlive_a_restart(server):
    channel, asker = server.channel, server.asker
    replies = []
    for length in (4, 60):  # the second is too long for a button's id
        await asker.send(channel, f"!fit {' '.join(str(n * n) for n in range(1, length + 1))}")
        replies.append((channel.last_message, (length + 15) ** 2))
    await server.restart()
    for reply, last in replies:
        copy = await server.other.click(reply, label="More terms")
        assert copy.response.ephemeral
        assert f", {last}`" in copy.response.content
        await asker.click(reply, label="More terms")
        assert f", {last}`" in next(m for m in channel.history() if m.id == reply.id).content

    (first, _), (second, _) = replies
    refused = await server.other.click(first, label="Delete")
    assert "Only the person who asked" in refused.response.content
    await asker.click(first, label="Delete")
    await server.moderator.click(second, label="Delete")
    assert not {first.id, second.id} & {message.id for message in channel.history()}


async def test_steps_and_plot_buttons(server):
    channel, asker = server.channel, server.asker
    await asker.send(channel, "!fit 2 9 22 41 66")
    reply = channel.last_message
    plot = await asker.click(reply, label="Plot")
    assert plot.response.attachments
    await asker.click(reply, label="Steps")
    steps = channel.last_message
    menu = steps.components[-1].children[0]
    other = next(option for option in menu.options if not option.default)
    await asker.select(steps, [other.value])
    switched = channel.last_message
    assert switched.id == steps.id
    assert [o.label for o in switched.components[-1].children[0].options if o.default] == [
        other.label
    ]


async def test_the_answer_arrives_without_optional_permissions(server):
    denied = discord.PermissionOverwrite(
        attach_files=False, embed_links=False, read_message_history=False
    )
    channel = server.guild.create_text_channel(
        "bare", overwrites={server.guild.default_role: denied}
    )
    await server.asker.send(channel, "!fit 5 4 5 14 37")
    reply = channel.last_message
    assert CUBIC in reply.content
    assert "Δ³" in reply.content.split("```")[1]
    assert (reply.attachments, reply.embeds, reply.reference) == ([], [], None)

    await server.asker.send(channel, f"!poly {' '.join(str(n**3 % 1009) for n in range(200))}")
    assert "Attach Files" in channel.last_message.content

    server.env.inject_error("POST", "/channels/*/messages", status=403, code=50013)
    await server.asker.send(server.channel, "!fit 5 4 5 14 37")
    assert "```" in server.channel.last_message.content


async def test_away_from_our_servers_nobody_organises_and_a_dm_gets_images(server):
    def caller_in(guild_id):
        interaction = SimpleNamespace(
            guild_id=guild_id,
            channel_id=1,
            user=server.env.bot.user,
            permissions=discord.Permissions.all(),
            app_permissions=discord.Permissions.none(),
            created_at=discord.utils.utcnow(),
        )
        caller = server.env.bot.seqfit.interactions._caller(interaction, private=False)
        return caller.server, caller.organiser, caller.draw

    assert caller_in(server.guild.id) == (server.guild.id, True, False)
    assert caller_in(404) == (None, False, False)
    assert caller_in(None) == (None, False, True)


async def test_solving_is_offered_everywhere_and_the_club_in_servers(server):
    tree = server.env.bot.tree
    server.env.bot.application._integration_types_config = {"0": {}, "1": {}}
    synced = {command.name: command.to_dict(tree) for command in tree.get_commands()}
    for name in ("fit", "poly", "steps", "check", "plot", "recurring", "help", "Fit this sequence"):
        assert (synced[name]["integration_types"], synced[name]["contexts"]) == ([0, 1], [0, 1, 2])
    for name in ("puzzle", "answer", "leaderboard", "settings"):
        assert (synced[name]["integration_types"], synced[name]["contexts"]) == ([0], [0])
    assert synced["forget"]["contexts"] == [0, 1, 2]
    # An organiser by role has no permission to be told apart by.
    assert not any(command["default_member_permissions"] for command in synced.values())
