from dataclasses import replace

import pytest

from seqfit_bot.commands.run import draft_for
from seqfit_bot.images.graph.draw import graph_panels
from seqfit_bot.images.graph.view import view_of
from seqfit_bot.images.paint.shapes import Line, Text
from seqfit_bot.replies.model import Request


def graph(text, command="plot"):
    return draft_for(Request(command, text)).picture


@pytest.mark.parametrize(
    "text", ["417 23 881 5 664 72", "1 2 4 8 16", "2 -6 18 -54", "1 2 6 24 120", "1 8 27 64 125"]
)
def test_predictions_never_flatten_the_given_terms(text):
    drawn = graph(text)
    view = view_of(drawn)
    heights = [view.up.place(term) for _, term in drawn.given]
    assert max(heights) - min(heights) > 0.2
    assert view.predicted or view.beyond
    assert all(0 <= view.up.place(term) <= 1 for _, term in view.predicted)


@pytest.mark.parametrize("text", ["3 7 11 next=40", "1 1 2 3 5 8 next=10", "7 7 7"])
def test_every_prediction_is_shown_where_a_scale_can_hold_them(text):
    drawn = graph(text)
    assert view_of(drawn).predicted == drawn.predicted


@pytest.mark.parametrize("text", ["1 5 2 900 70000 3000000 4", "3 1 -40 2 90000 5 7000000"])
def test_a_log_scale_has_one_unbroken_curve(text):
    drawn = graph(text, "plot-poly")
    view = view_of(drawn)
    assert "log" in view.up.note
    assert all(index.denominator == 1 for index, _ in view.curve)
    assert sum(isinstance(shape, Line) for shape in graph_panels(drawn)[0].shapes) == 1


def test_a_slip_stands_off_the_curve_of_the_rule_that_was_meant():
    drawn = graph("1 4 9 15 25 36 49")
    assert drawn.wrong == ((4, 15),)
    assert drawn.predicted[:2] == ((4, 16), (8, 64))
    assert all(value == index**2 for index, value in drawn.curve)


def test_a_graph_of_other_things_than_terms_says_what_they_are():
    drawn = replace(graph("3 7 11"), quantity="sum", legend=("sums", "answer"))
    shapes = (shape for panel in graph_panels(drawn) for shape in panel.shapes)
    words = {shape.text.strip() for shape in shapes if isinstance(shape, Text)}
    assert {"sum", "sums", "answer"} <= words
    assert not {"a(n)", "given", "predicted"} & words
