"""Every well-known sequence against SymPy, brute force or its published first terms."""

from itertools import count, islice
from math import gcd, prod

import pytest
import sympy
from sympy import divisors, isprime, prime, primefactors
from sympy.functions.combinatorial.numbers import andre, stirling

from seqfit.algebra.rationals import NoTermError
from seqfit.families.known import KNOWN

BY_NUMBER = {known.oeis: known for known in KNOWN}
TERMS = 150


def of(function, first=1, terms=TERMS):
    return lambda: [function(m) for m in range(first, first + terms)]


def those(test, first=1, terms=TERMS):
    return lambda: list(islice(filter(test, count(first)), terms))


def primes_with(test):
    return those(lambda m: isprime(m) and test(m))


def published(text):
    """First terms as the OEIS lists them."""
    return lambda: list(map(int, text.split()))


def digits_of(constant, terms=2_000):
    return lambda: list(map(int, str(constant.evalf(terms + 20)).replace(".", "")[:terms]))


def rows(entry, first):
    return lambda: [entry(row, at) for row in range(first, 16) for at in range(first, row + 1)]


def digits(number):
    return list(map(int, str(number)))


def ones(number):
    return bin(number).count("1")


def factors(number):
    return sympy.factorint(number, multiple=True)


def odd_divisors(number):
    return [divisor for divisor in divisors(number) if divisor % 2]


def has_square_factor(number):
    return any(number % (root * root) == 0 for root in range(2, number))


def is_happy(number):
    for _ in range(50):
        number = sum(digit**2 for digit in digits(number))
    return number == 1


def sums_of_powers(base):
    return those(lambda m: max(sympy.ntheory.digits(m, base)[1:]) <= 1, first=0, terms=40)


def distinct_partitions():
    ways = [1] + [0] * TERMS
    for part in range(1, TERMS + 1):
        ways = [way + (ways[at - part] if at >= part else 0) for at, way in enumerate(ways)]
    return ways


def lucky_numbers():
    left = list(range(1, 1_500, 2))
    for at in range(1, TERMS):
        left = [number for place, number in enumerate(left, 1) if place % left[at]]
    return left[:TERMS]


def mersenne(function):
    exponents = (p for p in sympy.primerange(1_280) if sympy.ntheory.is_mersenne_prime(2**p - 1))
    return lambda: list(map(function, exponents))


PRIMES = {
    "A000040": of(prime),
    "A001223": of(lambda m: prime(m + 1) - prime(m)),
    "A001043": of(lambda m: prime(m + 1) + prime(m)),
    "A006094": of(lambda m: prime(m + 1) * prime(m)),
    "A002110": of(lambda m: sympy.primorial(m) if m else 1, 0),
    "A000720": of(sympy.primepi),
    "A001359": primes_with(lambda p: sympy.nextprime(p) == p + 2),
    "A001097": published("3 5 7 11 13 17 19 29 31 41 43 59 61 71 73 101 103 107 109 137 139"),
    "A005384": published("2 3 5 11 23 29 41 53 83 89 113 131 173 179 191 233 239 251 281 293"),
    "A006450": of(lambda m: prime(prime(m))),
    "A031368": of(lambda m: prime(2 * m - 1)),
    "A031215": of(lambda m: prime(2 * m)),
    "A002144": primes_with(lambda p: (p - 1) % 4 == 0),
    "A002145": primes_with(lambda p: (p + 1) % 4 == 0),
    "A002476": primes_with(lambda p: (p - 1) % 6 == 0),
    "A007528": primes_with(lambda p: (p + 1) % 6 == 0),
    "A000043": published("2 3 5 7 13 17 19 31 61 89 107 127 521 607 1279"),
    "A000668": mersenne(lambda p: 2**p - 1),
    "A000396": mersenne(lambda p: sympy.binomial(2**p, 2)),
}
DIVISORS = {
    "A000005": of(lambda m: len(divisors(m))),
    "A000203": of(lambda m: sum(divisors(m))),
    "A001157": of(lambda m: sum(d**2 for d in divisors(m))),
    "A001158": of(lambda m: sum(d**3 for d in divisors(m))),
    "A001227": of(lambda m: len(odd_divisors(m))),
    "A000593": of(lambda m: sum(odd_divisors(m))),
    "A007955": of(lambda m: prod(divisors(m))),
    "A000010": of(lambda m: sum(gcd(k, m) == 1 for k in range(1, m + 1))),
    "A001615": of(lambda m: sum(m // d for d in divisors(m) if not has_square_factor(d))),
    "A008683": of(sympy.mobius),
    "A008836": of(lambda m: (-1) ** sympy.primeomega(m)),
    "A001221": of(sympy.primenu),
    "A001222": of(sympy.primeomega),
    "A001414": of(lambda m: sum(factors(m))),
    "A008472": of(lambda m: sum(primefactors(m))),
    "A007947": of(lambda m: max(d for d in divisors(m) if not has_square_factor(d))),
    "A006530": of(lambda m: max([1, *primefactors(m)])),
    "A020639": of(lambda m: divisors(m)[:2][-1]),
    "A000265": of(lambda m: max(odd_divisors(m))),
    "A006519": of(lambda m: gcd(m, 2**m)),
    "A007814": of(lambda m: sympy.multiplicity(2, m)),
    "A003418": of(lambda m: sympy.ilcm(1, 1, *range(1, m + 1)), 0),
}
SETS = {
    "A002808": of(sympy.composite),
    "A018252": those(lambda m: len(divisors(m)) != 2),
    "A071904": those(lambda m: m % 2 and len(divisors(m)) > 2),
    "A000037": those(lambda m: len(divisors(m)) % 2 == 0),
    "A005117": those(sympy.mobius),
    "A013929": those(has_square_factor),
    "A001358": those(lambda m: len(factors(m)) == 2),
    "A006881": those(lambda m: len(factors(m)) == len(primefactors(m)) == 2),
    "A014612": those(lambda m: len(factors(m)) == 3),
    "A000961": those(lambda m: len(primefactors(m)) < 2),
    "A001597": lambda: sorted({b**e for b in range(1, 101) for e in range(2, 14)})[:120],
    "A001694": lambda: sorted({a**2 * b**3 for a in range(1, 101) for b in range(1, 22)})[:TERMS],
    "A005101": those(sympy.is_abundant),
    "A002182": published("1 2 4 6 12 24 36 48 60 120 180 240 360 720 840 1260 1680 2520 5040"),
    "A001481": lambda: sorted({a * a + b * b for a in range(30) for b in range(30)})[:TERMS],
    "A003586": lambda: sorted(2**a * 3**b for a in range(30) for b in range(20))[:TERMS],
    "A051037": those(lambda m: 30**20 % m == 0),
    "A000959": lucky_numbers,
}
COUNTING = {
    "A000142": of(sympy.factorial, 0),
    "A000108": of(sympy.catalan, 0),
    "A000127": published("1 2 4 8 16 31 57 99 163 256 386 562 794 1093 1471 1941"),
    "A000984": of(lambda m: sympy.binomial(2 * m, m), 0),
    "A000045": of(sympy.fibonacci, 0),
    "A000166": of(sympy.subfactorial, 0),
    "A000041": of(sympy.partition, 0),
    "A000009": distinct_partitions,
    "A000110": of(sympy.bell, 0, 60),
    "A000670": of(lambda m: sum(sympy.factorial(k) * stirling(m, k) for k in range(m + 1)), 0, 20),
    "A000111": of(andre, 0, 60),
    "A000364": of(lambda m: abs(sympy.euler(2 * m)), 0, 30),
    "A000182": of(lambda m: andre(2 * m - 1), 1, 30),
    "A000081": published("0 1 1 2 4 9 20 48 115 286 719 1842 4766 12486 32973 87811 235381"),
    "A000178": of(lambda m: prod(k ** (m + 1 - k) for k in range(1, m + 1)), 0, 30),
    "A007318": rows(sympy.binomial, 0),
    "A008277": rows(stirling, 1),
    "A003991": published("1 2 2 3 4 3 4 6 6 4 5 8 9 8 5 6 10 12 12 10 6 7 12 15 16 15 12 7"),
    "A005132": published("0 1 3 6 2 7 13 20 12 21 11 22 10 23 9 24 8 25 43 62 42 63 41 18 42 17"),
    "A000002": published("1 2 2 1 1 2 1 2 2 1 2 2 1 1 2 1 1 2 2 1 2 1 1 2 1 2 2 1 1 2"),
    "A001462": published("1 2 2 3 3 4 4 4 5 5 5 6 6 6 6 7 7 7 7 8 8 8 8 9 9 9 9 9 10"),
    "A002487": of(lambda m: sum(sympy.binomial(m - 1 - k, k) % 2 for k in range(m)), 0, 60),
}
DIGITS = {
    "A000796": digits_of(sympy.pi),
    "A001113": digits_of(sympy.E),
    "A002193": digits_of(sympy.sqrt(2)),
    "A002194": digits_of(sympy.sqrt(3)),
    "A001622": digits_of(sympy.GoldenRatio),
    "A007953": of(lambda m: sum(digits(m)), 0),
    "A007954": of(lambda m: prod(digits(m)), 0),
    "A000120": of(ones, 0),
    "A010060": published("0 1 1 0 1 0 0 1 1 0 0 1 0 1 1 0 1 0 0 1 0 1 1 0 0 1 1 0 1 0 0 1"),
    "A001316": of(lambda m: sum(sympy.binomial(m, k) % 2 for k in range(m + 1)), 0, 40),
    "A003188": published("0 1 3 2 6 7 5 4 12 13 15 14 10 11 9 8 24 25 27 26 30 31 29 28"),
    "A007376": lambda: digits("".join(map(str, range(1, TERMS)))),
    "A002113": those(sympy.ntheory.is_palindromic, 0),
    "A006567": published("13 17 31 37 71 73 79 97 107 113 149 157 167 179 199 311 337 347"),
    "A005349": those(lambda m: sum(digits(m)) in divisors(m)),
    "A007770": those(is_happy),
    "A000069": those(lambda m: ones(m) % 2),
    "A001969": those(lambda m: not ones(m) % 2, 0),
    "A005836": sums_of_powers(3),
    "A000695": sums_of_powers(4),
}
EXPECTED = PRIMES | DIVISORS | SETS | COUNTING | DIGITS


@pytest.mark.parametrize("oeis", BY_NUMBER)
def test_the_terms(oeis):
    assert oeis in EXPECTED, "give it a check that does not use its own definition"
    expected = EXPECTED[oeis]()
    terms = list(islice(BY_NUMBER[oeis].terms(), len(expected)))
    assert len(terms) >= 15
    assert terms == expected
    assert {type(term) for term in terms} == {int}


def test_none_has_gone_missing():
    assert EXPECTED.keys() <= BY_NUMBER.keys()


def test_the_sieve_goes_on_past_its_first_range():
    assert BY_NUMBER["A000040"].term(9_999) == 104_729


def test_each_is_listed_once_and_names_its_limit():
    assert len({known.opening[:12] for known in KNOWN}) == len(BY_NUMBER) == len(KNOWN)
    with pytest.raises(NoTermError, match="first 15 terms"):
        list(BY_NUMBER["A000396"].terms())
    with pytest.raises(NoTermError, match="first 15 terms"):
        BY_NUMBER["A000396"].term(15)
