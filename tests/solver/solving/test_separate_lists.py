import pytest

from seqfit.solving.separate_lists import separate_lists


@pytest.mark.parametrize(
    "lists",
    [
        ["3, 7, 11, 15", "2, 6, 18, 54"],
        ["2 4 6 8", "3 9 27 81", "1 4 9 16 25"],
        ["1, 4, 9, 16", "2, 4, 8, 16", "3, 6, 9, 12"],
        ["50, 45, 40, 35", "1, 1, 2, 3, 5, 8, 13"],
        ["5, 10, 15, 20", "7, 2, 90, 31, 4"],
        ["3, 10, 44, 91", "2, 17, 23, 80, 81"],
        ["2, 4, 6, ...", "8, 10, 12, ..."],
        ["9, 16, ?, 36", "5, 10, 20, 40, ?"],
    ],
)
def test_each_line_is_a_sequence(lists):
    assert separate_lists("\n".join(lists)) == lists


@pytest.mark.parametrize(
    "text",
    [
        "1 4 9 16\n25 36 49 64",
        "1 2 3\n5 8 13\n21 34 55",
        "2, 4, 6, 8,\n3, 9, 27, 81",
        "1 4 9 16 25\n36 50 64 81 100",
        "17 3 88 41 9\n52 70 6 23 64",
        "4 9 2 4 9\n2 4 9 2 4",
        "1 2 3 4\n3 8 15 24",
        "1, 2, 3, 4\n2, 6, 18, 54",
        "2 4 6 8\n5 17 37 65",
        "x: 2, 4, 6, 8\ny: 5, 17, 37, 65",
        "1 3\n2 8\n3 15",
        "(1, 2) (2, 5) (3, 10)\n(4, 17) (5, 26) (6, 37)",
    ],
)
def test_a_wrapped_list_or_a_table_stays_whole(text):
    assert separate_lists(text) == [text]


def test_the_words_and_options_go_with_every_sequence():
    assert separate_lists("Find the 9th term of 2, 4, 6\n5, 10, 20, 40 start=0") == [
        "Find the 9th term of \n2, 4, 6\nstart=0",
        "Find the 9th term of \n5, 10, 20, 40\nstart=0",
    ]


def test_lines_with_words_of_their_own_keep_them():
    lines = ["sum of 10 terms of 2, 4, 6, 8", "9th term of 1, 3, 9, 27"]
    assert separate_lists("\n".join(lines)) == lines


def test_a_label_is_no_term():
    assert separate_lists("1) 2, 4, 6\n2) 8, 10, 12") == ["2, 4, 6", "8, 10, 12"]
