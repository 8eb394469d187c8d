"""One sequence that fits the givens, and the value of any quantity in it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property

from seqfit.algebra.expression import ONE, ZERO, Call, Expr, N, Symbol, add, sub
from seqfit.display.formula_text import as_text
from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.givens.closed_formula import closed_formula
from seqfit.givens.formula_shape import uses_terms
from seqfit.givens.formulas import ByFormula, added_up, formula_at
from seqfit.givens.infinite_sums import sum_to_infinity
from seqfit.givens.progressions import PROGRESSIONS, Progression, as_progression
from seqfit.givens.sequence import Sequence
from seqfit.givens.totals import Totals
from seqfit.problem.quantities import (
    COUNT,
    DIFFERENCE,
    INFINITY,
    RATIO,
    SECOND_DIFFERENCE,
    nth,
    rewritten,
    sum_first,
    term,
    walk,
)
from seqfit.result import Fit
from seqfit.solving.best_rule import solve
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import (
    expr_of,
    holds,
    letters_of,
    substituted,
    symbols_in,
    value_of,
    whole,
)

# Where nothing proves it, so many terms are taken to show what kind a sequence is.
SAMPLED_TERMS = 30
_EXAMPLE = "arithmetic, a_3 = 11, a_7 = 27, find a_10"
# Stands for an unknown n inside a sigma, whose own letter becomes N.
_HIDDEN_N = Symbol("the asker's n")


class NotFixedError(InputError):
    """The givens leave what was asked open."""


@dataclass(frozen=True)
class Case:
    found: Sequence | None = None
    values: Mapping[str, Exact] = field(default_factory=dict)  # of the unknowns
    fit: Fit | None = None  # if the rule was searched for

    @property
    def sequence(self) -> Sequence:
        if self.found is not None:
            return self.found
        if self.fit is not None:
            raise InputError(
                "Those terms are not neighbours, so say what kind of sequence it is.", _EXAMPLE
            )
        raise NotFixedError(
            "I need to know what kind of sequence it is, or its rule, or its first few terms.",
            _EXAMPLE,
        )

    @cached_property
    def totals(self) -> Totals:
        return Totals(self.sequence)

    @cached_property
    def progression(self) -> Progression | None:
        return None if self.found is None else as_progression(self.found)

    @property
    def count(self) -> int | None:
        """How many terms there are, if the sequence ends."""
        return whole(self.values[COUNT.name]) if COUNT.name in self.values else None

    def value(self, quantity: Expr) -> Exact:
        return value_of(quantity, self._lookup)

    def of_kind(self, kind: str) -> Progression | None:
        """The sequence as that kind of progression, if its terms are."""
        sequence, wanted = self.sequence, PROGRESSIONS[kind]
        if sequence.order is not None:
            return as_progression(sequence, [wanted])
        terms = (term for _, term in zip(range(SAMPLED_TERMS), sequence.terms(), strict=False))
        return wanted.through(terms, sequence.start)

    def subscript(self, part: Call) -> Expr:
        """Of a term, however it was named."""
        (argument,) = part.arguments
        if part.name == "a":
            return argument
        place = argument if part.name == "nth" else sub(add(COUNT, 1), argument)
        return add(place, self.sequence.start - 1)

    def summed(self, sigma: Call) -> Sequence | None:
        """The terms that a sigma adds, from its lower end on, if they have a formula."""
        body, letter, low, _ = sigma.arguments
        if (first := whole(self.value(low))) is None:
            return None

        def filled(part: Expr) -> Expr | None:
            if part == letter:
                return N
            if isinstance(part, Symbol) or (uses_terms(part) and letter not in symbols_in(part)):
                return substituted(expr_of(self.value(part)), {N: _HIDDEN_N})
            if isinstance(part, Call) and part.name in ("a", "nth") and self.progression:
                index = rewritten(self.subscript(part), filled)
                return substituted(self.progression.formula, {N: index})
            return None

        formula = rewritten(body, filled)
        return None if uses_terms(formula) or _has_sigma(formula) else ByFormula(formula, first)

    def as_sums(self, sigma: Call) -> Expr | None:
        """S₂₀ − S₉, for the sum of the 10th to the 20th terms."""
        body, letter, low, high = sigma.arguments
        if high == INFINITY or body not in (term(letter), nth(letter)):
            return None
        skipped = self.sequence.start - 1 if body == term(letter) else 0
        upto, before = (expr_of(self.value(end) - skipped) for end in (high, sub(low, 1)))
        if holds(self.value(upto), "<", self.value(before)):
            raise UndefinedError("the sum ends before it starts")
        return sum_first(upto) if before == ZERO else sub(sum_first(upto), sum_first(before))

    def _lookup(self, part: Expr) -> Exact | None:
        match part:
            case Symbol(name) if name in self.values:
                return self.values[name]
            case Symbol() if part in (DIFFERENCE, RATIO):
                return self._constant("arithmetic" if part == DIFFERENCE else "geometric")
            case Symbol() if part == SECOND_DIFFERENCE:
                return self._second_difference()
            case Call("a" | "nth" | "from_end"):
                return self._term(part)
            case Call("S", (count,)):
                if count == INFINITY:
                    return sum_to_infinity(self.sequence)
                return _term_of(self.totals, self.value(count))
            case Call("sigma"):
                total = self._sigma(part)
                if _HIDDEN_N.name in letters_of(total):
                    return value_of(substituted(expr_of(total), {_HIDDEN_N: N}))
                return total
        return None

    def _constant(self, kind: str) -> Exact:
        if (found := self.of_kind(kind)) is None:
            name = PROGRESSIONS[kind].symbol.name
            raise UndefinedError(f"the sequence is not {kind}, so it has no {name}")
        return found.constant

    def _second_difference(self) -> Exact:
        a, b, c = self.sequence.opening(3)
        polynomial = self.sequence.polynomial
        if isinstance(a + b + c, Fraction) and (polynomial is None or polynomial.degree > 2):
            raise UndefinedError("the second differences are not all the same")
        return a - b * 2 + c

    def _term(self, part: Call) -> Exact:
        if self.fit is not None and part.name == "a":
            index = self.value(part.arguments[0])
            if isinstance(index, Fraction) and (self.found is None or index.denominator > 1):
                return solve(replace(self.fit.question, at=(index,))).values[0][1]
        index = self.value(self.subscript(part))
        at = whole(index)
        if part.name == "from_end" and at is not None and at < self.sequence.start:
            raise UndefinedError(f"there are only {self.count} terms")
        return _term_of(self.sequence, index)

    def _sigma(self, sigma: Call) -> Exact:
        body, letter, low, high = sigma.arguments
        if (sums := self.as_sums(sigma)) is not None:
            return self.value(sums)
        if letters_of(self.value(low)):
            upto = (
                self._sigma(Call("sigma", (body, letter, ONE, end))) for end in (high, sub(low, 1))
            )
            return next(upto) - next(upto)
        if (summed := self.summed(sigma)) is not None:
            if high == INFINITY:
                return sum_to_infinity(summed)
            return _term_of(Totals(summed, summed.start), self.value(high))
        first, last = (whole(self.value(end)) for end in (low, high))
        if first is None or last is None or not isinstance(letter, Symbol):
            raise InputError("I know no formula for that sum.")
        return added_up(body, letter, range(first, last + 1), self.value)


def _term_of(sequence: Sequence, index: Exact) -> Exact:
    """A subscript with a letter in it needs the formula."""
    if (at := whole(index)) is not None:
        return sequence.term(at)
    if isinstance(index, Fraction) or not index.letters:
        shown = quote(as_text(expr_of(index)))
        raise UndefinedError(f"a position must be a whole number, and {shown} is not")
    if COUNT.name in index.letters:
        raise NotFixedError(
            "I need to know where the sequence ends: give its last term or the number of terms.",
            "sum of 3, 7, 11, …, 99",
        )
    own = sequence.of if isinstance(sequence, Totals) else sequence
    if isinstance(own, Progression):
        steps = expr_of(index - sequence.start + (own is not sequence))
        return own.value(own.term_tree(steps) if own is sequence else own.total_tree(steps))
    if isinstance(sequence, Totals):
        formula = sequence.formula or sequence.formula_by_sympy
    else:
        formula = closed.formula if (closed := closed_formula(sequence)) else None
    if formula is None:
        raise InputError("I know no formula for that. Give a number in place of the letter.")
    return formula_at(formula, index)


def _has_sigma(expr: Expr) -> bool:
    return any(isinstance(part, Call) and part.name == "sigma" for part in walk(expr))
