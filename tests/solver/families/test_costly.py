"""The families that are tried only when no plain rule convinces."""

import random
import subprocess
import sys
from decimal import Context
from fractions import Fraction
from math import isqrt, pi

import pytest
import sympy

import seqfit
from seqfit.display.formula_text import as_sympy
from seqfit.families.costly_catalogue import costly_patterns
from seqfit.patterns.costs import patternless_cost
from seqfit.patterns.frame import Frame
from tests.solver.families.support import Case, each_check

CASES = [
    # The digits of ln 7, of the cube root of 11, of 1/47, and of √11 in base 7.
    Case("constant", "1 9 4 5 9 1 0 1 4 9 0 5 > 5 3"),
    Case("constant", "2 2 2 3 9 8 0 0 9 0 5 6 > 9 3"),
    Case("constant", "2 1 2 7 6 5 9 5 7 4 4 6 > 8 0"),
    Case("constant", "3 2 1 3 4 1 3 4 0 6 2 3 3 1 > 6 0"),
    # The continued fraction of π, the bottoms of its convergents for √61, and the 1s of √3.
    Case("constant", "3 7 15 1 292 1 1 1 2 > 1 3"),
    Case("constant", "1 1 5 16 21 58 137 195 722 3083 3805 > 56353 60158"),
    Case("constant", "1 2 4 5 6 8 9 11 12 15 16 17 18 20 > 22 23"),
    # ⌊e^m⌋.
    Case("floor", "2 7 20 54 148 403 1096 2980 8103 22026 > 59874 162754"),
    # Primes that end in 7, k with 10k + 3 prime, two 2s in base 3 and odd, and 3^i·5^j.
    Case("property", "7 17 37 47 67 97 107 127 137 157 167 197 > 227 257"),
    Case("property", "0 1 2 4 5 7 8 10 11 16 17 19 22 23 26 > 28 29"),
    Case("property", "17 23 25 35 47 51 59 61 65 69 73 75 89 101 > 105 125"),
    Case("property", "1 3 5 9 15 25 27 45 75 81 125 > 135 225"),
    # σ(m) + φ(m), 2^m mod the mth prime, and the running total of d(m²).
    Case("expression", "2 4 6 9 10 14 14 19 19 22 22 32 26 > 30 32"),
    Case("expression", "0 1 3 2 10 12 9 9 6 9 2 26 > 33 1"),
    Case("expression", "1 4 7 12 15 24 27 34 39 48 51 66 69 78 87 > 96 99"),
    # The sum of the divisors d with no factor in common with m/d.
    Case("prime-powers", "1 3 4 5 6 12 8 9 10 18 12 20 14 24 24 > 17 18"),
    # t(2m) = 3t(m) and t(2m + 1) = t(m) + 4.
    Case("halving-recurrence", "2 6 6 18 10 18 10 54 22 30 14 54 22 30 14 > 162 58"),
    # Delannoy's triangle, and Euler's.
    Case("triangle", "1 1 1 1 3 1 1 5 5 1 1 7 13 7 1 1 > 9 25"),
    Case("triangle", "1 1 1 1 4 1 1 11 11 1 1 26 66 26 1 1 > 57 302"),
    # 5·E(x)⁴/E(x³)², A = 1 + xA³ + 2x²A², the series of e^(x·e^x), and A′ = 1 + xA + A².
    Case("generating-function", "5 -20 10 50 -65 0 55 -110 55 150 -175 10 200 -330 > 65 340"),
    Case(
        "generating-function",
        "1 1 5 22 119 687 4190 26520 172607 1147933 7766865 53292794 > 369960972 2593698440",
    ),
    Case(
        "generating-function",
        "1 1 3 10 41 196 1057 6322 41393 293608 2237921 18210094 > 157329097 1436630092",
    ),
    Case(
        "generating-function",
        "1 2 5 22 119 828 6831 66032 728289 9042000 124705965 1892071488 > 31315809303 "
        "561508739904",
    ),
    # Apéry's numbers from fewer terms than their recurrence has numbers, and a long fixed mix.
    Case(
        "polynomial-recurrence",
        "1 5 73 1445 33001 819005 21460825 584307365 16367912425 468690849005 13657436403073 > "
        "403676083788125 12073365010564729",
        recurrence=True,
    ),
    Case(
        "linear-recurrence",
        "1 0 2 1 0 3 1 2 200 20198 2040200 206080001 20816079904 2102626070110 212385637021210 "
        "21453010335092516 > 2166962224435285309 218884212927838946405",
        recurrence=True,
    ),
    # Somos-6, and the plane partitions in an m × m × m box that a third of a turn keeps.
    Case(
        "nonlinear-recurrence",
        "1 1 1 1 1 1 3 5 9 23 75 421 1103 5047 41783 > 281527 2534423",
        recurrence=True,
    ),
    Case(
        "ratios",
        "1 2 5 20 132 1452 26741 826540 42939620 3752922788 552176360205 > 136830327773400 "
        "57125602787130000",
    ),
]


@each_check(CASES)
def test_case(case, check):
    check(case)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.text)
def test_the_picture_has_a_row_that_explains(case):
    assert len(seqfit.fit(case.question()).best.diagram.rows) > 2


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.text)
@pytest.mark.parametrize("index", [-5, 10**30])
def test_a_term_out_of_reach_is_given_or_refused_with_a_reason(case, index):
    try:
        [(at, _)] = seqfit.fit(case.question(f"at={index}")).values
    except seqfit.InputError as error:
        assert "limit" in str(error) or "has no term at" in str(error)
    else:
        assert at == index


def test_a_far_digit_is_exact():
    digit = Context(prec=1010).ln(7).as_tuple().digits[999]
    assert seqfit.fit("1 9 4 5 9 1 0 1 4 9 0 5 at=1000").values == ((1000, digit),)


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ("1 9 4 5 9 1 0 1 4 9 0 5", "the digits of `ln(7)`, which is `1.9459101…`"),
        ("7 17 37 47 67 97 107 127 137 157 167 197", "the primes that end in 7"),
        ("2 4 6 9 10 14 14 19 19 22 22 32 26", "`σ(k)` is the sum of the divisors of `k`"),
        ("2 7 20 54 148 403 1096 2980 8103 22026", "`e` to the power `m`, rounded down"),
    ],
)
def test_the_rule_is_said_in_words(terms, words):
    assert words in seqfit.fit(terms).best.description


@pytest.mark.parametrize(
    "draw",
    [
        lambda chance, count: [chance.randrange(10) for _ in range(count)],
        lambda chance, count: [chance.randrange(1, 5) for _ in range(count)],
        lambda chance, count: sorted(chance.sample(range(60), count)),
        lambda chance, count: sorted(chance.sample(list(sympy.primerange(200)), count)),
        lambda chance, count: [chance.randrange(3**at, 2 * 3**at) for at in range(count)],
    ],
    ids=["digits", "small", "rising", "primes", "growing"],
)
def test_random_lists_seldom_get_a_costly_rule(draw):
    chance = random.Random(1)
    lists = [tuple(draw(chance, chance.randint(8, 15))) for _ in range(100)]
    assert sum(bool(costly_patterns(terms, patternless_cost(terms), 0)) for terms in lists) <= 2


def test_a_plain_list_loads_none_of_them():
    program = (
        "import sys, seqfit; seqfit.fit('3 6 12 24 48 96 192 384 768 1536'); print(*sys.modules)"
    )
    loaded = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout
    assert "seqfit.families.catalogue" in loaded
    assert "costly" not in loaded


def test_a_power_that_is_exact_in_hundredths_is_drawn():
    terms = [isqrt(5**m // 2**m) for m in range(1, 25)]
    assert seqfit.fit(terms).best.diagram.rows[-1].cells[1].value == "2.50…"


def test_the_multiples_of_a_constant_have_a_formula():
    terms = tuple(int(m * pi**2) for m in range(1, 31))
    [found] = costly_patterns(terms, patternless_cost(terms), 0)
    assert as_sympy(found.formula(Frame(Fraction(1), Fraction(1)))) == "floor(n*pi**2)"
