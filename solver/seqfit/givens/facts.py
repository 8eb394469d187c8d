"""Facts as equations in a premise's unknowns, and the values that solve them."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import product

from seqfit.algebra.expression import Call, Expr, Symbol, add, call, mul, sub
from seqfit.display.formula_text import as_text
from seqfit.display.prose import quote
from seqfit.givens.case import Case
from seqfit.givens.positions import matches
from seqfit.givens.premises import Premise, Values
from seqfit.givens.progressions import FIRST_TERM, LIMIT_TREE, Geometric, Progression
from seqfit.givens.sequence import Sequence
from seqfit.givens.totals import Totals
from seqfit.problem import Fact
from seqfit.problem.quantities import (
    COUNT,
    DIFFERENCE,
    INFINITY,
    OF_THE_SEQUENCE,
    RATIO,
    SECOND_DIFFERENCE,
    rewritten,
    walk,
)
from seqfit.symbolic.base import UndefinedError
from seqfit.symbolic.equations import Equation, Solver
from seqfit.symbolic.exact import (
    POWERS_SUM,
    expr_of,
    letters_of,
    same,
    substituted,
    symbols_in,
    value_of,
    whole,
)
from seqfit.symbolic.roots import UnsolvedError

_MOST_POSITIONS = 12
# A position that no formula isolates is looked for among this many.
TRIED_POSITIONS = 200


class _OpenPositionError(Exception):
    """The fact speaks of a term whose position is not known yet."""


@dataclass
class FactSolver:
    premise: Premise
    facts: list[Fact]  # all equalities
    rough: list[tuple[str, float]] = field(default_factory=list)  # solutions with no exact form
    searched: int | None = None  # how many positions were tried, where that was not all
    dead_ends: list[str] = field(default_factory=list)  # clauses on why a solution failed

    def case(self, values: Values) -> Case:
        return Case(self.premise.build(values), values, self.premise.fit)

    def solutions(self, known: Values) -> Iterator[Values]:
        """Candidates, to be tested against every fact."""
        case, equations, waiting = self.case(known), [], []
        for fact in self.facts:
            try:
                equations.append(self.equation(fact, case))
            except _OpenPositionError:
                waiting.append(fact)
            except UndefinedError as error:
                self.dead_ends.append(error.reason)
                return
        counting = sorted({letter.name for fact in self.facts for letter in position_letters(fact)})
        distinct = [sub(Symbol(a), Symbol(b)) for a in counting for b in counting if a < b]
        solver = Solver(
            [letter.name for letter in (*self.premise.parameters, COUNT)],
            [*self.premise.nonzero, *(gap for gap in distinct if COUNT not in symbols_in(gap))],
            frozenset(counting),
            self.rough,
        )
        for values in solver.solutions(equations):
            found = {name: value for name, value in values.items() if not name.startswith("#")}
            fixed = {name: value for name, value in found.items() if not letters_of(value)}
            if not waiting:
                yield {**known, **found}
            elif fixed:
                yield from self.solutions({**known, **fixed})
            else:
                for located in self._located(min(waiting, key=_unknowns_in), case):
                    if any(letters_of(value) for value in located.values()):
                        yield {**known, **found, **located}
                    else:
                        yield from self.solutions({**known, **located})

    def stated(self) -> list[tuple[Fact, Equation]]:
        """The facts that are equations from the outset."""
        case, stated = self.case({}), []
        for fact in self.facts:
            with suppress(_OpenPositionError, UndefinedError):
                stated.append((fact, self.equation(fact, case)))
        return stated

    def equation(self, fact: Fact, case: Case) -> Equation:
        """The fact with each quantity written in the unknowns."""

        def stated(part: Expr) -> Expr | None:
            if isinstance(part, Symbol) and part.name in case.values:
                return expr_of(case.values[part.name])
            if not is_quantity(part):
                return None
            if self.premise.parameters and (tree := _school_form(part, case)) is not None:
                return tree if tree == part else rewritten(tree, stated)
            if any(letters_of(case.value(position)) for position in positions_in(part)):
                raise _OpenPositionError
            return expr_of(case.value(part))

        return rewritten(fact.left, stated), rewritten(fact.right, stated)

    def _located(self, fact: Fact, case: Case) -> Iterator[Values]:
        """The values of the letter in a position: `a_n = 78`, or a list's last term."""
        letters = [letter for letter in position_letters(fact) if letter.name not in case.values]
        if len(letters) != 1:
            raise UnsolvedError
        for side, other in ((fact.left, fact.right), (fact.right, fact.left)):
            if (place := _place(side, case)) and letters[0] not in symbols_in(other):
                yield from self._searched(*place, other, case)
                return
        self.searched = TRIED_POSITIONS
        yield from ({letters[0].name: Fraction(at)} for at in range(1, TRIED_POSITIONS + 1))

    def _searched(self, sequence: Sequence, at: Expr, other: Expr, case: Case) -> Iterator[Values]:
        target = case.value(other)
        if letters_of(target):
            indices = [_index_with_letter(sequence, other)]
        else:
            found = matches(sequence, "=", target)
            if found.is_endless or found.count > _MOST_POSITIONS:
                raise UnsolvedError("That value comes up again and again, so it fixes no position.")
            if not found.runs:
                self.searched = found.searched
                what = "sum" if isinstance(sequence, Totals) else "term"
                self.dead_ends.append(f"no {what} is {quote(as_text(expr_of(target)))}")
            indices = [expr_of(index) for index in found.earliest(_MOST_POSITIONS)]
        for index in indices:
            yield from Solver([COUNT.name]).solutions([(expr_of(case.value(at)), index)])


def positions_in(part: Expr) -> tuple[Expr, ...]:
    """What must be a whole number for a term or a sum to make sense."""
    match part:
        case Call("from_end", (place,)):
            return place, COUNT
        case Call("sigma", (_, _, *ends)):
            return tuple(end for end in ends if end != INFINITY)
        case Call(name, (argument,)) if name in OF_THE_SEQUENCE and argument != INFINITY:
            return (argument,)
    return (COUNT,) if part == COUNT else ()


def position_letters(fact: Fact) -> set[Symbol]:
    parts = [part for side in (fact.left, fact.right) for part in outside_sigmas(side)]
    return symbols_in(*(position for part in parts for position in positions_in(part)))


def outside_sigmas(expr: Expr) -> list[Expr]:
    """Every part but those inside a sigma, where its own letter runs."""
    sigmas = [part for part in walk(expr) if isinstance(part, Call) and part.name == "sigma"]
    inside = {id(part) for sigma in sigmas for part in walk(sigma.arguments[0])}
    return [part for part in walk(expr) if id(part) not in inside]


def is_quantity(part: Expr) -> bool:
    if isinstance(part, Call):
        return part.name in (*OF_THE_SEQUENCE, "sigma")
    return part in (DIFFERENCE, RATIO, SECOND_DIFFERENCE)


def _school_form(part: Expr, case: Case) -> Expr | None:
    if not isinstance(sequence := case.found, Progression):
        return None
    geometric = isinstance(sequence, Geometric)
    match part:
        case Call("a" | "nth" | "from_end"):
            steps = add(case.subscript(part), -sequence.start)
            if (number := whole(value_of(steps)) if not symbols_in(steps) else None) == 0:
                return FIRST_TERM
            if number is None:
                return sequence.term_tree(steps)
            return (
                sequence.term_tree(expr_of(number))
                if geometric
                else add(FIRST_TERM, mul(number, DIFFERENCE))
            )
        case Call("S", (count,)) if count == INFINITY:
            return LIMIT_TREE if geometric else None
        case Call("S", (count,)) if geometric:
            return mul(FIRST_TERM, call(POWERS_SUM, RATIO, count))
        case Call("S", (count,)):
            return sequence.total_tree(count)
    return part if part == sequence.symbol else None


def _unknowns_in(fact: Fact) -> int:
    return len(symbols_in(fact.left, fact.right) - position_letters(fact))


def _place(side: Expr, case: Case) -> tuple[Sequence, Expr] | None:
    """The sequence that the side is a term of, and at which subscript."""
    match side:
        case Call("a" | "nth" | "from_end"):
            return case.sequence, case.subscript(side)
        case Call("S", (count,)):
            return case.totals, count
        case Call("sigma", (_, _, low, high)) if not symbols_in(low):
            summed = case.summed(side)
            return None if summed is None else (Totals(summed, summed.start), high)
    return None


def _index_with_letter(sequence: Sequence, last: Expr) -> Expr:
    """Where a last term such as 2n − 1 stands."""
    letters = symbols_in(last)
    if len(letters) == 1:
        (letter,) = letters
        tried = {at: value_of(substituted(last, {letter: expr_of(at)})) for at in range(5, 13)}
        for times, shift in product((1, 2), range(-3, 4)):
            if all(same(sequence.term(times * at + shift), tried[at]) for at in tried):
                return add(mul(times, letter), shift)
    raise UnsolvedError("I can't tell how many terms that is.")
