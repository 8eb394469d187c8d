from fractions import Fraction
from random import Random

import pytest
import sympy

from seqfit.algebra.expression import ONE, ZERO, Symbol
from seqfit.display.formula_text import as_sympy, as_text
from seqfit.recurring import MAX_ORDER, Recurring, basis, closed_form

ORDERS = range(1, MAX_ORDER + 1)


def form_of(terms, start=1):
    return closed_form({ONE: Recurring(tuple(map(Fraction, terms))).edge}, Fraction(start))


def general(letters, start):
    edges = [sequence.edge for sequence in basis(len(letters))]
    return closed_form(dict(zip(map(Symbol, letters), edges, strict=True)), Fraction(start))


def read(expr):
    formula = sympy.sympify(as_sympy(expr))
    assert not formula.has(sympy.I, sympy.Float)
    return formula


def agrees(formula, index, term):
    return abs((formula.subs("n", index) - term).evalf(30, maxn=60)) < 1e-20


@pytest.mark.parametrize("order", ORDERS)
def test_the_closed_form_gives_the_terms(order):
    random = Random(order)
    opening = tuple(Fraction(random.randint(-20, 20), random.randint(1, 3)) for _ in range(order))
    start = random.randint(-2, 3)
    form, terms = form_of(opening, start), Recurring(opening).terms(order + 2)
    whole = read(form.formula_from_first)
    assert all(agrees(whole, index, term) for index, term in enumerate(terms, start))
    assert agrees(read(form.formula), start, terms[0]) == (order % 2 == 1)


@pytest.mark.parametrize("order", ORDERS)
def test_the_general_term_gives_the_terms(order):
    letters = [f"x{at}" for at in range(order)]
    opening = tuple(Fraction(at**at + 3) for at in range(order))
    formula = read(general(letters, 1).formula_from_first)
    chosen = zip(sympy.symbols(letters), map(sympy.Rational, opening), strict=True)
    formula, terms = formula.xreplace(dict(chosen)), Recurring(opening).terms(order + 3)
    assert all(agrees(formula, index, terms[index - 1]) for index in (1, 2, order + 3))


def test_the_general_term_of_order_three_is_the_published_one():
    a, b, c = sympy.symbols("a b c")
    formula, wave = read(general("abc", 0).formula), [0, 1, 1, 0, -1, -1] * 3
    for i in range(12):
        parts = (a - b + c) * 2**i + (-4 * a + 4 * b - c) * wave[i] + (2 * a + b - c) * wave[i + 1]
        assert sympy.expand(formula.subs("n", i) - parts / 3) == 0


@pytest.mark.parametrize("order", ORDERS)
def test_waves_that_cancel_are_left_out(order):
    form = form_of([3 * 2**at for at in range(order)], start=0)
    assert (as_text(form.formula), form.surplus) == ("3·2^n", ZERO)


def test_surds_are_used_where_they_are_short():
    assert "√5" in as_text(form_of([1, 0, 0, 0, 0]).formula)
    assert "cos(π/7)" in as_text(form_of([1, 0, 0, 0, 0, 0, 0]).formula)
