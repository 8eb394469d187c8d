"""Every kind of ask, put to every kind of given: an answer or a refusal, and never a fault."""

import json
from contextlib import suppress
from dataclasses import replace
from functools import cache

import pytest

from seqfit import InputError, problem
from seqfit.algebra.expression import N, Symbol, add, as_expr, div, earlier, mul
from seqfit.parsing.problems import read_problems
from seqfit.problem import Claim, Recurrence, TermFormula, Value
from seqfit.problem import quantities as q
from seqfit_bot.commands.ask import check, plot, reply, solving, steps
from seqfit_bot.commands.ask.routing import Asked
from seqfit_bot.commands.run import finished
from seqfit_bot.replies.model import Request

GIVENS = [
    "3, 7, 11",
    "5, 5, 5",
    "0, 0, 0",
    "2, 6, 18, ..., 486",
    "1, 1, 2, 3, 5, 8",
    "19, 17, 13, 11, 7, 5",
    "1, 4, ?, 16, 25 start=0",
    "1, 4, 9, 16 step=2",
    "geometric 3, ?, ?, ?, 48 and r > 0",
    "geometric x - 1, x + 3, 3x + 1",
    "geometric, a_2 = 6, a_4 = 24",
    "geometric, r = -1, a = 2",
    "AP, a_9 = a_4 + 35",
    "AP, a = 18, d = -3, S_n = 60",
    "AP, n = 1, a = 4, d = 2",
    "quadratic, a_1 = 3, a_2 = 8, a_5 = 35",
    "a, a + d, a + 2d",
    "a_n = (2n + 1)/(n - 3)",
    "S_n = n^2 + 1",
    "a_0 = 2, a_n = 1/(1 - a_{n-1})",
    "a_n = 2a_{n-1} + 1",
]
K, BOUND = Symbol("k"), as_expr(24)
QUANTITIES = [
    *(q.nth(6), q.term(0), q.term(add(N, 1)), q.from_end(2), q.nth(div(add(q.COUNT, 1), 2))),
    *(q.sum_first(0), q.sum_first(40), q.TOTAL, q.SUM_TO_INFINITY, q.COUNT),
    *(q.DIFFERENCE, q.RATIO, q.SECOND_DIFFERENCE, Symbol("x"), div(q.nth(3), q.nth(2))),
    *(q.sigma(q.nth(K), K, 2, 5), q.sigma(mul(K, q.nth(K)), K, 1, 4), q.sigma(K, K, 3, 2)),
]
ASKS = [
    *map(Value, QUANTITIES),
    *(problem.FirstTerms(3), problem.FirstTerms(0), problem.NextTerms(), problem.NextTerms(3)),
    *(problem.MissingTerms(), problem.NthTerm(), problem.NthSum(), problem.RecursiveRule()),
    *(problem.Classify(constant=True), problem.Classify(("quadratic",)), problem.Converges()),
    *(problem.Position(BOUND), problem.Position(q.nth(2)), problem.IsTerm(as_expr(5))),
    *(problem.PastBound(">", BOUND), problem.PastBound("<", BOUND, "nearest", "position")),
    *(problem.PastBound("<", BOUND, "last", "count"), problem.PastBound("<=", BOUND, "last")),
    *(problem.TermsForSum("=", as_expr(21)), problem.TermsForSum("<", BOUND, "last")),
]
CLAIMS = [
    Claim("5", (as_expr(5),)),
    Claim("no", yes=False),
    Claim("4n", givens=(TermFormula(mul(4, N)),)),
    Claim("double", givens=(Recurrence(0, mul(2, earlier(1))),)),
]


@pytest.mark.parametrize("text", GIVENS)
def test_every_ask(text, monkeypatch):
    monkeypatch.setattr(solving, "solve_problems", cache(solving.solve_problems))
    (given,) = read_problems(f"{text}. Find the 6th term")
    request, answered = Request("ask", "", page=None, draw=False), 0
    for at, ask in enumerate(ASKS):
        asked = replace(given, asks=(ask,))
        with suppress(InputError):
            for command in (reply, steps, plot):
                draft = command.answer(request, Asked((asked,)))
                answered += bool(finished(draft, request).text and json.dumps(draft.data()))
        with suppress(InputError):
            finished(check.judged(request, CLAIMS[at % len(CLAIMS)], asked), request)
    assert answered
