"""What it costs to write things down, in whole sixteenths of a bit.

A `cost` is always in these units, and `bits` are always whole bits.
"""

from collections.abc import Sequence
from functools import lru_cache

from seqfit.algebra.differences import differences
from seqfit.algebra.polynomial import Polynomial
from seqfit.algebra.rationals import Value

BIT = 16
_MANTISSA = 6
# The top bits of a number, raised to the power BIT, have its logarithm as their length.
_LOGS: list[int] = [(value**BIT).bit_length() - 1 for value in range(1 << _MANTISSA)]
_MAX_FACTORED_DEGREE = 16
_MAX_FACTORED_BITS = 128


def log2(value: int) -> int:
    """
    >>> log2(8) // BIT, log2(3)
    (3, 25)
    """
    shift = max(value.bit_length() - _MANTISSA, 0)
    return _LOGS[value >> shift] + shift * BIT


@lru_cache(maxsize=4096)
def integer_cost(value: int) -> int:
    """The digits, the number of digits, and a bit more for a minus sign."""
    digits = log2(abs(value) + 1)
    length = log2(BIT + digits) - log2(BIT)
    return 3 * BIT // 2 + digits + length + (BIT if value < 0 else 0)


def number_cost(value: Value) -> int:
    if type(value) is int:
        return integer_cost(value)
    if value.denominator == 1:
        return integer_cost(value.numerator)
    return integer_cost(value.numerator) + integer_cost(value.denominator - 1)


def each_cost(values: Sequence[Value]) -> int:
    return sum(map(number_cost, values))


def list_cost(values: Sequence[Value]) -> int:
    """The numbers as they are, or the first and then the steps, whichever is shorter."""
    steps = [*values[:1], *differences(values)]
    return min(each_cost(values), BIT + each_cost(steps))


def polynomial_cost(polynomial: Polynomial) -> int:
    """By its coefficients, or by its factors where that is shorter."""
    plain = each_cost(_coefficients(polynomial))
    if not 1 < polynomial.degree <= _MAX_FACTORED_DEGREE or polynomial.bits > _MAX_FACTORED_BITS:
        return plain
    content, factors = polynomial.flint.numer().factor()
    factored = integer_cost(int(content)) + integer_cost(int(polynomial.flint.denom()) - 1)
    for factor, times in factors:
        *lower, leading = map(int, factor.coeffs())
        factored += each_cost([*lower, leading - 1]) + (times - 1) * BIT
    return min(plain, factored)


def _coefficients(polynomial: Polynomial) -> Sequence[Value]:
    if polynomial.flint.denom() != 1:
        return polynomial.coefficients
    return list(map(int, polynomial.flint.numer().coeffs())) or [0]


def patternless_cost(values: Sequence[Value]) -> int:
    """The cost of the terms with no rule at all, which is what a rule has to beat.

    Halfway between a reader who expects nothing and one who expects a smooth trend: the first
    is impressed by any rising list, the second not even by a straight line.
    """
    return (list_cost(values) + _smooth_cost(values)) // 2


def _smooth_cost(values: Sequence[Value]) -> int:
    """Each term written as its distance from a rough forecast."""
    costs = [each_cost(values)]
    edge, row = 0, values
    for _ in range(min(3, len(values) - 1)):
        edge += number_cost(row[0]) + BIT
        row = differences(row)
        costs.append(edge + each_cost(row))
    if len(values) > 3 and all(type(value) is int for value in values):
        triples = zip(values, values[1:], values[2:], strict=False)
        misses = [last - (near * near // far if far else near) for far, near, last in triples]
        costs.append(2 * BIT + each_cost([*values[:2], *misses]))
    return min(costs)
