from dataclasses import replace

import pytest

from seqfit import InputError
from seqfit.display.diagram import Mark
from seqfit.parsing.problems import read_problems
from seqfit_bot.commands.ask.button_text import problems_from, text_for
from seqfit_bot.commands.run import draft_for, respond
from seqfit_bot.images.to_text import as_text
from seqfit_bot.replies.model import Request

SUM = "sum of the first 20 terms of 3, 7, 11"
QUESTIONS = [
    SUM,
    "is 100 a term of 0.5, 2, 3.5",
    "geometric, a_2 = 6, a_4 = 24, find r and a_7",
    "AP, the 9th term exceeds the 4th by 35, find d",
    "f(1) = 2, f(n) = 3f(n-1) - 1, find the nth term",
    r"\sum_{r=5}^{\infty} 3/2^r",
    "10th term of √3, 3, 3√3",
    "a_n = 2n if n is odd, n^2 otherwise. Find a_6",
    "maximum sum of the AP 31, 27, 23",
    "sum of the terms between 10 and 100 of 1, 3, 9, 27",
    "a_n = 2n + 1. Find the least n for which S_n > 10a_n",
    "find the limit of a_n = (6n - 1)/(4n + 3)",
    "(a) 3, 7, 11 find the 10th term (b) 2, 6, 18 find the sum of 5 terms",
]


def draft(command, text, **more):
    return draft_for(Request(command, text, **more))


def pressed(text, label):
    (action,) = (each for each in draft("fit", text).actions if each.label == label)
    return Request(action.command, action.text, page=action.page)


@pytest.mark.parametrize("command", ["ask", "fit"])
def test_the_answer_comes_first(command):
    assert draft(command, SUM).lines == (
        "**Sum of the first 20 terms: 820**",
        "Arithmetic, with `a = 3` and `d = 4`: `S₂₀ = 20/2 × (2 × 3 + 19 × 4)`",
        "Read `3, 7, 11`.",
    )


def test_a_list_in_words_keeps_the_reply_to_a_list():
    assert draft("fit", "what comes next in 1 4 9 16?").lines == draft("fit", "1 4 9 16").lines
    assert draft("fit", "nth term of 20, 17, 14").lines[0] == "**nth term: aₙ = 23 − 3n**"


def test_json_keeps_its_shape():
    data = draft("fit", SUM, for_json=True).data()
    assert (data.keys(), data["values"]) == (draft("fit", "3 7 11").data().keys(), {})
    assert (
        draft("steps", SUM, for_json=True).data().keys() >= draft("steps", "3 7 11").data().keys()
    )
    assert draft("ask", SUM, for_json=True).data()["answers"] == [{"ask": "sum", "values": ["820"]}]


def test_a_question_or_its_terms_may_come_in_a_file():
    first = draft("ask", SUM).lines[0]
    assert draft("fit", "", file=SUM.encode()).lines[0] == first
    assert (
        draft("ask", "sum of the first 20 terms of", file=b"n,a\n1,3\n2,7\n3,11\n").lines[0]
        == first
    )


def test_what_was_not_answered_is_said():
    lines = draft("fit", "AP, the 9th term exceeds the 4th by 35, find d and a_1").lines
    assert lines[-1].startswith("**Not answered:** the 1st term. Many sequences")


def test_a_guess_is_marked_in_the_text_and_the_pictures():
    text = "sum of the first 10 terms of 3, 17, 2, 40"
    assert draft("fit", text).lines[0].endswith("(a guess)")
    assert draft("fit", text).picture.blocks[1].caveat == "only a guess"
    assert draft("plot", text).picture.guess


def test_a_slip_comes_first_and_a_button_mends_it():
    text = "sum of the first 10 terms of 1 4 9 15 25 36 49"
    assert draft("fit", text).lines[0].startswith("**Check your terms.**")
    assert draft_for(pressed(text, "Fix the slip")).lines[0].endswith("385**")


@pytest.mark.parametrize("text", QUESTIONS)
def test_a_button_holds_the_question_and_everything_draws(text):
    problems = tuple(replace(each, notes=()) for each in read_problems(text))
    assert problems_from(text_for(problems)) == problems
    reply = respond(Request("fit", text))
    for follow_up in (reply, *(respond(pressed(text, each.label)) for each in reply.actions)):
        assert follow_up.image.content.startswith(b"\x89PNG")
        assert reply.text.split("\n")[0] in follow_up.text


def test_a_button_holds_none_of_the_askers_words():
    text = f"hi im priya, {SUM} (A) 820 (B) no idea"
    assert not any(word in pressed(text, "Steps").text for word in ("priya", "idea"))


@pytest.mark.parametrize("text", ["", "[]", "3 7 11", '[{"Fraction":{}}]', '[{"Problem":{"x":1}}]'])
def test_a_button_that_cannot_be_read_says_so(text):
    with pytest.raises(InputError, match="ask it again"):
        draft("ask-steps", text)


def test_the_picture_marks_the_answer():
    *_, sums = draft("fit", SUM).picture.blocks[1].rows
    assert [(cell.value, cell.mark) for cell in sums.cells[-2:]] == [
        ("…", Mark.GIVEN),
        (820, Mark.FOCUS),
    ]


def test_the_picture_of_a_lists_kind_shows_only_its_own_terms():
    _, terms, _ = draft("fit", "is 2, 6, 12, 20 arithmetic").picture.blocks[1].rows
    assert [cell.value for cell in terms.cells] == [2, 6, 12, 20, "…"]


def test_a_sum_is_plotted_as_sums_and_a_formula_as_terms():
    graph = draft("plot", SUM).picture
    assert (graph.quantity, graph.predicted) == ("S(n)", ((20, 820),))
    assert draft("plot", "a_n = 3n^2 - 1").picture.given[:2] == ((1, 2), (2, 11))


def test_steps_offers_the_hand_methods_beside_the_formula():
    steps = draft("steps", SUM, page=None)
    assert "Sₙ = (n/2)(2a + (n − 1)d)" in as_text(steps.picture, None)
    assert [(each.label, each.current) for each in steps.actions[:2]] == [
        ("By formula", True),
        ("Subtract the leading term", False),
    ]
    assert (
        draft("steps", "find the nth term of the quadratic sequence 2, 9, 22, 41").data()["method"]
        == "peel"
    )


def test_steps_works_on_the_mended_terms_of_a_slip():
    steps = draft("steps", "1 4 9 15 25 36 49", page=None)
    assert steps.lines[0].startswith("**Check your terms.**")
    assert steps.data()["best"]["formula"] == "n**2"


@pytest.mark.parametrize(
    ("command", "text"),
    [
        ("ask", "sum of the first 9 terms of 7, 12, 17, 22"),
        ("fit", "is 57 a term of 7, 12, 17"),
        ("fit", "arithmetic, first term 7, common difference 5, find the 6th term"),
        ("steps", "AP with a_2 = 12 and a_4 = 22, find a_6"),
        ("plot", "a_n = 5n + 2"),
        ("ask", "sum 5k + 2 from k = 1 to 9"),
        ("ask", "geometric 7, 12, 17, 22, find r"),
        ("check", "32 for 7, 12, 17, 22, 27"),
        ("check", "a(n) = a(n-1) + 5 for 7, 12, 17, 22"),
    ],
)
def test_an_open_puzzle_is_not_spoiled(command, text):
    with pytest.raises(InputError, match="still open"):
        draft(command, text, guarded=("7, 12, 17, 22, 27",))


def test_a_button_is_guarded_too_and_other_questions_are_not():
    with pytest.raises(InputError, match="still open"):
        draft_for(replace(pressed(SUM, "Steps"), guarded=("3, 7, 11, 15, 19",)))
    assert draft("fit", SUM, guarded=("7, 12, 17, 22, 27",)).lines[0].endswith("820**")


@pytest.mark.parametrize(
    "text",
    [
        f"820 for the {SUM}",
        f"{SUM}, i got 820",
        "3+(n-1)4 for 3 7 11 15",
        "a_n = 2a_{n-1} + 1, a_1 = 1 for 1 3 7 15",
        "19, 23 for 3 7 11 15",
        "r = ±2 for geometric, a_2 = 6, a_4 = 24, find r",
        "no for is 100 a term of 3 7 11",
        "geometric for is 2, 6, 18 arithmetic or geometric",
        "B for 10th term of 14, 9, 4 (A) 134 (B) -31 (C) 106",
        "2n^2 + n for the sum to n terms of 3, 7, 11",
        "30.58 for geometric, a = 5, r = 1.1, find the 20th term",
        "diverges for sum to infinity of 2, 4, 8",
    ],
)
def test_a_right_answer(text):
    checked = draft("check", text)
    assert (checked.data()["correct"], checked.lines[0][:10]) == (True, "**Right!**")


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        (f"79 for the {SUM}", "That is the last term"),
        (f"1640 for the {SUM}", "divide by 2"),
        (f"860 for the {SUM}", "n in place of n − 1"),
        (f"5 for the {SUM}", "Use Sₙ = (n/2)(2a + (n − 1)d)"),
        ("83 for the 20th term of 3, 7, 11", "n in place of n − 1"),
        ("820 for the 20th term of 3, 7, 11", "That is the sum"),
        ("216 for the 4th term of the geometric sequence 3, 6", "Only the ratio"),
        ("24 for which term of 3 7 11 is 99", "one short"),
        ("4n - 1 for the sum to n terms of 3, 7, 11", "formula for one term"),
        ("2n^2 + n for 3 7 11 15", "adds the terms up"),
        ("3*2^n for geometric, a = 3, r = 2, find the nth term", "write (n − 1)"),
        ("3*2^n-1 for 3 6 12 24", "round the whole exponent"),
        ("1/n+1 for 1/2 1/3 1/4", "bottom of the fraction"),
        ("-2^n for -2 4 -8 16", "round the negative number"),
        ("a(n) = a(n-1) + n for 0 1 3 6 10", "n should be n − 1"),
        ("a_n = 2a_{n-1} + 1, a_1 = 2 for 1 3 7 15", "starting terms"),
        ("2 for geometric, a_2 = 6, a_4 = 24, find r", "can have two"),
        ("arithmetic for is 2, 6, 18 arithmetic or geometric", "Work out the ratios"),
        ("yes for is 100 a term of 3 7 11", "Use aₙ"),
        ("30.57 for geometric, a = 5, r = 1.1, find the 20th term", "Use aₙ"),
    ],
)
def test_a_wrong_answer_gets_the_hint_for_its_slip(text, hint):
    data = draft("check", text).data()
    assert (data["correct"], hint in data["hint"]) == (False, True), data["hint"]


def test_a_rule_is_not_the_whole_answer_to_a_sum():
    assert "go on and use it" in draft("check", f"4n - 1 for the {SUM}").lines[0]


def test_an_answer_offered_with_a_question_is_judged():
    assert (
        draft("fit", f"{SUM}, i got 79").lines[1].startswith("`79` is not right. That is the last")
    )


def test_steps_follow_the_rule_that_the_choices_picked():
    steps = draft_for(pressed("1, 2, 4, ? a) 5 b) 7", "Steps"))
    assert any("7, choice (b)" in line for line in steps.lines)


def test_the_right_answer_stays_hidden():
    lines = draft("check", f"79 for the {SUM}").lines
    assert [line for line in lines if "820" in line] == ["The answer: ||`820`||"]


def test_check_heeds_a_slip_in_the_terms():
    assert draft("check", "n^2 for 1 4 9 15 25 36 49").lines[:2] == (
        "**Check your terms.** `15` looks like a slip for `16`.",
        "With that change, `n²` is **right**.",
    )
    assert "off by a constant" in draft("check", "n^2 + 1 for 1 4 9 15 25 36 49").data()["hint"]


@pytest.mark.parametrize(
    ("claim", "correct"),
    [("d=4, a=3", True), ("d=3, a=4", False), ("d = 3", False), ("d=4 and a_1=3", True)],
)
def test_a_named_value_is_judged_by_its_name(claim, correct):
    checked = draft("check", f"{claim} for AP with a3=11, a7=27, find a and d")
    assert checked.data()["correct"] is correct


@pytest.mark.parametrize(
    ("text", "opening"),
    [
        ("C for 12th term of 5, 8, 11 A) 35 B) 39 C) none of these", "**Right!**"),
        ("C for 12th term of 5, 8, 11 A) 35 B) 38 C) none of these", "**Wrong.**"),
        ("B for recursive formula for 3, 6, 12 A) a_n = 3a_{n-1} B) a_n = 2a_{n-1}", "**Right!**"),
        ("32 for which of these is a term of 3n+2? A) 30 B) 31 C) 32", "**Right!**"),
        ("30 for which of these is a term of 3n+2? A) 30 B) 31 C) 32", "**Wrong.**"),
        ("r=2, k=5 for k-1, k+3, 3k+1 is geometric, find k and r", "**Not quite.**"),
        ("r=-1, k=5 for k-1, k+3, 3k+1 is geometric, find k and r", "**Wrong.**"),
    ],
)
def test_a_choice_in_words_or_one_whole_solution(text, opening):
    assert draft("check", text).lines[0].startswith(opening)


@pytest.mark.parametrize(
    ("text", "correct"),
    [
        ("i for A, C, E, G", True),
        ("H for A, C, E, G", False),
        ("(b) for BZ, DX, FV, ? a) HU b) HT c) GT", True),
        ("18 for find the wrong number: 2, 4, 8, 18, 32, 64", True),
        ("32 for find the wrong number: 2, 4, 8, 18, 32, 64", False),
    ],
)
def test_an_answer_to_an_exam_puzzle_is_checked(text, correct):
    checked = draft("check", text)
    assert checked.data()["correct"] is correct
    assert checked.lines[0].startswith("**Right!**" if correct else "**Wrong.**")
    assert ("||" in checked.lines[2]) != correct


def test_terms_that_take_turns_are_added_without_a_sine():
    lines = draft("fit", "sum of the integers from 1 to 60 that are divisible by 2 or 3").lines
    assert lines[:2] == ("**Sum of all 40 terms: 1230**", "Adding `2 + 3 + 4 + … + 60`")


def test_a_term_at_an_unnamed_position_is_headed_by_its_place():
    assert draft("fit", "what term comes after 58 in 4, 10, 16").lines[0] == "**11th term: 64**"


def test_a_formula_with_cases_is_read_back():
    lines = draft("fit", "a_n = 2n if n is odd, n^2 if n is even. Find a_6").lines
    assert lines[-1] == "Read `aₙ = 2n if n is odd, n² if n is even`."
