import pytest

from seqfit import fit


@pytest.mark.parametrize("text", ["0.9 0.99 0.999 0.9999", "0.7 0.77 0.777 0.7777"])
def test_a_decimal_written_ever_further_has_a_formula(text):
    assert fit(text).to_dict()["best"]["formula"] is not None
