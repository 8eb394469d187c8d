"""Sums and recurrences that only SymPy can do. Its answers are for the caller to check."""

from typing import Any

import sympy
from sympy.concrete.gosper import gosper_sum

from seqfit.algebra.expression import Expr, N, Number, Symbol
from seqfit.problem.quantities import rewritten, walk
from seqfit.symbolic.base import Exact
from seqfit.symbolic.surds import NoFormError, calling_sympy, from_sympy, tidied, to_sympy

# The work grows with the numbers in a formula, as in 1/(n(n + 1000)), and not only with its length.
_MAX_NODES = 60
_MAX_NUMBER = 100
_INDEX = sympy.Symbol("k#", integer=True, nonnegative=True)
_N = sympy.Symbol(N.name, integer=True, nonnegative=True)


def partial_sum(formula: Expr, start: int, shift: int) -> Expr:
    """The sum from term `start` to term N + shift."""
    with calling_sympy():
        found = gosper_sum(_held(formula, start), (_INDEX, start, _N + shift))
        if found is None:
            raise NoFormError
        return from_sympy(sympy.factor(sympy.combsimp(found)))


def infinite_sum(formula: Expr, start: int) -> Exact | None:
    """None if the series diverges."""
    with calling_sympy():
        found = sympy.summation(_held(formula, start), (_INDEX, start, sympy.oo))
        if found.is_infinite:
            return None
        if found.has(sympy.Sum, sympy.Piecewise):
            raise NoFormError
        from_sympy(found := sympy.expand_func(found))
        return tidied(found)


def ratio_of_terms(formula: Expr) -> Expr | None:
    """Term N + 1 over term N, if that is one polynomial over another."""
    with calling_sympy():
        ratio = sympy.hypersimp(_held(formula, 0), _INDEX)
        return None if ratio is None else from_sympy(ratio.subs(_INDEX, _N))


def converges(formula: Expr, start: int) -> bool:
    with calling_sympy():
        return bool(sympy.Sum(_held(formula, start), (_INDEX, start, sympy.oo)).is_convergent())


def solved_recurrence(formula: Expr, seeds: dict[int, Expr], backs: dict[Expr, int]) -> Expr:
    """The formula for term N. `backs` says how far back each term in the recurrence stands."""
    unknown = sympy.Function("a")
    named = rewritten(formula, lambda part: Symbol(f"#{backs[part]}") if part in backs else None)
    earlier = {f"#{back}": unknown(_N - back) for back in backs.values()}
    with calling_sympy():
        _check_size(formula, *seeds.values())
        equation = unknown(_N) - to_sympy(named, n=_N, **earlier)
        opening = {unknown(index): to_sympy(seed) for index, seed in seeds.items()}
        if (found := sympy.rsolve(equation, unknown(_N), opening)) is None:
            raise NoFormError
        return from_sympy(found)


def _held(formula: Expr, start: int) -> Any:
    _check_size(formula)
    if abs(start) > _MAX_NUMBER:
        raise NoFormError
    return to_sympy(formula, n=_INDEX)


def _check_size(*exprs: Expr) -> None:
    parts = [part for expr in exprs for part in walk(expr)]
    numbers = [part.value for part in parts if isinstance(part, Number)]
    longest = max((max(abs(value.numerator), value.denominator) for value in numbers), default=0)
    if len(parts) > _MAX_NODES or longest > _MAX_NUMBER:
        raise NoFormError
