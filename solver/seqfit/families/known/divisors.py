"""Sequences whose nth term is read off the divisors of n."""

from collections.abc import Callable
from itertools import accumulate, count
from math import lcm, prod
from typing import SupportsInt

from flint import fmpz

from seqfit.families.known.entry import CLUB, RARE, Known, factors, values_of


def _of(
    oeis: str, title: str, what: str, function: Callable[[int], SupportsInt], fame: int = RARE
) -> Known:
    return Known(oeis, title, what, values_of(function), fame, first_m=1)


def _sigma(power: int) -> Callable[[int], fmpz]:
    """The sum of this power of each divisor."""
    return lambda m: fmpz(m).divisor_sigma(power)


def _power_sum(oeis: str, name: str, power: int) -> Known:
    what = f"the sum of the {name} of the divisors of `m`"
    return _of(oeis, f"{name.capitalize()} of divisors", what, _sigma(power))


def _odd_part(number: int) -> int:
    return number // (number & -number)


def _of_primes(oeis: str, title: str, what: str, combine: Callable[[list[int]], int]) -> Known:
    """From the different primes that divide `m`."""
    return _of(oeis, title, what, lambda m: combine([prime for prime, _ in factors(m)]))


def _extreme_factor(oeis: str, name: str, pick: Callable[[list[int]], int]) -> Known:
    title, what = f"{name.capitalize()} prime factor", f"the {name} prime factor of `m` (1 if none)"
    return _of_primes(oeis, title, what, lambda primes: pick(primes or [1]))


KNOWN = (
    _of("A000005", "Number of divisors", "the number of divisors of `m`", _sigma(0), CLUB),
    _of("A000203", "Sum of divisors", "the sum of the divisors of `m`", _sigma(1), CLUB),
    _power_sum("A001157", "squares", 2),
    _power_sum("A001158", "cubes", 3),
    _of(
        "A001227",
        "Odd divisors",
        "the number of odd divisors of `m`",
        lambda m: fmpz(_odd_part(m)).divisor_sigma(0),
    ),
    _of(
        "A000593",
        "Sum of odd divisors",
        "the sum of the odd divisors of `m`",
        lambda m: fmpz(_odd_part(m)).divisor_sigma(1),
    ),
    _of(
        "A007955",
        "Product of divisors",
        "the product of the divisors of `m`",
        lambda m: (m ** fmpz(m).divisor_sigma(0)).isqrt(),
    ),
    _of(
        "A000010",
        "Euler's totient",
        "how many of `1` to `m` share no factor with `m`",
        lambda m: fmpz(m).euler_phi(),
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
        lambda m: fmpz(m).moebius_mu(),
    ),
    _of(
        "A008836",
        "Liouville function",
        "−1 to the number of prime factors of `m`, repeats included",
        lambda m: prod(-1 if times % 2 else 1 for _, times in factors(m)),
    ),
    _of_primes(
        "A001221", "Different prime factors", "the number of different primes that divide `m`", len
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
    _of_primes(
        "A008472", "Sum of prime divisors", "the sum of the different primes that divide `m`", sum
    ),
    _of_primes("A007947", "Radical", "the product of the different primes that divide `m`", prod),
    _extreme_factor("A006530", "largest", max),
    _extreme_factor("A020639", "smallest", min),
    _of("A000265", "Odd part", "the largest odd divisor of `m`", _odd_part),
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
