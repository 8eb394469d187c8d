from unittest.mock import Mock

import pytest

from seqfit import InputError
from seqfit.parsing import from_text, parse
from seqfit_bot.commands.registry import SOLVING_COMMANDS, command_named
from seqfit_bot.commands.run import draft_for
from seqfit_bot.commands.spoiler_guard import spoils
from seqfit_bot.replies.model import Request

PUZZLES = ("3, 7, 15, 31, 63, 127", "10, 13, 19, ?, 40, 55")


@pytest.mark.parametrize(
    ("command", "text"),
    [
        ("fit", "3 7 15 31 63 127"),
        ("fit", "what follows 3.0, 14/2, 15, 31, 63, 127, ...?"),
        ("poly", "15 31 63 127"),
        ("fit", "31 63 127"),
        ("fit", "1 3 7 15 31 63 127 999"),
        ("fit", "127 63 31 15 7 3"),
        ("fit", "3 7 15 30 63 127"),
        ("steps", "10 13 19 40 55"),
        ("fit", "10 13 19 99 40 55"),
        ("plot", "(1,10) (2,13) (3,19) (5,40) (6,55)"),
        ("check", "2^(n+1) - 1 for 3 7 15 31 63"),
        ("recurring", "3 7 15 31"),
    ],
)
def test_an_open_puzzle_is_not_spoiled(command, text):
    with pytest.raises(InputError, match="still open"):
        draft_for(Request(command, text, guarded=PUZZLES))


def test_a_file_or_a_quoted_message_does_not_get_round_it():
    for source in ({"file": b"3\n7\n15\n31\n"}, {"quoted": "3 7 15 31"}):
        with pytest.raises(InputError, match="still open"):
            draft_for(Request("fit", "", guarded=PUZZLES, **source))


@pytest.mark.parametrize("text", ["3 7 11 15", "3 7 15 27 43", "10 13", "1 2 3 4 5 6 7 8 9 10"])
def test_other_homework_is_still_answered(text):
    assert draft_for(Request("fit", text, guarded=PUZZLES)).data()["next"]


def refused(command, text, puzzles=PUZZLES, **source):
    try:
        draft_for(Request(command, text, guarded=puzzles, **source))
    except InputError as error:
        assert "still open" in str(error)
        assert error.example == ""
        return True
    return False


@pytest.mark.parametrize("command", [*SOLVING_COMMANDS, "plot-poly"])
def test_every_command_is_guarded_by_any_of_the_open_puzzles(command):
    text = ("2n for " if command == "check" else "") + "10 13 19 40"
    assert refused(command, text)
    assert not refused(command, text, PUZZLES[:1])


@pytest.mark.parametrize(
    ("command", "text", "source"),
    [
        ("check", "3 7 15 31 for 2n", {}),
        ("check", "2n", {"quoted": "3 7 15 31"}),
        ("check", "2n", {"file": b"3\n7\n15\n31\n"}),
        ("recurring", "", {"file": b"3\n7\n15\n31\n"}),
        ("recurring", "3 7 15 31 order=4", {}),
        ("poly", "3 7 15 31 then=k", {}),
        ("steps", "3 7 15 31 method=system", {}),
    ],
)
def test_each_way_of_giving_terms_is_guarded(command, text, source):
    assert refused(command, text, **source)


def test_a_question_without_terms_spoils_nothing():
    assert not refused("recurring", "order=4", ("0, 0, 0, 0, 1",))


def test_a_mistake_is_still_named_while_a_puzzle_is_open():
    with pytest.raises(InputError, match="then `for`"):
        draft_for(Request("check", "2n + 1", guarded=PUZZLES))


@pytest.mark.parametrize(
    ("asked", "puzzle", "expected"),
    [
        ("1 2", "1 2 4 8 16", False),  # two terms say too little
        ("1 2 4", "1 2 4 8 16", True),
        ("1 ? 4 8", "1 2 4 8 16", True),  # a gap is not counted as a term
        ("1 2 9", "1 2 4 8 16", False),
        ("1 2 4 9", "1 2 4 8 16", False),  # three alike do not excuse a difference
        ("1 2 4 8 17", "1 2 4 8 16", True),  # four do
        ("1 2 4 8 17 33", "1 2 4 8 16 32", False),  # but not two differences
        ("7 7 1 2 4", "1 2 4 8 16", False),  # a longer list must overlap by four
        ("7 7 1 2 4 8", "1 2 4 8 16", True),
        ("4 8 16 7 7", "1 2 4 8 16", False),
        ("2 4 8 16 7 7", "1 2 4 8 16", True),
        ("7 1 2 4 7", "1 2 4", True),  # or hold the whole of a short puzzle
        ("7 1 2 9 4 7", "1 2 ? 4", True),
        ("1 2 4", "1 2 ? 4", True),
        ("4 2 1", "1 2 ? 4", True),
        ("4 9 2 1", "1 2 ? 4", True),
    ],
)
def test_how_much_must_agree(asked, puzzle, expected):
    assert spoils(parse(asked).terms, parse(puzzle).terms) is expected


@pytest.mark.parametrize("name", [name for name in SOLVING_COMMANDS if name != "ask"])
def test_a_guarded_list_is_read_once(name, monkeypatch):
    spy = Mock(wraps=from_text.from_list)
    monkeypatch.setattr(from_text, "from_list", spy)
    draft_for(Request(name, command_named(name).example, guarded=PUZZLES))
    assert spy.call_count == 1 + len(PUZZLES)
