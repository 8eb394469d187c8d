import random

import pytest

import seqfit
from seqfit.exams import exam_finding


def answers(text):
    return [(each["ask"], each["values"]) for each in seqfit.ask(text).to_dict()["answers"]]


@pytest.mark.parametrize(
    "wording",
    [
        "Find the wrong number: {}",
        "{} which one is wrong?",
        "odd one out {}",
        "Odd man out: {}",
        "Which number doesn't fit the pattern {}?",
        "which term does not belong in {}",
        "One of these is incorrect. {}",
        "spot the mistake in this geometric sequence: {}",
        "7. In this series only 1 number is wrong. Find it. {}",
        "Directions (1-5): find the term that is out of place\n{}",
    ],
)
def test_every_wording(wording):
    found = seqfit.ask(wording.format("5, 10, 20, 45, 80, 160")).to_dict()
    assert found["answers"] == [{"ask": "wrong-term", "values": ["45", "40"]}]
    assert not found["unanswered"]


@pytest.mark.parametrize(
    ("terms", "values"),
    [
        ("4 7 10 14", "14 13"),
        ("8 10 22 69 280 1405", "8 9"),
        ("20 10 10 15 32 75 225", "32 30"),
        ("1.5 3 6 12.5 24 48", "25/2 12"),
        ("4 30 7 27 10 25 13 21", "25 24"),
        (" ".join(str(n * n + (n == 17)) for n in range(1, 31)), "290 289"),
        ("2 6 12 20 25 30 42 56", "25"),
        ("2 3 5 7 9 11 13", "9"),
        ("81 16 121 49 38 4", "38"),
        ("35 91 14 63 48 77", "48"),
        ("523 361 802 145 472 910", "472"),
        ("53 17 91 29 7 83", "91"),
    ],
)
def test_the_term_as_given_and_then_what_it_should_be(terms, values):
    assert answers(f"find the wrong number: {terms}") == [("wrong-term", values.split())]


def test_the_next_term_goes_on_from_the_corrected_list():
    assert answers("find the wrong term and the next: 3 6 12 25 48")[1] == ("next-terms", ["96"])


def test_the_choices_may_be_the_list():
    found = exam_finding("Pick the odd one out:\nA. 13\nB. 29\nC. 21\nD. 23")
    assert (found.values, found.choice) == (("21",), "C")


def test_choices_say_which_terms_are_in_doubt():
    assert exam_finding("odd one out: 9 25 49 64 81 27").values[0] == "27"
    found = exam_finding("odd one out: 9 25 49 64 81 27 (1) 9 (2) 64 (3) 81")
    assert (found.values[0], found.choice) == ("64", "2")


def test_a_list_with_nothing_wrong_is_told_so():
    with pytest.raises(seqfit.InputError, match="No term looks wrong"):
        seqfit.ask("find the wrong number: 7 11 15 19 23 27")


def test_three_numbers_are_too_few():
    with pytest.raises(seqfit.InputError, match="at least 4"):
        seqfit.ask("find the wrong number: 7 11 16")


def test_numbers_left_over_are_quoted():
    found = seqfit.ask("wrong number in 2, 4, 6, 9, 10, 12 and also in 5, 7, 8")
    assert found.to_dict()["unanswered"] == ["5, 7, 8"]


@pytest.mark.parametrize(
    "text",
    ["i got the wrong number for the 10th term of 3 7 11 15", "sum of the odd terms of 1 2 3 4 5"],
)
def test_other_questions_are_left_alone(text):
    assert exam_finding(text) is None


def test_random_numbers_are_never_strong():
    chance, verdicts = random.Random(1), []
    for _ in range(12):
        terms = " ".join(str(chance.randrange(1000)) for _ in range(6))
        try:
            verdicts.append(exam_finding(f"wrong number: {terms}").verdict)
        except seqfit.InputError:
            verdicts.append("guess")
    assert "strong" not in verdicts
    assert verdicts.count("likely") <= 4
