"""One table for each way of writing a question."""

from fractions import Fraction

import pytest

from seqfit import InputError
from seqfit.parsing import parse


def numbers(text):
    return tuple(None if word == "?" else Fraction(word) for word in text.split())


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("⅓, ⅔, 1, 1⅓", "1/3 2/3 1 4/3"),
        ("-1 1/2, -2, -2 1/2", "-3/2 -2 -5/2"),
        ("2 1/3 1/5 1/7", "2 1/3 1/5 1/7"),
        ("3.5e-2, 7E-2, .105", "7/200 7/100 21/200"),
        ("2×10^3, 4 x 10^3", "2000 4000"),
        ("1², 2**2, 10^-1, (-2)^3, -2^2", "1 4 1/10 -8 -4"),
        ("–3, —1, ‐5, －7, −9", "-3 -1 -5 -7 -9"),
        ("١، ٤، ٩", "1 4 9"),
        (r"$-\frac{1}{2}, \dfrac13, 2\frac{1}{2}, 2^{10}, \cdots$", "-1/2 1/3 5/2 1024"),
        ("1,000, 2,000, 3,000", "1000 2000 3000"),
        ("1 000, 2 000, 3 000", "1000 2000 3000"),
        ("1'000; 2'000", "1000 2000"),
        ("1.000,5; 2.000,5", "1000.5 2000.5"),
        ("3,6,12,24,48,96,192,384", "3 6 12 24 48 96 192 384"),
        ("1 | 4 | 9", "1 4 9"),
        ("1 → 2 → 4 → 8", "1 2 4 8"),
        ("1 + 3 + 5 + ...", "1 3 5"),
        ("10 -5 -20", "10 -5 -20"),
        ("<1, 2, 3, 5>", "1 2 3 5"),
        ("2, 4, 6, and 8", "2 4 6 8"),
        ("- 5\n- 8\n- 11", "5 8 11"),
        ("~~4~~ **5**, *8*, ||11||", "5 8 11"),
        ("```py\n[1, 4, 9]\n```", "1 4 9"),
        ("<#123456789012345678> 2 4 6 <a:x:123456789012345678> <t:1700000000:R> :100:", "2 4 6"),
        ("Question 3b) 1, 4, 9, 16 [2 marks]", "1 4 9 16"),
        ("Exercise 2.3: the first 4 terms are 1, 3, 5, 7 (page 12)", "1 3 5 7"),
        ("_, _, 9, 16, 25", "? ? 9 16 25"),
        ("1, x, 9, □, 25, ?, ...", "1 ? 9 ? 25"),
    ],
)
def test_lists(text, terms):
    question = parse(text)
    assert question.terms == numbers(terms)
    assert question.indices == tuple(range(1, len(question.terms) + 1))


@pytest.mark.parametrize(
    "text",
    [
        "(3; 10) (0; 1) (2; 5)",
        "[[0,1],[2,5],[3,10]]",
        "{0: 1, 2: 5, 3: 10}",
        "0 -> 1, 2 -> 5, 3 -> 10",
        "p(0)=1; p(2)=5 and p(3)=10",
        "u₀=1, u₂=5, u₃=10",
        "t_{0}=1, t_2=5, t[3]=10",
        "x=0 y=1, x=2 y=5, x=3 y=10",
        "x = 0, 2, 3\ny = 1, 5, 10",
        "| x | y |\n|---|---|\n| 0 | 1 |\n| 2 | 5 |\n| 3 | 10 |",
        "0\t1\n2\t5\n3\t10",
    ],
)
def test_indexed_data(text):
    assert parse(text).points == ((0, 1), (2, 5), (3, 10))


@pytest.mark.parametrize(
    ("text", "at", "count"),
    [
        ("12. Find the 100th term of 5, 8, 11, ...", (100,), 5),
        ("find the twentieth term of 5 8 11", (20,), 5),
        ("find a_20 for 5, 8, 11", (20,), 5),
        ("5, 8, 11 what are the next 10 terms?", (), 10),
        ("next two terms: 5, 8, 11", (), 2),
        ("5 8 AT=7,9 11 Next = 3", (7, 9), 3),
    ],
)
def test_what_is_asked(text, at, count):
    question = parse(text)
    assert (question.terms, question.at, question.count) == ((5, 8, 11), at, count)


@pytest.mark.parametrize(
    ("text", "terms", "said"),
    [
        ("0,5 1,5 2,5", "1/2 3/2 5/2", "one number"),
        ("1-3-5-7", "1 3 5 7", "dashes as separators"),
        ("is 100 in the sequence 4, 7, 10, 13?", "4 7 10 13", "Left out `100`"),
        ("5cm, 10cm, 15cm", "5 10 15", "unit"),
        ("2 4 6 8\n10 12 14 16", "2 4 6 8 10 12 14 16", "one list"),
    ],
)
def test_a_doubtful_reading_is_declared(text, terms, said):
    question = parse(text)
    assert question.terms == numbers(terms)
    assert said in " ".join(question.notes)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("1, 2, apple, 4", "`apple`"),
        ("1, 2, 3, …, 100", "how many terms"),
        ("1! 2! 3!", "`1!`"),
        ("1/2/3 4 5", "/2/"),
        ("√4, √9", "`√4`"),
        ("4 5 6/0", "zero"),
        ("(1,2) (1,3) (2,5)", "`1`"),
        ("1,10,100,1,000,10,000", "thousands"),
        ("1 2 3 strat=0", "did you mean `start=`"),
        ("1 2 3 step=0", "step=0"),
        ("1 2 3 next=101", "limit is 100"),
        ("1e1000 2", "1,000 digits"),
        ("1e999999999999 2", "1,000 digits"),
        ("7^7^7^7 2", "1,000 digits"),
        ("7 " * 1001, "1,000"),
        (" ".join(f"({n * n}, 1)" for n in range(201)), "200"),
    ],
    ids=lambda text: text[:24],
)
def test_refusals_name_the_cause(text, named):
    with pytest.raises(InputError) as refused:
        parse(text)
    assert named in str(refused.value)
