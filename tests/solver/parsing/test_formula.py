from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from seqfit import InputError
from seqfit.algebra.polynomial import Polynomial
from seqfit.display.formula_text import as_text
from seqfit.parsing.formula.parser import parse_formula


@pytest.mark.parametrize(
    ("text", "at_four"),
    [
        ("3x² − 2x + 1", 41),
        ("2n^2+1", 33),
        ("a_n = 4n - 1", 15),
        ("T(k) = k(k+1)/2", 10),
        ("2^(n-1)", 8),
        ("2^n-1", 15),
        ("-n^2", -16),
        ("2^-n", Fraction(1, 16)),
        ("2^3^2", 512),
        ("n!", 24),
        ("(2n)!/(n!(n+1)!)", 14),
        ("½n² + 0.5n", 10),
        ("1/2n", 2),
        ("3 x n + 1", 13),
        (r"\frac{n(n+1)}{2}", 10),
        ("n**2 * (-1)**n", 16),
        ("floor(n/3) + ⌈n/3⌉ + |1 - n| + sqrt(n) + C(n, 2) + n mod 3", 15),
    ],
)
def test_values(text, at_four):
    assert parse_formula(text).at(Fraction(4)) == at_four


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("__import__('os')", "`_`"),
        ("exec(n)", "`exec`"),
        ("n + m", "one letter"),
        ("(n + 1", "never closed"),
        ("n2", "`n^2`"),
        ("2a(n-1)", "earlier term"),
        ("(" * 51 + "n" + ")" * 51, "limit is 50"),
        ("9^9^9^n", "10,000 digits"),
        ("(n^9)!", "10,000 digits"),
        ("1/(n - 4)", "divides by zero"),
        ("sqrt(n + 1)", "root"),
    ],
    ids=lambda text: text[:20],
)
def test_refusals(text, named):
    with pytest.raises(InputError) as refused:
        parse_formula(text).at(Fraction(4))
    assert named in str(refused.value)


@given(st.lists(st.fractions(-20, 20, max_denominator=8), max_size=5), st.integers(-9, 9))
def test_what_the_bot_writes_it_can_read(coefficients, index):
    polynomial = Polynomial(coefficients)
    for form in (polynomial.expanded(), polynomial.factored()):
        assert parse_formula(as_text(form)).at(Fraction(index)) == polynomial(index)
