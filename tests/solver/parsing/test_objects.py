from decimal import Decimal
from fractions import Fraction
from itertools import count

import pytest

from seqfit import InputError
from seqfit.parsing import question_from_numbers


class Scalar(list):
    """Iterable by its type, like an array of no dimensions."""

    ndim = 0


@pytest.mark.parametrize(
    ("values", "points", "decimal"),
    [
        ([3, None, Fraction(1, 2)], ((1, 3), (3, Fraction(1, 2))), False),
        (["1/2", "1e3"], ((1, Fraction(1, 2)), (2, 1000)), False),
        ([Decimal("1E-7")], ((1, Fraction(1, 10**7)),), True),
        ([0.5, 1], ((1, Fraction(1, 2)), (2, 1)), True),
        ({4: 9, 2: 5}, ((2, 5), (4, 9)), False),
        ([(0.5, 1), (1, None), (2, 4)], ((Fraction(1, 2), 1), (2, 4)), True),
    ],
)
def test_values(values, points, decimal):
    question = question_from_numbers(values)
    assert (question.points, question.decimal) == (points, decimal)


def test_the_most_that_may_be_given():
    question = question_from_numbers([7] * 1000 + [None] * 100)
    assert (len(question.terms), question.count) == (1000, 100)
    assert len(question_from_numbers(dict.fromkeys(range(1000), 1)).terms) == 1000
    assert len(question_from_numbers({n * n: 1 for n in range(200)}).terms) == 200


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        ([{1, 2}], "in order, not `set`"),
        ([Scalar([1])], "in order, not `Scalar`"),
        ([[]], "at least one term"),
        ([{1: None}], "at least one term"),
        ([[True]], "not `bool`"),
        ([[1j]], "not `complex`"),
        ([[(1, 2), 3]], "not `tuple`"),
        ([[(1, 2, 3)]], "two numbers"),
        ([[10**1000]], "1,000 digits"),
        ([[10**5000]], "1,000 digits"),
        ([count()], "too many terms"),
        ([[7] + [None] * 1100], "too many terms"),
        ([{n * n: 1 for n in range(1001)}], "too many terms"),
        ([{n: n % 2 or None for n in range(1002)}], "too many terms"),
        ([[1], True], "`start` must be an integer"),
        ([[1], 1, 2.0], "`count` must be an integer"),
    ],
)
def test_refusals(arguments, named):
    with pytest.raises(InputError, match=named):
        question_from_numbers(*arguments)
