"""Where a sequence starts and how many terms it has."""

from dataclasses import replace

from seqfit.algebra.expression import Call, Expr, N, Sum, Symbol, add, as_expr, mul, sub
from seqfit.parsing.problems.grammar.meanings import PRODUCT, Flag
from seqfit.parsing.problems.grammar.words import whole_number
from seqfit.parsing.problems.scanning.series import worked_out
from seqfit.parsing.problems.settling.draft import Draft
from seqfit.parsing.problems.settling.equations import parts_of
from seqfit.problem import Fact, Recurrence, Value
from seqfit.problem.quantities import COUNT, LAST, SUM_TO_INFINITY, TOTAL, nth, sum_first, term

_MOST_FACTORS = 12


def find_start(draft: Draft) -> None:
    """From `n ≥ 0` beside a formula, or else from an `a_0`."""
    for fact in draft.given(Fact):
        low = whole_number(fact.right)
        if fact.left == Symbol(draft.position) and fact.relation in (">", ">=") and low is not None:
            draft.givens.remove(fact)
            low += fact.relation == ">"
            for rule in draft.given(Recurrence):
                if term(low + rule.ahead - 1) in parts_of(draft.given(Fact)):
                    draft.givens[draft.givens.index(rule)] = replace(rule, since=low + rule.ahead)
            if not draft.given(Recurrence) and draft.start is None:
                draft.start = low
    if draft.start is None and term(0) in parts_of(draft.given(Fact)):
        draft.start = 0


def use_count(draft: Draft) -> None:
    """Tie n, the count, the last term and the sum together, and put in a count that is known."""
    _count_the_numbers(draft)
    has_ending = bool(draft.listed and draft.listed.ending)
    if has_ending and N not in parts_of(draft.givens):
        draft.asks = [Value(COUNT) if ask == Value(N) else ask for ask in draft.asks]
    if {Fact(COUNT, "=", N), Fact(N, "=", COUNT)} & set(draft.givens):
        draft.substitute({COUNT: N, LAST: nth(N)})
        if not draft.asks and draft.is_series:
            draft.asks.append(Value(sum_first(N)))  # "2 + 4 + … to n terms"
    for fact in draft.given(Fact):
        count = whole_number(fact.right) or 0
        if fact.left in (N, COUNT) and fact.relation == "=" and count > 0:
            if fact.left == N or not has_ending:
                _put_in(draft, count, by_n=fact.left == N)
            return
    is_counted = {COUNT, N} & parts_of([ask for ask in draft.asks if ask != Value(TOTAL)])
    has_last = LAST in parts_of(draft.given(Fact))
    if Flag.INFINITE in draft.flags or (draft.is_endless and not is_counted and not has_last):
        draft.substitute({TOTAL: SUM_TO_INFINITY})


def _count_the_numbers(draft: Draft) -> None:
    """As "the sum of three numbers in AP is 24" also says that there are three."""
    lefts = [each.left for each in draft.given(Fact)]
    counts = [each.arguments[0] for each in lefts if isinstance(each, Call) and each.name == "S"]
    for total in (each for each in lefts if isinstance(each, Sum) and not counts):
        draft.substitute({PRODUCT: mul(*total.terms)})  # "their product" is of the same terms
    is_all = "first" not in draft.words and draft.words & {"number", "consecutive"}
    if (is_all or PRODUCT in draft.parts()) and len(counts) == 1 and whole_number(counts[0]):
        draft.givens.append(Fact(COUNT, "=", counts[0]))


def _put_in(draft: Draft, count: int, by_n: bool) -> None:
    values: dict[Expr, Expr] = {COUNT: as_expr(count)}
    for each in draft.calls("from_end"):
        values[each] = nth(worked_out(sub(add(count, 1), each.arguments[0])))
    if by_n or N in parts_of(draft.given(Fact)):
        values[N] = as_expr(count)
    if count <= _MOST_FACTORS:
        values[PRODUCT] = mul(*map(nth, range(1, count + 1)))
    draft.count, draft.counted_by_n = count, by_n
    is_asked = [ask == Value(COUNT) for ask in draft.asks]
    draft.substitute(values)
    if any(is_asked):
        draft.asks = [
            Value(COUNT) if asked else ask for ask, asked in zip(draft.asks, is_asked, strict=True)
        ]
        draft.givens.append(Fact(COUNT, "=", as_expr(count)))
