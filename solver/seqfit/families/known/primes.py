"""The primes, and sequences picked from them or built on them."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import accumulate, compress, count, pairwise, starmap
from math import isqrt
from operator import add, mul

from seqfit.families.known.entry import CLUB, SCHOOL, Known, Source, every, is_prime


def primes() -> Iterator[int]:
    """By the sieve of Eratosthenes, over a range that grows fourfold each time it runs out."""
    low, high = 2, 1024
    while True:
        unmarked = bytearray([1]) * high
        for factor in range(2, isqrt(high) + 1):
            if unmarked[factor]:
                unmarked[factor * factor :: factor] = bytes(len(range(factor**2, high, factor)))
        yield from compress(range(low, high), unmarked[low:])
        low, high = high, 4 * high


def _primes_with(test: Callable[[int], bool]) -> Source:
    return lambda: filter(test, primes())


def _from_neighbours(combine: Callable[[int, int], int]) -> Source:
    return lambda: starmap(combine, pairwise(primes()))


def _leaving(remainder: int, divisor: int, oeis: str) -> Known:
    form = f"{divisor}k + {remainder}"
    source = _primes_with(lambda p: p % divisor == remainder)
    return Known(oeis, f"Primes {form}", f"the primes of the form `{form}`", source)


def _every_other(oeis: str, first: int) -> Known:
    meaning, source = f"every other prime, starting from {first}", every(2, primes, first - 2)
    return Known(oeis, "Every other prime", meaning, source, CLUB, starts=12)


def _mersenne_exponents() -> Iterator[int]:
    """By the Lucas-Lehmer test."""
    for exponent in primes():
        candidate, residue = 2**exponent - 1, 4
        for _ in range(exponent - 2):
            residue = (residue * residue - 2) % candidate
        if exponent == 2 or not residue:
            yield exponent


_mersenne = partial(Known, reach=15, starts=2)

PRIMES = Known("A000040", "Primes", "the prime numbers", primes, SCHOOL, 200_000, starts=200)

KNOWN = (
    PRIMES,
    Known(
        "A001223",
        "Prime gaps",
        "the gaps between consecutive primes",
        _from_neighbours(lambda low, high: high - low),
        CLUB,
    ),
    Known(
        "A001043",
        "Sums of two primes",
        "the sums of two consecutive primes",
        _from_neighbours(add),
        CLUB,
        starts=10,
    ),
    Known(
        "A006094",
        "Products of two primes",
        "the products of two consecutive primes",
        _from_neighbours(mul),
        CLUB,
        starts=10,
    ),
    Known(
        "A002110",
        "Primorials",
        "the products of the first primes: none, one, two and so on",
        lambda: accumulate(primes(), mul, initial=1),
        CLUB,
        reach=10_000,
        by_ratios=True,
    ),
    Known(
        "A000720",
        "Counting primes",
        "the number of primes up to `m`",
        lambda: accumulate(int(is_prime(m)) for m in count(1)),
        first_m=1,
    ),
    Known(
        "A001359",
        "Twin primes",
        "the primes with another prime two above them",
        _primes_with(lambda p: is_prime(p + 2)),
        reach=5_000,
    ),
    Known(
        "A001097",
        "Twin primes",
        "the primes that are two away from another prime",
        _primes_with(lambda p: is_prime(p + 2) or is_prime(p - 2)),
        reach=5_000,
    ),
    Known(
        "A005384",
        "Sophie Germain primes",
        "the primes `p` for which `2p + 1` is prime too",
        _primes_with(lambda p: is_prime(2 * p + 1)),
        reach=5_000,
    ),
    Known(
        "A006450",
        "Primes in prime places",
        "the 2nd, 3rd, 5th, 7th, 11th, … primes",
        lambda: (prime for place, prime in enumerate(primes(), 1) if is_prime(place)),
        reach=5_000,
    ),
    _every_other("A031368", 2),
    _every_other("A031215", 3),
    _leaving(1, 4, "A002144"),
    _leaving(3, 4, "A002145"),
    _leaving(1, 6, "A002476"),
    _leaving(5, 6, "A007528"),
    _mersenne(
        "A000043",
        "Mersenne exponents",
        "the primes `p` for which `2^p − 1` is prime too",
        _mersenne_exponents,
    ),
    _mersenne(
        "A000668",
        "Mersenne primes",
        "the primes that are one less than a power of 2",
        lambda: (2**p - 1 for p in _mersenne_exponents()),
    ),
    _mersenne(
        "A000396",
        "Perfect numbers",
        "the even numbers that are the sum of their smaller divisors",
        lambda: (2 ** (p - 1) * (2**p - 1) for p in _mersenne_exponents()),
        CLUB,
    ),
)
