"""Several terms at once: the first ones, the next ones, or the missing ones."""

from collections.abc import Sequence
from dataclasses import replace

from seqfit.algebra.expression import Call
from seqfit.asks.answer import Answer
from seqfit.asks.asking import Asking
from seqfit.asks.term_working import term_working
from seqfit.display.prose import counted
from seqfit.errors import InputError
from seqfit.limits import MAX_NEXT
from seqfit.problem import Fact, FirstTerms, MissingTerms, NextTerms
from seqfit.problem.quantities import term
from seqfit.question import DEFAULT_COUNT
from seqfit.solving.best_rule import solve
from seqfit.symbolic.base import Exact
from seqfit.symbolic.exact import expr_of, whole


def first_terms(ask: FirstTerms, asking: Asking) -> list[Answer]:
    start, count = asking.sequence.start, _within_limit(ask.count)
    count = min(count, asking.case.count or count)
    return [_at(asking, "first-terms", _titled("First", count), range(start, start + count))]


def next_terms(ask: NextTerms, asking: Asking) -> list[Answer]:
    listed, fit = asking.listed, asking.case.fit
    question = listed.question if listed else None
    offered = max((len(choice.values) for choice in asking.problem.choices), default=0)
    usual = offered or (question.count if question else DEFAULT_COUNT)
    count = _within_limit(usual if ask.count is None else ask.count)
    if fit is not None and asking.case.found is None:
        values = solve(replace(fit.question, count=count, at=())).best.next
        return [_as_found(asking, "next-terms", _titled("Next", len(values)), values)]
    after = _after_the_given(asking)
    there = _how_many_exist(asking, after, count)
    found = _at(asking, "next-terms", _titled("Next", there), range(after, after + there))
    stop = f"I can give only {counted(there, 'more term')} by this rule."
    return [replace(found, notes=(stop,)) if there < count and ask.count else found]


def _how_many_exist(asking: Asking, after: int, count: int) -> int:
    """A rule may stop, as the primes do going down."""
    for at in range(count):
        try:
            asking.sequence.term(after + at)
        except InputError:
            if not at:
                raise
            return at
    return count


def missing_terms(_: MissingTerms, asking: Asking) -> list[Answer]:
    listed, fit = asking.listed, asking.case.fit
    if listed is None or None not in listed.terms:
        raise InputError("I see no blank to fill. Mark it with `?`.", "2, ?, 8, 11")
    title = "Missing terms" if listed.terms.count(None) > 1 else "Missing term"
    if fit is not None and asking.case.found is None:
        return [_as_found(asking, "missing-terms", title, fit.best.missing)]
    first = int(listed.question.indices[0]) if listed.question else asking.sequence.start
    blanks = [first + at for at, entry in enumerate(listed.terms) if entry is None]
    return [_at(asking, "missing-terms", title, blanks)]


def _after_the_given(asking: Asking) -> int:
    listed, sequence = asking.listed, asking.sequence
    if listed is None:
        sides = [given.left for given in asking.problem.givens if isinstance(given, Fact)]
        terms = [side for side in sides if isinstance(side, Call) and side.name in ("a", "nth")]
        indices = (whole(asking.case.value(asking.case.subscript(side))) for side in terms)
        return max((at for at in indices if at is not None), default=sequence.start) + 1
    if listed.ending and asking.end is not None:
        return asking.end + 1
    if listed.question is not None:
        return int(listed.question.indices[-1]) + 1
    return sequence.start + max(at for at, entry in enumerate(listed.terms, 1) if entry is not None)


def _at(asking: Asking, ask: str, title: str, indices: Sequence[int]) -> Answer:
    values = [asking.value(term(index)) for index in indices]
    reason, working = term_working(asking, list(indices)) if indices else ("", ())
    solutions, said = (tuple(map(expr_of, values)),), (asking.writer.listed(values),)
    return Answer(ask, title, solutions, said, (), reason, working, marked=tuple(indices))


def _as_found(asking: Asking, ask: str, title: str, values: Sequence[Exact]) -> Answer:
    """For a table whose indices do not go up in ones."""
    solutions, said = (tuple(map(expr_of, values)),), (asking.writer.listed(list(values)),)
    return Answer(ask, title, solutions, said, working=asking.opening)


def _titled(which: str, count: int) -> str:
    return f"{which} term" if count == 1 else f"{which} {count} terms"


def _within_limit(count: int) -> int:
    if count > MAX_NEXT:
        raise InputError(f"That asks for too many terms: the limit is {MAX_NEXT}.")
    return count
