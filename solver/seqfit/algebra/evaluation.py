"""The exact value of a formula tree, within limits on size and on work."""

from collections.abc import Callable
from fractions import Fraction
from math import ceil, comb, factorial, floor, prod

from seqfit.algebra.expression import Call, Expr, Number, Power, Product, Quotient, Sum, Symbol
from seqfit.algebra.rationals import root, size
from seqfit.errors import InputError
from seqfit.limits import MAX_DIGITS, bits_for

# Room for the parts of a formula to be longer than any term that it is compared with.
MAX_PART_DIGITS = 10 * MAX_DIGITS
_MAX_BITS = bits_for(MAX_PART_DIGITS)
_MAX_FACTORIAL = 3_000


class NoValueError(InputError):
    """The formula gives no fraction here. `reason` is a clause that says why."""

    def __init__(self, reason: str) -> None:
        super().__init__(f"The formula has no exact value: {reason}.")
        self.reason = reason

    def __reduce__(self) -> tuple[type["NoValueError"], tuple[str]]:
        return NoValueError, (self.reason,)


def evaluate(expr: Expr, index: Fraction) -> Fraction:
    """The value with `index` for its letter.

    >>> from seqfit.algebra.expression import N, power
    >>> evaluate(power(2, N), Fraction(-3))
    Fraction(1, 8)
    """
    match expr:
        case Number(value):
            return value
        case Symbol():
            return index
        case Sum(terms):
            total = Fraction(0)
            for term in terms:
                total = _bounded(total + evaluate(term, index))
            return total
        case Product(factors):
            total = Fraction(1)
            for factor in factors:
                total = _bounded(total * evaluate(factor, index))
            return total
        case Quotient(numerator, denominator):
            return _bounded(evaluate(numerator, index) / _nonzero(evaluate(denominator, index)))
        case Power(base, exponent):
            return _power(evaluate(base, index), evaluate(exponent, index))
        case Call(name, arguments):
            values = (evaluate(argument, index) for argument in arguments)
            return _bounded(Fraction(_FUNCTIONS[name](*values)))


def _bounded(value: Fraction) -> Fraction:
    if size(value) > _MAX_BITS:
        raise _too_long()
    return value


def _too_long() -> NoValueError:
    return NoValueError(f"it passes the limit of {MAX_PART_DIGITS:,} digits")


def _nonzero(value: Fraction) -> Fraction:
    if not value:
        raise NoValueError("it divides by zero")
    return value


def _power(base: Fraction, exponent: Fraction) -> Fraction:
    if exponent < 0:
        base, exponent = 1 / _nonzero(base), -exponent
    if exponent.denominator > 1:
        base = _root(base, exponent.denominator)
    if base in (-1, 0, 1):
        return base ** min(exponent.numerator, 2 + exponent.numerator % 2)
    if (size(base) - 1) * exponent.numerator > _MAX_BITS:
        raise _too_long()
    return _bounded(base**exponent.numerator)


def _root(value: Fraction, degree: int) -> Fraction:
    if value < 0 and degree % 2 == 0:
        raise NoValueError("it takes the root of a negative number")
    if value in (-1, 0, 1):
        return value
    if degree <= size(value) and (found := root(value, degree)) is not None:
        return Fraction(found)
    raise NoValueError("it takes a root that is not a whole number or a fraction")


def _count(value: Fraction, what: str) -> int:
    if value < 0 or value.denominator > 1:
        raise NoValueError(f"{what} needs a whole number that is not negative")
    if value > _MAX_FACTORIAL:
        raise _too_long()
    return int(value)


def _binomial(top: Fraction, chosen: Fraction) -> Fraction:
    if chosen < 0 and chosen.denominator == 1:
        return Fraction(0)
    count = _count(chosen, "C(n, k)")
    if top.denominator == 1 and 0 <= top <= 4 * _MAX_FACTORIAL:
        return Fraction(comb(int(top), count))
    if count * (size(top) + count.bit_length()) > 2 * _MAX_BITS:
        raise _too_long()
    return prod((top - at for at in range(count)), start=Fraction(1)) / factorial(count)


def _double_factorial(value: Fraction) -> int:
    return 1 if value == -1 else prod(range(_count(value, "n!!"), 0, -2))


_FUNCTIONS: dict[str, Callable[..., Fraction | int]] = {
    "factorial": lambda value: factorial(_count(value, "n!")),
    "factorial2": _double_factorial,
    "binomial": _binomial,
    "sqrt": lambda value: _root(value, 2),
    "floor": floor,
    "ceiling": ceil,
    "Abs": abs,
    "Mod": lambda value, modulus: value % _nonzero(modulus),
}
