from dataclasses import replace
from fractions import Fraction

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st

from seqfit import InputError
from seqfit.display.formula_text import as_sympy, as_text
from seqfit.question import Question
from seqfit.solving.best_rule import polynomial_through
from seqfit.solving.chosen_next_term import any_next_term, continued

numbers = st.fractions(-20, 20, max_denominator=4)


def family(question, letter="k"):
    return any_next_term(question, polynomial_through(question), letter)


def test_a_chosen_next_term_has_its_polynomial():
    question = Question.of([5, 10, 25])
    assert polynomial_through(question).coefficients == (10, -10, 5)
    longer = continued(replace(question, then=(Fraction(56),)))
    assert polynomial_through(longer).coefficients == (4, 1, -1, 1)


def test_a_continuation_keeps_the_step():
    question = Question((1, 2), (10, 15), count=0, then=(7, 9))
    assert continued(question).points == ((10, 1), (15, 2), (20, 7), (25, 9))


def test_the_family_is_written_as_a_teacher_would():
    formula = family(Question.of([5, 10, 25])).formula
    assert as_text(formula) == "5n² − 10n + 10 + (k − 50)(n − 1)(n − 2)(n − 3)/6"


@pytest.mark.parametrize(("letter", "used"), [("I", "i"), ("E", "e"), ("x", "x")])
def test_the_letter_never_clashes(letter, used):
    formula = sympy.sympify(as_sympy(family(Question.of([1, 2]), letter).formula))
    assert formula.subs("n", 3) == sympy.Symbol(used)


@given(st.lists(numbers, min_size=1, max_size=4, unique=True), st.lists(numbers, max_size=3))
def test_the_family_passes_through_every_term_spare_or_not(indices, coefficients):
    indices = tuple(sorted(indices))
    terms = tuple(sum((c * x**p for p, c in enumerate(coefficients)), Fraction(0)) for x in indices)
    found = family(Question(terms, indices))
    formula = sympy.sympify(as_sympy(found.formula))
    assert tuple(formula.subs("n", index) for index in indices) == terms
    assert sympy.expand(formula.subs("n", found.index)) == sympy.Symbol("k")
    later = found.index + 2
    assert sympy.expand(formula.subs("n", later) - sympy.sympify(as_sympy(found.term(later)))) == 0


def test_a_family_too_long_to_write_is_refused():
    question = Question((Fraction(1),) * 200, tuple(Fraction(at * 10**900) for at in range(200)))
    with pytest.raises(InputError, match="100,000 digits"):
        as_text(family(question).formula)
