"""Judging a student's formula or recurrence, term by term."""

from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from seqfit.algebra.expression import Expr, N, add
from seqfit.asks.asking import Asking
from seqfit.errors import InputError
from seqfit.givens.formula_shape import steps_back
from seqfit.givens.formulas import ByFormula
from seqfit.givens.recurrences import ByRecurrence, depth_of, for_term_n
from seqfit.givens.sequence import Sequence
from seqfit.parsing.formula.parser import Formula
from seqfit.problem import Claim, Fact, NthSum, NthTerm, Recurrence, SumFormula, TermFormula
from seqfit.problem.quantities import nth, rewritten, term
from seqfit.question import Question
from seqfit.solving.best_rule import solve
from seqfit.solving.check_formula import hint_for
from seqfit.symbolic.base import Exact, UndefinedError
from seqfit.symbolic.exact import same, symbols_in
from seqfit.symbolic.work import TooLargeError

_COMPARED_TERMS = 24
_HINTED_TERMS = 8


@dataclass(frozen=True)
class Pair:
    index: int
    right: Exact
    theirs: Exact | None  # None where their rule has no value

    @property
    def agrees(self) -> bool:
        return self.theirs is not None and same(self.theirs, self.right)


@dataclass(frozen=True)
class Comparison:
    pairs: tuple[Pair, ...]
    of_sums: bool
    remark: str = ""
    hint: str | None = None

    @property
    def miss(self) -> Pair | None:
        return next((pair for pair in self.pairs if not pair.agrees), None)


def compared(claim: Claim, asking: Asking) -> Comparison:
    rules = [g for g in claim.givens if isinstance(g, TermFormula | SumFormula | Recurrence)]
    if len(rules) != 1:
        raise InputError("Give me one formula or one recurrence to check.")
    (rule,), asks, writer = rules, asking.problem.asks, asking.writer
    wants_sums = NthSum() in asks and NthTerm() not in asks
    of_sums = isinstance(rule, SumFormula) or (wants_sums and isinstance(rule, TermFormula))
    ours = asking.case.totals if of_sums else asking.sequence
    if isinstance(rule, Recurrence):
        theirs: Sequence = _recurrence(rule, claim, asking)
    else:
        theirs = ByFormula(rule.formula, ours.start)
    found = Comparison(_pairs(ours, theirs, _indices(asking, ours)), of_sums)
    for pair in found.pairs:
        asking.fixed(pair.right)
    if (miss := found.miss) is None:
        if isinstance(theirs, ByRecurrence) and len(found.pairs) <= len(theirs.seeds):
            raise InputError("That rule needs more terms than the question gives to test it on.")
        bare = isinstance(rule, Recurrence) and len(claim.givens) == 1
        return replace(found, remark="A recursive rule also needs its starting terms." * bare)
    gives = "has no value" if miss.theirs is None else f"gives {writer.span(miss.theirs)}"
    place, name = writer.span(writer.position, miss.index), "sum" if of_sums else "term"
    remark = f"At {place} it {gives}, but the {name} is {writer.span(miss.right)}."
    return replace(found, remark=remark, hint=_hint(theirs, found, asking))


def _indices(asking: Asking, ours: Sequence) -> list[int]:
    """A list with no named kind has only the terms that it shows to be judged on."""
    fit = asking.case.fit
    if fit is None:
        return list(range(ours.start, ours.start + _COMPARED_TERMS))
    if ours is asking.sequence:
        return [int(index) for index, _ in fit.question.points]
    return list(range(1, len(fit.question.terms) + 1))


def _pairs(ours: Sequence, theirs: Sequence, indices: list[int]) -> tuple[Pair, ...]:
    pairs: list[Pair] = []
    for index in indices:
        try:
            pairs.append(Pair(index, ours.term(index), _term_or_none(theirs, index)))
        except TooLargeError:
            if not pairs[2:]:
                raise
            break
    return tuple(pairs)


def _term_or_none(sequence: Sequence, index: int) -> Exact | None:
    try:
        return sequence.term(index)
    except UndefinedError:
        return None


def _recurrence(rule: Recurrence, claim: Claim, asking: Asking) -> ByRecurrence:
    """From the student's own starting terms, or the question's where they gave none."""
    start, stated = asking.sequence.start, {}
    for fact in (given for given in claim.givens if isinstance(given, Fact)):
        stated[fact.left] = asking.case.value(fact.right)
    first = start - 1 if term(start - 1) in stated else start
    seeds = []
    for index in range(first, first + depth_of(for_term_n(rule))):
        given = stated.get(term(index), stated.get(nth(index - start + 1)))
        seeds.append(asking.sequence.term(index) if given is None else given)
    return ByRecurrence(rule, seeds, first)


def _hint(theirs: Sequence, found: Comparison, asking: Asking) -> str:
    pairs, miss = found.pairs[:_HINTED_TERMS], found.miss
    assert miss is not None
    if isinstance(theirs, ByRecurrence):
        return _recurrence_hint(theirs, miss, asking)
    if found.of_sums and all(
        pair.theirs is not None and same(pair.theirs, asking.case.value(nth(pair.index)))
        for pair in pairs
    ):
        return "That is the formula for one term. The question asks for the sum of the terms."
    terms = tuple(pair.right for pair in pairs if isinstance(pair.right, Fraction))
    if (
        theirs.formula is not None
        and len(terms) == len(pairs)
        and symbols_in(theirs.formula) <= {N}
    ):
        # A formula with π or a logarithm is beyond these hints.
        with suppress(InputError, KeyError):
            question = Question(
                terms, tuple(Fraction(pair.index) for pair in pairs), decimal=asking.problem.decimal
            )
            return hint_for(Formula(theirs.formula, asking.writer.position.name), solve(question))
    return "Put the first few positions into your formula, and compare with the terms."


def _recurrence_hint(theirs: ByRecurrence, miss: Pair, asking: Asking) -> str:
    if miss.index < theirs.start + len(theirs.seeds):
        return "Check your starting terms, and which position each one has."
    writer = asking.writer
    for shift in (1, -1):
        moved = _with_n_moved(theirs.recurrence, shift)
        other = ByRecurrence(Recurrence(0, moved), theirs.seeds, theirs.start)
        if all(
            pair.agrees
            for pair in _pairs(asking.sequence, other, _indices(asking, asking.sequence))
        ):
            letter = writer.position
            wrong, right = writer.span(letter), writer.span(add(letter, shift))
            return f"Outside the subscripts, {wrong} should be {right}."
    before, after = writer.span(asking.sequence.term(miss.index - 1)), writer.span(miss.right)
    return f"Look at what takes {before} to {after}, then try it on the next pair."


def _with_n_moved(recurrence: Expr, shift: int) -> Expr:
    """Its earlier terms stay as they are."""
    return rewritten(
        recurrence, lambda part: part if steps_back(part) else add(N, shift) if part == N else None
    )
