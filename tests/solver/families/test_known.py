"""Well-known sequences, recognised from a few terms."""

import seqfit
from tests.solver.families.support import Case, each_check

CASES = [
    Case("well-known", "53 59 61 67 71 73 > 79 83"),
    Case("well-known", "1 1 2 3 5 7 11 15 22 30 > 42 56"),
    Case("well-known", "1 2 2 3 2 4 2 4 3 4 > 2 6"),
    Case("well-known", "3 1 4 1 5 9 > 2 6"),
]


@each_check(CASES)
def test_case(case, check):
    check(case)


def test_the_oeis_number_is_given_even_inside_another_rule():
    assert seqfit.fit("53 59 61 67 71 73").best.oeis == "A000040"
    assert seqfit.fit("2 -3 5 -7 11 -13").best.oeis == "A000040"
    assert seqfit.fit("5 15 45 135").best.oeis is None
