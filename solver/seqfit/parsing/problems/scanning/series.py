"""Sums that are series: `3 + 7 + 11`, `3 + 7 + … + 43` and `a_2 + a_4 + … + a_20`."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from seqfit.algebra.evaluation import evaluate
from seqfit.algebra.expression import Call, Expr, Number, Sum, Symbol, add, mul
from seqfit.errors import InputError
from seqfit.parsing.problems.scanning.expressions import DOTS
from seqfit.parsing.problems.scanning.tokens import Token
from seqfit.parsing.problems.scanning.vocabulary import UNREAD_SERIES
from seqfit.problem import Listed
from seqfit.problem.quantities import letters_in, needs_sequence, sigma, term, walk


def worked_out(expr: Expr) -> Expr:
    """`3^2` as 9. A surd, or anything with a letter, stays."""
    if not any(isinstance(part, Symbol) for part in walk(expr)) and not needs_sequence(expr):
        is_log = any(isinstance(part, Call) and part.name == "log" for part in walk(expr))
        with suppress(InputError):
            return expr if is_log else Number(evaluate(expr, Fraction(0)))
    return expr


def as_terms(typed: Sequence[Expr]) -> tuple[Expr, ...]:
    """Worked out, unless none is a plain number: 1 × 3, 3 × 5, 5 × 7 shows its rule."""
    shows_rule = len(typed) > 2 and not any(isinstance(each, Number) for each in typed)
    return tuple(typed if shows_rule else map(worked_out, typed))


def as_series(token: Token) -> Token:
    """The series as a LIST, or as a sigma if its terms are named. Anything else stays."""
    unread = Token(UNREAD_SERIES, token.start, token.end)
    if isinstance(token.value, Expr) and _has_inner_dots(token.value):
        return unread
    if not isinstance(token.value, Sum):
        return token
    addends = token.value.terms
    if DOTS not in addends:
        if len(addends) < 3 or letters_in(token.value) or needs_sequence(token.value):
            return token
        return replace(token, word="LIST", kind="LIST", value=_series(addends, ()))
    head, tail = addends[: addends.index(DOTS)], addends[addends.index(DOTS) + 1 :]
    if needs_sequence(token.value):
        total = _sum_of_named_terms(head, tail)
        return replace(token, value=total) if total else unread
    if DOTS in tail[:-1]:
        return unread
    listed = _series(head, tuple(each for each in tail if each != DOTS))
    return Token(
        "LIST", token.start, token.end, "LIST", replace(listed, endless=addends[-1] == DOTS)
    )


def _has_inner_dots(expr: Expr) -> bool:
    """As `|1 + 2 + … + 9|` has, where the series is only a part of what is wanted."""
    parts = expr.terms if isinstance(expr, Sum) else (expr,)
    return any(part != DOTS and DOTS in walk(part) for part in parts)


def _series(head: Sequence[Expr], tail: Sequence[Expr]) -> Listed:
    terms = as_terms([*head, *tail])
    return Listed(terms[: len(head)], terms[len(head) :], series=True)


def _sum_of_named_terms(head: Sequence[Expr], tail: Sequence[Expr]) -> Expr | None:
    indices = [
        each.arguments[0] for each in (*head, *tail) if isinstance(each, Call) and each.name == "a"
    ]
    known = [each.value for each in indices[: len(head)] if isinstance(each, Number)]
    if len(tail) != 1 or len(indices) != len(head) + 1 or len(known) != len(head):
        return None
    step, k = known[1] - known[0] if known[1:] else Fraction(1), Symbol("k")
    if step <= 0 or known != [known[0] + step * place for place in range(len(known))]:
        return None
    if step == 1:
        return sigma(term(k), k, known[0], indices[-1])
    steps = worked_out(mul(1 / step, add(indices[-1], -known[0])))
    return sigma(term(add(mul(step, k), known[0])), k, 0, steps)
