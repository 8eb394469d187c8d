"""Multiplicative and additive functions: each term from the prime powers in its place."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, count, product
from math import prod

from seqfit.algebra.expression import ONE, Expr, Symbol, add, call, div, mul, power
from seqfit.algebra.linear_relations import first_relation
from seqfit.algebra.rationals import NoTermError, Value
from seqfit.display.diagram import Cell, Row
from seqfit.display.number_text import superscript
from seqfit.families.known.entry import factors
from seqfit.patterns.costs import BIT, integer_cost
from seqfit.patterns.diagram_rows import labelled, under
from seqfit.patterns.frame import Frame
from seqfit.patterns.pattern import Pattern
from seqfit.patterns.search import Clues

_COST = 9 * BIT
_SHARE_COST = 4 * BIT
_CLASS_COST = 4 * BIT

_LONGEST_PLACE_BITS = 64
_P, _K = Symbol("p"), Symbol("k")


@dataclass(frozen=True)
class _Share:
    expr: Expr
    value: Callable[[int, int], int]  # from the prime and its exponent


def _powers(exponent: int) -> list[_Share]:
    return [
        _Share(power(_P, exponent), lambda p, _: p**exponent),
        _Share(power(_P, mul(exponent, _K)), lambda p, k: p ** (exponent * k)),
    ]


_SHARES = (
    *(share for exponent in (1, 2, 3, 4) for share in _powers(exponent)),
    _Share(power(_P, add(_K, -1)), lambda p, k: p ** (k - 1)),
    _Share(power(_P, add(mul(2, _K), -1)), lambda p, k: p ** (2 * k - 1)),
    _Share(power(_P, add(mul(2, _K), -2)), lambda p, k: p ** (2 * k - 2)),
    _Share(mul(_K, power(_P, add(_K, -1))), lambda p, k: k * p ** (k - 1)),
    _Share(mul(_K, power(_P, _K)), lambda p, k: k * p**k),
    _Share(power(_P, call("floor", div(_K, 2))), lambda p, k: p ** (k // 2)),
    _Share(power(_P, call("ceiling", div(_K, 2))), lambda p, k: p ** ((k + 1) // 2)),
    _Share(power(add(_P, 1), _K), lambda p, k: (p + 1) ** k),
    _Share(power(add(_P, -1), _K), lambda p, k: (p - 1) ** k),
    _Share(mul(_K, _P), lambda p, k: k * p),
    _Share(_K, lambda _, k: k),
    _Share(power(_K, 2), lambda _, k: k * k),
    _Share(power(2, _K), lambda _, k: 2**k),
    _Share(power(-1, _K), lambda _, k: (-1) ** k),
    _Share(ONE, lambda _, __: 1),
)
# Which primes count, by a divisor and the remainder that they leave.
_CLASSES = ((1, 0), (2, 1), (3, 1), (3, 2), (4, 1), (4, 3))


@dataclass(frozen=True)
class ByPrimePowers(Pattern):
    multiplies: bool
    shares: tuple[tuple[int, _Share], ...]
    divisor: int
    remainder: int

    kind = "prime-powers"
    title = "From the prime factors of the place"
    hint = "Compare the 6th term with the 2nd and 3rd, and the 10th with the 2nd and 5th."

    @property
    def needs(self) -> int:
        return 2 + 2 * len(self.shares) + 3 * (self.divisor > 1)

    def terms(self) -> Iterator[Value]:
        return map(self.term, count())

    def term(self, position: int) -> int:
        if position < 0 or position.bit_length() > _LONGEST_PLACE_BITS:
            raise NoTermError(f"this rule is for places from 1 to `2^{_LONGEST_PLACE_BITS}`")
        values = [
            sum(weight * share.value(prime, times) for weight, share in self.shares)
            for prime, times in factors(position + 1)
            if prime % self.divisor == self.remainder
        ]
        return prod(values) if self.multiplies else sum(values)

    def compute_cost(self) -> int:
        shares = sum(_SHARE_COST + integer_cost(weight) for weight, _ in self.shares)
        return _COST + shares + (self.divisor > 1) * _CLASS_COST

    def describe(self, frame: Frame) -> str:
        value = frame.span(add(*(mul(weight, share.expr) for weight, share in self.shares)))
        which = f" with `p mod {self.divisor} = {self.remainder}`" if self.divisor > 1 else ""
        return (
            f"number `m` of {frame.subject} is the {'product' if self.multiplies else 'sum'} of "
            f"{value} over the prime powers `p^k` that `m` splits into{which}"
        )

    def rows(self, cells: Sequence[Cell], frame: Frame) -> list[Row]:
        return labelled("m", under(cells, map(factored, count(1))))


def factored(number: int) -> str:
    """
    >>> factored(12)
    '2²·3'
    """
    powers = (f"{p}{superscript(k) if k > 1 else ''}" for p, k in factors(number))
    return "·".join(powers) or "1"


def find(clues: Clues) -> Iterator[ByPrimePowers]:
    terms = clues.integers
    if not terms or terms[0] not in (0, 1):
        return
    neutral, combine = terms[0], prod if terms[0] else sum
    split = [factors(place) for place in range(1, len(terms) + 1)]
    if terms != [combine([terms[p**k - 1] for p, k in powers]) for powers in split]:
        return
    known = {powers[0]: term for powers, term in zip(split, terms, strict=True) if len(powers) == 1}
    for divisor, remainder in reversed(_CLASSES):
        counted = {key: term for key, term in known.items() if key[0] % divisor == remainder}
        if all(term == neutral for key, term in known.items() if key not in counted):
            for shares in _shares_for(counted, clues):
                yield ByPrimePowers(bool(neutral), shares, divisor, remainder)


def _shares_for(
    known: dict[tuple[int, int], int], clues: Clues
) -> Iterator[tuple[tuple[int, _Share], ...]]:
    """One share or two."""
    columns = {share: [share.value(*key) for key in known] for share in _SHARES}
    *varying, constant = _SHARES
    pairs = list(combinations(varying, 2))
    choices = [*product(_SHARES), *((share, constant) for share in varying), *pairs]
    for chosen in choices:
        if len(known) < 2 * len(chosen) or not clues.search.afford(len(known)):
            return
        relation = first_relation([*(columns[share] for share in chosen), list(known.values())])
        if relation and len(relation) > len(chosen) and relation[-1] == 1 and all(relation):
            yield tuple((-weight, share) for weight, share in zip(relation, chosen, strict=False))
