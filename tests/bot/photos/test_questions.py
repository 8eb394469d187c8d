"""Splitting a page. A page is typed here: a character is one digit high, a blank line a gap."""

import re

import pytest

from seqfit_bot.photos import Doubt
from seqfit_bot.photos.lines import Line, Word
from seqfit_bot.photos.questions import split_questions


def questions(page, doubted=None, doubt=Doubt.UNCLEAR):
    lines = [
        Line(
            tuple(
                Word(w[0], 8 * w.start(), 8 * w.end(), frozenset([doubt] * (w[0] == doubted)))
                for w in re.finditer(r"\S+", text)
            ),
            20 * row,
            20 * row + 10,
            10,
        )
        for row, text in enumerate(page.split("\n"))
    ]
    return split_questions(lines)


def split(page):
    return [(question.label, question.text) for question in questions(page)]


@pytest.mark.parametrize("label", ["{}.", "{})", "({})", "Q{}", "Question {}:"])
def test_the_instruction_goes_with_each_question(label):
    page = f"Find the nth term.\n{label.format(1)} 3, 7, 11\n{label.format(2)} 2, 4,\n    8, 16"
    assert split(page) == [
        ("1", "Find the nth term.\n3, 7, 11"),
        ("2", "Find the nth term.\n2, 4,\n8, 16"),
    ]


def test_parts_keep_their_stem():
    assert split("4   A sequence starts 5, 9, 13\n (a) Find its rule.\n (b) Is 99 a term?") == [
        ("4(a)", "A sequence starts 5, 9, 13\nFind its rule."),
        ("4(b)", "A sequence starts 5, 9, 13\nIs 99 a term?"),
    ]


@pytest.mark.parametrize(
    "page",
    [
        "The next term of 2, 4, 8 is\n(a) 10    (b) 16    (c) none of these",
        "The nth term of 4, 7, 10 is\na) 3n + 1\nb) 4n",
        "Which of these is geometric?\n(a) 1, 2, 3\n(b) 1, 2, 4",
        "1.5   3   4.5   6",
        "9:00, 9:15, 9:30, __, 10 terms",
    ],
)
def test_one_question_stays_whole(page):
    assert split(page) == [(None, re.sub(" +", " ", page))]


def test_two_columns():
    page = "1. Find the sum of     3. 1, 4, 9\n   2, 4, 6                16, 25\n2. 5, 6, 7"
    assert split(page) == [
        ("1", "Find the sum of\n2, 4, 6"),
        ("2", "5, 6, 7"),
        ("3", "1, 4, 9\n16, 25"),
    ]


def test_an_instruction_lasts_until_the_next_or_a_question_that_asks_for_itself():
    page = "Find d.\n1. 1, 3, 5\nFind r for each.\n2. 1, 2, 4\n3. Find the sum of 1, 2, 3"
    assert [text for _, text in split(page)] == [
        "Find d.\n1, 3, 5",
        "Find r for each.\n1, 2, 4",
        "Find the sum of 1, 2, 3",
    ]


def test_chrome_and_headings_are_left_out():
    page = (
        "9:41     5G 87%\nexample.org/terms/12\nSequences Worksheet 3\nName: __\n\n\nMaths club"
        "\n\n\nWhat comes next?\n\n\n3 7 11\n\n\nr = 2\nBack   Submit\n\n\nLog out"
    )
    assert split(page) == [(None, "What comes next?\n3 7 11\nr = 2")]


def test_other_writing_is_no_question():
    assert split("Open 9 to 5\n1. Buy milk\n2. Walk the dog") == []


def test_a_doubt_reaches_only_the_questions_that_it_touches():
    page = "Find the rule.\n1. 3, 7, 11\n2. 2, 4, 8"
    assert [q.doubts for q in questions(page, "11")] == [(Doubt.UNCLEAR,), ()]
    assert [q.doubtful for q in questions(page, "rule.")] == [True, True]


def test_a_first_term_is_not_lost_as_a_label():
    assert split("3.   29. 25, 21, 17") == [("3", "29. 25, 21, 17")]
    assert questions("29. 25, 21, 17")[0].doubts == (Doubt.POINT,)
    assert questions("29.   25, 21, 17")[0].doubts == ()
    assert questions("29.   25, 21, 17", "29.", Doubt.POINT)[0].doubts == (Doubt.POINT,)


@pytest.mark.parametrize(
    ("read", "meant", "doubted"),
    [
        ("Which letter comes next?\nB, E, H, K", None, False),
        ("A C F J", None, False),
        ("Find the sum of the first ten odd numbers.", None, False),
        ("A, 1, C, 2, E, 3, ?", None, False),
        ("Next: B, E. H, K, ?", "Next: B, E, H, K, ?", False),
        ("F, 1, L, 0, __", "F, I, L, O, __", True),
        ("C2, E3, G4, 15", "C2, E3, G4, I5", True),
        (", L, M, N, ?", None, True),
    ],
)
def test_a_question_needs_no_digits(read, meant, doubted):
    [question] = questions(read)
    assert (question.text, question.doubtful) == (meant or read, doubted)


def test_a_heading_with_a_blank_for_the_name_and_a_question_of_yes_or_no():
    page = "Year 9   Name: __\nFind the nth term.\n1. 5, 8, 11\n2. Is 99 a term of 3, 7, 11?"
    assert split(page) == [
        ("1", "Find the nth term.\n5, 8, 11"),
        ("2", "Is 99 a term of 3, 7, 11?"),
    ]
