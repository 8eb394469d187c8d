"""The whole numbers that have some property, in order."""

from collections.abc import Callable, Iterator
from functools import partial
from heapq import heappop, heappush
from itertools import count
from math import gcd

from flint import fmpz

from seqfit.families.known.entry import CLUB, Known, Source, factors, is_prime, numbers_with


def _by_exponents(test: Callable[[list[int]], bool]) -> Source:
    return numbers_with(lambda number: test([times for _, times in factors(number)]))


def products_of(*allowed: int) -> Source:
    def products() -> Iterator[int]:
        waiting = [(1, 0)]
        while True:
            number, least = heappop(waiting)
            yield number
            for at in range(least, len(allowed)):
                heappush(waiting, (number * allowed[at], at))

    return products


def _is_two_squares(number: int) -> bool:
    return not number or all(prime % 4 != 3 or times % 2 == 0 for prime, times in factors(number))


def _record_divisors() -> Iterator[int]:
    most = 0
    for number in count(1):
        if (divisors := int(fmpz(number).divisor_sigma(0))) > most:
            most = divisors
            yield number


def _lucky() -> Iterator[int]:
    """Survivors of the sieve that strikes out by place rather than by value."""
    done, high = 0, 128
    while True:
        left, at = list(range(1, high, 2)), 1
        while left[at] <= len(left):
            del left[left[at] - 1 :: left[at]]
            at += 1
        yield from left[done:]
        done, high = len(left), 4 * high


_set = partial(Known, reach=5_000)

KNOWN = (
    Known(
        "A002808",
        "Composite numbers",
        "the numbers above 1 that are not prime",
        numbers_with(lambda number: not is_prime(number), first=2),
        CLUB,
        starts=20,
    ),
    _set(
        "A018252",
        "Non-primes",
        "the numbers that are not prime",
        numbers_with(lambda number: not is_prime(number)),
    ),
    _set(
        "A071904",
        "Odd composites",
        "the odd numbers above 1 that are not prime",
        numbers_with(lambda number: number % 2 and not is_prime(number), first=3),
    ),
    _set(
        "A000037",
        "Non-squares",
        "the numbers that are not squares",
        numbers_with(lambda number: not fmpz(number).is_square()),
        CLUB,
    ),
    _set(
        "A005117",
        "Squarefree numbers",
        "the numbers that no square above 1 divides",
        _by_exponents(lambda times: set(times) <= {1}),
    ),
    _set(
        "A013929",
        "Multiples of squares",
        "the numbers that some square above 1 divides",
        _by_exponents(lambda times: not set(times) <= {1}),
    ),
    _set(
        "A001358",
        "Semiprimes",
        "the products of two primes, equal or not",
        _by_exponents(lambda times: sum(times) == 2),
        CLUB,
    ),
    _set(
        "A006881",
        "Products of two primes",
        "the products of two different primes",
        _by_exponents(lambda times: times == [1, 1]),
    ),
    _set(
        "A014612",
        "Products of three primes",
        "the products of three primes, equal or not",
        _by_exponents(lambda times: sum(times) == 3),
    ),
    _set(
        "A000961",
        "Prime powers",
        "1 and the powers of single primes",
        _by_exponents(lambda times: len(times) <= 1),
    ),
    Known(
        "A001597",
        "Perfect powers",
        "the squares, cubes and higher powers",
        _by_exponents(lambda times: gcd(*times) != 1),
        reach=200,
    ),
    Known(
        "A001694",
        "Powerful numbers",
        "the numbers in which every prime factor is repeated",
        _by_exponents(lambda times: 1 not in times),
        reach=400,
    ),
    _set(
        "A005101",
        "Abundant numbers",
        "the numbers that are less than the sum of their smaller divisors",
        numbers_with(lambda number: fmpz(number).divisor_sigma(1) > 2 * number),
    ),
    Known(
        "A002182",
        "Highly composite numbers",
        "the numbers with more divisors than any smaller number",
        _record_divisors,
        reach=25,
        starts=2,
    ),
    _set(
        "A001481",
        "Sums of two squares",
        "the sums of two squares, 0 allowed",
        numbers_with(_is_two_squares, first=0),
    ),
    _set("A003586", "3-smooth numbers", "the products of 2s and 3s", products_of(2, 3)),
    _set("A051037", "Regular numbers", "the products of 2s, 3s and 5s", products_of(2, 3, 5)),
    _set(
        "A000959",
        "Lucky numbers",
        "what is left of the odd numbers after striking out every 3rd, then every 7th, and so on",
        _lucky,
    ),
)
