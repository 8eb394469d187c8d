"""The examples of the sources, value by value."""

from fractions import Fraction

import pytest

from seqfit.methods import work
from seqfit.methods.divided import DividedTable
from seqfit.methods.gregory import Binomials, FallingPowers
from seqfit.methods.peel import Peeling
from seqfit.methods.split import Splitting, triangle
from seqfit.methods.substitution import Restoration, Substitution
from seqfit.methods.system import BackSubstitution, Elimination, LinearEquation
from seqfit.methods.table import Edge
from seqfit.methods.zero_point import Lowering, SyntheticDivision
from seqfit.question import Question


def worked(method, terms, start=1):
    return work(method, Question.of(terms, start).points)


def each(working, kind):
    return [step for step in working.steps if isinstance(step, kind)]


def descending(polynomial):
    return polynomial.coefficients[::-1]


def edges_at_zero(working):
    lowered = [step.edge_at_zero for step in each(working, Lowering)]
    return [each(working, Edge)[0].entries, *lowered]


def test_gregory_weights_the_falling_powers_by_the_edge():
    working = worked("gregory", [5, 4, 5, 14, 37], start=0)
    assert each(working, Binomials) == [Binomials((5, -1, 2, 6))]
    assert each(working, FallingPowers)[0].weights == (5, -1, 1, 1)
    assert descending(working.polynomial) == (1, -2, 0, 5)
    assert [working.polynomial(x) for x in (5, 6, 7, 8, 9, 50)] == [80, 149, 250, 389, 572, 120005]


def test_peel_subtracts_until_zeros_remain():
    working = worked("peel", [2, 9, 22, 41, 66])
    assert [
        (step.coefficient, step.table.degree, step.left) for step in each(working, Peeling)
    ] == [
        (3, 2, (-1, -3, -5, -7, -9)),
        (-2, 1, (1, 1, 1, 1, 1)),
        (1, 0, (0, 0, 0, 0, 0)),
    ]
    assert descending(working.polynomial) == (3, -2, 1)


def test_peel_skips_a_power_that_is_absent():
    working = worked("peel", [6, 13, 32, 69, 130])
    assert [step.table.degree for step in each(working, Peeling)] == [3, 0]


def test_the_term_zero_triangle():
    assert triangle(0, 5).rows == (
        (1,),
        (0, 1),
        (0, 1, 2),
        (0, 1, 6, 6),
        (0, 1, 14, 36, 24),
        (0, 1, 30, 150, 240, 120),
    )


def test_the_first_term_triangle():
    assert triangle(1, 5).rows == (
        (1,),
        (1, 1),
        (1, 3, 2),
        (1, 7, 12, 6),
        (1, 15, 50, 60, 24),
        (1, 31, 180, 390, 360, 120),
    )


@pytest.mark.parametrize(
    ("method", "edge", "left"),
    [
        ("split", (1, 8, 32, 48, 24), (1, 7, 18, 12, 0)),
        ("split-first", (9, 40, 80, 72, 24), (8, 25, 30, 12, 0)),
    ],
)
def test_split_takes_rows_from_the_edge(method, edge, left):
    working = worked(method, [9, 49, 169, 441, 961, 1849])
    assert each(working, Edge)[0].entries == edge
    assert each(working, Splitting)[0].left == left
    assert descending(working.polynomial) == (1, 2, 3, 2, 1)


def test_zero_point_lowers_the_degree_table_by_table():
    working = worked("zero-point", [1, 6, 17, 40, 441])
    assert edges_at_zero(working) == [
        (356, -355, 360, -354, 360),
        (-743, 388, -208, 90),
        (522, -134, 30),
        (-149, 15),
        (15,),
    ]
    assert each(working, Lowering)[0].edge_at_one == (-355, 180, -118, 90)
    assert descending(working.polynomial) == (15, -149, 522, -743, 356)


def test_zero_point_on_a_quintic():
    working = worked("zero-point", [1, 3, 7, 37, 165, 751])
    assert edges_at_zero(working)[0] == (-215, 216, -214, 216, -192, 240)
    assert descending(working.polynomial) == (2, -28, 154, -403, 491, -215)


def test_zero_point_from_zero_adds_no_point():
    working = worked("zero-point", [-4, 1, 6, 17, 40, 441], start=0)
    assert each(working, Edge)[0].added_before == 0
    assert descending(working.polynomial) == (3, -30, 106, -153, 79, -4)


def test_zero_point_far_from_zero_shifts_back_by_synthetic_division():
    working = worked("zero-point", [40, 441, 1946, 5641, 12972], start=4)
    assert each(working, Substitution)[0].labels == (0, 1, 2, 3, 4)
    assert descending(each(working, Restoration)[0].found) == (15, 91, 174, 121, 40)
    remainders = [step.sums[-1] for step in each(working, SyntheticDivision)]
    assert remainders == [356, -743, 522, -149, 15]
    assert descending(working.polynomial) == (15, -149, 522, -743, 356)


@pytest.mark.parametrize("method", ["system", "divided"])
def test_uneven_points(method):
    pairs = [(-4, -12), (-2, -3), (1, 8), (5, 21), (8, 67)]
    working = work(method, [(Fraction(x), Fraction(y)) for x, y in pairs])
    expected = ("1/72", "1/84", "-215/504", "275/84", "323/63")
    assert descending(working.polynomial) == tuple(map(Fraction, expected))


def test_divided_differences_divide_by_the_outer_indices():
    points = [(Fraction(x), Fraction(x * x)) for x in (1, 2, 5, 9)]
    (table,) = each(work("divided", points), DividedTable)
    assert table.rows[1:] == ((3, 7, 14), (1, 1))


def test_system_eliminates_as_in_school():
    working = worked("system", [2, 9, 22, 41, 66])
    assert [step.equations for step in each(working, Elimination)] == [
        (LinearEquation((3, 1), 7), LinearEquation((5, 1), 13)),
        (LinearEquation((2,), 6),),
    ]
    assert [step.value for step in each(working, BackSubstitution)] == [3, -2, 1]
