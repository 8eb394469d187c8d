"""Counting, with each number said several times."""

from tests.solver.families.support import Case, each_check

CASES = [
    Case("floor", "0 0 0 1 1 1 2 2 2 > 3 3", formula=True),
    Case("floor", "4 4 3 3 2 2 1 1 > 0 0", formula=True),
]


@each_check(CASES)
def test_case(case, check):
    check(case)
