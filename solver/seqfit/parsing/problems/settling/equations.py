"""Sorting equations into formulas, recurrences and facts, and replacing parts of them."""

from collections.abc import Iterable, Iterator
from dataclasses import fields, replace
from typing import TypeVar

from seqfit.algebra.expression import (
    Call,
    Expr,
    N,
    Number,
    Product,
    Quotient,
    Sum,
    Symbol,
    add,
    mul,
    sub,
)
from seqfit.errors import InputError
from seqfit.parsing.problems.grammar.words import whole_number
from seqfit.problem import (
    Claim,
    Fact,
    Given,
    Listed,
    Recurrence,
    SumFormula,
    TermCases,
    TermFormula,
)
from seqfit.problem.quantities import (
    calls_in,
    children,
    letters_in,
    needs_sequence,
    rewritten,
    term,
    walk,
)

_Holder = TypeVar("_Holder")


def sorted_out(fact: Fact) -> tuple[Given, str | None]:
    """What the equation is, and the letter that it uses for the position, if it holds for all.

    >>> sorted_out(Fact(term(Symbol("k")), "=", mul(3, Symbol("k"))))[1]
    'k'
    """
    if fact.relation != "=":
        return fact, None
    for left, right in ((fact.left, fact.right), (fact.right, fact.left)):
        if isinstance(left, Call) and left.name in ("a", "nth", "S") and not needs_sequence(right):
            letter = left.arguments[0]
            if isinstance(letter, Symbol) and letter.name in letters_in(right):
                formula = substituted(right, {letter: N})
                return (SumFormula if left.name == "S" else TermFormula)(formula), letter.name
    return _recurrence(fact) or (fact, None)


def _recurrence(fact: Fact) -> tuple[Given, str] | None:
    both = Sum((fact.left, fact.right))
    terms = {part for part in walk(both) if isinstance(part, Call) and part.name in ("a", "nth")}
    totals = {found for each in calls_in(both, "S") if (found := _shift(each.arguments[0]))}
    shifts = {each: found for each in terms if (found := _shift(each.arguments[0]))}
    letters = {letter for letter, _ in shifts.values()}
    if not shifts or len(shifts) + len(totals) < 2 or len(letters | {at[0] for at in totals}) != 1:
        return None
    latest = max(shifts, key=lambda each: shifts[each][1])
    letter, ahead = shifts[latest]
    if any(shift >= ahead for _, shift in totals):
        return None
    left, right = (fact.left, fact.right) if latest in walk(fact.left) else (fact.right, fact.left)
    formula = _isolated(latest, left, right) if list(walk(both)).count(latest) == 1 else None
    if formula is None:
        raise InputError(
            "I can follow a recurrence only if it gives the latest term from the earlier ones.",
            "a_1 = 3, a_(n+1) = 2a_n + 1, find a_5",
        )
    plain: dict[Expr, Expr] = {each: term(add(N, shift)) for each, (_, shift) in shifts.items()}
    return Recurrence(ahead, substituted(formula, plain | {letter: N})), letter.name


def _shift(index: Expr) -> tuple[Symbol, int] | None:
    """The n and the −1 of n − 1."""
    match index:
        case Symbol() if letters_in(index):
            return index, 0
        case Sum((Symbol() as letter, Number() as shift)) if whole_number(shift) is not None:
            return letter, int(shift.value)
    return None


def _isolated(wanted: Expr, left: Expr, right: Expr) -> Expr | None:
    """What `wanted` equals, given that it stands once in `left`, which equals `right`."""
    if left == wanted:
        return right
    holder = next(part for part in children(left) if wanted in walk(part))
    others = [part for part in children(left) if part is not holder]
    match left:
        case Sum():
            return _isolated(wanted, holder, sub(right, add(*others)))
        case Product():
            return _isolated(wanted, holder, Quotient(right, mul(*others)))
        case Quotient(top, bottom):
            return _isolated(
                wanted, holder, mul(right, bottom) if holder is top else Quotient(top, right)
            )
    return None


def substituted(expr: Expr, values: dict[Expr, Expr]) -> Expr:
    """With these parts replaced, but not the letter that a sigma runs over."""

    def change(part: Expr) -> Expr | None:
        if isinstance(part, Call) and part.name == "sigma":
            body, letter, *limits = part.arguments
            inner = {old: new for old, new in values.items() if old != letter}
            return Call(
                "sigma",
                (substituted(body, inner), letter, *(substituted(each, values) for each in limits)),
            )
        return values.get(part)

    return rewritten(expr, change)


def expressions_in(holders: Iterable[object]) -> Iterator[Expr]:
    """Every expression in these givens or asks."""
    for holder in holders:
        if isinstance(holder, Listed):
            yield from (each for each in (*holder.terms, *holder.ending) if each is not None)
        elif isinstance(holder, TermCases):
            yield from (each.formula for each in holder.pieces)
        else:
            values = (getattr(holder, each.name) for each in fields(holder))  # type: ignore[arg-type]
            yield from (value for value in values if isinstance(value, Expr))


def with_values(holder: _Holder, values: dict[Expr, Expr]) -> _Holder:
    """The fact or ask, with these parts of its expressions replaced."""
    own = {each.name: getattr(holder, each.name) for each in fields(holder)}  # type: ignore[arg-type]
    changes = {
        name: substituted(value, values) for name, value in own.items() if isinstance(value, Expr)
    }
    return replace(holder, **changes)  # type: ignore[type-var]


def parts_of(holders: Iterable[object]) -> set[Expr]:
    """Everything inside these givens or asks."""
    return {part for expr in expressions_in(holders) for part in walk(expr)}


def settled_claim(claim: Claim) -> Claim:
    """With `d = 4` and `15, 19, 23` as values, and `a_n = 4n − 1` as a formula."""
    givens: list[Given] = [
        sorted_out(each)[0] if isinstance(each, Fact) else each for each in claim.givens
    ]
    if not all(isinstance(each, Fact | Listed) for each in givens):
        return replace(claim, givens=tuple(givens))
    values: list[Expr] = [*claim.values]
    for given in givens:
        values += [given.right] if isinstance(given, Fact) else expressions_in([given])
    return replace(claim, values=tuple(values), givens=())
