"""Sequences whose nth term is read off the divisors of n."""

from collections.abc import Callable
from itertools import accumulate, count
from math import lcm, prod

from seqfit.rules.known.entry import CLUB, RARE, Known, factors, values_of


def divisor_sum(number: int, power: int = 1) -> int:
    """
    >>> divisor_sum(6), divisor_sum(6, power=0)
    (12, 4)
    """
    return prod(
        sum(prime ** (power * used) for used in range(times + 1))
        for prime, times in factors(number)
    )


def _totient(number: int) -> int:
    return prod(prime ** (times - 1) * (prime - 1) for prime, times in factors(number))


def _moebius(number: int) -> int:
    return prod(-1 if times == 1 else 0 for _, times in factors(number))


def _of(
    oeis: str, title: str, what: str, function: Callable[[int], int], fame: int = RARE
) -> Known:
    return Known(oeis, title, what, values_of(function), fame, first_m=1)


KNOWN = (
    _of(
        "A000005",
        "Number of divisors",
        "the number of divisors of `m`",
        lambda m: divisor_sum(m, 0),
        CLUB,
    ),
    _of("A000203", "Sum of divisors", "the sum of the divisors of `m`", divisor_sum, CLUB),
    _of(
        "A001157",
        "Squares of divisors",
        "the sum of the squares of the divisors of `m`",
        lambda m: divisor_sum(m, 2),
    ),
    _of(
        "A001158",
        "Cubes of divisors",
        "the sum of the cubes of the divisors of `m`",
        lambda m: divisor_sum(m, 3),
    ),
    _of(
        "A001227",
        "Odd divisors",
        "the number of odd divisors of `m`",
        lambda m: divisor_sum(m // (m & -m), 0),
    ),
    _of(
        "A000593",
        "Sum of odd divisors",
        "the sum of the odd divisors of `m`",
        lambda m: divisor_sum(m // (m & -m)),
    ),
    _of(
        "A007955",
        "Product of divisors",
        "the product of the divisors of `m`",
        lambda m: prod(p ** (times * divisor_sum(m, 0) // 2) for p, times in factors(m)),
    ),
    _of(
        "A000010",
        "Euler's totient",
        "how many of `1` to `m` share no factor with `m`",
        _totient,
        CLUB,
    ),
    _of(
        "A001615",
        "Dedekind's psi",
        "`m` times `1 + 1/p` for each prime `p` that divides it",
        lambda m: prod(p ** (times - 1) * (p + 1) for p, times in factors(m)),
    ),
    _of(
        "A008683",
        "Möbius function",
        "0 if a square above 1 divides `m`, otherwise −1 to the number of its prime factors",
        _moebius,
    ),
    _of(
        "A008836",
        "Liouville function",
        "−1 to the number of prime factors of `m`, repeats included",
        lambda m: prod(-1 if times % 2 else 1 for _, times in factors(m)),
    ),
    _of(
        "A001221",
        "Different prime factors",
        "the number of different primes that divide `m`",
        lambda m: len(factors(m)),
    ),
    _of(
        "A001222",
        "Number of prime factors",
        "the number of prime factors of `m`, repeats included",
        lambda m: sum(times for _, times in factors(m)),
    ),
    _of(
        "A001414",
        "Sum of prime factors",
        "the sum of the prime factors of `m`, repeats included",
        lambda m: sum(prime * times for prime, times in factors(m)),
    ),
    _of(
        "A008472",
        "Sum of prime divisors",
        "the sum of the different primes that divide `m`",
        lambda m: sum(prime for prime, _ in factors(m)),
    ),
    _of(
        "A007947",
        "Radical",
        "the product of the different primes that divide `m`",
        lambda m: prod(prime for prime, _ in factors(m)),
    ),
    _of(
        "A006530",
        "Largest prime factor",
        "the largest prime factor of `m` (1 if none)",
        lambda m: max((prime for prime, _ in factors(m)), default=1),
    ),
    _of(
        "A020639",
        "Smallest prime factor",
        "the smallest prime factor of `m` (1 if none)",
        lambda m: min((prime for prime, _ in factors(m)), default=1),
    ),
    _of("A000265", "Odd part", "the largest odd divisor of `m`", lambda m: m // (m & -m)),
    _of("A006519", "Even part", "the largest power of 2 that divides `m`", lambda m: m & -m),
    _of(
        "A007814",
        "Ruler sequence",
        "how many times 2 divides `m`",
        lambda m: (m & -m).bit_length() - 1,
        CLUB,
    ),
    Known(
        "A003418",
        "Lowest common multiples",
        "the lowest common multiple of `1` to `m`",
        lambda: accumulate(count(1), lcm, initial=1),
        CLUB,
        first_m=0,
    ),
)
