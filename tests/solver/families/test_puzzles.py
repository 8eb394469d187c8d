"""Rules that the setters of exams are fond of."""

from fractions import Fraction

import pytest

import seqfit
from tests.solver.families.support import Case, each_check

CASES = [
    Case("multiply-add", "4 43 433 4333 > 43333 433333", formula=True, recurrence=True),
    Case("well-known", "59 53 47 43 41 > 37 31"),
    Case("differences", "100 129 152 171 188 201 > 212 219"),
    Case("powers", "1 64 243 256 125 > 36 7", formula=True),
    Case("powers", "9 26 65 124 217 > 342 513", formula=True),
    Case("powers", "5 26 17 124 37 342 > 65 728"),
    Case("multiply-add", "4 13 42 147 612 > 3085 18534"),
    Case("multiply-add", "10 11 46 417 6676 > 166905 6008586"),
    Case("multiply-add", "10952 5475 1824 455 90 > 14 1"),
    Case("ratios", "16 24 48 120 > 360 1260", formula=True, recurrence=True),
    Case("neighbours", "7 4 9 8 11 12 17 14 > 23 18"),
    Case("neighbours", "3 4 7 28 35 980 > 1015 994700"),
    Case("neighbours", "4 7 11 22 44 88 > 176 352"),
    Case("digit-rule", "4 9 3 2 5 7 2 9 > 1 0"),
    Case("digit-rule", "7392816 392816 39281 9281 > 928 28"),
    Case("digit-rule", "2.3 4.6 8.9 16.12 > 32.15 64.18"),
    Case("digit-rule", "3.02 5.03 8.05 12.07 17.11 > 23.13 30.17"),
    Case("digit-rule", "129 248 387 4166 5325 > 6644 71283"),
    Case("fractions", "1/2 4/7 4/5 16/13 2 > 64/19 64/11", formula=True),
    Case("fractions", "1/3 4/7 11/18 29/47 > 76/123 199/322"),
    Case("nonlinear-recurrence", "1 3 11 127 16151 > 260855055 68045359719085327", recurrence=True),
    Case("fractions", "2/3 5/6 11/30 41/330 > 371/13530 13901/5019630"),
    Case("fractions", "1/2 4/9 27/64 256/625 > 3125/7776 46656/117649", formula=True),
    Case("powers", "4 13 36 97 268 > 765 2236", formula=True),
    Case("grouped", "2 3 5 13 44 189 > 989 6123"),
    Case("product", "2 9 25 49 99 143 > 221 285"),
    # Primes as bases, a fourth power, an exponent that falls by 2, and corrections of either sign.
    Case("powers", "3 10 24 50 120 170 > 288 362"),
    Case("powers", "32 81 125 49 11 > 1 1/17"),
    Case("powers", "17 82 257 626 > 1297 2402", formula=True),
    Case("powers", "256 729 256 25 > 1 1/49", formula=True),
    Case("powers", "7 28 63 126 > 215 344", formula=True),
    Case("differences", "10 11 27 54 70 75 > 76 533/7", recurrence=True),
    # 7p, p + m, and a primorial less 1.
    Case("combined", "14 21 35 49 > 77 91"),
    Case("combined", "6 9 12 17 20 > 25 28"),
    Case("combined", "5 29 209 2309 > 30029 510509"),
    Case("operation-cycle", "5 15 18 54 > 57 171"),
    Case("multiply-add", "3 25 101 203 > 204 103"),
    Case("linear-recurrence", "1 4 15 54 193 > 688 2451", formula=True, recurrence=True),
    Case("linear-recurrence", "2 3 10 26 66 163 > 398 966", formula=True, recurrence=True),
    Case("nonlinear-recurrence", "5 7 8 20 85 > 1394 114062", recurrence=True),
    Case("nonlinear-recurrence", "5 2 3 7 -1 22 -29 > 7 -645", recurrence=True),
    Case("nonlinear-recurrence", "2 3 2 12 72 1728 > 1492992 185752092672", recurrence=True),
    # The product of the two before, less 2, 3, 5, 7 and so on.
    Case("nonlinear-recurrence", "3 4 10 37 365 13498 > 4926759 66501392969"),
    Case("digit-rule", "137 2614 31221 > 42428 54835"),
    Case("digit-rule", "26 38 62 74 102 104 > 108 116"),
    Case("product", "2 33 444 5555 > 66666 777777", formula=True),
]


@each_check(CASES)
def test_case(case, check):
    check(case)


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("4 9 13 ? 35 57 92", "22"),
        ("5 ? 12 19 31 50", "7"),
        ("1 4 ? 22 53 128", "9"),
        ("3 1 ? 9 15 29 53", "5"),
        ("243 ? 9 3 3 1", "27"),
        ("2 5 ? 50 500 25000", "10"),
        ("20 21 29 ? 120", "56"),
        ("43 41 37 ? 29 23", "31"),
        ("1 64 243 ? 125 36", "256"),
        ("4 13 ? 147 612 3085", "42"),
        ("2.3 4.6 ? 16.12 32.15", "8.9"),
        ("4 9 3 ? 5 7 2 9", "2"),
        ("80 160 40 ? 20", "80"),
        ("14 21 35 ? 77 91", "49"),
        # 3, 5, 7 are the odd numbers, until 11 is seen.
        ("4 12 60 420", "3780"),
        ("4 12 60 420 4620", "60060"),
        # The made term of a group, when the others follow no rule.
        ("9 40 24 15 ? 20 45 8", "18"),
        ("17 26 43 8 51 59 33 14", "47"),
        ("31 17 48 25 73 9 82 40", "122"),
        ("13 47 29 5 ? 41 23 57", "65"),
        ("13 31 47 74 29 92 58", "85"),
        ("7 2 1 10 5 8 6 19 3 9 2 14 8 4 5", "17"),
    ],
)
def test_the_answer(text, answer):
    assert seqfit.fit(text).best.answer == (Fraction(answer),)


def test_bases_that_do_not_count_are_named():
    assert (
        "`2¹, 3², 5³, 7⁴, …`, with the primes as bases"
        in seqfit.fit("2 9 125 2401").best.description
    )


@pytest.mark.parametrize(
    "cubic", ["4 7 18 43 88", "3 9 23 57 123", "9 18 49 114 225", "11 22 49 98 175"]
)
def test_four_terms_of_a_cubic_are_not_taken_by_a_rule_that_they_hardly_test(cubic):
    *terms, following = map(int, cubic.split())
    assert seqfit.fit(terms).best.next[0] == following


def test_zeros_on_the_end_are_no_part_of_their_own():
    assert seqfit.fit("100 200 300 500 800 1300").best.kind != "digit-rule"


def test_a_list_that_runs_back_to_its_start_stops_there():
    fit = seqfit.fit("19 17 13 11 7 5")
    assert fit.best.next == (3, 2)
    assert "run back to its start" in fit.notes[0]


def test_a_group_says_its_law_and_predicts_no_free_term():
    best = seqfit.fit("17 26 43 8 51 59 33 14").best
    assert "`z = x + y`" in best.description
    assert best.next == (47,)
