from fractions import Fraction

import pytest

from seqfit.algebra.rationals import root

BASES = [
    2,
    10,
    777,
    2**16 - 1,
    2**24 - 1,
    2**24 + 1,
    2**53 + 1,
    pytest.param(10**400 + 1, id="huge"),
]


@pytest.mark.parametrize("degree", [1, 2, 3, 5])
@pytest.mark.parametrize("base", BASES)
def test_roots_are_exact_within_and_beyond_floats(base, degree):
    power = base**degree
    assert root(power, degree) == base
    assert root(Fraction(1, power), degree) == Fraction(1, base)
    assert root(-power, degree) == (-base if degree % 2 else None)
    if degree > 1:
        assert root(power - 1, degree) is None
        assert root(Fraction(1, power + 1), degree) is None
