"""From a problem's givens to every sequence that fits them all."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from seqfit.algebra.expression import Call, Expr, Symbol
from seqfit.errors import InputError
from seqfit.givens.case import Case
from seqfit.givens.facts import FactSolver, outside_sigmas, position_letters, positions_in
from seqfit.givens.premises import Premise, Values, listed_in, premises
from seqfit.problem import Fact, Listed, Problem
from seqfit.problem.quantities import COUNT, DIFFERENCE, RATIO, from_end, nth, term
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import expr_of, holds, letters_of, same, substituted, symbols_in, whole
from seqfit.symbolic.roots import ascending

_MAX_EQUATIONS = 40


@dataclass(frozen=True)
class Rejected:
    """A solution of the equations that is no answer."""

    case: Case
    fact: Fact | None = None  # that it breaks
    position: Expr | None = None  # that is no place in the sequence
    reason: str = ""  # or a clause


@dataclass(frozen=True)
class Resolved:
    cases: tuple[Case, ...]
    solver: FactSolver  # with the facts that were solved, and what it met on the way
    rejected: tuple[Rejected, ...] = ()

    @property
    def premise(self) -> Premise:
        return self.solver.premise


def resolve(problem: Problem, wants_ratio: bool = False) -> list[Resolved]:
    """What comes of each premise. Those that some sequence fits are first."""
    listed = listed_in(problem)
    stated = [given for given in problem.givens if isinstance(given, Fact)]
    same_as_count = _letter_for_count(stated)
    facts = [*(_listed_facts(listed) if listed else ()), *stated]
    if same_as_count is not None:
        renamed = {same_as_count: COUNT}
        facts = [
            Fact(substituted(f.left, renamed), f.relation, substituted(f.right, renamed))
            for f in facts
        ]
        facts = [fact for fact in facts if fact.left != fact.right]
    outcomes = [
        _outcome(premise, facts, len(listed.terms) if listed else 0, same_as_count)
        for premise in premises(problem, facts, wants_ratio)
    ]
    if not outcomes:
        raise InputError(
            "Those terms are neither arithmetic nor geometric as they stand. "
            "Say which kind the sequence is, or give more of its terms as numbers.",
            "x + 2, 3x − 1, 4x + 1 is arithmetic, find x",
        )
    return sorted(outcomes, key=lambda outcome: not outcome.cases)


def _listed_facts(listed: Listed) -> Iterator[Fact]:
    indices = listed.question.indices if listed.question else ()
    for at, entry in enumerate(listed.terms):
        if entry is not None:
            yield Fact(term(indices[at]) if at < len(indices) else nth(at + 1), "=", entry)
    for place, entry in enumerate(reversed(listed.ending), 1):
        yield Fact(from_end(place), "=", entry)
    if listed.ending:
        yield Fact(COUNT, ">=", expr_of(len(listed.terms) + len(listed.ending)))


def _letter_for_count(facts: list[Fact]) -> Symbol | None:
    for fact in facts:
        others = {fact.left, fact.right} - {COUNT}
        if fact.relation == "=" and len(others) == 1 and COUNT in (fact.left, fact.right):
            (other,) = others
            if isinstance(other, Symbol) and len(other.name) == 1:
                return other
    return None


def _outcome(premise: Premise, facts: list[Fact], listed: int, alias: Symbol | None) -> Resolved:
    numbers = [fact for fact in facts[:listed] if _is_plain_term(fact)]
    # A list's later numbers only have to agree, and the search has seen to that already.
    skipped = set(numbers if premise.fit else numbers[len(premise.parameters) + _spare(premise) :])
    equalities = [fact for fact in facts if fact.relation == "=" and fact not in skipped]
    if len(equalities) > _MAX_EQUATIONS:
        raise InputError(f"That is too many facts to solve: the limit is {_MAX_EQUATIONS}.")
    tested = [fact for fact in facts if not premise.fit or fact not in skipped]
    solver = FactSolver(premise, equalities)
    cases, rejected = _tested(solver, tested, alias)
    # With no solution at all, the last fact that can be left out shows what is wrong.
    fewer = equalities
    while not (cases or rejected or solver.dead_ends or solver.rough) and fewer:
        fewer = fewer[:-1]
        with suppress(InputError):
            open_cases, rejected = _tested(FactSolver(premise, fewer), tested, alias)
            if open_cases:
                rejected = []
                break
    return Resolved(tuple(cases), solver, tuple(rejected))


def _spare(premise: Premise) -> int:
    """Terms to solve beyond the premise's parameters: a given rule may have letters of its own."""
    return 0 if premise.parameters else 6


def _is_plain_term(fact: Fact) -> bool:
    is_term = isinstance(fact.left, Call) and fact.left.name in ("a", "nth")
    return is_term and fact.relation == "=" and not symbols_in(fact.left, fact.right)


def _tested(
    solver: FactSolver, facts: list[Fact], alias: Symbol | None
) -> tuple[list[Case], list[Rejected]]:
    cases: list[Case] = []
    rejected, seen = [], list[Values]()
    for values in solver.solutions({}):
        if any(_are_equal(values, other) for other in seen):
            continue
        seen.append(values)
        case = solver.case(values)
        if alias is not None:
            case = replace(case, values={**values, alias.name: case.value(COUNT)})
        if (fault := _fault(case, facts)) is None:
            cases.append(case)
        else:
            rejected.append(fault)
    return sorted(cases, key=_order), rejected


def _are_equal(left: Values, right: Values) -> bool:
    return left.keys() == right.keys() and all(same(left[name], right[name]) for name in left)


def _order(case: Case) -> list[Fraction]:
    """By the asker's own unknowns, then the count, then d or r."""
    leading = (COUNT.name, DIFFERENCE.name, RATIO.name)
    names = sorted(
        case.values, key=lambda name: (len(name) > 1, name not in leading, name != COUNT.name, name)
    )
    return [ascending(case.values[name]) for name in names]


def _fault(case: Case, facts: list[Fact]) -> Rejected | None:
    for fact in facts:
        if position_letters(fact) and (position := _bad_position(fact, case)) is not None:
            return Rejected(case, position=position)
    for fact in facts:
        if any(letters_of(case.value(letter)) for letter in position_letters(fact)):
            continue
        try:
            if holds(case.value(fact.left), fact.relation, case.value(fact.right)) is False:
                return Rejected(case, fact)
        except UndefinedError as error:
            return Rejected(case, reason=error.reason)
    return None


def _bad_position(fact: Fact, case: Case) -> Expr | None:
    for part in (*outside_sigmas(fact.left), *outside_sigmas(fact.right)):
        lowest = case.sequence.start if isinstance(part, Call) and part.name == "a" else 1
        for position in positions_in(part):
            if symbols_in(position) and not _can_be_place(case.value(position), lowest):
                return position
    return None


def _can_be_place(value: Exact, lowest: int) -> bool:
    return bool(letters_of(value)) or ((at := whole(value)) is not None and at >= lowest)
