"""Each line of wordings.txt is a question, then ⟹, then its values or part of its refusal."""

from pathlib import Path

import pytest

from seqfit import InputError, ask

LINES = Path(__file__).with_name("wordings.txt").read_text("utf-8").splitlines()
CASES = [line.replace("⏎", "\n").split(" ⟹ ") for line in LINES if " ⟹ " in line]
REFUSED = "refused: "


@pytest.mark.parametrize(("text", "expected"), [c for c in CASES if not c[1].startswith(REFUSED)])
def test_it_is_answered(text, expected):
    result = ask(text).to_dict()
    values = "; ".join(", ".join(each["values"]) for each in result["answers"])
    assert values + " | left over" * bool(result["unanswered"]) == expected


@pytest.mark.parametrize(("text", "expected"), [c for c in CASES if c[1].startswith(REFUSED)])
def test_it_is_refused_with_the_cause(text, expected):
    with pytest.raises(InputError, match=expected.removeprefix(REFUSED)):
        ask(text)


@pytest.mark.parametrize(
    "choices",
    ["\n○ 22\n○ 28\n○ 34", "\nChoices: ['22', '28', '34']", " Options: ['A)22', 'B)28', 'C)34']"],
)
def test_choices_with_no_letters_of_their_own_are_matched(choices):
    assert ask(f"What is the 5th term of 4, 10, 16?{choices}").notes == ("That is choice (B).",)


def test_two_arrays_on_a_line_are_read_as_they_are_on_two():
    for rows in (("[1,2,3,4]", "[5,7,9,11]"), ("[2,4,8,16]", "[1,4,9,16]")):
        assert ask(", ".join(rows)).to_dict() == ask("\n".join(rows)).to_dict()
