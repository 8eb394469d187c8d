from itertools import pairwise

import pytest

from seqfit import ask
from seqfit.algebra.expression import Call
from seqfit.display.formula_text import as_text
from seqfit.problem.quantities import walk
from seqfit.symbolic.exact import same, symbols_in, value_of

CASES = {
    "k-1, k+3, 3k+1 is geometric, find the common ratio": ["r = 8/4 = 2"],
    "S_n = 2n^2 + 3n + 1, find the nth term": [
        "aₙ = (2n² + 3n + 1) − (2(n − 1)² + 3(n − 1) + 1)",
        "a₁ = S₁ = 6",
    ],
    "closed form of a_1 = 3, a_n = 2a_{n-1} + 1": ["x = 2x + 1", "x = −1", "aₙ + 1 = 4·2^(n−1)"],
    "sum of the first 9 terms of 1, 1, 2, 3, 5, 8": [
        "S₉ = 1 + 1 + 2 + 3 + 5 + 8 + 13 + 21 + 34 = 88"
    ],
    "5th term of 100, 90, 81": ["r = 90/100 = 9/10"],
    "sum of the first 20 terms of 3, 7, 11": [
        "d = 7 − 3 = 4",
        "Sₙ = (n/2)(2a + (n − 1)d)",
        "S₂₀ = 20/2 × (2 × 3 + (20 − 1) × 4) = 20/2 × 82 = 820",
    ],
    "geometric, u_1 = 8, r = -1/2, find u_6": [
        "uₙ = u₁r^(n−1)",
        "u₆ = 8 × (−1/2)^(6−1) = 8 × (−1/2)⁵ = −1/4",
    ],
    "AP with a₃ = 11 and S₁₀ = 210, find a₁₀": [
        "a₃ = a + 2d = 11",
        "2a + 9d = 42",
        "Multiply the first by `2`, then subtract, to remove `a`.",
        "5d = 20",
        "a = 3",
        "a₁₀ = 3 + (10 − 1) × 4 = 3 + 9 × 4 = 39",
    ],
    "geometric, a_2 = 6, a_4 = 24, find r": ["r² = 24/6 = 4", "r = −2", "r = 2"],
    "is 100 a term of 3, 7, 11, 15": [
        "3 + (n − 1) × 4 = 100",
        "n = 101/4",
        "`n = 101/4` is not a whole number, so `100` is not a term.",
    ],
    "x - 1, x + 3, 3x + 1 is geometric and x is positive, find x": [
        "(x + 3)/(x − 1) = (3x + 1)/(x + 3)",
        "(x + 1)(x − 5) = 0",
        "Reject one: `x = −1` breaks the condition `x > 0`.",
    ],
    "how many terms of 18, 15, 12 add up to 60": ["(n − 5)(n − 8) = 0", "S₈ = 60"],
    "f(1) = -2, f(n) = 3f(n-1) - 1, find f(3)": [
        "f(2) = 3 × (−2) − 1 = −7",
        "f(3) = 3 × (−7) − 1 = −22",
    ],
    "a_0 = 5, d = 2, find the nth term": ["aₙ = a₀ + nd"],
    "sum to infinity of 20, -10, 5": ["S∞ = a/(1 − r)", "S∞ = 20/(1 − (−1/2)) = 40/3"],
    "quadratic sequence, a_1 = 3, a_2 = 8, a_5 = 35, find the nth term": ["3a + b = 5", "c = 0"],
}


def steps_of(text):
    return [step for answer in ask(text).answers for step in answer.working]


@pytest.mark.parametrize("text", CASES)
def test_the_working_runs_as_a_teacher_writes_it(text):
    written = [
        piece
        for step in steps_of(text)
        for piece in (step.text, *(" = ".join(map(as_text, line)) for line in step.lines))
    ]
    assert [piece for piece in dict.fromkeys(written) if piece in CASES[text]] == CASES[text]


@pytest.mark.parametrize("text", CASES)
def test_the_arithmetic_in_it_is_true(text):
    def is_arithmetic(side):
        return not symbols_in(side) and not any(isinstance(part, Call) for part in walk(side))

    for line in (line for step in steps_of(text) for line in step.lines):
        values = [value_of(side) for side in line if is_arithmetic(side)]
        assert all(same(left, right) for left, right in pairwise(values)), line
