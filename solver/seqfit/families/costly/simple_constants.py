"""Naming a real number from its first digits: a simple function of a simple fraction."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, partial

from seqfit.algebra.expression import (
    PI,
    Expr,
    Number,
    Symbol,
    add,
    as_expr,
    call,
    div,
    mul,
    power,
)
from seqfit.algebra.real_numbers import bounds
from seqfit.display.formula_text import as_text
from seqfit.patterns.costs import BIT

E = Symbol("e")

# Floating point only proposes, so its rounding is allowed for and the digits are checked after.
_ROUNDING = 2e-14
MOST_BITS = 44
_HIGHEST_ROOT = 20
_HIGHEST_BASE = 24
_LARGEST = 1e9


@dataclass(frozen=True)
class Constant:
    expr: Expr
    cost: int

    @property
    def name(self) -> str:
        return as_text(self.expr)


@dataclass(frozen=True)
class _Form:
    bits: float  # to choose it: over all forms, 2^−bits adds up to about 1
    undo: Callable[[float], float]
    build: Callable[[Fraction], Expr]


def constants_between(low: float, high: float, bits: float) -> Iterator[Constant]:
    """The positive constants in that range that take at most so many bits to name."""
    if not 1 / _LARGEST < low <= high < _LARGEST:
        return
    low, high = low * (1 - _ROUNDING), high * (1 + _ROUNDING)
    for form in _forms():
        if form.bits > bits:
            return
        try:
            ends = form.undo(low), form.undo(high)
        except (ValueError, ArithmeticError):
            continue
        fraction = _simplest(min(ends), max(ends), 2 ** (bits - form.bits))
        if fraction and (cost := form.bits + _fraction_bits(fraction)) <= bits:
            yield Constant(form.build(fraction), int(cost * BIT))


def _fraction_bits(fraction: Fraction) -> float:
    top, bottom = abs(fraction.numerator), fraction.denominator
    return 1 + 1.25 * math.log2(top * bottom) + (fraction < 0) + (bottom > 1)


def _simplest(low: float, high: float, most: float) -> Fraction | None:
    """A convergent of the range's middle that lies in it, with top times bottom within `most`.

    >>> _simplest(3.1415, 3.1416, 100_000)
    Fraction(333, 106)
    """
    rest = middle = abs(low + high) / 2
    slack = (high - low) / 2
    if not 1 / most < middle < most or middle <= slack:
        return None
    top, bottom, top_before, bottom_before = 1, 0, 0, 1
    while True:
        whole = int(rest)
        top, top_before = whole * top + top_before, top
        bottom, bottom_before = whole * bottom + bottom_before, bottom
        if top * bottom > most:
            return None
        if abs(middle * bottom - top) <= slack * bottom:
            return Fraction(top if low > 0 else -top, bottom)
        if rest == whole:
            return None
        rest = 1 / (rest - whole)


def _times(fraction: Fraction, expr: Expr) -> Expr:
    return div(mul(fraction.numerator, expr), fraction.denominator)


def _root(degree: int, expr: Expr | Fraction) -> Expr:
    return call("sqrt", expr) if degree == 2 else power(expr, Fraction(1, degree))


def _root_form(degree: int) -> _Form:
    bits = 2 + 2 * math.log2(max(degree - 1, 1))
    return _Form(bits, lambda x: x**degree, partial(_root, degree))


def _built_on(bits: int, expr: Expr) -> Iterator[_Form]:
    """The ways to join a named constant and a fraction."""
    value = float(bounds(expr)[0])
    yield _Form(bits, lambda x: x / value, lambda q: _times(q, expr))
    yield _Form(bits + 1, lambda x: x * value, lambda q: div(q.numerator, mul(q.denominator, expr)))
    yield _Form(bits + 3, lambda x: x - value, lambda q: add(expr, q))
    yield _Form(bits + 4, lambda x: x + value, lambda q: add(mul(-1, expr), q))
    yield _Form(bits + 4, lambda x: 1 / x - value, lambda q: div(1, add(expr, q)))
    yield _Form(bits + 3, lambda x: math.log(x, value), lambda q: power(expr, q))
    yield _Form(bits + 4, lambda x: (x / value) ** 2, lambda q: mul(expr, _root(2, q)))
    yield _Form(bits + 4, lambda x: x * x / value, lambda q: _root(2, _times(q, expr)))
    yield _Form(bits + 5, lambda x: (x * value) ** 2, lambda q: div(_root(2, q), expr))


def _function_forms(bits: int, name: str, undo: Callable[[float], float]) -> Iterator[_Form]:
    yield _Form(bits, undo, lambda q: call(name, q))
    yield _Form(bits + 4, lambda x: undo(x) ** 2, lambda q: call(name, _root(2, q)))


def _surd_form(whole: int, divisor: int) -> _Form:
    """(whole + √q)/divisor, as the golden ratio is."""
    return _Form(
        4 + 2 * math.log2(abs(whole) * divisor) + (whole < 0),
        lambda x: math.pow(math.sqrt(x * divisor - whole), 4),
        lambda q: div(add(_root(2, q), whole), divisor),
    )


def _logarithm_form(base: int) -> _Form:
    bits = 6 + 1.5 * math.log2(2 if base == 10 else base)
    return _Form(bits, lambda x: base**x, lambda q: div(call("ln", q), call("ln", base)))


@cache
def _forms() -> list[_Form]:
    named: list[tuple[int, Expr]] = [
        (4, PI),
        (5, E),
        (6, power(PI, 2)),
        (6, Symbol("φ")),
        (8, call("ln", 2)),
        (9, div(PI, E)),
        (9, Symbol("γ")),
        (9, call("ζ", 3)),
    ]
    rarer = [mul(PI, E), power(PI, 3), power(PI, 4), power(E, 2), power(E, PI), call("ln", 3)]
    functions = [
        (5, "ln", math.exp),
        (9, "sin", math.asin),
        (9, "cos", math.acos),
        (9, "tan", math.atan),
        (9, "arctan", math.tan),
        (9, "arcsin", math.sin),
        (9, "arccos", math.cos),
        (9, "sinh", math.asinh),
        (9, "cosh", math.acosh),
        (9, "tanh", math.atanh),
    ]
    forms = [
        _Form(3, float, as_expr),
        *map(_root_form, range(2, _HIGHEST_ROOT + 1)),
        *(form for bits, expr in named for form in _built_on(bits, expr)),
        *(form for expr in rarer for form in list(_built_on(10, expr))[:2]),
        *(form for function in functions for form in _function_forms(*function)),
        *(_surd_form(whole, by) for whole in (1, -1, 2, -2, 3, -3) for by in (1, 2)),
        *(_logarithm_form(base) for base in range(2, _HIGHEST_BASE + 1)),
        _Form(8, lambda x: math.asin(x) / math.pi, lambda q: call("sin", _times(q, PI))),
        _Form(9, lambda x: math.atan(x) / math.pi, lambda q: call("tan", _times(q, PI))),
    ]
    return sorted(forms, key=lambda form: form.bits)


def is_fraction(constant: Constant) -> bool:
    return isinstance(constant.expr, Number)
