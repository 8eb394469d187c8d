"""What makes a picture legible at 400 px, checked on its shapes."""

from io import BytesIO
from itertools import combinations

import pytest
from PIL import Image

from seqfit.display.diagram import Diagram, row_of
from seqfit_bot.commands.run import draft_for
from seqfit_bot.images.paint.shapes import WIDTH, Line, Text
from seqfit_bot.images.table.draw import table_panel
from seqfit_bot.images.to_png import panels_of, render
from seqfit_bot.images.to_text import as_text
from seqfit_bot.replies.model import Request

TABLES = {
    "three terms": "3 5 7",
    "twenty terms": " ".join(str(n**3 - n) for n in range(20)),
    "fractions": "1/2 2/3 7/6 2 19/6",
    "fifteen digits": " ".join(str(10**14 * n * n + 12345 * n) for n in range(1, 6)),
    "uneven": "(-4,-12) (-2,-3) (1,8) (5,21) (8,67)",
    "degree twelve": " ".join(str(n**12 - 3 * n) for n in range(1, 16)),
    "huge": "1e900 3 -1e400 7",
    "strands": "40 3 35 6 30 12 25 24",
    "slip": "1 4 9 15 25 36 49",
}
PICTURES = [
    *(("fit", text) for text in TABLES.values()),
    ("plot", "1 1e100 1e200 1e900"),
    ("plot", "1000000001 1000000002 1000000003"),
    ("steps", "1 6 17 40 441 method=zero-point"),
    ("recurring", "order=12"),
    ("check", "n^2 for 1 4 10"),
]


def picture(command, text):
    return draft_for(Request(command, text)).picture


def texts(panel):
    return [shape for shape in panel.shapes if isinstance(shape, Text)]


def right_of(text):
    return text.x + text.font.width(text.text)


@pytest.mark.parametrize(("command", "text"), PICTURES, ids=lambda text: text[:16])
def test_all_writing_is_inside_the_picture(command, text):
    written = [shape for panel in panels_of(picture(command, text)) for shape in texts(panel)]
    assert written
    assert all(shape.x >= 0 and right_of(shape) <= WIDTH for shape in written)


@pytest.mark.parametrize("name", TABLES)
def test_figures_are_never_tiny_and_never_overlap(name):
    figures = texts(table_panel(picture("fit", TABLES[name]).blocks[1], 260, 17, spread=True))
    assert min(figure.font.size for figure in figures) >= 10
    for one, other in combinations(figures, 2):
        level = abs(one.baseline - other.baseline) < 0.7 * min(one.font.size, other.font.size)
        assert not level or right_of(one) <= other.x or right_of(other) <= one.x, (one, other)


def test_each_difference_stands_under_the_gap_between_its_parents():
    figures = texts(table_panel(picture("poly", "10 30 70 next=0").blocks[1], 260, 17, True))
    centre = {figure.text: (figure.x + right_of(figure)) / 2 for figure in figures}
    assert centre["40"] == pytest.approx((centre["30"] + centre["70"]) / 2)


def test_strokes_lead_only_to_entries_worked_out_from_the_row_above():
    terms, steps = row_of("a", "123", given=3), row_of("Δ", "11", given=2, first_column=1)
    panel = table_panel(Diagram((terms, steps, terms)), 260, 17, spread=True)
    assert sum(isinstance(shape, Line) for shape in panel.shapes) == 4


def written(command, text):
    return [shape.text for panel in panels_of(picture(command, text)) for shape in texts(panel)]


@pytest.mark.parametrize(
    "terms",
    [
        "417 23 881 5 664 72 91 1004",
        " ".join(str(n**3) for n in range(1, 12)),
        " ".join(str(n**3) for n in range(1, 30)),
        " ".join(str(3**n) for n in range(11)),
    ],
)
def test_no_given_term_is_hidden_for_a_predicted_one(terms):
    drawn = written("fit", terms)
    assert "predicted" not in drawn or set(terms.split()) <= set(drawn)
    typed = as_text(picture("fit", terms), 40)
    assert "predicted" not in typed or set(terms.split()) <= set(typed.split())


def test_predictions_are_drawn_where_there_is_room():
    assert {"80", "predicted"} <= set(written("fit", "5 4 5 14 37"))


@pytest.mark.parametrize("command", ["fit", "plot"])
def test_a_guess_is_marked(command):
    assert "only a guess" in written(command, "417 23 881 5 664 72")
    assert "only a guess" in as_text(picture(command, "417 23 881 5 664 72"), 40)
    assert "only a guess" not in written(command, "3 7 11 15")


@pytest.mark.parametrize(("theme", "is_dark"), [("dark", True), ("light", False)])
def test_the_image_is_opaque_in_its_theme(theme, is_dark):
    image = Image.open(BytesIO(render(picture("fit", "5 4 5 14 37"), theme)))
    assert image.width >= 2 * WIDTH
    assert image.convert("RGBA").getextrema()[3] == (255, 255)
    low, high = image.convert("L").getextrema()
    assert high - low > 150
    assert (image.convert("L").getpixel((0, 0)) < 128) == is_dark
