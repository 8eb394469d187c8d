"""Rules that give a term from the terms before it."""

import seqfit
from tests.solver.families.support import Case, each_check

CASES = [
    Case("linear-recurrence", "3 10 13 23 36 59 > 95 154", formula=True, recurrence=True),
    Case("linear-recurrence", "2 3 7 12 22 41 75 138 > 254 467", recurrence=True),
    Case("linear-recurrence", "1 4 14 50 178 634 2258 > 8042 28642", formula=True, recurrence=True),
    Case("linear-recurrence", "1 0 0 2 6 12 22 42 > 84 170", formula=True, recurrence=True),
    Case("nonlinear-recurrence", "2 5 10 50 500 > 25000 12500000", recurrence=True),
    Case("nonlinear-recurrence", "1 2 5 26 677 > 458330 210066388901", recurrence=True),
    Case("multiply-add", "4 11 32 95 284 > 851 2552", formula=True, recurrence=True),
    Case("multiply-add", "5 6 14 45 184 > 925 5556", recurrence=True),
    Case("multiply-add", "4 5 14 51 220 > 1125 6786", recurrence=True),
    Case(
        "polynomial-recurrence",
        "1 1 2 4 9 21 51 127 323 835 2188 5798 > 15511 41835",
        recurrence=True,
    ),
    Case(
        "term-ratio", "1 3 15 84 495 3003 18564 116280 735471 > 4686825 30045015", recurrence=True
    ),
    Case("digit-rule", "23 28 38 49 62 70 77 > 91 101"),
    Case("digit-rule", "1 11 21 1211 111221 > 312211 13112221"),
    Case("differences", "10 12 15 20 27 38 51 68 > 87 110"),
    Case("ratios", "3 6 24 192 3072 > 98304 6291456", formula=True, recurrence=True),
    Case("operation-cycle", "2 5 10 13 26 29 58 > 61 122"),
    Case("operation-cycle", "3 9 7 21 19 57 55 > 165 163"),
]


@each_check(CASES)
def test_case(case, check):
    check(case)


def test_a_sequence_equal_to_its_own_difference_is_named_so():
    assert "Δ³a = a" in seqfit.fit("0 1 3 6 11 21 42 85").best.description


def test_standing_still_is_adding_nothing():
    assert "`+1, +0`" in seqfit.fit("0 1 1 2 2 3 3 4 4").best.description
