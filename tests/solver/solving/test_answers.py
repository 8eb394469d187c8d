"""What is given with a rule of any family: its gaps, its formula and its far terms."""

import pytest

import seqfit
from seqfit.display.formula_text import as_text
from tests.solver.families.support import values


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("3, 6, ?, 24, 48", "12"),
        ("?, ?, 5, 8, 13, 21, 34", "2 3"),
        ("2, 3, 5, ?, 11, 13, ?, 19", "7 17"),
        ("1, 2, 6, ?, 120, 720", "24"),
        ("20, 1, 17, 2, 14, ?, 11, 8, 8, 16", "4"),
        ("4, 5, 14, 51, ?, 1125", "220"),
    ],
)
def test_gaps(text, missing):
    assert seqfit.fit(text).best.missing == values(missing)


@pytest.mark.parametrize(
    ("text", "formula"),
    [
        ("1 2 4 8 16", "2^(n−1)"),
        ("1 4 13 40 121 364", "(3^n − 1)/2"),
        ("1 -4 9 -16 25 -36", "(−1)^(n+1)·n²"),
        ("1/2 1/4 1/8 1/16", "(1/2)^n"),
        ("1 2 6 24 120", "n!"),
        ("1 1 2 3 5 8 13", "(((1 + √5)/2)^n − ((1 − √5)/2)^n)/√5"),
        ("1/2 2/3 3/4 4/5 5/6", "n/(n + 1)"),
    ],
)
def test_formulas_read_as_in_a_schoolbook(text, formula):
    assert as_text(seqfit.fit(text).best.formula) == formula


def test_uneven_points_are_a_sequence_with_gaps():
    best = seqfit.fit("(1, 2) (2, 4) (4, 16) (5, 32) (8, 256)").best
    assert (as_text(best.formula), best.next[0], best.missing) == ("2^n", 512, ())


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("1 2 4 8 16 at=1000000000", "100,000 digits"),
        ("2 3 5 7 11 at=1000000", "200,000 terms"),
        ("2 3 5 7 11 at=0", "does not run back"),
        ("1 2 4 8 16 at=1/2", "between two terms"),
    ],
)
def test_a_term_out_of_reach_is_refused_with_the_reason(text, named):
    with pytest.raises(seqfit.InputError, match=named):
        seqfit.fit(text)


def test_far_terms():
    assert seqfit.fit("1 1 2 3 5 8 at=100").values == ((100, 354224848179261915075),)
    assert seqfit.fit("4 9 2 4 9 2 4 9 at=1000000000001").values[0][1] == 9


def test_next_terms_stop_at_the_limit_and_say_so():
    fit = seqfit.fit("2 4 16 256 65536 next=100")
    assert fit.best.next == tuple(2 ** (2**n) for n in range(5, 19))
    assert "100,000 digits" in fit.notes[0]
