"""The well-known sequences against SymPy's own definitions."""

from itertools import count, islice

import pytest
import sympy
from sympy.functions.combinatorial import numbers

from seqfit.rules.known import KNOWN
from seqfit.rules.values import NoTermError

BY_NUMBER = {known.oeis: known for known in KNOWN}
TERMS = 60


def of(function, first=1):
    return lambda: map(function, count(first))


def digits(constant):
    return lambda: map(int, str(constant.evalf(100)).replace(".", ""))


@pytest.mark.parametrize(
    ("oeis", "expected"),
    {
        "A000040": of(sympy.prime),
        "A002808": of(sympy.composite),
        "A000720": of(sympy.primepi),
        "A000005": of(sympy.divisor_count),
        "A000203": of(sympy.divisor_sigma),
        "A001157": of(lambda m: sympy.divisor_sigma(m, 2)),
        "A007955": of(lambda m: sympy.prod(sympy.divisors(m))),
        "A000010": of(sympy.totient),
        "A008683": of(sympy.mobius),
        "A001222": of(sympy.primeomega),
        "A005101": lambda: filter(sympy.is_abundant, count(1)),
        "A001597": lambda: filter(lambda m: m == 1 or sympy.perfect_power(m), count(1)),
        "A051037": lambda: filter(lambda m: max(sympy.primefactors(m), default=1) < 6, count(1)),
        "A000108": of(sympy.catalan, 0),
        "A000166": of(sympy.subfactorial, 0),
        "A000041": of(sympy.partition, 0),
        "A000110": of(sympy.bell, 0),
        "A000111": of(numbers.andre, 0),
        "A000796": digits(sympy.pi),
        "A001113": digits(sympy.E),
        "A001622": digits(sympy.GoldenRatio),
    }.items(),
)
def test_the_terms(oeis, expected):
    assert list(islice(BY_NUMBER[oeis].terms(), TERMS)) == list(islice(expected(), TERMS))


def test_partitions_into_different_parts():
    ways = [1] + [0] * TERMS
    for part in range(1, TERMS + 1):
        ways = [
            way + (ways[total - part] if total >= part else 0) for total, way in enumerate(ways)
        ]
    assert list(islice(BY_NUMBER["A000009"].terms(), TERMS + 1)) == ways


def test_the_sieve_goes_on_past_its_first_range():
    assert BY_NUMBER["A000040"].term(9_999) == 104_729


def test_each_is_listed_once_and_names_its_limit():
    assert len({known.opening[:12] for known in KNOWN}) == len(BY_NUMBER) == len(KNOWN)
    with pytest.raises(NoTermError, match="first 15 terms"):
        list(BY_NUMBER["A000396"].terms())
