"""From a problem to one answer for each of its asks."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from seqfit.algebra.expression import Expr
from seqfit.asks import (
    classify,
    converges,
    extremum,
    first_to_hold,
    limit,
    listing,
    nth_sum,
    nth_term,
    past_bound,
    position,
    recursive_rule,
    terms_for_sum,
    value,
)
from seqfit.asks.answer import Answer, Answers, Step
from seqfit.asks.asking import Asking, quantities_in
from seqfit.asks.caveats import caveats_of, is_a_guess, rests_on_the_rule
from seqfit.asks.choices import matching_choices
from seqfit.asks.contradiction import check_kind, no_sequence
from seqfit.asks.writer import Writer
from seqfit.errors import InputError
from seqfit.givens.case import Case
from seqfit.givens.infinite_sums import DivergesError
from seqfit.givens.premises import listed_in
from seqfit.givens.resolve import resolve
from seqfit.problem import (
    Ask,
    Classify,
    Converges,
    Extremum,
    Fact,
    FirstTerms,
    FirstToHold,
    IsTerm,
    Limit,
    MissingTerms,
    NextTerms,
    NthSum,
    NthTerm,
    PastBound,
    Position,
    Problem,
    RecursiveRule,
    TermsForSum,
    Value,
)
from seqfit.problem.quantities import COUNT, INFINITY, RATIO, walk
from seqfit.result import Slip
from seqfit.symbolic.base import UndefinedError
from seqfit.symbolic.exact import expr_of
from seqfit.symbolic.roots import ascending
from seqfit.symbolic.work import limited_work

# What answers each kind of ask, and what to call it if that fails.
_ASKS: dict[type, tuple[Callable[[Any, Asking], list[Answer]], str]] = {
    Value: (value.answer, ""),
    FirstTerms: (listing.first_terms, "the first terms"),
    NextTerms: (listing.next_terms, "the next terms"),
    MissingTerms: (listing.missing_terms, "the missing terms"),
    NthTerm: (nth_term.answer, "the nth term"),
    NthSum: (nth_sum.answer, "a formula for the sum"),
    RecursiveRule: (recursive_rule.answer, "a recursive rule"),
    Classify: (classify.answer, "the kind of sequence"),
    Converges: (converges.answer, "whether it converges"),
    Limit: (limit.answer, "the limit of the terms"),
    Position: (position.answer, "the position"),
    IsTerm: (position.answer, "whether that is a term"),
    PastBound: (past_bound.answer, "the terms past the bound"),
    Extremum: (extremum.answer, "the largest or smallest value"),
    FirstToHold: (first_to_hold.answer, "the first position for that"),
    TermsForSum: (terms_for_sum.answer, "the number of terms for the sum"),
}


@dataclass(frozen=True)
class Solved:
    """One problem's answers, with the sequences behind them."""

    problem: Problem
    askings: tuple[Asking, ...]  # one for each sequence that fits
    answers: tuple[Answer, ...]
    failed: tuple[tuple[str, InputError], ...]  # each ask with no answer, and why
    caveats: tuple[str, ...]

    @property
    def is_a_guess(self) -> bool:
        return bool(self.askings) and is_a_guess(self.problem, self.askings[0].resolved)

    @property
    def slip(self) -> Slip | None:
        """A listed term that looks mistyped, if an answer depends on it."""
        fit = self.askings[0].case.fit if self.askings else None
        return fit.suspect if fit and rests_on_the_rule(self.problem) else None

    @property
    def remarks(self) -> tuple[str, ...]:
        own = (note for answer in self.answers for note in answer.notes)
        return tuple(dict.fromkeys((*self.problem.notes, *self.caveats, *own)))

    @property
    def unanswered(self) -> tuple[str, ...]:
        return (*self.problem.unread, *(name for name, _ in self.failed))


def solve_problems(problems: Iterable[Problem]) -> list[Solved]:
    """Raises InputError if nothing at all can be answered."""
    solved = []
    with limited_work():
        for problem in problems:
            try:
                solved.append(_solved(_with_length(problem)))
            except InputError as error:
                name = f"part ({problem.label})" if problem.label else "a part of the question"
                solved.append(Solved(problem, (), (), ((name, error),), ()))
    if not any(part.answers for part in solved):
        errors = (error for part in solved for _, error in part.failed)
        raise next(
            errors,
            InputError("I can't tell what is asked.", "sum of the first 20 terms of 3, 7, 11"),
        )
    return solved


def gathered(solved: list[Solved]) -> Answers:
    fits = (part.askings[0].case.fit for part in solved if part.askings)
    notes = [note for part in solved for note in part.remarks]
    notes += [str(error) for part in solved for _, error in part.failed]
    chosen = [answer.choice for part in solved for answer in part.answers if answer.choice]
    return Answers(
        tuple(answer for part in solved for answer in part.answers),
        tuple(piece for part in solved for piece in part.unanswered),
        tuple(dict.fromkeys([*notes, *(f"That is choice {label}." for label in chosen)])),
        next(filter(None, fits), None),
    )


def _solved(problem: Problem) -> Solved:
    check_kind(problem)
    wanted = [part for quantity in quantities_in(problem.asks) for part in walk(quantity)]
    converging = any(isinstance(ask, Converges) for ask in problem.asks)
    resolved, *others = resolve(problem, converging or RATIO in wanted or INFINITY in wanted)
    if not resolved.cases:
        raise no_sequence(problem, resolved)
    check_kind(problem, resolved.cases[0])
    cases = _in_order(resolved.cases, quantities_in(problem.asks))
    askings = tuple(Asking(problem, resolved, case) for case in cases)
    answers, failed = list[Answer](), list[tuple[str, InputError]]()
    waiting = list(problem.asks)
    while waiting:
        ask = waiting.pop(0)
        try:
            answers += (found := _merged(ask, askings))
        except InputError as error:
            failed.append((_name(ask, problem), error))
            continue
        if isinstance(ask, Classify | Converges) and "yes" in found[0].values:
            waiting[:0] = ask.if_so
    answers = [
        a
        for at, a in enumerate(answers)
        if (a.title, a.said) not in [(b.title, b.said) for b in answers[:at]]
    ]
    caveats = list(caveats_of(problem, resolved, others))
    if problem.choices and answers and not failed:
        progression = cases[0].progression
        constant = None if progression is None else progression.constant
        matching = matching_choices(problem.choices, answers, constant)
        if labels := [f"({choice.label})" for choice in matching]:
            answers[-1] = replace(answers[-1], choice=" or ".join(labels))
        else:
            caveats.append("None of the choices matches that, so check the question as typed.")
    return Solved(problem, askings, tuple(answers), tuple(failed), tuple(caveats))


def _in_order(cases: tuple[Case, ...], wanted: list[Expr]) -> tuple[Case, ...]:
    """So that the first value asked for goes up, and later answers keep in step with it."""
    with suppress(InputError):
        if wanted and cases[1:]:
            return tuple(sorted(cases, key=lambda case: ascending(case.value(wanted[0]))))
    return cases


def _merged(ask: Ask, askings: tuple[Asking, ...]) -> list[Answer]:
    """The answers from every sequence that fits, with each different value once."""
    merged: dict[tuple[str, str], Answer] = {}
    undefined: list[tuple[UndefinedError, Asking]] = []
    for asking in askings:
        try:
            answers = _ASKS[type(ask)][0](ask, asking)
        except UndefinedError as error:
            undefined.append((error, asking))
            continue
        for answer in answers:
            key = answer.ask, answer.title if len(answers) > 1 else ""
            merged[key] = _joined(merged[key], answer) if key in merged else answer
    if not merged:
        first, asking = undefined[0]
        if isinstance(first, DivergesError):
            return [converges.diverges(first, asking)]
        raise first
    notes = tuple(f"Another sequence fits the facts, but {error.reason}." for error, _ in undefined)
    return [replace(a, notes=(*a.notes, *notes), working=_once(a.working)) for a in merged.values()]


def _joined(first: Answer, other: Answer) -> Answer:
    if other.solutions[0] in first.solutions:
        return first
    return replace(
        first,
        title=first.title
        if first.title == other.title
        else first.ask.replace("-", " ").capitalize(),
        solutions=first.solutions + other.solutions,
        said=first.said + other.said,
        lines=first.lines + other.lines,
        reason=first.reason if first.reason == other.reason else "",
        working=first.working + other.working,
        notes=first.notes + other.notes,
    )


def _once(steps: tuple[Step, ...]) -> tuple[Step, ...]:
    return tuple(dict.fromkeys(steps))


def _name(ask: Ask, problem: Problem) -> str:
    if not isinstance(ask, Value):
        return _ASKS[type(ask)][1]
    title = value.named(ask.quantity, Writer(problem))[1]
    return f"the {title[0].lower()}{title[1:]}"


def _with_length(problem: Problem) -> Problem:
    """A list with no dots ends where it stops, if its end is asked about and nothing else says."""
    listed = listed_in(problem)
    stated = [side for g in problem.givens if isinstance(g, Fact) for side in (g.left, g.right)]
    if listed is None or listed.ending or listed.endless or _speak_of_the_end(stated):
        return problem
    if not _speak_of_the_end(quantities_in(problem.asks)):
        return problem
    return replace(problem, givens=(*problem.givens, Fact(COUNT, "=", expr_of(len(listed.terms)))))


def _speak_of_the_end(exprs: list[Expr]) -> bool:
    parts = (part for expr in exprs for part in walk(expr))
    return any(part == COUNT or getattr(part, "name", "") == "from_end" for part in parts)
