import pytest

from seqfit import InputError
from seqfit_bot.commands.run import draft_for, respond
from seqfit_bot.replies.model import Request


@pytest.mark.parametrize("command", ["fit", "ask", "steps"])
def test_a_bare_letter_series(command):
    reply = respond(Request(command, "BX, DV, FT"))
    assert reply.text.split("\n") == [
        "**Next term: HR**",
        "The first letters go forward `2`; the second letters go back `2`.",
        "Read `BX, DV, FT`. The evidence is strong.",
    ]
    assert reply.image.content.startswith(b"\x89PNG")
    assert "−2" in reply.table


def test_a_wrong_number_with_choices():
    text = "wrong number: 7, 12, 22, 42, 84, 162 (1) 12 (2) 22 (3) 84"
    first = respond(Request("fit", text, draw=False)).text.split("\n")[0]
    assert first == "**Wrong term: 84, which should be 82** That is choice (3)."


def test_a_piped_question_as_json():
    data = draft_for(Request("ask", "", file=b"C2, E3, G4\n", for_json=True)).data()
    assert data["answers"] == [{"ask": "next-terms", "values": ["I5"]}]


def test_an_open_puzzle_is_not_spoiled():
    request = Request("fit", "wrong number: 3 7 15 31 63 100", guarded=("3 7 15 31 63",))
    with pytest.raises(InputError, match="still open"):
        respond(request)


def test_plot_answers_letters_and_says_that_it_has_no_graph():
    lines = draft_for(Request("plot", "A, C, F, J")).lines
    assert "O" in lines[0]
    assert "no graph" in lines[-1]


def test_steps_for_a_program_never_changes_shape_for_a_wrong_term():
    with pytest.raises(InputError):
        draft_for(Request("steps", "A, C, F, J", for_json=True))
    data = draft_for(Request("steps", "wrong number in 2 4 6 9 10 12", for_json=True)).data()
    assert {"best", "suspect", "steps"} <= data.keys()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("command", ["fit", "ask"])
@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("wrong number: 7, 12, 22, 42, 84, 162", "**Wrong term: 84, which should be 82**"),
        (
            "#3 What’s the sum of\r\nthe first 9 terms of 2, 5, 8?",
            "**Sum of the first 9 terms: 126**",
        ),
    ],
)
def test_a_question_in_a_file_of_any_encoding(question, answer, command, encoding):
    assert draft_for(Request(command, "", file=question.encode(encoding))).lines[0] == answer
