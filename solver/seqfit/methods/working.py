"""Working as data. A step holds numbers only: its wording belongs to whoever shows it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields, is_dataclass
from fractions import Fraction
from typing import Any, Self, TypeAlias

from seqfit.algebra.polynomial import Polynomial
from seqfit.display.number_text import number_text

Numbers: TypeAlias = tuple[Fraction, ...]


@dataclass(frozen=True)
class Step:
    def to_dict(self) -> dict[str, Any]:
        kind = re.sub(r"\B(?=[A-Z])", "-", type(self).__name__).lower()
        return {"kind": kind, **_plain(self)}


@dataclass(frozen=True)
class Working:
    steps: tuple[Step, ...]
    polynomial: Polynomial

    def after(self, *steps: Step) -> Self:
        return type(self)((*steps, *self.steps), self.polynomial)


@dataclass(frozen=True)
class Shortening(Step):
    """Only the first terms are written out. The others lie on the same polynomial."""

    used: int
    given: int


@dataclass(frozen=True)
class Expansion(Step):
    """Products multiplied out and added. Each is its weight times (x − root) for every root."""

    weights: Numbers
    roots: tuple[Numbers, ...]
    products: tuple[Polynomial, ...]
    total: Polynomial


@dataclass(frozen=True)
class Check(Step):
    """The finished polynomial, tried on a given term."""

    polynomial: Polynomial
    index: Fraction
    value: Fraction


def expand(weights: Sequence[Fraction], roots: Iterable[Sequence[Fraction]]) -> Expansion:
    """Multiply out and add, leaving out the products whose weight is 0."""
    pieces = [(weight, tuple(some)) for weight, some in zip(weights, roots, strict=True) if weight]
    products = []
    for weight, some in pieces:
        product = Polynomial([weight])
        for root in some:
            product *= Polynomial([-root, 1])
        products.append(product)
    return Expansion(
        tuple(weight for weight, _ in pieces),
        tuple(some for _, some in pieces),
        tuple(products),
        sum(products, Polynomial()),
    )


def _plain(value: object) -> Any:
    """For JSON: numbers become strings, and a polynomial its coefficients from the constant up."""
    if isinstance(value, Fraction):
        return number_text(value)
    if isinstance(value, Polynomial):
        return _plain(value.coefficients)
    if isinstance(value, tuple):
        return list(map(_plain, value))
    if is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name)) for field in fields(value)}
    return value
