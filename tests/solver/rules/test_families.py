"""Each family, on sequences whose continuation is known without the solver."""

from fractions import Fraction

import pytest
import sympy

import seqfit
from seqfit.notation import as_sympy, as_text

# The terms, then after ">" the next two.
CASES = {
    "geometric": ["5 15 45 135 > 405 1215", "96 48 24 12 > 6 3", "7 -14 28 -56 > 112 -224"],
    "multiply-add": [
        "4 11 32 95 284 > 851 2552",
        "5 6 14 45 184 > 925 5556",
        "4 5 14 51 220 > 1125 6786",
    ],
    "linear-recurrence": [
        "3 10 13 23 36 59 > 95 154",
        "2 3 7 12 22 41 75 138 > 254 467",
        "1 4 14 50 178 634 2258 > 8042 28642",
        "1 0 0 2 6 12 22 42 > 84 170",
    ],
    "rational": ["3 2 5/3 3/2 7/5 4/3 > 9/7 5/4"],
    "fractions": ["3/4 5/8 7/16 11/32 13/64 > 17/128 19/256"],
    "term-ratio": ["1 3 15 84 495 3003 18564 116280 735471 > 4686825 30045015"],
    "polynomial-recurrence": ["1 1 2 4 9 21 51 127 323 835 2188 5798 > 15511 41835"],
    "nonlinear-recurrence": [
        "2 5 10 50 500 > 25000 12500000",
        "1 2 5 26 677 > 458330 210066388901",
    ],
    "periodic": ["4 9 2 4 9 2 4 9 > 2 4"],
    "interleaved": ["40 3 35 6 30 12 25 24 > 20 48", "7 9 50 11 13 50 15 17 50 > 19 21"],
    "grouped": ["1 1 2 1 2 3 1 2 3 4 > 1 2", "2 4 4 6 6 6 8 8 8 8 > 10 10"],
    "operation-cycle": ["2 5 10 13 26 29 58 > 61 122", "3 9 7 21 19 57 55 > 165 163"],
    "floor": [
        "0 0 1 3 5 7 9 12 16 20 24 28 33 39 > 45 51",
        "1 3 5 6 8 10 12 13 15 17 19 20 22 > 24 25",
    ],
    "well-known": [
        "53 59 61 67 71 73 > 79 83",
        "1 1 2 3 5 7 11 15 22 30 > 42 56",
        "1 2 2 3 2 4 2 4 3 4 > 2 6",
        "3 1 4 1 5 9 > 2 6",
    ],
    "combined": [
        "5 7 11 15 23 27 35 > 39 47",
        "3 5 8 11 16 19 24 27 > 32 39",
        "8 27 125 343 > 1331 2197",
    ],
    "digit-rule": [
        "23 28 38 49 62 70 77 > 91 101",
        "1 11 21 1211 111221 > 312211 13112221",
        "1 100 1001 10000 11001 100100 > 110001 1000000",
        "11 24 39 416 525 636 > 749 864",
    ],
    "differences": ["10 12 15 20 27 38 51 68 > 87 110"],
    "ratios": ["3 6 24 192 3072 > 98304 6291456"],
    "signs": ["2 -3 5 -7 11 -13 > 17 -19"],
    "powers": ["1 4 27 256 3125 > 46656 823543"],
    "product": ["2 6 15 28 55 78 119 > 152 207"],
    "late-start": ["17 3 6 12 24 48 96 192 > 384 768", "7 1 5 15 45 135 405 1215 > 3645 10935"],
    "partitions": ["1 1 2 2 3 4 5 6 7 8 10 11 13 14 16 18 > 20 22"],
    "divisor-sum": ["2 6 10 22 34 78 130 278 522 1062 2050 4190 > 8194 16518"],
}
ALL = [(kind, *case.split(">")) for kind, cases in CASES.items() for case in cases]


def values(text):
    return tuple(map(Fraction, text.split()))


def at(expr, index):
    return sympy.sympify(as_sympy(expr)).subs("n", sympy.Rational(index))


@pytest.mark.parametrize(("kind", "terms", "following"), ALL)
def test_the_rule_is_found(kind, terms, following):
    best = seqfit.fit(values(terms), count=2).best
    assert (best.kind, best.next) == (kind, values(following))
    assert best.verdict != "guess"
    assert best.description in best.working


@pytest.mark.parametrize("options", ["", "start=0", "start=-3 step=2"])
@pytest.mark.parametrize(("kind", "terms", "following"), ALL)
def test_formula_and_recurrence_give_the_terms(kind, terms, following, options):
    fit = seqfit.fit(f"{', '.join(terms.split())} next=2 {options}")
    indices = (*fit.question.indices, *fit.question.next_indices)
    known = dict(zip(indices, values(terms + following), strict=True))
    assert fit.best.next == values(following)
    for index, term in known.items() if fit.best.formula else ():
        assert abs((at(fit.best.formula, index) - term).evalf(50, maxn=200)) < 1e-30
    if fit.best.recurrence:
        earlier = at(fit.best.recurrence, indices[-1])
        worked = earlier.replace(sympy.Function("a"), lambda i: sympy.Rational(known[Fraction(i)]))
        assert worked == known[indices[-1]]


@pytest.mark.parametrize(("kind", "terms", "following"), ALL)
def test_a_term_asked_for_by_index_is_the_same_term(kind, terms, following):
    index = len(terms.split()) + 2
    fit = seqfit.fit(f"{', '.join(terms.split())} at={index}")
    assert fit.values == ((index, values(following)[1]),)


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


def test_a_sequence_equal_to_its_own_difference_is_named_so():
    assert "Δ³a = a" in seqfit.fit("0 1 3 6 11 21 42 85").best.description


def test_uneven_points_are_a_sequence_with_gaps():
    best = seqfit.fit("(1, 2) (2, 4) (4, 16) (5, 32) (8, 256)").best
    assert (as_text(best.formula), best.next[0], best.missing) == ("2^n", 512, ())


def test_standing_still_is_adding_nothing():
    assert "`+1, +0`" in seqfit.fit("0 1 1 2 2 3 3 4 4").best.description
