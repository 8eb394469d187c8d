"""Equations between trees, turned into polynomials and solved.

A surd, or a power such as rⁿ with an unknown exponent, stands in as one more letter.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TypeAlias

from flint import fmpq_mpoly

from seqfit.algebra.expression import PI, Call, Expr, Number, Power, Symbol, div, mul, power, sub
from seqfit.problem.quantities import rewritten
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.elimination import Eliminator, Values
from seqfit.symbolic.exact import (
    POWERS_SUM,
    expr_of,
    letters_of,
    raised,
    same,
    substituted,
    symbols_in,
    value_of,
    whole,
)
from seqfit.symbolic.poly_fraction import PolyFraction, ring_of
from seqfit.symbolic.roots import UnsolvedError, rough_logarithm

Equation: TypeAlias = tuple[Expr, Expr]


@dataclass
class Solver:
    """Solutions are candidates: one may divide by zero, so test each in what was first stated.

    >>> x, y = Symbol("x"), Symbol("y")
    >>> list(Solver().solutions([(mul(x, y), expr_of(12)), (power(2, y), expr_of(8))]))
    [{'y': Fraction(3, 1), 'x': Fraction(4, 1)}]
    """

    first: Sequence[str] = ()  # unknowns to find in terms of the others, if some must stay free
    nonzero: Sequence[Expr] = ()
    whole: frozenset[str] = frozenset()  # unknowns whose irrational values are of no interest
    rough: list[tuple[str, float]] = field(default_factory=list)  # roots with no exact form

    def solutions(self, equations: Sequence[Equation]) -> Iterator[Values]:
        """An equation in one unknown goes first, as its value makes the others simpler."""
        alone = [pair for pair in equations if len(symbols_in(*pair)) == 1]
        alone.sort(key=lambda pair: not isinstance(pair[0], Symbol))
        for chosen in (alone[:1], equations) if alone and equations[1:] else (equations,):
            try:
                system = _System(chosen)
            except UndefinedError:
                return
            found = list(self._solved(system))
            if chosen is equations and not system.powers:
                yield from found
                return
            settled = [fixed for values in found for fixed in system.settled(values)]
            if all(settled):
                for values in settled:
                    yield from self._continued(equations, values)
                return
        yield from found

    def _continued(self, equations: Sequence[Equation], known: Values) -> Iterator[Values]:
        trees = {Symbol(name): expr_of(value) for name, value in known.items()}
        rest = [(substituted(left, trees), substituted(right, trees)) for left, right in equations]
        return (known | values for values in self.solutions(rest))

    def _solved(self, system: "_System") -> Iterator[Values]:
        if system.is_false:
            return
        letters = {name for value in system.zeros for name in value.letters}
        ring = ring_of(letters)
        excluded = [value.bottom for value in system.zeros]
        for value in map(value_of, self.nonzero):
            if isinstance(value, PolyFraction) and value.letters <= letters:
                excluded.append(value.top)
        unknowns = sorted(
            letters - system.constants.keys(),
            key=lambda name: (
                name not in self.first,
                name in self.whole,
                [*self.first, name].index(name),
                name,
            ),
        )

        def moved(polynomials: Sequence[fmpq_mpoly]) -> list[fmpq_mpoly]:
            return [polynomial.project_to_context(ring) for polynomial in polynomials]

        eliminator = Eliminator(unknowns, system.constants, moved(excluded), self.whole, self.rough)
        yield from eliminator.solutions(moved([value.top for value in system.zeros]))


class _System:
    """Equations as fractions of polynomials that must be zero."""

    def __init__(self, equations: Sequence[Equation]) -> None:
        self.constants: dict[str, Exact] = {}
        self.powers: dict[str, tuple[Expr, str]] = {}  # the base, and the letter in the exponent
        self._stand_ins: dict[Expr, Symbol] = {}
        self._pending = [sub(left, right) for left, right in equations]
        self.zeros: list[PolyFraction] = []
        self.is_false = False
        while self._pending:
            expr = self._pending.pop(0)
            value = value_of(self._rational(expr) if symbols_in(expr) else expr)
            if isinstance(value, PolyFraction):
                self.zeros.append(value)
            elif not same(value, 0):
                self.is_false = True

    def settled(self, values: Values) -> Iterator[Values]:
        """The unknowns that a solution gives numbers for, with each exponent worked out."""
        fixed = {name: value for name, value in values.items() if not letters_of(value)}
        for stand_in, (base, letter) in self.powers.items():
            if letter in fixed or stand_in not in values:
                continue
            known = {**self.constants, **fixed}
            size = value_of(base, lambda part: known.get(getattr(part, "name", "")))  # noqa: B023
            if stand_in not in fixed or letters_of(size):
                raise UnsolvedError
            if (exponent := _logarithm(fixed[stand_in], size)) is None:
                return
            fixed[letter] = exponent
        yield {name: value for name, value in fixed.items() if not name.startswith("#")}

    def _rational(self, expr: Expr) -> Expr:
        return rewritten(expr, self._replacement)

    def _replacement(self, part: Expr) -> Expr | None:
        if not isinstance(part, Call | Power) and part != PI:
            return None
        match part:
            case Call(name, (ratio, count)) if name == POWERS_SUM:
                if same(value_of(ratio), 1):
                    return self._rational(count)
                return self._rational(div(sub(Power(ratio, count), 1), sub(ratio, 1)))
            case _ if not symbols_in(part):
                if isinstance(value := value_of(part), Fraction):
                    return Number(value)
                self.constants[self._stand_in(part).name] = value
                return self._stand_in(part)
            case Power(base, exponent):
                return self._power(self._rational(base), value_of(exponent))
            case Call("sqrt", (inside,)):
                return self._power(self._rational(inside), Fraction(1, 2))
            case Call("Abs", (inside,)):
                return self._power(self._rational(power(inside, 2)), Fraction(1, 2))
        raise UnsolvedError

    def _power(self, base: Expr, exponent: Exact) -> Expr:
        if isinstance(exponent, Fraction):
            if exponent.denominator > 1:
                radical = self._stand_in(power(base, Fraction(1, exponent.denominator)))
                self._pending.append(sub(power(radical, exponent.denominator), base))
                base = radical
            return power(base, exponent.numerator)
        if not isinstance(exponent, PolyFraction) or len(exponent.letters) > 1:
            raise UnsolvedError
        top, bottom = exponent.in_one_letter()
        if top.degree > 1 or bottom.degree or top.flint.denom() != 1:
            raise UnsolvedError
        (letter,), (shift, times) = exponent.letters, top.coefficients
        stand_in = self._stand_in(Power(base, Symbol(letter)))
        self.powers[stand_in.name] = base, letter
        return mul(power(stand_in, times), power(base, shift))

    def _stand_in(self, part: Expr) -> Symbol:
        return self._stand_ins.setdefault(part, Symbol(f"#{len(self._stand_ins)}"))


def _logarithm(value: Exact, base: Exact) -> Fraction | None:
    """The whole power of the base that is the value, if there is one."""
    if whole(base) in (-1, 0, 1) and (same(value, base) or same(value, base * base)):
        raise UnsolvedError("Every other term is the same, so that does not fix a position.")
    guess = rough_logarithm(value, base)
    return Fraction(guess) if guess is not None and same(raised(base, guess), value) else None
