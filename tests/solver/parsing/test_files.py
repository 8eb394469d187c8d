from fractions import Fraction

import pytest

from seqfit import InputError
from seqfit.limits import MAX_FILE_BYTES
from seqfit.parsing import read_question

POINTS = ((0, Fraction("2.5")), (1, Fraction("-1250.5")), (2, Fraction(40)), (3, Fraction(7)))
CLEAN = "n,term\n0,2.5\n1,-1250.5\n2,40\n3,7\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ";").replace(".", ","),
        "Données de l'exercice 4\n\n" + CLEAN.replace("\n", "\n,\n"),
        CLEAN.replace("-1250.5", '"-1,250.5"'),
        CLEAN.replace("\n", ",checked\n"),
        "# A b-file\n0 2.5\n1 -1250.5\n2 40\n3 7",
        "n,0,1,2,3\nterm,2.5,-1250.5,40,7",
    ],
)
def test_a_file_as_people_save_it(text, encoding):
    assert read_question("", text.encode(encoding), 1).points == POINTS


def test_an_empty_cell_is_a_gap_and_options_come_from_the_text():
    question = read_question("next=2", b"n,a\n1,1\n2,\n3,9\n4,16", 1)
    assert (question.terms, question.count) == ((1, None, 9, 16), 2)


@pytest.mark.parametrize(
    ("content", "named"),
    [
        (b"", "no terms"),
        (b"PK\x03\x04 1 2 3", "not plain text"),
        (b"1 " * MAX_FILE_BYTES, "1 MiB"),
        (b"n,a\n1,1\n2,oops\n3,9\n4,16", "oops"),
    ],
    ids=["empty", "spreadsheet", "large", "stray word"],
)
def test_unusable_files(content, named):
    with pytest.raises(InputError, match=named):
        read_question("", content, 1)


def test_terms_come_from_the_text_or_the_file_but_not_both():
    assert read_question("1 2", None, 0).points == ((0, 1), (1, 2))
    with pytest.raises(InputError, match="both in the text and in the file"):
        read_question("1 2", b"3 4")


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-32", "latin-1"])
def test_rarer_encodings(encoding):
    assert read_question("", "Größe \x81\n3\n5".encode(encoding)).terms == (3, 5)


def test_a_mark_settles_the_encoding_where_zeros_do_not():
    assert read_question("", "数列数列数列数列数列 3 5".encode("utf-16")).terms == (3, 5)


def test_control_characters_show_that_a_file_is_not_text():
    with pytest.raises(InputError, match="not plain text"):
        read_question("", b"1 2 \x01 3 4")


def test_the_largest_file():
    assert read_question("", b"3 5\n#".ljust(MAX_FILE_BYTES, b"x")).terms == (3, 5)
