import pickle
import subprocess
import sys

import pytest

from seqfit import InputError, ask, fit


def values(text):
    return "; ".join(", ".join(each["values"]) for each in ask(text).to_dict()["answers"])


def notes(text):
    return " ".join(ask(text).to_dict()["notes"])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sum of the series 3, 7, 11 up to the 20th term", "820"),
        ("10th term of the geometric sequence 3, 6", "1536"),
        ("a_1=2, a_2=5, a_n=a_{n-1}+a_{n-2}, find the next 3 terms", "7, 12, 19"),
        ("AP with a₃ = 11 and S₁₀ = 210, find a₁₀", "39"),
        ("is 99 a term of 3, 7, 11, 15?", "yes"),
        ("is 100 a term of 3, 7, 11, 15?", "no"),
        ("is -1 a term of 3, 7, 11, 15?", "no"),
        ("is 103 a term of 3, 7, 11, ..., 99?", "no"),
        ("which term of 2, 6, 12, 20, 30 is 420", "20"),
        ("a_n = n^2 - 9n, which term is -14", "2, 7"),
        ("4th term from the end of 2, 9, 16, ..., 100", "79"),
        ("how many terms are in 5, 15, 45, ..., 3645", "7"),
        ("1 + 4 + 9 + ... + 400", "2870"),
        ("solve 4 + 7 + 10 + ... + x = 175", "31"),
        ("sum of 3, 9, 4, 17", "33"),
        ("find the middle term of 2, 5, 8, ..., 32", "17"),
        ("find the middle terms of 2, 5, 8, ..., 35", "17; 20"),
        ("find the sum of the 10th to 20th terms of 3, 7, 11", "649"),
        (r"\sum_{r=n+1}^{2n} r", "n*(3*n + 1)/2"),
        ("a_1 = 2, a_{n+1} = 1/(1 - a_n), find the sum of the first 3000000 terms", "1500000"),
        ("write a recursive formula for a_n = n!", "n*a(n - 1), 1"),
        ("geometric, a_2 = 6, sum to infinity 27, find r and a_1", "1/3, 2/3; 18, 9"),
        ("sum of the first 100 terms of 2, 3, 5, 7, 11, 13", "24133"),
        ("sum of the first 50 terms of 1, 1, 2, 3, 5, 8", "32951280098"),
        ("sum to infinity of 20, -10, 5", "40/3"),
        ("sum to infinity of 2, 4, 8", "no"),
        ("does 5 + 10/3 + 20/9 + ... converge? if so find the sum", "yes; 15"),
        (r"\sum_{k=4}^{9} k^2", "271"),
        (r"\sum_{k=1}^{n} k^3", "n**2*(n + 1)**2/4"),
        (r"\sum_{k=1}^{1000000} 1/(k(k+1))", "1000000/1000001"),
        (r"\sum_{n=1}^{\infty} 1/n^2", "pi**2/6"),
        ("find the sum to n terms of 2, 10, 50", "(5**n - 1)/2"),
        ("first negative term of 40, 37, 34", "-2"),
        ("largest term below 50 of 3, 7, 11", "47"),
        ("how many terms of 5, 8, 11 are below 100", "32"),
        ("least n such that the sum of 2, 6, 18 exceeds 10000", "9"),
        ("how many terms of 18, 15, 12 add up to 60", "5, 8"),
        ("is 2, 6, 18 arithmetic or geometric, and what is d or r", "yes; 3"),
        ("is 2, 6, 18 arithmetic? if so find d", "no"),
        ("write a recursive formula for 3, 12, 48", "4*a(n - 1), 3"),
        ("a_0 = 1, a_n = 3a_{n-1} + 2, find the nth term", "2*3**n - 1"),
        ("S_n = 3n^2 + n, find the nth term", "6*n - 2"),
        ("quadratic sequence, a_1 = 3, a_2 = 8, a_5 = 35, find the nth term", "n**2 + 2*n"),
        ("harmonic progression 1/2, 1/5, 1/8, find the 10th term", "1/29"),
        ("fibonacci sequence, 3rd term 7 and 6th term 29, find the first term", "3"),
        ("geometric, a_2 = 6, a_4 = 24, find r and a_7", "-2, 2; -192, 192"),
        ("geometric, a_2 = 6, a_4 = 24, find a_6", "96"),
        ("geometric with positive terms, a_2 = 6, a_4 = 24, find r", "2"),
        ("geometric, a = 1, S_3 = 3, find r", "-2, 1"),
        ("GP a = 3, last term 192, sum 381, find n and r", "7; 2"),
        ("AP, a = 2, d = 3, S_n = 155, find n and a_n", "10; 29"),
        ("AP, the 9th term exceeds the 4th by 35, find d", "7"),
        ("the mth term of an AP is n and the nth term is m, find the (m+n)th term", "0"),
        ("x - 1, x + 3, 3x + 1 is geometric, find x", "-1, 5"),
        ("a_n = pn + q, a_2 = 5, a_4 = 11, find p and q", "3; -1"),
        ("u_1 = 2, u_{n+1} = k u_n + 3, u_3 = 17, find k", "-7/2, 2"),
        ("u_{n+1} = 2u_n + 1, u_4 = 31, find u_1", "3"),
        ("10th term of √3, 3, 3√3", "243"),
        ("insert 2 geometric means between 3 and 6", "3*2**(1/3), 3*2**(2/3)"),
        ("a, a + d, a + 2d, find the 10th term", "a + 9*d"),
        ("geometric, a = 5, r = 1.1, find the 20th term to 2 decimal places", "1529/50"),
        ("1, 4, ?, 16, 25", "9"),
        ("find the missing term: 1, 2, 4, ? a) 5 b) 7", "7"),
        ("AP, a_1 = 2, a_3 = 8, find the next 2 terms", "11, 14"),
        ("1, 4, 9, 16 next=2", "25, 36"),
        ("1, 4, 9, 16 step=2 next=2", "25, 36"),
    ],
)
def test_values(text, expected):
    assert values(text) == expected


def test_the_result_is_frozen_plain_data():
    result = ask("find the sum of the first 20 terms of 3, 7, 11. Is 100 a term?")
    assert result.to_dict() == {
        "answers": [{"ask": "sum", "values": ["820"]}, {"ask": "is-a-term", "values": ["no"]}],
        "unanswered": [],
        "notes": [],
        "fit": fit("3, 7, 11").to_dict(),
    }
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    with pytest.raises(AttributeError):
        result.notes = ()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("arithmetic 1, 2, 4, find the 10th term", "not an arithmetic sequence"),
        ("geometric sequence a_n = 2n + 1, find a_5", "not a geometric sequence"),
        ("geometric, a_2 = 4, a_4 = -16, find r", "of real numbers"),
        ("AP, a_1 = 3, a_2 = 7, a_5 = 20, find d", "`a₅ = 19`, not `20`"),
        ("1 4 9 16 then=30", "is for `fit`"),
        ("AP, a_3 = 11, find a_10", "one more fact"),
        ("geometric, a = 1, S_4 = 20, find r", "r ≈ 2.264"),
        ("3 + 7 + 11 + ... + 100", "do not lead to `100`"),
        ("a_n = 1/(n - 3), first 5 terms", "at term 3, it divides by zero"),
        (r"\sum_{k=1}^{1000000} 1/k", "more work than I allow"),
        (r"\sum_{k=1}^{1000000} 2^k", "100,000 digits"),
        ("a_1 = 2, a_{n+1} = a_n^2 + 1, find a_100", "100,000 digits"),
        ("is 15485863 a term of 2, 3, 5, 7, 11, 13", "too few to settle it"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        ask(text)


def test_an_ask_that_fails_does_not_cost_the_others():
    result = ask("AP, the 9th term exceeds the 4th by 35, find d and a_1").to_dict()
    assert [each["values"] for each in result["answers"]] == [["7"]]
    assert result["unanswered"] == ["the 1st term"]


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("sum of the first 10 terms of 3, 17, 2, 40", "only a guess"),
        ("sum of the first 20 terms of 1 4 9 15 25 36 49", "slip"),
        ("2 + 4 + ... + 1024", "If it is geometric, say so"),
        ("is 91 a term of 2, 3, 5, 7, 11, 13", "I tried"),
        ("S_n = n^2 + 1, find the nth term", "holds for n ≥ 2"),
        ("a_1 = 1, a_n = n a_{n-1}, find the nth term", "did not prove it"),
        ("geometric, a = 5, r = 1.1, find a_20 to 3 significant figures", "rounded"),
        ("10th term of 14, 9, 4 (A) 134 (B) -31 (C) 106", "choice (B)"),
        ("10th term of 14, 9, 4 (A) 134 (B) -36 (C) none of these", "choice (C)"),
        ("10th term of 14, 9, 4 (A) 134 (B) -36 (C) 106", "None of the choices"),
    ],
)
def test_what_an_answer_rests_on_is_said(text, note):
    assert note in notes(text)


@pytest.mark.parametrize(
    "text",
    [
        "sum of 3, 17, 2, 40",
        "is 50 a term of 1, -2, 3, -4, 5, -6, 7, -8",
        "sum to infinity of 8, 4, 2",
        "is 100 a term of 1, 1, 2, 3, 5, 8, 13",
        "is 5 a term of 1, 2, 3, 1, 2, 3, 1, 2, 3",
    ],
)
def test_a_proved_answer_has_no_caveat(text):
    assert notes(text) == ""


def test_fit_refuses_or_notes_what_it_cannot_answer():
    assert "ask" in fit("sum of 3, 7, 11 up to the 20th term").to_dict()["notes"][0]
    with pytest.raises(InputError, match="ask"):
        fit("a_1=2, a_2=5, a_n=a_{n-1}+a_{n-2}")


def test_ordinary_questions_do_not_load_sympy_and_a_list_loads_no_grammar():
    script = """
import sys, seqfit
seqfit.fit("1 4 9 16")
assert "seqfit.parsing.problems" not in sys.modules and "seqfit.givens" not in sys.modules
for text in (
    "AP with a_3 = 11 and S_10 = 210, find a_10",
    "AP, the 9th term exceeds the 4th by 35, find d",
    "AP, a = 2, d = 3, S_n = 155, find n and a_n",
    "geometric, a_2 = 6, a_4 = 24, find r and the nth term",
    "GP a = 3, last term 192, sum 381, find n and r",
    "x - 1, x + 3, 3x + 1 is geometric, find x",
    "3 + 6 + 12 + ... + 768",
    "sum to infinity of 20, -10, 5",
    "sum k^2 from 1 to n",
):
    seqfit.ask(text)
    assert "sympy" not in sys.modules, text
"""
    run = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=False
    )
    assert run.stderr == ""
