"""The pieces of a short expression in `m`: well-known sequences, and functions of a number."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import count, islice
from math import comb, factorial, isqrt, prod
from typing import SupportsInt

from flint import fmpz

from seqfit.algebra.digits import digit_product, digit_sum, digit_text, reversed_digits
from seqfit.algebra.expression import Expr, Symbol, add, call, div, mul, power
from seqfit.algebra.rationals import NoTermError
from seqfit.families.known.entry import factors, is_prime
from seqfit.families.known.primes import primes

M = Symbol("m")

_LONGEST_FACTORED_BITS = 72
_LONGEST_BITS = 4_096
_MOST_PRIMES = 1 << 14


@dataclass(frozen=True, eq=False)
class Piece:
    bits: float  # to name it
    expr: Expr
    value: Callable[[int], int]  # at a value of m
    glossary: tuple[str, ...] = ()
    parts: tuple["Piece", ...] = ()


@dataclass(frozen=True)
class Function:
    bits: float
    name: str
    meaning: str  # completes "name(k) is …"
    compute: Callable[[int], SupportsInt]
    least: int = 1
    longest: int = _LONGEST_FACTORED_BITS

    def __call__(self, number: int) -> int:
        if number < self.least:
            raise NoTermError(f"`{self.name}` has no value at {number}")
        if number.bit_length() > self.longest:
            raise NoTermError(f"it needs `{self.name}` of a number above `2^{self.longest}`")
        return int(self.compute(number))

    def of(self, inner: Piece) -> Piece:
        glossary = (*inner.glossary, f"`{self.name}(k)` is {self.meaning}")
        expr = call(self.name, inner.expr)
        return Piece(
            self.bits + inner.bits, expr, lambda m: self(inner.value(m)), glossary, (inner,)
        )


@lru_cache(maxsize=2)
def _first_primes(amount: int) -> list[int]:
    return list(islice(primes(), amount))


def _primes_to(place: int) -> list[int]:
    """At least that many, from a short list if it will do."""
    return _first_primes(256 if place < 256 else _MOST_PRIMES)


def _prime_factors(number: int) -> list[int]:
    return [prime for prime, _ in factors(number)]


def _times_divided(prime: int, number: int) -> int:
    return next(times for times in count() if number % prime ** (times + 1))


def _next_prime(number: int) -> int:
    return next(filter(is_prime, count(number + 1)))


_of_digits = partial(Function, least=0, longest=_LONGEST_BITS)
_of_place = partial(Function, least=0, longest=11)

PRIME = Function(3, "prime", "the `k`th prime", lambda k: _primes_to(k)[k - 1], longest=14)
_FIBONACCI = _of_place(4, "fib", "the `k`th Fibonacci number", lambda k: fmpz.fib_ui(fmpz(k)))
_CATALAN = _of_place(6, "catalan", "the `k`th Catalan number", lambda k: comb(2 * k, k) // (k + 1))
_PARTITIONS = _of_place(
    6, "partitions", "the number of ways to write `k` as a sum", lambda k: fmpz(k).partitions_p()
)

FUNCTIONS = (
    PRIME,
    Function(4, "d", "the number of divisors of `k`", lambda k: fmpz(k).divisor_sigma(0)),
    Function(4, "σ", "the sum of the divisors of `k`", lambda k: fmpz(k).divisor_sigma(1)),
    Function(
        6, "s", "the sum of the smaller divisors of `k`", lambda k: fmpz(k).divisor_sigma(1) - k
    ),
    Function(
        4, "φ", "how many of `1` to `k` share no factor with `k`", lambda k: fmpz(k).euler_phi()
    ),
    Function(6, "μ", "the Möbius function", lambda k: fmpz(k).moebius_mu()),
    Function(5, "ω", "the number of different primes that divide `k`", lambda k: len(factors(k))),
    Function(
        5,
        "Ω",
        "the number of prime factors of `k`, repeats included",
        lambda k: sum(times for _, times in factors(k)),
    ),
    Function(
        6, "rad", "the product of the primes that divide `k`", lambda k: prod(_prime_factors(k))
    ),
    Function(
        5, "gpf", "the greatest prime factor of `k`", lambda k: max(_prime_factors(k), default=1)
    ),
    Function(
        5, "lpf", "the least prime factor of `k`", lambda k: min(_prime_factors(k), default=1)
    ),
    Function(6, "sopf", "the sum of the primes that divide `k`", lambda k: sum(_prime_factors(k))),
    Function(
        6,
        "sopfr",
        "the sum of the prime factors of `k`, repeats included",
        lambda k: sum(prime * times for prime, times in factors(k)),
    ),
    Function(
        5,
        "π",
        "the number of primes up to `k`",
        lambda k: bisect_right(_primes_to(k // 6), k),
        least=0,
        longest=17,
    ),
    Function(6, "nextprime", "the first prime above `k`", _next_prime, least=0),
    Function(6, "odd", "the largest odd divisor of `k`", lambda k: k // (k & -k), 1, _LONGEST_BITS),
    Function(5, "twos", "how many times 2 divides `k`", partial(_times_divided, 2), 1, 512),
    Function(7, "threes", "how many times 3 divides `k`", partial(_times_divided, 3), 1, 512),
    _of_digits(4, "digitsum", "the sum of the digits of `k`", digit_sum),
    _of_digits(6, "digitproduct", "the product of the digits of `k`", digit_product),
    _of_digits(5, "reverse", "`k` written backwards", reversed_digits),
    _of_digits(6, "digits", "the number of digits of `k`", lambda k: len(digit_text(k))),
    _of_digits(6, "first", "the first digit of `k`", lambda k: int(digit_text(k)[0])),
    _of_digits(5, "ones", "the number of 1s when `k` is in binary", int.bit_count),
    _of_digits(6, "bits", "the number of binary digits of `k`", int.bit_length),
    _of_digits(6, "root", "the square root of `k`, rounded down", isqrt),
)

INDEX = Piece(1, M, int)


def _line(bits: float, times: int, plus: int, inner: Piece = INDEX) -> Piece:
    expr = add(mul(times, inner.expr), plus)
    return Piece(bits + inner.bits, expr, lambda m: times * inner.value(m) + plus, inner.glossary)


def _to_the(exponent: int, inner: Piece = INDEX) -> Piece:
    bits, expr = inner.bits + 1 + min(exponent, 6), power(inner.expr, exponent)
    return Piece(bits, expr, lambda m: inner.value(m) ** exponent, inner.glossary)


def _powers_of(base: int) -> Piece:
    return Piece(2 + min(base, 6), power(base, M), lambda m: base**m)


_NTH_PRIME = PRIME.of(INDEX)
_NEXT = _line(2, 1, 1)

# Those that may stand on either side of an operation.
SEQUENCES = (
    INDEX,
    _NEXT,
    _line(3, 1, -1),
    _line(3, 2, 0),
    _line(4, 2, 1),
    _line(4, 2, -1),
    *map(_to_the, (2, 3, 4)),
    *map(_powers_of, (2, 3)),
    Piece(5, div(mul(M, add(M, 1)), 2), lambda m: comb(m + 1, 2)),
    Piece(5, call("factorial", M), factorial),
    Piece(7, power(M, M), lambda m: m**m),
    PRIME.of(_NEXT),
    _FIBONACCI.of(INDEX),
    _FIBONACCI.of(_NEXT),
    _CATALAN.of(INDEX),
    _PARTITIONS.of(INDEX),
)
# Those that only a function is taken of.
ARGUMENTS = (
    *SEQUENCES,
    *map(_to_the, range(5, 10)),
    *map(_powers_of, (5, 7)),
    *(_line(6, times, plus) for times in (3, 4) for plus in (-1, 0, 1)),
    *(
        _line(3, 1, plus, inner)
        for inner in (_NTH_PRIME, _to_the(2), _powers_of(2), _to_the(2, _NTH_PRIME))
        for plus in (1, -1)
    ),
    *(_line(5, 2, plus, _NTH_PRIME) for plus in (1, -1)),
    Piece(7, call("binomial", mul(2, M), M), lambda m: comb(2 * m, m)),
    Piece(8, call("binomial", add(M, 2), 3), lambda m: comb(m + 2, 3)),
    Piece(8, div(mul(M, add(mul(3, M), -1)), 2), lambda m: m * (3 * m - 1) // 2),
)
