"""The real closed form of a recurring sequence.

For order k the characteristic roots are 1 + w, for each k-th root of unity w. Differencing
(1 + w)^i multiplies it by w, so the weights of the roots are the discrete Fourier transform of
the table's left edge. The roots 1 + w pair up as 2cos(θ)·(cos θ ± i·sin θ), with θ = jπ/k;
w = 1 gives 2, and for even k, w = −1 gives 0, which touches the first term only.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import lcm

from seqfit.algebra.exact_trig import Exact, combined, cosine, harmonic, rational, times_pi
from seqfit.algebra.expression import ONE, ZERO, Expr, N, Power, Sum, add, call, div, mul, power

_Edges = Mapping[Expr, Sequence[Fraction]]


@dataclass(frozen=True)
class Part:
    """One part of a closed form: amount·growth·wave."""

    amount: Expr
    growth: Expr
    wave: Expr = ONE


@dataclass(frozen=True)
class ClosedForm:
    """The sum of the parts gives every term but the first, which is `surplus` more."""

    parts: tuple[Part, ...]
    surplus: Expr
    start: Fraction  # the first index

    @property
    def formula(self) -> Expr:
        growths = dict.fromkeys(part.growth for part in self.parts)
        return add(*map(self._growing_as, growths))

    @property
    def formula_from_first(self) -> Expr:
        """Right at the first term too, given that 0⁰ is 1."""
        return add(self.formula, mul(self.surplus, Power(ZERO, add(N, -self.start))))

    def _growing_as(self, growth: Expr) -> Expr:
        parts = [part for part in self.parts if part.growth == growth]
        if len(parts) == 1:
            return mul(parts[0].amount, growth, parts[0].wave)
        return mul(growth, add(*(mul(part.amount, part.wave) for part in parts)))


def closed_form(edges: _Edges, start: Fraction) -> ClosedForm:
    """For the sum of each key times the recurring sequence whose table has that left edge.

    A single sequence has the one key ONE; a general one has a letter for each of the basis.
    """
    order = len(next(iter(edges.values())))
    place, share = add(N, -start), Fraction(1, order)
    doubling = {key: rational(sum(edge)) for key, edge in edges.items()}
    parts = [Part(_linear(doubling, share), power(2, place))]
    for j in range(1, (order + 1) // 2):
        angle = Fraction(j, order)
        growth = power(_linear({ONE: cosine(angle)}, Fraction(2)), place)
        sums = {key: harmonic(edge, angle) for key, edge in edges.items()}
        for at, name in enumerate(("cos", "sin")):
            amount = _linear({key: pair[at] for key, pair in sums.items()}, 2 * share)
            parts.append(Part(amount, growth, call(name, times_pi(angle, place))))
    vanishing = {key: rational(sum(edge[::2]) - sum(edge[1::2])) for key, edge in edges.items()}
    surplus = ZERO if order % 2 else _linear(vanishing, share)
    return ClosedForm(tuple(part for part in parts if part.amount != ZERO), surplus, start)


def _linear(values: Mapping[Expr, Exact], scale: Fraction) -> Expr:
    """The sum of scale·key·value, gathered by surd and put over one denominator."""
    scaled = {key: combined([(scale, value)]) for key, value in values.items()}
    denominator = lcm(*(each.denominator for value in scaled.values() for each in value.values()))
    units = dict.fromkeys(unit for value in scaled.values() for unit in value)
    terms = []
    for unit in sorted(units, key=lambda unit: unit != ONE):
        multiples = [(value[unit], key) for key, value in scaled.items() if unit in value]
        terms.append(mul(_in_order(mul(denominator * each, key) for each, key in multiples), unit))
    return div(_in_order(terms), denominator)


def _in_order(terms: Iterable[Expr]) -> Expr:
    """A flat sum. Unlike `add`, it leaves a number in front: 1 + √5."""
    flat = [each for term in terms for each in (term.terms if isinstance(term, Sum) else (term,))]
    return Sum(tuple(flat)) if len(flat) > 1 else add(*flat)
