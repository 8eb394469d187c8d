from fractions import Fraction

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from seqfit.algebra.expression import N, add, as_expr, mul
from seqfit.givens.progressions import Arithmetic, Geometric
from seqfit.givens.resolve import resolve
from seqfit.problem import Fact, Problem
from seqfit.problem.quantities import DIFFERENCE, FIRST, nth, sum_first
from seqfit.symbolic.exact import letters_of, same

numbers = st.fractions(-4, 4, max_denominator=2).filter(bool)
places = st.integers(1, 6)
# Each quantity, and how to work it out from the terms without our formulas.
quantities = st.one_of(
    places.map(lambda k: (nth(k), lambda terms: terms[k - 1])),
    places.map(lambda k: (sum_first(k), lambda terms: sum(terms[:k]))),
    places.map(lambda k: (add(nth(k), nth(k + 2)), lambda terms: terms[k - 1] + terms[k + 1])),
    places.map(lambda k: (mul(FIRST, nth(k)), lambda terms: terms[0] * terms[k - 1])),
)


@settings(max_examples=80, derandomize=True, deadline=None)
@given(st.sampled_from([Arithmetic, Geometric]), numbers, numbers, quantities, quantities)
def test_the_sequence_that_the_facts_came_from_is_among_those_found(
    kind, first, constant, one, two
):
    terms = kind(first, constant).opening(8)
    facts = tuple(Fact(tree, "=", as_expr(of(terms))) for tree, of in (one, two))
    (resolved,) = resolve(Problem(facts, (), kind.kind))
    found = [case.sequence.opening(2) for case in resolved.cases]
    assume(not any(letters_of(term) for pair in found for term in pair))
    assert any(same(a, terms[0]) and same(b, terms[1]) for a, b in found)


def test_a_position_before_the_first_term_is_rejected():
    pairs = ((FIRST, 10), (DIFFERENCE, 2), (nth(N), 4))
    facts = tuple(Fact(quantity, "=", as_expr(value)) for quantity, value in pairs)
    (resolved,) = resolve(Problem(facts, (), "arithmetic"))
    assert resolved.cases == ()
    assert [each.case.value(each.position) for each in resolved.rejected] == [Fraction(-2)]
