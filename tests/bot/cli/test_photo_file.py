import pytest

from seqfit import InputError
from seqfit_bot import photos
from seqfit_bot.cli.photo_file import as_if_typed
from seqfit_bot.commands.photo import leaves_terms_to_picture
from seqfit_bot.photos import Doubt, Photo, PhotoQuestion
from seqfit_bot.replies.model import Request

PNG = b"\x89PNG\r\n\x1a\n"


@pytest.fixture
def typed_beside_a_page(monkeypatch):
    page = Photo(
        (
            PhotoQuestion("1, 3, 5", "1"),
            PhotoQuestion("2, 4, 8", "2(a)"),
            PhotoQuestion("1, 7, 9", "2(b)", (Doubt.SMALL,)),
        )
    )
    monkeypatch.setattr(photos, "available", lambda: True)
    monkeypatch.setattr(photos, "read_photo", lambda _: page)
    return lambda text: as_if_typed(Request("fit", text, PNG))


def test_a_number_picks_the_question(typed_beside_a_page, capsys):
    assert typed_beside_a_page("q1") == Request("fit", "1, 3, 5")
    assert typed_beside_a_page("2a next=2").text.split() == ["2,", "4,", "8", "next=2"]
    assert capsys.readouterr().err.startswith("From the picture: 1, 3, 5\n")


@pytest.mark.parametrize(("typed", "listed"), [("", 3), ("2", 2), ("7", 3)])
def test_several_questions_are_listed(typed_beside_a_page, typed, listed):
    with pytest.raises(InputError, match="several questions") as error:
        typed_beside_a_page(typed)
    assert str(error.value).count(": `") == listed


def test_a_doubtful_reading_is_not_answered_unasked(typed_beside_a_page, capsys):
    with pytest.raises(InputError, match="Check that"):
        typed_beside_a_page("2(b)")
    assert Doubt.SMALL in capsys.readouterr().err


@pytest.mark.parametrize("start", [b"GIF89a\x01", b"\0\0\0\x18ftypheic", b"%PDF-1.7"])
def test_another_kind_of_picture_is_not_taken_for_a_file_of_terms(start, monkeypatch):
    monkeypatch.setattr(photos, "available", lambda: True)
    with pytest.raises(InputError, match="only PNG, JPEG and WebP"):
        as_if_typed(Request("fit", "", start))


@pytest.mark.parametrize("typed", ["question 1 please", "help me with number 1", "do #1?"])
def test_a_number_in_a_sentence_picks_the_question(typed_beside_a_page, typed):
    assert leaves_terms_to_picture("fit", typed)
    assert typed_beside_a_page(typed).text == "1, 3, 5"


def test_a_request_is_kept_and_a_terms_number_picks_no_question(typed_beside_a_page):
    assert typed_beside_a_page("Q1 find the 9th term").text.endswith("5\n find the 9th term")
    with pytest.raises(InputError, match="several questions"):
        typed_beside_a_page("find term number 1")


@pytest.mark.parametrize(
    ("typed", "is_read"),
    [
        ("find the 10th and 50th terms", True),
        ("sum of the first 20 terms start=0", True),
        ("is the number 99 in it?", True),
        ("next number 3 5 7", False),
        ("the nth term is 3n + 1", False),
        ("AP, 5th term 9 and 8th term 15", False),
        ("A, C, E, G", False),
    ],
)
def test_a_picture_is_read_unless_a_sequence_is_typed_beside_it(typed, is_read):
    assert leaves_terms_to_picture("fit", typed) is is_read
