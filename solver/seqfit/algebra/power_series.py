"""Power series cut off after so many coefficients, by FLINT."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, count
from math import factorial, log2
from operator import mul
from typing import Any, TypeAlias

import flint

from seqfit.algebra.polynomial import to_flint
from seqfit.algebra.rationals import Value, ratio

Series: TypeAlias = Any  # FLINT's fmpq_series, whose methods have no annotations


def series_of(terms: Sequence[Value], length: int, exponential: bool = False) -> Series:
    """The sum of term·xⁿ, or of term·xⁿ/n!, known to `length` coefficients."""
    # FLINT cuts every result at this cap. Each series has its own length, so raising it is safe.
    flint.ctx.cap = max(flint.ctx.cap, length)
    coefficients = [to_flint(term) for term in terms[:length]]
    if exponential:
        coefficients = [value / factorial(at) for at, value in enumerate(coefficients)]
    return flint.fmpq_series(coefficients, prec=length)


def terms_of(series: Series, exponential: bool = False) -> list[Value]:
    """The inverse of `series_of`.

    >>> terms_of(series_of([0, 2], 4).exp(), exponential=True)
    [1, 2, 4, 8]
    """
    tops, bottom = whole_coefficients(series), int(series.denom())
    if exponential:
        tops = list(map(mul, tops, factorials()))
    return [ratio(top, bottom) for top in tops]


def whole_coefficients(series: Series) -> list[int]:
    """The coefficients times their common denominator."""
    tops = list(map(int, series.numer().coeffs()))
    return tops + [0] * (series.prec - len(tops))


def factorials() -> Iterator[int]:
    return accumulate(count(1), mul, initial=1)


def outgrows_powers(terms: Sequence[int]) -> bool:
    """Whether the terms grow as factorials do, faster than the powers of any one number.

    >>> outgrows_powers([factorial(n) for n in range(12)])
    True
    >>> outgrows_powers([7**n for n in range(12)])
    False
    """
    third = len(terms) // 3
    first, middle, last = (
        log2(1 + max(abs(term) for term in terms[: len(terms) - back * third]))
        for back in (2, 1, 0)
    )
    return last > 16 and last - 2 * middle + first > third / 4
