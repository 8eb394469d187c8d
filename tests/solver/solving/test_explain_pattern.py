import pytest

import seqfit
from seqfit.algebra.polynomial import Polynomial
from seqfit.families.explicit.floors import QuasiPolynomial
from seqfit.families.recurrent.term_to_term import TermToTerm
from seqfit.patterns.run_pattern import first_terms
from seqfit.question import Question
from seqfit.solving.explain_pattern import Explainer
from seqfit.solving.grid import grid_of


@pytest.mark.parametrize(
    ("terms", "only_quotes"),
    [
        ("2 3 6 18 108 1944", True),  # a recurrence, which also leads
        ("2 5 28 257 3126", True),  # a formula
        ("5 13 35 97 275 793 2315 6817", False),  # a recurrence, but the formula leads
        ("3 6 12 24 48", False),  # words
    ],
)
def test_a_rule_says_whether_its_description_only_quotes_what_is_stated(terms, only_quotes):
    assert seqfit.fit(terms).best.description_is_formula is only_quotes


def test_rows_of_differences_are_numbered_on_through_the_parts_of_a_rule():
    pattern = TermToTerm(1, "+", QuasiPolynomial(Polynomial([0, 0, 1]), (0, 3)))
    question = Question.of(first_terms(pattern, 9))
    diagram = Explainer(pattern, question, grid_of(question)).full_rule("likely", 1).diagram
    assert [row.label for row in diagram.rows] == ["n", "a(n)", "Δ", "Δ²", "Δ³"]
