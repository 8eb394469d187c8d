import pytest

from seqfit import InputError
from seqfit_bot import photos
from seqfit_bot.cli.photo_file import as_if_typed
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
