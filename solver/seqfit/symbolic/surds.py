"""Surds, π and other values that SymPy holds. Importing this module imports SymPy.

Its objects are built from trees, never from text, and every call is charged to the allowance.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from functools import cached_property
from typing import Any

import sympy

from seqfit.algebra.expression import (
    PI,
    Call,
    Expr,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Symbol,
    call,
    div,
    mul,
    power,
    split_sign,
)
from seqfit.errors import InputError
from seqfit.limits import MAX_DIGITS, bits_for
from seqfit.symbolic.base import Exact, Operation, Symbolic, UndefinedError
from seqfit.symbolic.work import TooLargeError, counting_calls

_MAX_BITS = bits_for(MAX_DIGITS)
# Taking a root tests its number for primes, in steps that are too long to count as calls.
_MAX_RADICAND_BITS = 400
_MAX_EXPONENT = 5_000
_FIGURES = 50
_FUNCTIONS = (
    *("sqrt", "factorial", "factorial2", "binomial", "floor", "ceiling", "Abs", "Mod"),
    *("log", "exp", "sin", "cos", "fibonacci", "lucas"),
)


class NoFormError(InputError):
    """SymPy has no answer that our trees can hold."""

    def __init__(self, message: str = "I can't write that in an exact form.") -> None:
        super().__init__(message)


class Surd(Symbolic):
    """Multiplied out, with no root left in a denominator, so that equal values look alike."""

    def __init__(self, held: Any) -> None:
        self.held = held

    @cached_property
    def expr(self) -> Expr:
        with calling_sympy():
            return from_sympy(sympy.together(self.held) if self._is_over_one else self.held)

    @property
    def _is_over_one(self) -> bool:
        """Whether it reads best as one fraction, as (1 + √5)/2 does."""
        return bool(self.held.is_number and self.held.as_numer_denom()[1] != 1)

    @cached_property
    def letters(self) -> frozenset[str]:
        return frozenset(symbol.name for symbol in self.held.free_symbols)

    def combine(self, operation: Operation, left: Exact, right: Exact) -> Exact:
        with calling_sympy():
            return tidied(operation(held_by(left), held_by(right)))

    def to_the(self, exponent: int) -> Exact:
        if exponent < 0:
            return 1 / self.to_the(-exponent)
        if exponent > _MAX_EXPONENT:
            raise _too_long()
        # Squaring step by step checks the size on the way.
        result: Exact = Fraction(1)
        for bit in f"{exponent:b}":
            result = result * result * self if bit == "1" else result * result
        return result

    def approximately(self) -> Fraction | None:
        if self.letters:
            return None
        with calling_sympy():
            try:
                close = sympy.Rational(self.held.evalf(_FIGURES, maxn=3 * MAX_DIGITS, strict=True))
            except sympy.PrecisionExhausted:
                if self.held.equals(0):
                    return Fraction(0)
                raise NoFormError from None
        return Fraction(close.p, close.q)


@contextmanager
def calling_sympy() -> Iterator[None]:
    """SymPy gives up with errors of many kinds, and to us they all mean the same."""
    try:
        with counting_calls("sympy"):
            yield
    except InputError:
        raise
    except Exception as error:
        raise NoFormError from error


def value_of_node(node: Expr, *parts: Exact) -> Exact:
    """A power, a call or π, given the values of its parts."""
    with calling_sympy():
        return tidied(_builder(node)(*map(held_by, parts)))


def tidied(held: Any) -> Exact:
    if held.has(sympy.zoo, sympy.nan, sympy.oo, -sympy.oo):
        raise UndefinedError("it divides by zero")
    if held.is_number:
        held = sympy.expand(sympy.radsimp(held))
        if held.is_real is False:
            raise UndefinedError("it is not a real number")
    else:
        held = sympy.powsimp(sympy.cancel(sympy.expand(held)))
    if held.is_Rational:
        return Fraction(held.p, held.q)
    _check_size(held, _MAX_BITS)
    return Surd(held)


def held_by(value: Exact) -> Any:
    if isinstance(value, Surd):
        return value.held
    return to_sympy(Number(value) if isinstance(value, Fraction) else value.expr)


def to_sympy(expr: Expr, **symbols: Any) -> Any:
    """`symbols` gives the SymPy object for any letter that is more than a real number."""
    match expr:
        case Number(value):
            return _check_size(sympy.Rational(value.numerator, value.denominator), _MAX_BITS)
        case Symbol(name) if expr != PI:
            return symbols.get(name, sympy.Symbol(name, real=True))
        case Sum(parts) | Product(parts) | Call(_, parts):
            return _builder(expr)(*(to_sympy(part, **symbols) for part in parts))
        case Quotient(left, right) | Power(left, right):
            return _builder(expr)(to_sympy(left, **symbols), to_sympy(right, **symbols))
    return sympy.pi


def from_sympy(held: Any) -> Expr:
    if held.is_Rational:
        return Number(Fraction(held.p, held.q))
    if held.is_Symbol or held is sympy.pi:
        return Symbol(held.name) if held.is_Symbol else PI
    if held is sympy.E:
        return call("exp", 1)
    if held.is_Add:
        terms = [from_sympy(term) for term in held.as_ordered_terms()]
        return Sum(tuple(sorted(terms, key=lambda term: len(terms) == 2 and split_sign(term)[0])))
    top, bottom = sympy.fraction(held, exact=True) if held.is_Mul or held.is_Pow else (held, 1)
    if isinstance(bottom, sympy.log) and isinstance((split := top.as_coeff_Mul())[1], sympy.log):
        logarithm = call("log", *(from_sympy(part.args[0]) for part in (split[1], bottom)))
        return mul(from_sympy(split[0]), logarithm)
    if bottom != 1:
        return div(from_sympy(top), from_sympy(bottom))
    if held.is_Mul:
        return mul(*map(from_sympy, held.as_ordered_factors()))
    if held.is_Pow:
        base = from_sympy(held.base)
        return call("sqrt", base) if held.exp is sympy.S.Half else power(base, from_sympy(held.exp))
    if (name := type(held).__name__) in _FUNCTIONS:
        return call(name, *map(from_sympy, held.args))
    raise NoFormError


def _builder(node: Expr) -> Callable[..., Any]:
    match node:
        case Sum():
            return lambda *terms: sympy.Add(*terms)
        case Product():
            return lambda *factors: sympy.Mul(*factors)
        case Quotient():
            return lambda top, bottom: top / bottom
        case Power():
            return _power
        case Call("sqrt"):
            return lambda inside: _power(inside, sympy.S.Half)
        case Call(name) if name in _FUNCTIONS:
            return lambda *parts: getattr(sympy, name)(*map(_small_argument, parts))
        case Symbol("pi"):
            return lambda: sympy.pi
    raise NoFormError


def _power(base: Any, exponent: Any) -> Any:
    _small_argument(exponent)
    longest = max((_bits(number) for number in base.atoms(sympy.Rational)), default=1)
    if longest * max(map(abs, exponent.atoms(sympy.Rational)), default=1) > 10 * _MAX_BITS:
        raise _too_long()
    if exponent.is_Rational and not exponent.is_Integer:
        _check_size(base, _MAX_RADICAND_BITS)
        # At school the cube root of −8 is −2.
        if exponent.q % 2 and base.is_negative:
            return (-1) ** exponent.p * (-base) ** exponent
    return base**exponent


def _small_argument(held: Any) -> Any:
    numbers = held.atoms(sympy.Rational)
    if any(max(abs(number.p), number.q) > _MAX_EXPONENT for number in numbers):
        raise _too_long()
    if held.is_number and abs(held) > _MAX_EXPONENT:
        raise _too_long()
    return held


def _check_size(held: Any, bits: int) -> Any:
    if any(_bits(number) > bits for number in held.atoms(sympy.Rational)):
        raise _too_long()
    return held


def _bits(number: Any) -> int:
    return int(max(abs(number.p), number.q).bit_length())


def _too_long() -> TooLargeError:
    return TooLargeError("Those numbers are too long for exact work with roots or letters.")
