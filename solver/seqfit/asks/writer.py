"""Quantities and numbers, written in the asker's own letters."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import floor, log10

from seqfit.algebra.expression import (
    ONE,
    Call,
    Expr,
    N,
    Operand,
    Power,
    Product,
    Quotient,
    Symbol,
    add,
    as_expr,
    call,
    sub,
)
from seqfit.asks.answer import Line
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import is_short_decimal, number_text, superscript
from seqfit.givens.premises import listed_in
from seqfit.givens.progressions import FIRST_TERM, minus
from seqfit.problem import Fact, Problem
from seqfit.problem.quantities import (
    COUNT,
    DIFFERENCE,
    INFINITY,
    LAST,
    RATIO,
    SECOND_DIFFERENCE,
    rewritten,
    term,
)
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import (
    POWERS_SUM,
    approximate,
    expr_of,
    substituted,
    symbols_in,
    typed,
    whole,
)

RELATION_SIGNS = {"=": "=", "<": "<", ">": ">", "<=": "≤", ">=": "≥", "!=": "≠"}
_PLAIN_NAMES = {DIFFERENCE: "d", RATIO: "r", SECOND_DIFFERENCE: "Δ²", INFINITY: "∞", LAST: "l"}
_ROUGH_FIGURES = 6
# In characters: past these, a number is given roughly, or roughly before it is given in full.
_LONGEST_BRIEF, _LONGEST_FIRST = 12, 60
# A fraction or a whole number with more digits than this is hard to size up.
_EASY_FRACTION, _EASY_WHOLE = 10**3, 10**21


@dataclass(frozen=True)
class Writer:
    problem: Problem

    @property
    def position(self) -> Symbol:
        return Symbol(self.problem.letters.position)

    @cached_property
    def _first_term(self) -> Expr:
        """Plain a, unless the asker counts from elsewhere, writes u₁ or f(1), or has an a."""
        problem, listed = self.problem, listed_in(self.problem)
        sides = [side for g in problem.givens if isinstance(g, Fact) for side in (g.left, g.right)]
        entries = filter(None, listed.terms if listed else ())
        taken = Symbol("a") in symbols_in(*sides, *entries)
        usual = (
            problem.start == 1 and problem.letters.term in "atT" and not problem.letters.brackets
        )
        return Symbol("a") if usual and not taken else self.shown(term(problem.start))

    def shown(self, expr: Expr) -> Expr:
        """The tree with each quantity under its school name. N stays n: see `in_position`."""
        return rewritten(expr, self._named)

    def in_position(self, formula: Expr) -> Expr:
        """A formula in N, in the asker's letter for the position."""
        return substituted(self.shown(formula), {N: self.position})

    def line(self, *sides: Expr | Exact | int) -> Line:
        """The sides, but for any that would only repeat the one before."""
        shown = [self.shown(side if isinstance(side, Expr) else expr_of(side)) for side in sides]
        texts = [as_text(side, self.problem.decimal) for side in shown]
        return tuple(side for at, side in enumerate(shown) if texts[at] not in texts[at + 1 :][:1])

    def general(self, *sides: Expr) -> Line:
        return self.line(*map(self.in_position, sides))

    def text(self, *sides: Expr | Exact | int) -> str:
        return " = ".join(as_text(side, self.problem.decimal) for side in self.line(*sides))

    def span(self, *sides: Expr | Exact | int) -> str:
        return f"`{self.text(*sides)}`"

    def relation(self, left: Expr | Exact, relation: str, right: Expr | Exact) -> str:
        return f"`{self.text(left)} {RELATION_SIGNS[relation]} {self.text(right)}`"

    def listed(self, values: list[Exact]) -> str:
        return ", ".join(map(self.text, values))

    def typed(self, value: Exact | int) -> Expr:
        return typed(value, self.problem.decimal)

    def sized_up(self, value: Exact) -> str:
        """The value, and roughly what it is if that is hard to see."""
        text = self.text(value)
        if isinstance(value, Fraction):
            short = self.problem.decimal and is_short_decimal(value)
            if abs(value) < _EASY_WHOLE and (short or value.denominator < _EASY_FRACTION):
                return text
        close = approximate(value)
        if close and len(text) > _LONGEST_FIRST:
            return f"≈ {roughly(close)}, or exactly {text}"
        return f"{text} ≈ {roughly(close)}" if close else text

    def briefly(self, value: Exact) -> str:
        """The value, or only roughly what it is if it is long."""
        text = self.text(value)
        close = approximate(value) if len(text) > _LONGEST_BRIEF else None
        return (
            f"≈ {roughly(close)}"
            if close and (whole(value) is None or len(text) > _LONGEST_FIRST)
            else text
        )

    def _named(self, part: Expr) -> Expr | None:
        letters = self.problem.letters
        match part:
            case Symbol() | Call("from_end") if part in _PLAIN_NAMES:
                return Symbol(_PLAIN_NAMES[part])
            case Symbol(name) if len(name) > 1 and name != "pi":
                return self._parameter(part)
            case Call("a", (index,)):
                return self._subscripted(letters.term, index, letters.brackets)
            case Call("nth", (place,)):
                return self.shown(term(add(place, self.problem.start - 1)))
            case Call("from_end", (place,)):
                return self.shown(term(sub(add(COUNT, self.problem.start), place)))
            case Call("S", (count,)):
                return self._subscripted("S", count, brackets=False)
            case Product((first, Call(name, (ratio, count)))) if name == POWERS_SUM:
                top = Product((first, minus(Power(ratio, count), ONE)))
                return self.shown(Quotient(top, minus(ratio, ONE)))
            case Call(name, (ratio, count)) if name == POWERS_SUM:
                return self.shown(Quotient(minus(Power(ratio, count), ONE), minus(ratio, ONE)))
        return None

    def _parameter(self, symbol: Symbol) -> Expr:
        kind, _, name = symbol.name.partition(" ")
        if kind == "term":
            return self.shown(term(int(name)))
        if kind == "coefficient":
            return Symbol(name)
        return {FIRST_TERM: self._first_term, COUNT: self.position}.get(symbol, symbol)

    def _subscripted(self, letter: str, index: Operand, brackets: bool) -> Expr:
        return call(
            "applied" if brackets else "subscript", Symbol(letter), self.shown(as_expr(index))
        )


def magnitude(value: Fraction) -> int:
    """The power of ten of the first figure."""
    guess = floor(log10(abs(value.numerator)) - log10(value.denominator))
    return next(at for at in (guess + 1, guess, guess - 1) if abs(value) >= Fraction(10) ** at)


def rounded(value: Fraction, places: int) -> Fraction:
    """Halves go away from zero, as at school."""
    unit = Fraction(10) ** -places
    return floor(abs(value) / unit + Fraction(1, 2)) * unit * (1 if value > 0 else -1)


def roughly(value: Fraction) -> str:
    """
    >>> roughly(Fraction(-2, 3)), roughly(Fraction(2**100))
    ('−0.666667', '1.26765 × 10³⁰')
    """
    power = magnitude(value)
    if -5 < power < 12:
        return number_text(rounded(value, max(_ROUGH_FIGURES - 1 - power, 1)), True).replace(
            "-", "−"
        )
    return f"{roughly(value / Fraction(10) ** power)} × 10{superscript(power)}"
