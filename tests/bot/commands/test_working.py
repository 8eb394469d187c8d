"""The replies that show why: steps, plot, recurring, any next term, and other rules' pictures."""

import pytest

from seqfit import InputError
from seqfit.methods import METHODS
from seqfit_bot.commands.run import draft_for, respond
from seqfit_bot.images.to_text import as_text
from seqfit_bot.replies.model import Request


def whole(command, text):
    """The reply as a terminal prints it."""
    draft = draft_for(Request(command, text, page=None))
    return "\n".join([*draft.lines, as_text(draft.picture, 200) if draft.picture else ""])


@pytest.mark.parametrize("method", METHODS)
def test_each_method_ends_in_the_formula_and_pages_hold_every_step(method):
    text = f"9 49 169 441 961 1849 method={method}"
    assert whole("steps", text).count("n⁴ + 2n³ + 3n² + 2n + 1") >= 2
    first = draft_for(Request("steps", text))
    pages = int(first.lines[0].rpartition(" of ")[2])
    blocks = [draft_for(Request("steps", text, page=page)).picture.blocks for page in range(pages)]
    assert sum(blocks, ()) == draft_for(Request("steps", text, page=None)).picture.blocks
    assert {action.label for action in first.actions if action.style == "choice"} >= {
        "Gregory-Newton",
        "Divided differences",
    }


@pytest.mark.parametrize(
    ("text", "method"), [("2 9 22 41 66", "peel"), ("(1,2) (2,5) (7,50) (9,82)", "divided")]
)
def test_the_default_method(text, method):
    assert draft_for(Request("steps", text)).data()["method"] == method


def test_an_unsuitable_method_offers_another():
    text = whole("steps", "(1,2) (2,5) (7,50) method=peel")
    assert "evenly spaced" in text
    assert "divided" in text
    assert "too long to follow" in whole("steps", " ".join(str(n**20) for n in range(23)))
    with pytest.raises(InputError, match="did you mean `gregory`"):
        whole("steps", "1 2 3 method=gregroy")


def test_steps_for_another_rule_work_out_the_next_term():
    assert "a(6) = 47 × 2 + 1 = 95" in whole("steps", "2 5 11 23 47")


def test_doubling_is_shown_by_its_ratios():
    text = whole("fit", "1 2 4 8 16")
    assert "**Geometric:** `a(n) = 2^(n−1)`" in text
    assert "×2" in text
    assert "Δ" not in text


def test_a_slip_comes_first():
    first = whole("fit", "1 4 9 15 25 36 49").split("\n")[0]
    assert "Is `15` at `n = 4` a slip? With `16` there" in first
    fix = draft_for(Request("fit", "1 4 9 15 25 36 49")).actions[0]
    assert "**Square numbers:** `a(n) = n²`" in whole(fix.command, fix.text)


def test_any_next_term():
    assert "n³ − n² + n + 4" in whole("poly", "5 10 25 then=56")
    assert "5n² − 10n + 10 + (k − 50)(n − 1)(n − 2)(n − 3)/6" in whole("poly", "5 10 25 then=k")


def test_recurring():
    text = whole("recurring", "0 1 3")
    assert "6, 11, 21, 42, 85" in text
    assert "3·a(n−1) − 3·a(n−2) + 2·a(n−3)" in text
    assert "cos" in text
    general = whole("recurring", "order=4")
    assert "4b − 6c + 4d" in general
    assert "first term is an exception" in general


def test_a_plot_has_the_terms_the_predictions_and_the_curve():
    graph = draft_for(Request("plot", "1, 4, ?, 16, 25 next=2")).picture
    assert graph.given == ((1, 1), (2, 4), (4, 16), (5, 25))
    assert graph.predicted == ((3, 9), (6, 36), (7, 49))
    assert len(graph.curve) > 100
    assert all(value == index**2 for index, value in graph.curve)
    assert respond(Request("plot", "1 1e900 -1e500 3")).image.content.startswith(b"\x89PNG")


def test_a_bare_power_is_a_guess_but_is_not_dismissed():
    assert "(a guess)\n**Cube numbers:**" in whole("fit", "1 8 27 64")
    assert "oeis.org/search?q=3,17,4,92" in whole("fit", "3 17 4 92")


@pytest.mark.parametrize("command", ["fit", "poly", "steps", "plot", "plot-poly"])
def test_a_chosen_next_term_is_justified_by_a_polynomial_in_every_command(command):
    data = draft_for(Request(command, "1 2 4 8 16 then=32 next=1")).data()
    assert (data["terms"][-1], data["best"]["kind"], data["next"]) == ("32", "polynomial", ["63"])


@pytest.mark.parametrize(("command", "ahead"), [("plot", 32), ("plot-poly", 31)])
def test_a_plot_follows_the_rule_that_was_asked_for(command, ahead):
    assert draft_for(Request(command, "1 2 4 8 16 next=1")).picture.predicted == ((6, ahead),)


def test_terms_in_letters_are_given_far_and_next():
    assert "**At n = 5:** `4k − 115`\n**Next:** `k`" in whole("poly", "5 10 25 then=k at=5 next=1")
    assert "**At n = 4:** `8a`\n**Next:** `2a, 4a`" in whole("recurring", "order=1 at=4 next=2")
    assert "Next" not in whole("recurring", "order=1 next=0")


def test_a_recurring_order_is_named_or_is_the_number_of_terms():
    assert "2 further terms checked" in whole("recurring", "0 1 3 6 11 order=3")
    assert draft_for(Request("recurring", "1 " * 12)).data()["order"] == 12
    for text, cause in [("1 " * 13, "the limit is 12"), ("order=13", "from 1 to 12")]:
        with pytest.raises(InputError, match=cause):
            whole("recurring", text)
