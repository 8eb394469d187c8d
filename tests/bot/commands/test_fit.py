import re

import pytest

from seqfit import InputError
from seqfit_bot.commands.refusal import refusal
from seqfit_bot.commands.run import respond
from seqfit_bot.replies.model import Request


def reply(text, command="fit", **options):
    return respond(Request(command, text, draw=False, **options))


def test_the_example():
    answer = respond(Request("fit", "5 4 5 14 37"))
    assert answer.text.split("\n") == [
        "**Cubic:** `a(n) = n³ − 5n² + 7n + 2`, counting from n = 1",
        "Counting from 0: `n³ − 2n² + 5`",
        "**Next:** `80, 149, 250, 389, 572`",
        "Read `5, 4, 5, 14, 37`. Third differences are constant. "
        "1 spare term agrees: likely right.",
    ]
    assert answer.image.content.startswith(b"\x89PNG")
    assert "n³ − 5n² + 7n + 2" in answer.image.alt
    assert [action.label for action in answer.actions] == ["Steps", "Plot", "More terms"]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("1 3 6 10 15", "`a(n) = n(n + 1)/2 = ½n² + ½n`"),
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
    assert "`a(n) = 2n + 3`, counting from n = 0\nCounting from 1: `2n + 1`" in (
        reply("3 5 7", start=0).text
    )


def test_gaps_lead():
    assert reply("9, 16, ?, 36, 49").text.startswith("**Missing:** `25`")


def test_a_better_rule_leads_and_the_polynomial_gets_a_line():
    first, *rest = reply("1 2 4 8 16").text.split("\n")
    assert "2^(n−1)" in first
    assert "The degree-4 polynomial, which any 5 numbers have, gives `31`." in rest
    assert "2^" not in reply("1 2 4 8 16", "poly").text


def test_a_guess_says_so_and_offers_a_search():
    text = reply("417 23 881 5 664 72").text
    assert "Any 6 numbers fit a polynomial of degree 5" in text
    assert "this is a guess" in text
    assert "(<https://oeis.org/search?q=417,23,881,5,664,72>)" in text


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
