import pytest

from seqfit import InputError
from seqfit_bot.commands.run import draft_for, respond
from seqfit_bot.replies.model import Request


@pytest.mark.parametrize(
    "text",
    [
        "n(n+1)/2 for 1 3 6 10",
        "is 2n+1 right for 3,5,7?",
        "1 4 9 for n^2",
        "y = 2x + 1 for (1, 3) (4, 9)",
        "3k start=0 for 0, ?, 6",
    ],
)
def test_right(text):
    draft = draft_for(Request("check", text))
    assert draft.lines[0].startswith("**Right!**")
    assert (draft.data()["correct"], draft.data()["first_wrong"]) == (True, None)


@pytest.mark.parametrize(
    ("text", "first_wrong", "hint"),
    [
        ("2n^2+1 for 1 3 9 19", "1", "right if counted from 0"),
        ("4n - 1 for 5 9 13", "1", "every value is 2 too small"),
        ("6n^2 for 3 12 27 48", "1", "divided by 2! = 2"),
        ("n^2 + n - 1 for 1 4 9 16", "2", "Your n² is right"),
        ("3n - 2 for 1 4 9 16", "3", "highest power must be n²"),
        ("2^n - 1 for 1 2 4 8 16", "2", "put them round the whole exponent"),
        ("3^n - 2 for 1 2 4 8 16", "2", "Divide each term"),
    ],
)
def test_wrong(text, first_wrong, hint):
    data = draft_for(Request("check", text)).data()
    assert (data["correct"], data["first_wrong"]) == (False, first_wrong)
    assert hint in data["hint"]


def test_both_values_show_and_the_answer_hides():
    reply = respond(Request("check", "n^2 for 1 4 10 19 31"))
    assert "At `n = 3`, `n²` gives `9`, but the term is `10`" in reply.text
    before, hidden, after = reply.text.split("||")
    assert "3n²/2" in hidden
    assert "3n²/2" not in before + after + reply.image.alt + reply.table


def test_a_formula_alone_is_refused():
    with pytest.raises(InputError, match="then `for`"):
        respond(Request("check", "2n + 1"))
