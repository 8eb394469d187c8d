import asyncio

import pytest

from seqfit_bot.cli.local_chat import Console
from seqfit_bot.club import rounds
from seqfit_bot.club.commands import live_round
from seqfit_bot.settings import load_settings
from seqfit_bot.storage import puzzles
from seqfit_bot.workers.pool import Pool
from tests.loopback.stage import until


@pytest.fixture
async def console(tmp_path, monkeypatch):
    async def run_here(self, user, function, *arguments, heavy=False):
        return await asyncio.to_thread(function, *arguments)

    monkeypatch.setattr(Pool, "run", run_here)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setenv("SEQFIT_DATA_DIR", str(tmp_path))
    console = Console(load_settings())
    yield console
    await console.dispatcher.close()


async def test_a_round_runs_by_itself_for_a_player_with_the_role(console, capsys, monkeypatch):
    printed = []

    def shown(text):
        printed.append(capsys.readouterr().out)
        return text in "".join(printed)

    for module in (rounds, live_round):
        monkeypatch.setattr(module, "PAUSE_SECONDS", 0)
    for line in ("!settings organisers=@Helpers", "as 2 @helpers", "!round 1 easy 5"):
        await console.say(line)
    assert shown("organisers: @helpers")
    await until(lambda: shown("Closes in 5 seconds"))
    question = await console.dispatcher.club.database.read(puzzles.find, 1, 1)
    await console.say(f"answer {question.riddle.answer}")
    await until(lambda: shown("Round 1 is over"))
    assert shown("🥇 player 2")


async def test_a_lone_number_answers_a_puzzle_and_letters_are_a_question(console, capsys):
    for line, expected in [
        ("48", "Too few terms"),
        ("C, F, I, L", "Next term: O"),
        ("hello", "Paste a question"),
        ("puzzle set 3 6 12 24 answer=48", "is posted"),
        ("as 2", "player 2"),
        ("48", "Correct"),
    ]:
        await console.say(line)
        assert expected in capsys.readouterr().out
