"""From the asks as they were worded to what they want of these givens."""

from dataclasses import replace

from seqfit.algebra.expression import (
    ONE,
    ZERO,
    Call,
    Expr,
    N,
    Number,
    Symbol,
    as_expr,
)
from seqfit.errors import InputError
from seqfit.parsing.problems.grammar.meanings import (
    PRODUCT,
    AsFormula,
    Extreme,
    Flag,
    ItsPosition,
    Wanted,
    Whole,
)
from seqfit.parsing.problems.settling.defaults import asks_for_missing, asks_for_whole
from seqfit.parsing.problems.settling.draft import Draft
from seqfit.parsing.problems.settling.equations import (
    expressions_in,
    parts_of,
    substituted,
    with_values,
)
from seqfit.problem import (
    Ask,
    Converges,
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
    Recurrence,
    RecursiveRule,
    SumFormula,
    TermFormula,
    TermsForSum,
    Value,
)
from seqfit.problem.quantities import (
    COUNT,
    FIRST,
    LAST,
    SUM_TO_INFINITY,
    TOTAL,
    calls_in,
    from_end,
    letters_in,
    needs_sequence,
    nth,
    sigma,
    sum_first,
    term,
    walk,
)

_VAGUE_SUMS = (Value(TOTAL), AsFormula(TOTAL), Value(SUM_TO_INFINITY))
_RULES = {NthTerm: TermFormula, NthSum: SumFormula, RecursiveRule: Recurrence}


def settle_asks(draft: Draft) -> None:
    if Flag.FROM_THE_END in draft.flags:
        _count_from_the_end(draft)
    _take_formula_from_fact(draft)
    _take_sign(draft)
    for place in range(len(draft.asks)):
        _solve_for_position(draft, place)
    _drop_vague_sums(draft)
    draft.asks = [each for ask in draft.asks for each in _settled(ask, draft)]
    draft.asks = [ask for ask in draft.asks if not _repeats(ask, draft)] or draft.asks
    parts = draft.parts()
    if N in parts and parts & {COUNT, LAST}:
        draft.givens.append(Fact(COUNT, "=", N))


def _count_from_the_end(draft: Draft) -> None:
    k = Symbol("k")
    backwards: dict[Expr, Expr] = {each: from_end(*each.arguments) for each in draft.calls("nth")}
    backwards |= {each: sigma(from_end(k), k, 1, *each.arguments) for each in draft.calls("S")}
    if not all(isinstance(ask, Value) and ask.quantity in backwards for ask in draft.asks):
        raise InputError(
            "Counting backwards, I can find only a term or a sum. "
            "Type the terms in the order that you want."
        )
    draft.asks = [with_values(ask, backwards) for ask in draft.asks]


def _take_sign(draft: Draft) -> None:
    """The "take the positive value" of a question is said of the first thing that it asks."""
    if Flag.POSITIVE in draft.flags and draft.givens:
        values = (ask.quantity for ask in draft.asks[:1] if isinstance(ask, Value))
        draft.givens += [Fact(each, ">", ZERO) for each in [*values] or (nth(1), nth(2))]


def _take_formula_from_fact(draft: Draft) -> None:
    """Alone, `3^n > 1000` speaks of the terms 3^n, and `Σ … = 300` of their sum."""
    match draft.givens:
        case [Fact(left) as fact] if len(letters_in(left)) == 1 and not needs_sequence(left):
            letter = Symbol(*letters_in(left))
            if (
                isinstance(left, Call)
                and left.name == "sigma"
                and left.arguments[2:] == (ONE, letter)
            ):
                body, index = left.arguments[:2]
                if letters_in(body) <= letters_in(index):
                    formula = TermFormula(substituted(body, {index: N}))
                    draft.givens = [formula, replace(fact, left=sum_first(letter))]
            elif letter == N and fact.relation != "=" and not calls_in(left, "sigma"):
                draft.givens = [TermFormula(left), replace(fact, left=term(N))]


def _solve_for_position(draft: Draft, place: int) -> None:
    """As "S_n > 500, find the least n" asks how many terms give a sum."""
    ask = draft.asks[place]
    if not isinstance(ask, Value | Extreme) or not isinstance(ask.quantity, Symbol):
        return
    is_count = ask.quantity in (N, COUNT)
    unknowns = {N, COUNT} if is_count else {ask.quantity}
    tied = unknowns | {LAST} if is_count else unknowns
    facts = [each for each in draft.given(Fact) if tied & parts_of([each])]
    if len(facts) != 1:
        return
    (fact,) = facts
    plain = [name(each) for name in (sum_first, term, nth) for each in unknowns]
    if tied & set(walk(fact.right)) or fact.left not in (*plain, LAST):
        is_first = isinstance(ask, Extreme) and ask.which == "first" and fact.relation != "="
        if is_first and len(letters := unknowns & parts_of([fact])) == 1:
            letter = N if is_count else ask.quantity
            draft.asks[place] = FirstToHold(letter.name, with_values(fact, {letters.pop(): letter}))
            draft.givens.remove(fact)
        return
    is_needed = (
        tied & parts_of(draft.asks[:place] + draft.asks[place + 1 :]) and fact.relation == "="
    )
    if is_needed or (draft.listed and draft.listed.ending and COUNT in walk(fact.left)):
        return
    is_below = fact.relation in ("<", "<=") and fact.left in map(sum_first, unknowns)
    which = ask.which if isinstance(ask, Extreme) else "last" if is_below else "first"
    if fact.left in map(sum_first, unknowns):
        draft.asks[place] = TermsForSum(fact.relation, fact.right, which)
    elif fact.relation == "=":
        draft.asks[place] = Position(fact.right)
    else:
        draft.asks[place] = PastBound(fact.relation, fact.right, which, "position")
    draft.givens.remove(fact)


def _drop_vague_sums(draft: Draft) -> None:
    """In "Find the partial sum. S_7 for …" the first sentence only announces the second."""
    sums = [
        ask
        for ask in draft.asks
        if isinstance(ask, Value)
        and isinstance(ask.quantity, Call)
        and ask.quantity.name in ("S", "sigma")
    ]
    has_its_own_end = draft.words & {"infinity", "infinite"} or (
        draft.listed and draft.listed.ending
    )
    if not draft.givens:
        vague = (*_VAGUE_SUMS, NthTerm(), AsFormula(sum_first(N)), Value(sum_first(N)))
        draft.asks = [ask for ask in draft.asks if ask not in vague] or draft.asks
    elif sums[1:] and sums[0] in _VAGUE_SUMS and not has_its_own_end:
        draft.asks.remove(sums[0])


def _settled(ask: Wanted, draft: Draft) -> list[Wanted]:
    listed = draft.listed
    is_past_bound = any(isinstance(each, PastBound) for each in draft.asks)
    if ask == Value(N) and is_past_bound and N not in parts_of(draft.given(Fact)):
        return _positions(draft)  # "the first term over 90, give n"
    is_of_sums = draft.is_series or bool(draft.words & {"sum", "add_up", "partial_sums"})
    match ask:
        case Converges() if draft.givens and not is_of_sums:
            return [Limit(whether=True)]
        case Limit() if is_of_sums and "term" not in draft.words:
            return [Value(SUM_TO_INFINITY)]
        case AsFormula(quantity) if quantity == TOTAL and not (listed and listed.ending):
            return [Value(SUM_TO_INFINITY) if "infinite" in draft.words else NthSum()]
        case AsFormula(quantity) | Value(quantity):
            return [_general(quantity, draft) or Value(quantity)]
        case Whole():
            return asks_for_whole(draft)
        case ItsPosition():
            return _positions(draft) or [ask]
        case MissingTerms():
            return asks_for_missing(draft)
        case NextTerms(count) if listed and listed.terms[-1] is None:
            missing = asks_for_missing(draft)
            return [ask] if (count or 0) > 1 and MissingTerms() not in missing else missing
        case NthTerm() if draft.count and draft.counted_by_n and draft.given(TermFormula):
            return [Value(term(draft.count))]
    return [ask]


def _positions(draft: Draft) -> list[Wanted]:
    """Of the terms that the other asks are about."""
    past = [replace(each, wants="position") for each in draft.asks if isinstance(each, PastBound)]
    values = [each.value for each in draft.asks if isinstance(each, IsTerm | Position)]
    return [*past, *map(Position, values)]


def _general(quantity: Expr, draft: Draft) -> Ask | None:
    """`a_n` is the formula, unless some fact fixes n."""
    match quantity:
        case Call("a" | "nth" | "S" as name, (Symbol() as letter,)) if letters_in(letter):
            if letter not in parts_of(draft.given(Fact)):
                draft.position = letter.name if draft.position == "n" else draft.position
                return NthSum() if name == "S" else NthTerm()
    return None


def _repeats(ask: Wanted, draft: Draft) -> bool:
    """Whether it asks for what is given, or for "the first term" beside `a_1`."""
    listed = draft.listed
    match ask:
        case NthTerm() | NthSum() | RecursiveRule():
            return bool(draft.given(_RULES[type(ask)]))
        case Limit(whether=False):
            return Limit(whether=True) in draft.asks
        case NextTerms(None):
            return any(isinstance(each, NextTerms) and each.count for each in draft.asks)
        case FirstTerms(count) if listed:
            return count <= len(listed.terms) and not draft.unknowns and None not in listed.terms
        case Value(Number() as count):
            return draft.count is not None and count == as_expr(draft.count)
        case Value(quantity) if quantity != COUNT:
            is_a_1 = quantity == FIRST and draft.start in (None, 1)
            known = {
                each.left
                for each in draft.given(Fact)
                if each.relation == "=" and isinstance(each.right, Number)
            }
            return quantity in known or (
                is_a_1 and (term(1) in known or Value(term(1)) in draft.asks)
            )
    return False


def stands_alone(ask: Wanted) -> bool:
    """As a sigma sum and the mean of two numbers do."""
    return isinstance(ask, Value) and not needs_sequence(ask.quantity)


def is_answerable(ask: Wanted, draft: Draft) -> bool:
    """Whether the ask came out as one that these givens can have an answer to."""
    if Converges() in draft.asks and draft.unknowns and not draft.given(Fact):
        return False  # "for which x does it converge?"
    if isinstance(ask, Converges):
        return True
    if not draft.givens and not stands_alone(ask):
        return False
    known = {letter for expr in expressions_in(draft.givens) for letter in letters_in(expr)}
    return isinstance(ask, Ask) and not any(
        PRODUCT in walk(expr) or letters_in(expr) - known - ({"n"} if expr != N else set())
        for expr in expressions_in([ask])
    )
