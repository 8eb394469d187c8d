"""Rules that give a term straight from its position."""

from tests.solver.families.support import Case, each_check

CASES = [
    Case("polynomial", "7 11 15 19 > 23 27", formula=True),
    Case("polynomial", "4 11 22 37 56 > 79 106", formula=True),
    Case("polynomial", "0 6 24 60 120 210 > 336 504", formula=True),
    Case("geometric", "5 15 45 135 > 405 1215", formula=True, recurrence=True),
    Case("geometric", "96 48 24 12 > 6 3", formula=True, recurrence=True),
    Case("geometric", "7 -14 28 -56 > 112 -224", formula=True, recurrence=True),
    Case("periodic", "4 9 2 4 9 2 4 9 > 2 4", formula=True),
    Case("floor", "0 0 1 3 5 7 9 12 16 20 24 28 33 39 > 45 51", formula=True),
    Case("floor", "1 3 5 6 8 10 12 13 15 17 19 20 22 > 24 25", formula=True),
    Case("quasi-polynomial", "0 0 1 2 4 6 9 12 16 20 25 30 > 36 42", formula=True),
    Case("powers", "1 4 27 256 3125 > 46656 823543", formula=True),
    Case("rational", "3 2 5/3 3/2 7/5 4/3 > 9/7 5/4", formula=True),
]


@each_check(CASES)
def test_case(case, check):
    check(case)
