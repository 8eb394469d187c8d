"""The working that solves equations: substitute, eliminate, factorise, reject."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from math import gcd, lcm

from flint import fmpq_mpoly

from seqfit.algebra.expression import (
    ZERO,
    Call,
    Expr,
    Number,
    Power,
    Quotient,
    Symbol,
    sub,
)
from seqfit.algebra.polynomial import from_flint
from seqfit.asks.answer import Line, Step
from seqfit.asks.writer import Writer
from seqfit.errors import InputError
from seqfit.givens.case import Case
from seqfit.givens.resolve import Rejected, Resolved
from seqfit.problem.quantities import walk
from seqfit.symbolic.elimination import without
from seqfit.symbolic.equations import Equation
from seqfit.symbolic.exact import POWERS_SUM, letters_of, substituted, symbols_in, value_of
from seqfit.symbolic.poly_fraction import PolyFraction, letters_in, ring_of, written

_MAX_SHOWN_DEGREE = 12


def rejection(rejected: Rejected, writer: Writer) -> str:
    """A clause on why a solution of the equations is no answer."""
    case, fact = rejected.case, rejected.fact
    if rejected.position is not None:
        value = writer.span(rejected.position, case.value(rejected.position))
        return f"{value} is not a position in the sequence"
    if fact is None:
        return rejected.reason
    if fact.relation == "=":
        return f"{writer.span(fact.left, case.value(fact.left))}, not {writer.span(fact.right)}"
    needed = writer.relation(fact.left, fact.relation, fact.right)
    return f"{writer.span(fact.left, case.value(fact.left))} breaks the condition {needed}"


@dataclass
class Solving:
    """Follows one solution, naming the others where they branch off."""

    resolved: Resolved
    case: Case
    writer: Writer
    known: set[Symbol]
    last_shown: list[Equation] = field(default_factory=list)

    def steps(self, equations: list[Equation]) -> Iterator[Step]:
        wanted = {
            s
            for s in symbols_in(*(side for pair in equations for side in pair))
            if self._is_fixed(s)
        }
        self.last_shown = equations
        while wanted - self.known:
            filled = [(self._filled(left), self._filled(right)) for left, right in equations]
            alone = [
                pair
                for pair in filled
                if len(symbols_in(*pair)) == 1 and symbols_in(*pair) <= wanted
            ]
            if alone:
                (letter,) = symbols_in(*alone[0])
                yield from self._alone(letter, alone[0])
            elif (eliminated := self._eliminated(filled, wanted)) is not None:
                letter, steps = eliminated
                yield from steps
            elif (fewer := _one_unknown_fewer(filled)) is not None:
                gone, reduced = fewer
                text = f"Subtract multiples of the first, to remove {self.writer.span(gone)}."
                yield Step(text, tuple(self.writer.line(*pair) for pair in reduced))
                before = set(self.known)
                yield from self.steps(reduced)
                if self.known == before:
                    return
                continue
            else:
                left = sorted(wanted - self.known, key=lambda symbol: symbol.name)
                lines = tuple(self.writer.line(name, self.case.value(name)) for name in left)
                yield Step("Solve for the unknowns.", lines)
                self.known |= wanted
                return
            self.known.add(letter)

    def _is_fixed(self, letter: Symbol) -> bool:
        return not letters_of(self.case.value(letter))

    def _filled(self, expr: Expr) -> Expr:
        return substituted(
            expr, {name: self.writer.typed(self.case.value(name)) for name in self.known}
        )

    def _alone(self, letter: Symbol, equation: Equation) -> Iterator[Step]:
        lines = [self.writer.line(*equation)] if self.known else []
        if (polynomial := _polynomial(equation)) is not None:
            lines += self._tidied(polynomial)
        values = ", ".join(
            self.writer.span(name, self.case.value(name)) for name in sorted(self.known, key=str)
        )
        solve = f"solve for {self.writer.span(letter)}."
        yield from self._solved(
            letter, f"Put in {values}, and {solve}" if values else solve.replace("s", "S", 1), lines
        )

    def _eliminated(
        self, equations: list[Equation], wanted: set[Symbol]
    ) -> tuple[Symbol, list[Step]] | None:
        polynomials = [p for p in map(_polynomial, equations) if p is not None]
        if not polynomials:
            return None
        ring = ring_of(name for p in polynomials for name in letters_in(p))
        first, *others = (p.project_to_context(ring) for p in polynomials)
        # A factor that cannot be zero, such as a in a(5r − 4), divides out.
        for factor, _ in first.factor()[1] if not others else ():
            if (
                len(own := letters_in(factor)) == 1
                and Symbol(min(own)) in wanted
                and len(factor) > 1
            ):
                letter = Symbol(min(own))
                return letter, list(
                    self._solved(letter, "Simplify, and solve.", self._tidied(factor))
                )
        for second in others:
            names = sorted(letters_in(first) | letters_in(second))
            if (
                len(names) == 2
                and Symbol(names[1]) in wanted
                and len(letters_in(first) & letters_in(second)) == 2
            ):
                with suppress(InputError):
                    return Symbol(names[1]), list(self._pair(first, second, *names))
        return None

    def _pair(self, first: fmpq_mpoly, second: fmpq_mpoly, gone: str, kept: str) -> Iterator[Step]:
        if first.total_degree() == second.total_degree() == 1:
            tidy = [_sides(first), _sides(second)]
            if tidy != self.last_shown:
                yield Step("Simplify both.", tuple(self.writer.line(*pair) for pair in tidy))
            text, lines = self._subtracted(_primitive(first), _primitive(second), gone)
        elif (divided := self._divided(first, second, kept)) is not None:
            text, lines = "Divide one equation by the other", [divided]
        else:
            text, lines = "Combine the equations", self._tidied(without(gone, first, second))
        removing = f"{text}, to remove {self.writer.span(Symbol(gone))}."
        yield from self._solved(Symbol(kept), removing, lines)

    def _subtracted(
        self, first: fmpq_mpoly, second: fmpq_mpoly, gone: str
    ) -> tuple[str, list[Line]]:
        p, q = (int(each.derivative(gone).coeffs()[0]) for each in (first, second))
        p, q = p // gcd(p, q), q // gcd(p, q)
        pairs = (("first", q), ("second", p))
        scaling = " and ".join(
            f"the {which} by {self.writer.span(by)}" for which, by in pairs if by != 1
        )
        text = f"Multiply {scaling}, then subtract" if scaling else "Subtract one from the other"
        return text, [self.writer.line(*_sides(second * p - first * q, as_it_is=True))]

    def _divided(self, first: fmpq_mpoly, second: fmpq_mpoly, kept: str) -> Line | None:
        """As ar⁴ = 48 over ar = 6 gives r³ = 8."""
        lower, higher = map(_sides, sorted((first, second), key=lambda each: each.total_degree()))
        if not len(first) == len(second) == 2 or ZERO in (lower[1], higher[1]):
            return None
        left, right = map(Quotient, higher, lower)
        if letters_of(quotient := value_of(left)) != {kept}:
            return None
        return self.writer.line(quotient, right, value_of(right))

    def _tidied(self, polynomial: fmpq_mpoly) -> list[Line]:
        """An equation in one unknown, gathered on one side and factorised."""
        if not 0 < polynomial.total_degree() <= _MAX_SHOWN_DEGREE:
            return []
        polynomial = _primitive(polynomial)
        if polynomial.total_degree() == 1 or (
            len(polynomial) == 2 and _sides(polynomial)[1] != ZERO
        ):
            return [self.writer.line(*_sides(polynomial))]
        (name,) = letters_in(polynomial)
        single = PolyFraction(polynomial, polynomial.context().constant(1)).in_one_letter()[0]
        forms = (single.expanded(Symbol(name)), single.factored(Symbol(name)))
        return [self.writer.line(form, ZERO) for form in forms]

    def _solved(self, letter: Symbol, text: str, lines: list[Line]) -> Iterator[Step]:
        """The step, ending in each value of the letter that goes with what is known so far."""
        rejected = [each for each in self.resolved.rejected if self._is_sibling(each.case)]
        cases = [*filter(self._is_sibling, self.resolved.cases), *(each.case for each in rejected)]
        roots = [self.writer.line(letter, case.value(letter)) for case in cases]
        roots = list(dict.fromkeys(roots))
        if roots[1:]:
            yield Step(text, tuple(dict.fromkeys(lines)))
            yield Step(f"It has {len(roots)} solutions.", tuple(roots))
            for each in rejected:
                yield Step(f"Reject one: {rejection(each, self.writer)}.")
        else:
            yield Step(text, tuple(dict.fromkeys([*lines, *roots])))

    def _is_sibling(self, other: Case) -> bool:
        return (
            all(other.value(name) == self.case.value(name) for name in self.known)
            or other is self.case
        )


def _one_unknown_fewer(equations: list[Equation]) -> tuple[Symbol, list[Equation]] | None:
    """A step of elimination, for as many independent linear equations as there are unknowns."""
    polynomials = [
        p for p in map(_polynomial, equations) if p is not None and p.total_degree() == 1
    ]
    names = {name for polynomial in polynomials for name in letters_in(polynomial)}
    if not 2 < len(names) == len(polynomials):
        return None
    first, *others = (polynomial.project_to_context(ring_of(names)) for polynomial in polynomials)
    gone = max(letters_in(first))
    reduced = [without(gone, first, other) for other in others]
    if any(each.is_constant() for each in reduced):
        return None
    return Symbol(gone), list(map(_sides, reduced))


def _polynomial(equation: Equation) -> fmpq_mpoly | None:
    """What is zero if the equation holds. None if it has surds, or a letter in an exponent."""
    difference = sub(*equation)
    for part in walk(difference):
        match part:
            case Call(name, (_, exponent)) if name == POWERS_SUM and not symbols_in(exponent):
                continue
            case Power(_, exponent) if not symbols_in(exponent):
                continue
            case Call() | Power():
                return None
    with suppress(InputError):
        if isinstance(value := value_of(difference), PolyFraction):
            return value.top
    return None


def _primitive(polynomial: fmpq_mpoly) -> fmpq_mpoly:
    """With whole coefficients that share no factor, the first positive."""
    coefficients = polynomial.coeffs()
    scaled = polynomial * lcm(*(int(value.q) for value in coefficients))
    common = gcd(*(int(value.p) for value in scaled.coeffs()))
    return scaled / (common if coefficients[0] > 0 else -common)


def _sides(polynomial: fmpq_mpoly, as_it_is: bool = False) -> Equation:
    """Letters on the left, and the number on the right."""
    if not as_it_is:
        polynomial = _primitive(polynomial)
    elif polynomial.leading_coefficient() < 0:
        polynomial = -polynomial
    constant = polynomial(*[0] * polynomial.context().nvars())
    return written(polynomial - constant), Number(-from_flint(constant))
