"""The organisers' tools, through their slash commands and forms."""


async def test_a_role_queues_a_puzzle_that_the_schedule_posts(server):
    channel, player = server.channel, server.other
    role = server.guild.create_role("Helpers")
    helper = server.guild.add_member(server.env.create_user("helper"), roles=[role])
    await server.moderator.slash(channel, "settings", organisers=role, ping=role, threads="on")
    now = server.env.now()
    await helper.slash(channel, "settings", daily_time=f"{now:%H}:05", daily_days=f"{now:%a}")

    listing = (await helper.slash(channel, "puzzle", action="queue")).response
    form = await helper.click(listing, label="Queue a puzzle")
    typed = {"text": "13 26 52 104", "answer=": "208", "hint=": "Twice | Again"}
    queued = (await helper.submit_modal(form, typed)).response
    assert queued.ephemeral
    assert "first in line, with 2 hints" in queued.content

    await server.env.advance_time(400)
    post, opened = channel.history(viewer=player)
    assert (opened.type.name, opened.content) == ("thread_created", "Daily puzzle 1")
    assert post.content.startswith(f"<@&{role.id}> **Daily puzzle 1**")
    assert "`Twice`" in (await player.slash(channel, "hint")).response.content
    assert "14 points" in (await player.slash(channel, "answer", answer="208")).response.content
    ended = await helper.slash(channel, "season", action="new", name="Spring")
    assert "🥇 `other` **14** points" in ended.response.content

    await server.moderator.slash(channel, "settings", clear="organisers")
    assert "Only an organiser" in (await helper.slash(channel, "round")).response.content
