"""Answers found by formula agree with those found by writing out the terms."""

import random
from fractions import Fraction
from itertools import accumulate

import pytest

from seqfit import ask

SEEDS = range(25)


def value(text):
    return Fraction(ask(text).to_dict()["answers"][0]["values"][0])


@pytest.mark.parametrize("seed", SEEDS)
def test_the_largest_term_and_sum(seed):
    draw = random.Random(seed).randint
    a, b, c = draw(1, 4), draw(-20, 90), draw(-50, 50)
    terms = [-a * n * n + b * n + c for n in range(1, 400)]
    given = f"a_n = -{a}n^2 + ({b})n + ({c})"
    assert value(f"{given}. Find the largest term") == max(terms)
    assert value(f"{given}. Find the largest sum") == max(accumulate(terms))


@pytest.mark.parametrize("seed", SEEDS)
def test_terms_between_two_bounds(seed):
    draw = random.Random(seed).randint
    a, b, low = draw(1, 3), draw(0, 40), draw(-60, 30)
    high, sign = low + draw(150, 400), (-1) ** seed
    terms = [a * n * n - b * n if seed % 3 else (b + 1) * sign**n * n for n in range(1, 900)]
    given = f"a_n = {a}n^2 - {b}n" if seed % 3 else f"a_n = {b + 1}({sign})^n n"
    inside = [term for term in terms if low < term < high]
    assert value(f"{given}. How many terms are between {low} and {high}?") == len(inside)
    assert value(f"{given}. Find the sum of the terms between {low} and {high}") == sum(inside)
    closest = value(f"{given}. Find the term closest to {high}")
    assert abs(closest - high) == min(abs(term - high) for term in terms)


@pytest.mark.parametrize("seed", SEEDS)
def test_numbers_with_divisors(seed):
    draw = random.Random(seed).randint
    p, q, low = draw(2, 5), draw(2, 6), draw(1, 50)
    high = low + draw(12, 500)
    numbers, asked = range(low, high + 1), f"find the sum of the integers from {low} to {high}"
    either = sum(n for n in numbers if not n % p or not n % q)
    assert value(f"{asked} that are divisible by {p} or {q}") == either
    assert value(f"{asked} that are not divisible by {q}") == sum(n for n in numbers if n % q)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_recurring_decimal(seed):
    draw = random.Random(seed)
    number = Fraction(draw.randint(1, 2000) * 21 + 1, draw.choice([3, 6, 7, 12, 21, 30, 75]))
    digits = f"{int(number % 1 * 10**8):08}"
    assert (
        value(rf"write {int(number)}.{digits[:2]}\overline{{{digits[2:]}}} as a fraction") == number
    )
