import re

import pytest

from seqfit_bot.club.commands.registry import CLUB_COMMANDS
from seqfit_bot.commands.help import help_reply
from seqfit_bot.commands.registry import SOLVING_COMMANDS
from seqfit_bot.commands.run import respond
from seqfit_bot.dispatcher import COMMANDS
from seqfit_bot.replies.model import Request

PAGES = "\n".join(f"{command.overview}\n{command.help}" for command in COMMANDS.values())
EXAMPLES = re.findall(rf"`{{p}}({'|'.join(SOLVING_COMMANDS)}) ([^`]+)`", PAGES)


@pytest.mark.parametrize("name", [name for name in COMMANDS if name != "help"])
def test_every_command_has_a_page_with_an_example(name):
    page = COMMANDS[name].help.format(p="/")
    assert page.startswith(f"**{name}** ")
    assert f"`/{name}" in page


def test_the_first_page_fits_a_phone_and_leads_with_a_pasted_question():
    solving = {name: COMMANDS[name] for name in SOLVING_COMMANDS}
    page = help_reply("", "!", solving, CLUB_COMMANDS).text
    assert page.split("\n")[1].startswith("`!fit sum of the first 20 terms")
    assert "**spare term** is" in page
    assert len(page) < 650


@pytest.mark.parametrize(("command", "text"), dict.fromkeys(EXAMPLES))
def test_every_example_in_help_works_and_so_do_its_buttons(command, text):
    answer = respond(Request(command, text, draw=False))
    assert answer.text
    for action in answer.actions:
        assert respond(Request(action.command, action.text, page=action.page, draw=False)).text
