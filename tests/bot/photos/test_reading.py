"""From drawn pictures to text, through the real models."""

import os
import subprocess
import sys
from dataclasses import replace
from random import Random

import numpy as np
import pytest
from PIL import ExifTags, Image, ImageDraw, ImageFilter, ImageOps

from benchmarks.photos import comparable
from benchmarks.photos_drawing import CONDITIONS, FONTS, draw, ink_of, saved
from seqfit import InputError, fit
from seqfit_bot.photos import Doubt, available, read_photo
from seqfit_bot.photos.decode import decode

pytestmark = pytest.mark.skipif(not available(), reason="needs the photos extra")


def written(text, size=32):
    return ImageOps.invert(ink_of(text, size=size))


def read(picture):
    (question,) = read_photo(saved(picture)).questions
    return question


@pytest.mark.parametrize(
    ("drawn", "typed"),
    [
        ("13 43 111 1 11", "13 43 111 1 11"),
        ("4 −2 −8      −14", "4 -2 -8 -14"),
        ("0.5, 1.25, ___, 1,000, …", "0.5, 1.25, __, 1,000, ..."),
        ("4, □, 12, ?, 20", "4, __, 12, ?, 20"),
        ("aₙ = 2ⁿ + n²", "a_n = 2^n + n^2"),
        ("$u_{n+1} = 3u_n - 2^{n-1}$", "u_(n+1) = 3u_n - 2^(n-1)"),
        (r"the 5$^{\mathrm{th}}$ term of $2^{n^2}$", "the 5th term of 2^(n^2)"),
        (r"$\frac{1}{2}$, $-\frac{3}{10}$, $2\frac{1}{4}$", "1/2, -3/10, 2 1/4"),
        (r"$a_n = \dfrac{n + 1}{2n}$", "a_n = (n+1)/(2n)"),
        (r"$S_n = \frac{n}{2}(n + 7)$", "S_n = (n/2)(n + 7)"),
        (r"Find $\sum_{k=1}^{40} (8k - 7)$", "Find Σ_(k=1)^40 (8k - 7)"),
        (r"$\sqrt{2}$, 2, $2\sqrt{2}$, 4", "√2, 2, 2√2, 4"),
    ],
)
def test_it_reads_as_it_would_be_typed(drawn, typed):
    question = read(written(drawn))
    assert (comparable(question.text), question.doubts) == (comparable(typed), ())


@pytest.mark.parametrize("condition", CONDITIONS)
def test_the_solver_gets_the_terms(condition):
    picture = draw("What comes next?\n13  43  73  103", FONTS["tuning"][1], condition, Random(0))
    (question,) = read_photo(picture).questions
    assert question.text == "What comes next?\n13 43 73 103"
    assert fit(question.text).to_dict()["next"][0] == "133"


@pytest.mark.parametrize("angle", [90, 180, 270])
def test_a_turned_picture_with_no_exif(angle):
    text = "Find the next term: 6, 9, 16"
    assert read(written(text).rotate(angle, expand=True)).text == text


def test_a_serif_sigma_and_a_subscript_under_an_arm():
    picture = ink_of(r"Find $\sum_{r=2}^{25} r^2$", FONTS["fresh"][0], 36)
    assert read(picture).text == "Find Σ_(r=2)^25 r^2"
    picture = ink_of("$T_n = 6T_{n-1}$", FONTS["fresh"][3], 36)
    assert comparable(read(picture).text) == "T_n=6T_(n-1)"


@pytest.mark.parametrize("mode", ["RGB", "RGBA"])
def test_a_large_webp_is_upright_and_opaque(mode):
    picture, exif = Image.new(mode, (3000, 1800)), Image.Exif()
    picture.paste("white", (0, 0, 300, 300))
    exif[ExifTags.Base.Orientation] = 6
    pixels = decode(saved(picture, "WEBP", exif=exif, method=0))
    assert pixels.shape[0] > pixels.shape[1]
    assert pixels[50, -50] > 250 > 5 > pixels[50, 50]


def test_a_page_of_questions():
    photo = read_photo(saved(written("Find the rule.\n1.  3, 7, 11\n2.  1.5, 3, 6")))
    assert [(question.label, question.text) for question in photo.questions] == [
        ("1", "Find the rule.\n3, 7, 11"),
        ("2", "Find the rule.\n1.5, 3, 6"),
    ]


def test_ruled_lines_and_the_edge_of_a_desk_are_not_writing():
    pixels = np.array(written("Find the next term\n13  43  73  103"))
    pixels[92::45] = pixels[93::45] = 170
    picture = ImageOps.expand(Image.fromarray(pixels), 80, 60).rotate(4, Image.BICUBIC)
    assert read(picture).text == "Find the next term\n13 43 73 103"


@pytest.mark.parametrize(
    ("shape", "width"), [("ellipse", 100), ("rectangle", 100), ("rectangle", 130)]
)
def test_terms_in_circles_boxes_or_a_strip_of_cells(shape, width):
    picture = Image.new("L", (740, 160), 255)
    pen = ImageDraw.Draw(picture)
    for at, term in enumerate(["4", "12", "36", "", "324"]):
        left = 40 + 130 * at
        getattr(pen, shape)((left, 40, left + width, 120), outline=0, width=3)
        pen.text((left + width / 2, 80), term, 0, anchor="mm", font_size=34)
    assert read(picture).text == "4 12 36 __ 324"


def test_the_empty_cells_of_squared_paper_are_no_blanks():
    picture = Image.new("L", (800, 300), 255)
    pen = ImageDraw.Draw(picture)
    for at in range(0, 800, 44):
        pen.line((at, 0, at, 300), 60, 2)
        pen.line((0, at, 800, at), 60, 2)
    for at, term in enumerate("2468"):
        pen.text((110 + 88 * at, 154), term, 0, anchor="mm", font_size=34)
    assert read(picture).text == "2 4 6 8"


def test_capitals_set_apart_by_spaces_alone():
    assert read(ink_of("A C E G K", FONTS["fresh"][0], 34)).text == "A C E G K"


def test_a_fraction_whose_bar_touches_its_digits():
    picture = written(r"Find the next term: $\frac{1}{12}$, $\frac{2}{27}$, $\frac{3}{40}$", 48)
    assert read(picture.filter(ImageFilter.GaussianBlur(2))).text.endswith(" 1/12, 2/27, 3/40")


def test_doubt_where_writing_runs_off_the_edge():
    picture = written("3, 7, 11, 15, 190")
    assert Doubt.CUT_OFF in read(picture.crop((0, 0, picture.width - 68, picture.height))).doubts


def test_doubt_where_writing_is_tiny():
    assert Doubt.SMALL in read(written("Find the next term: 3, 7, 11, 15", 10)).doubts


def test_doubt_over_a_recurring_decimal():
    assert Doubt.STACK in read(written(r"0.1, 0.2, $0.\dot{3}$, 0.4")).doubts


def test_doubt_where_a_gap_is_half_a_space():
    picture, rest = written("20 30 40 5"), ImageOps.invert(ink_of("0").crop((64, 0, 150, 150)))
    picture.paste(rest, (picture.width - 64 + 8, 0))
    assert Doubt.GAP in read(picture).doubts


def test_doubt_where_a_digit_is_blotted():
    picture = written("20, 30, 48, 56, 60")
    ImageDraw.Draw(picture).ellipse((200, 68, 224, 84), 0)
    assert read(picture).doubtful


@pytest.mark.parametrize("dropped", "n7")
def test_a_character_that_the_model_drops_is_not_lost(dropped, monkeypatch):
    from seqfit_bot.photos import ocr

    def forgetful(strip, whole=ocr.read_strip):
        return [character for character in whole(strip) if character.text != dropped]

    monkeypatch.setattr(ocr, "read_strip", forgetful)
    assert Doubt.UNREAD in read(written("$y = 2^n + 375$")).doubts


def test_doubt_where_the_model_is_unsure(monkeypatch):
    from seqfit_bot.photos import ocr

    def unsure(strip, whole=ocr.read_strip):
        return [replace(c, probability=0.8) if c.text == "7" else c for c in whole(strip)]

    monkeypatch.setattr(ocr, "read_strip", unsure)
    assert read(written("3, 7, 11, 15, 19")).doubts == (Doubt.UNCLEAR,)


@pytest.mark.parametrize("size", [(1, 1), (300, 200), (20_000, 2)])
def test_a_picture_with_no_writing(size):
    with pytest.raises(InputError, match="any writing"):
        read(Image.new("L", size, 255))


def test_a_picture_with_no_question():
    with pytest.raises(InputError, match="a question about a sequence"):
        read(written("The cat sat on the mat."))


def test_nothing_that_could_reach_the_network_is_on():
    code = (
        "import os, sys, seqfit_bot.photos as p; p.warm_up();"
        "print(os.environ['ORT_DISABLE_TELEMETRY'], {'rapidocr', 'requests'} & set(sys.modules))"
    )
    environment = {k: v for k, v in os.environ.items() if k != "ORT_DISABLE_TELEMETRY"}
    output = subprocess.check_output([sys.executable, "-c", code], env=environment, text=True)
    assert output == "1 set()\n"
