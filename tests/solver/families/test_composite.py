"""Rules that are built on other rules."""

import seqfit
from tests.solver.families.support import Case, each_check

CASES = [
    Case("product", "2 6 15 28 55 78 119 > 152 207"),
    Case("signs", "2 -3 5 -7 11 -13 > 17 -19"),
    Case("interleaved", "40 3 35 6 30 12 25 24 > 20 48"),
    Case("interleaved", "7 9 50 11 13 50 15 17 50 > 19 21"),
    Case("grouped", "1 1 2 1 2 3 1 2 3 4 > 1 2"),
    Case("grouped", "2 4 4 6 6 6 8 8 8 8 > 10 10", formula=True),
    Case("grouped", "2 3 6 4 5 20 6 7 42 8 9 > 72 10"),
    Case("grouped", "2 5 7 4 7 11 6 9 15 8 > 11 19"),
    Case("late-start", "17 3 6 12 24 48 96 192 > 384 768"),
    Case("late-start", "7 1 5 15 45 135 405 1215 > 3645 10935"),
    Case("fractions", "3/4 5/8 7/16 11/32 13/64 > 17/128 19/256"),
    Case("combined", "5 7 11 15 23 27 35 > 39 47"),
    Case("combined", "3 5 8 11 16 19 24 27 > 32 39"),
    Case("combined", "8 27 125 343 > 1331 2197"),
    Case("digit-rule", "1 100 1001 10000 11001 100100 > 110001 1000000"),
    Case("digit-rule", "11 24 39 416 525 636 > 749 864"),
    Case("divisor-sum", "2 6 10 22 34 78 130 278 522 1062 2050 4190 > 8194 16518"),
    Case("binomial-transform", "2 5 13 33 83 205 495 1169 2707 > 6169 13889"),
    Case("partitions", "1 1 2 2 3 4 5 6 7 8 10 11 13 14 16 18 > 20 22", formula=True),
    Case("partitions", "1 1 3 6 13 24 48 86 160 282 500 > 859 1479"),
]


@each_check(CASES)
def test_case(case, check):
    check(case)


def test_the_third_of_three_is_worked_from_the_other_two():
    assert "`a(12) = 8 × 9 = 72`" in seqfit.fit("2 3 6 4 5 20 6 7 42 8 9").best.working[-1]
