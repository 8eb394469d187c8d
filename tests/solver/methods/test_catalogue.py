import json
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from seqfit.algebra.polynomial import Polynomial
from seqfit.methods import METHODS, Obstacle, obstacles, work
from seqfit.methods.substitution import Substitution
from seqfit.methods.working import Shortening
from seqfit.question import Question
from seqfit.solving.best_rule import fit_polynomial

numbers = st.fractions(-50, 50, max_denominator=6)
starts = st.integers(-6, 6).map(Fraction) | numbers | st.just(Fraction(2024))
steps = st.just(Fraction(1)) | st.fractions(Fraction(1, 4), 5, max_denominator=4)


def assert_agrees(method, indices, terms):
    question = Question(tuple(terms), tuple(indices))
    assert obstacles(question.points)[method] is None
    assert work(method, question.points).polynomial == fit_polynomial(question).polynomial


@pytest.mark.parametrize("method", METHODS)
@given(st.lists(numbers, min_size=1, max_size=8), starts, steps)
def test_every_method_agrees_with_the_solver(method, terms, start, step):
    assert_agrees(method, [start + step * at for at in range(len(terms))], terms)


@pytest.mark.parametrize("method", METHODS)
@given(st.lists(numbers, max_size=5), starts, steps, st.integers(5, 20))
def test_every_method_agrees_when_terms_are_spare(method, coefficients, start, step, count):
    indices = [start + step * at for at in range(count)]
    assert_agrees(method, indices, map(Polynomial(coefficients), indices))


@pytest.mark.parametrize("method", ["system", "divided"])
@given(st.dictionaries(numbers, numbers, min_size=1, max_size=7))
def test_two_methods_agree_on_uneven_points(method, points):
    assert_agrees(method, *zip(*sorted(points.items()), strict=True))


def suitable(terms):
    found = obstacles(Question.of(terms).points)
    return {name for name, obstacle in found.items() if obstacle is None}


def test_a_gap_leaves_the_methods_for_uneven_points():
    assert suitable([1, 4, None, 16, 25]) == {"system", "divided"}


def test_gaps_that_leave_even_points_suit_every_method():
    assert suitable([1, None, 9, None, 25]) == set(METHODS)


def test_a_high_degree_leaves_the_shorter_methods():
    assert suitable([n**11 for n in range(20)]) == {"gregory", "divided"}


@pytest.mark.parametrize(
    ("terms", "obstacle"),
    [
        ([*range(999), 0], Obstacle.HIGH_DEGREE),
        ([2**n for n in range(14)], Obstacle.HIGH_DEGREE),
        ([1, 10**30], Obstacle.LONG_NUMBERS),
    ],
)
def test_some_input_suits_no_method(terms, obstacle):
    assert set(obstacles(Question.of(terms).points).values()) == {obstacle}


def test_only_the_first_of_many_terms_are_written():
    working = work("peel", Question.of(n * n for n in range(1, 1001)).points, written=5)
    assert working.steps[0] == Shortening(5, 1000)
    assert working.polynomial == Polynomial([0, 0, 1])


def test_working_on_too_few_terms_is_caught():
    with pytest.raises(ArithmeticError):
        work("peel", Question.of([1, 4, 9, 16]).points, written=2)


@pytest.mark.parametrize("method", sorted(set(METHODS) - {"divided"}))
def test_a_step_other_than_one_is_a_substitution(method):
    points = [(Fraction(n), Fraction(n * n)) for n in (2, 4, 6, 8)]
    assert work(method, points).steps[0] == Substitution(0, 2, (2, 4, 6, 8), (1, 2, 3, 4))


def test_a_step_is_plain_data():
    step = work("peel", Question.of([Fraction(1, 2), 1]).points).steps[0]
    assert json.loads(json.dumps(step.to_dict())) == {
        "kind": "peeling",
        "found": ["0"],
        "table": {"indices": ["1", "2"], "rows": [["1/2", "1"], ["1/2"]]},
        "coefficient": "1/2",
        "subtracted": ["1/2", "1"],
        "left": ["0", "0"],
    }
