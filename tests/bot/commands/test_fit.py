import re
from dataclasses import replace

import pytest

from seqfit import InputError
from seqfit.parsing import parse
from seqfit.solving.best_rule import solve
from seqfit_bot.commands.refusal import refusal
from seqfit_bot.commands.run import draft_for, respond
from seqfit_bot.images.picture import Graph
from seqfit_bot.replies.list_answer import answer_lines
from seqfit_bot.replies.model import Request


def reply(text, command="fit", **options):
    return respond(Request(command, text, draw=False, **options))


def pressed(answer, label, **options):
    [action] = [action for action in answer.actions if action.label == label]
    return reply(action.text, action.command, **options)


def test_the_example():
    answer = respond(Request("fit", "5 4 5 14 37"))
    assert answer.text.split("\n") == [
        "**Next:** `80, 149, 250, 389, 572`",
        "**Cubic:** `a(n) = n³ − 5n² + 7n + 2`, counting from n = 1",
        "Read `5, 4, 5, 14, 37`. Third differences are constant. "
        "1 spare term agrees: likely right.",
    ]
    assert answer.image.content.startswith(b"\x89PNG")
    assert "n³ − 5n² + 7n + 2" in answer.image.alt
    assert [action.label for action in answer.actions] == ["Steps", "Plot", "Details", "More terms"]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("1 3 6 10 15", "`a(n) = n(n + 1)/2 = ½n² + ½n`"),
        ("20 17 14 11", "`a(n) = 23 − 3n`"),
        ("1 -2 -7 -14 -23", "`a(n) = 2 − n²`"),
        ("0 0 0 1 1 1 2 2 2", "`a(n) = ⌊(n − 1)/3⌋`"),
        ("1 2 2 3 3 3", "`a(n) = ⌊√(2n) + ½⌋`, counting from n = 1 (`⌊ ⌋` means round down)"),
        ("9 40 24 15 ? 20 45 8", "I can give no next term: "),
        ("3 5 7 9", "`a(n) = 2n + 1`, counting"),
        ("0.5 0.75 1 1.25", "**Next:** `1.5, 1.75, 2, 2.25, 2.5`"),
        ("3 7 11 at=50", "**At n = 50:** `199`"),
        ("1 9 25 49 step=2", "Read `1, 9, 25, 49` at `n = 1, 3, 5, 7`."),
        ("(1,1) (2,4) (5,25) (7,49)", "`64, 81, 100, 121, 144` (from `n = 8`, in steps of 1)"),
        (
            " ".join(map(str, range(300))),
            "Read 300 terms, `0, 1, 2, 3, 4, 5, 6, 7, …, 297, 298, 299`",
        ),
    ],
)
def test_wording(text, shown):
    assert shown in reply(text).text


def test_a_given_start_is_counted_one_way_and_a_servers_start_both_ways():
    assert "ounting from" not in reply("3 5 7 start=0").text
    answer = reply("3 5 7", start=0)
    assert "`a(n) = 2n + 3`, counting from n = 0" in answer.text
    assert "Counting from 1: `2n + 1`" in pressed(answer, "Details", start=0).text


@pytest.mark.parametrize("command", ["fit", "plot"])
@pytest.mark.parametrize(
    ("text", "opening"),
    [
        ("9, 16, ?, 36, 49", "**Missing:** `25`"),
        ("3 7 11 at=50", "**At n = 50:** `199`"),
        ("3 6 12 24", "**Next:** `48, "),
        ("417 23 881 5 664 72", "**I found no rule.**"),
        ("7", "**Too few terms to tell.**"),
        ("1 4 9 15 25 36 49", "**Check your terms.** Is `15`"),
    ],
)
def test_the_answer_comes_first_in_few_lines(command, text, opening):
    answer = reply(text, command).text
    assert answer.startswith(opening)
    assert answer.count("\n") < 5


@pytest.mark.parametrize(
    ("text", "detail"),
    [
        ("81 27 9 3", "which gives `-15`"),
        ("81 27 9 3", "From earlier terms: `a(n) = a(n−1)/3`"),
        ("20 17 14 11", "From the first term: `a(n) = 20 − 3(n − 1)`"),
        ("20 17 14 11", "From earlier terms: `a(n) = a(n−1) − 3`"),
        ("2 3 5 7 11", "A000040"),
        ("1 1 2 3 5 8 13", "As one formula: `a(n) = (((1 + √5)/2)^n"),
        ("1 1 2 3 5 8 13", "`x/(1 − x − x²)`"),
    ],
)
def test_what_few_act_on_is_behind_a_button(text, detail):
    answer = reply(text)
    assert answer.text.count("\n") == 2
    assert detail not in answer.text
    assert detail in pressed(answer, "Details").text


def test_the_polynomial_behind_a_better_rule_is_two_presses_away():
    polynomial = pressed(pressed(reply("1 2 4 8 16"), "Details"), "Polynomial")
    assert polynomial.text == reply("1 2 4 8 16", "poly").text
    assert "**Next:** `31, " in polynomial.text


def test_a_terminal_prints_other_forms_and_a_recurrences_generating_function():
    assert "`x/(1 − x − x²)`" in reply("1 1 2 3 5 8 13", page=None).text
    line = reply("3 7 11 15", page=None).text
    assert "Counting from 0: `4n + 3`" in line
    assert "Generating" not in line


def test_a_rival_is_named_only_where_the_terms_leave_the_answer_open():
    fit = solve(parse("3 6 12 24"))
    rival = replace(fit.best, formula=None, recurrence=None, description="Other.", next=(45,))
    fit = replace(fit, best=replace(fit.best, verdict="likely"), alternatives=(rival,))
    assert "**Also fits:** Other. It gives `45`." in answer_lines(replace(fit, lead=0))
    assert "45" not in "".join(answer_lines(replace(fit, lead=4)))


def test_no_rule_keeps_the_polynomial_as_a_guess_and_offers_a_search():
    text = reply("417 23 881 5 664 72").text
    assert "Any 6 numbers fit a polynomial of degree 5, so this is a guess" in text
    assert "**Next:** `-22922, " in text
    assert "(<https://oeis.org/search?q=417,23,881,5,664,72>)" in text


def test_a_slip_leads_and_the_polynomial_through_it_is_behind_a_button():
    answer = reply("1 4 9 15 25 36 49 at=20")
    assert "**At n = 20:** `400` with that change" in answer.text
    assert "n⁶" not in answer.text
    assert "n⁶" in pressed(answer, "As typed").text
    assert "Read `1, 4, 9, 16, 25, 36, 49`" in pressed(answer, "Fix the slip").text


@pytest.mark.parametrize("command", ["fit", "plot"])
def test_a_trend_leads_marked_as_approximate_with_its_largest_error_and_a_plot(command):
    answer = reply("2.1 3.9 6.2 7.8 10.1", command)
    first, formula, read = answer.text.split("\n")
    assert first.startswith("**Next:** ≈ `11.99")
    assert "`a(n) ≈ 1.99n + 0.05`" in formula
    assert "`0.21`" in read
    assert answer.table.startswith("a(n) ≈ 1.99n + 0.05")
    assert isinstance(draft_for(Request(command, "2.1 3.9 6.2 7.8 10.1")).picture, Graph)


@pytest.mark.parametrize("command", ["fit", "poly", "plot"])
def test_a_degree_asks_for_a_trend(command):
    assert "`a(n) ≈ 5n − 5`" in reply("1 4 9 16 degree=1", command).text


def test_a_trend_that_is_exact_is_not_marked_approximate():
    answer = reply("1 4 9 16 degree=2")
    assert "`a(n) = n²`" in answer.text
    assert "≈" not in answer.text + answer.table


def test_a_trend_in_whole_numbers_says_that_no_exact_rule_was_found():
    assert "I found no exact rule" in reply("103 198 304 397 506 599 701 806 893 1002").text
    assert "no exact rule" not in reply("100 115 132 152 175 201").text


def test_a_trends_buttons_keep_its_degree_or_drop_it():
    answer = reply("1 4 9 16 degree=1")
    assert "≈ 5n − 5" in pressed(answer, "More terms").text
    assert "`a(n) = n²`" in pressed(answer, "Exact polynomial").text


def test_a_long_answer_goes_into_a_file():
    answer = reply(" ".join(str(n * n * n % 1009) for n in range(120)), "poly")
    assert len(answer.text) <= 1200
    assert answer.text.count("`") % 2 == 0
    whole = answer.document.content.decode()
    assert "…" not in whole.partition("Read")[0]
    assert "n¹¹⁹" in whole


def test_spoilers_cover_every_line():
    lines = reply("1 4 9 16", spoiler=True).text.split("\n")
    assert all(re.fullmatch(r"\|\|[^|]+\|\|", line) for line in lines)


def test_more_terms_asks_the_same_question_further():
    more = reply("a_3=1, a_5=2, a_7=3").actions[-1]
    assert f"`{', '.join(map(str, range(4, 19)))}`" in reply(more.text, more.command, start=0).text


@pytest.mark.parametrize("word", ["@everyone", "<@&12>x", "`**x**`", "||x||", "\x1b[2J", "[a](b)"])
def test_a_users_words_stay_inside_a_span(word):
    with pytest.raises(InputError) as error:
        reply(f"1 2 3o{word} 4")
    text = refusal(error.value, "fit", "!")
    outside = re.sub(r"`[^`\n]+`", "", text)
    assert not set(outside) & set("`*|@[")
    assert not set(text) & set("@\x1b")
