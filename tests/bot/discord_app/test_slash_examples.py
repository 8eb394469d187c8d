import re

import pytest

from seqfit_bot.discord_app.slash_examples import with_options_named
from seqfit_bot.dispatcher import COMMANDS


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("puzzle close 3", "puzzle action:close number:3"),
        ("season new Spring term", "season action:new name:Spring term"),
        ("settings daily 17:00 London", "settings daily_time:17:00 timezone:London"),
        ("settings daily mon thu", "settings daily_days:mon thu"),
        ("settings ping=off prefix=?", "settings clear:ping prefix:?"),
        ("answer #3 42", "answer #3 42"),
    ],
)
def test_loose_words_get_their_options(typed, shown):
    assert with_options_named(f"Try `/{typed}`.") == f"Try `/{shown}`."


@pytest.mark.parametrize("name", COMMANDS)
def test_no_example_in_help_has_words_that_discord_would_refuse(name):
    options = COMMANDS[name].slash_options
    page = with_options_named(COMMANDS[name].help.format(p="/"))
    for example in re.findall(rf"`/{name} ([^`]+)`", page):
        assert any(one.required or example.startswith(f"{one.name}:") for one in options), example


async def test_a_slash_commands_reply_shows_them_so(server):
    reply = await server.moderator.slash(server.channel, "round", questions=99)
    assert "`/round questions:5 level:easy seconds:30`" in reply.response.content
