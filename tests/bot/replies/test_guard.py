import pytest

from seqfit import InputError
from seqfit_bot.replies.model import Request
from seqfit_bot.replies.respond import draft_for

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
