"""Solving a whole question, unless that would spoil an open puzzle."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from typing import Any

from seqfit import InputError
from seqfit.asks.answering import Solved, gathered, solve_problems
from seqfit.givens.premises import listed_in
from seqfit.problem import Problem
from seqfit.solving.best_rule import solve
from seqfit.symbolic.work import limited_work
from seqfit_bot.commands.ask.routing import Asked
from seqfit_bot.commands.read_request import Terms
from seqfit_bot.commands.spoiler_guard import decline_if_spoiling
from seqfit_bot.replies.model import Request

_GUARDED_TERMS = 12


def solved_for(request: Request, problems: Iterable[Problem]) -> list[Solved]:
    problems = tuple(problems)
    for problem in problems:
        decline_if_spoiling(Asked((problem,)).terms, request.guarded)
    solved = solve_problems(problems)
    for terms in _terms_behind(solved) if request.guarded else ():
        decline_if_spoiling(terms, request.guarded)
    return solved


def data_of(solved: list[Solved]) -> dict[str, Any]:
    """For the JSON of `steps`, `plot` and `check`: a list's keys, with the answers beside them."""
    data = gathered(solved).to_dict()
    fit, listed = data.pop("fit"), listed_in(solved[0].problem)
    if fit is None and listed is not None and listed.question is not None:
        fit = solve(listed.question).to_dict()
    return {**(fit or {}), **data}


def _terms_behind(solved: list[Solved]) -> Iterator[Terms]:
    """Two terms and a kind, a formula or a sigma can each stand for a puzzle's terms."""
    for asking in (asking for part in solved for asking in part.askings):
        terms: list[Fraction | None] = []
        with suppress(InputError), limited_work():
            sequence = asking.series
            for index in range(sequence.start, sequence.start + _GUARDED_TERMS):
                terms.append(term if isinstance(term := sequence.term(index), Fraction) else None)
        yield terms
