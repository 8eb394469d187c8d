"""From the statements as they were made to the givens of one sequence."""

from seqfit.algebra.expression import (
    ONE,
    Call,
    Expr,
    N,
    Number,
    Symbol,
    add,
    as_expr,
    div,
    mul,
    power,
    sub,
)
from seqfit.errors import InputError
from seqfit.parsing.problems.grammar.meanings import (
    PRODUCT,
    SUM_OF_NEXT,
    AsFormula,
    TermsOfKind,
    Wanted,
)
from seqfit.parsing.problems.grammar.quantities import USUAL_LETTERS
from seqfit.parsing.problems.grammar.words import whole_number
from seqfit.parsing.problems.scanning.series import worked_out
from seqfit.parsing.problems.settling.count import find_start, use_count
from seqfit.parsing.problems.settling.draft import Draft
from seqfit.parsing.problems.settling.equations import (
    expressions_in,
    parts_of,
    sorted_out,
    substituted,
)
from seqfit.problem import (
    Classify,
    Converges,
    Fact,
    FirstTerms,
    Kind,
    Listed,
    NthTerm,
    Recurrence,
    SumFormula,
    TermFormula,
    Value,
)
from seqfit.problem.quantities import (
    COUNT,
    DIFFERENCE,
    FIRST,
    INFINITY,
    LAST,
    RATIO,
    SECOND_DIFFERENCE,
    SUM_TO_INFINITY,
    TOTAL,
    calls_in,
    letters_in,
    nth,
    sum_first,
    term,
)

_IMPLIED_KINDS: dict[Expr, Kind] = {
    SECOND_DIFFERENCE: "quadratic",
    DIFFERENCE: "arithmetic",
    RATIO: "geometric",
    SUM_TO_INFINITY: "geometric",
}
# "a_n is the nth term" says nothing.
_NAMINGS = [
    Fact(one(place), "=", other(place))
    for place in (N, ONE)
    for one, other in ((term, nth), (nth, term))
]
_NAMINGS.append(Fact(FIRST, "=", term(0)))
_ASKS_OF_TERMS = [Value(each) for each in (COUNT, FIRST, LAST, DIFFERENCE, RATIO)]


def settle_givens(draft: Draft) -> None:
    if Fact(FIRST, "=", term(0)) in draft.givens and draft.start is None:
        draft.start = 0
    draft.givens = [each for each in draft.givens if each not in _NAMINGS]
    draft.substitute({})
    _take_terms_from_sigma(draft)
    _sort_equations(draft)
    _take_constant_formula(draft)
    _keep_one_list(draft)
    _take_formula_from_ending(draft)
    _use_usual_letters(draft)
    find_start(draft)
    _place_next_sums(draft)
    has_last = bool({LAST, term(N)} & parts_of(draft.given(Fact)) and draft.calls("S"))
    use_count(draft)
    _imply_kind(draft)
    if has_last and draft.kind is None and len(draft.given(Fact)) == len(draft.givens):
        draft.kind = "arithmetic"
        draft.notes.append("Took it to be arithmetic.")
    if PRODUCT in parts_of(draft.givens):
        raise InputError("To use the product of the terms, I need to know how many there are.")


def take_terms_of_kind(draft: Draft, inner: TermsOfKind) -> None:
    """Three terms that form a progression. The d or r that only it has is then its own."""
    first, middle, last = inner.terms
    is_opening = inner.terms in [tuple(map(name, (1, 2, 3))) for name in (nth, term)]
    if draft.kind is None and is_opening and all(isinstance(each, Fact) for each in draft.givens):
        draft.kind = inner.kind
        return
    if inner.kind == "geometric":
        draft.givens.append(Fact(power(middle, 2), "=", mul(first, last)))
        constant, value = RATIO, div(middle, first)
    else:
        draft.givens.append(Fact(mul(2, middle), "=", add(first, last)))
        constant, value = DIFFERENCE, sub(middle, first)
    if draft.kind not in (None, inner.kind):
        draft.substitute({constant: value})


def _take_terms_from_sigma(draft: Draft) -> None:
    """For "how many terms has Σ …" and the like, the sequence is what the sigma adds up."""
    sigmas = draft.calls("sigma")
    is_partial = any(
        isinstance(ask, Value)
        and any(whole_number(*each.arguments) for each in calls_in(ask.quantity, "S"))
        for ask in draft.asks
    )
    of_terms = is_partial or any(
        isinstance(ask, FirstTerms | Classify | Converges) or ask in _ASKS_OF_TERMS
        for ask in draft.asks
    )
    if draft.givens or len(sigmas) != 1 or not of_terms:
        return
    body, letter, low, high = sigmas[0].arguments
    if (start := whole_number(low)) is None or letters_in(high):
        return
    draft.givens.append(TermFormula(substituted(body, {letter: N})))
    draft.givens += [Fact(COUNT, "=", add(high, 1 - start))] * (high != INFINITY)
    draft.start = start
    unwanted = [Value(TOTAL), Value(SUM_TO_INFINITY), AsFormula(TOTAL)]
    if (is_partial or not draft.words & {"sum", "add_up"}) and Converges() not in draft.asks:
        unwanted.append(Value(sigmas[0]))
    draft.asks = [ask for ask in draft.asks if ask not in unwanted]
    draft.asks.sort(key=lambda ask: ask != Converges())
    draft.words |= {"series"}


def _sort_equations(draft: Draft) -> None:
    for place, given in enumerate(draft.givens):
        if isinstance(given, Fact):
            rule, letter = sorted_out(given)
            if (
                isinstance(rule, Recurrence)
                and Value(Symbol(letter or "")) in draft.asks
                and letter != "n"
            ):
                continue  # it holds at one position, which is what is wanted
            draft.givens[place], draft.position = rule, letter or draft.position
    draft.givens = list(dict.fromkeys(draft.givens))
    if any(len(draft.given(sort)) > 1 for sort in (TermFormula, SumFormula, Recurrence)):
        raise InputError("That has two different rules, and I read one sequence at a time.")


def _take_constant_formula(draft: Draft) -> None:
    """`a_n = 5` holds for every n, if nothing else is given and only numbered terms are wanted."""
    match draft.givens:
        case [Fact(left, "=", Number() as value)] if left == term(N) and draft.kind is None:
            if draft.asks and all(map(_is_of_numbered_terms, draft.asks)):
                draft.givens = [TermFormula(value)]
                draft.notes.append("Took every term to be the same.")


def _is_of_numbered_terms(ask: Wanted) -> bool:
    match ask:
        case FirstTerms() | Value(Call("a" | "nth" | "S", (Number(),))):
            return True
    return False


def _keep_one_list(draft: Draft) -> None:
    """A list may be said again, at another length."""
    lists = sorted(draft.given(Listed), key=lambda each: (bool(each.ending), len(each.terms)))
    for other in lists[:-1]:
        agrees = all(one == kept for one, kept in zip(other.terms, lists[-1].terms, strict=False))
        if not agrees or other.ending not in ((), lists[-1].ending):
            raise InputError("That has two different lists, and I read one sequence at a time.")
        draft.givens.remove(other)


def _take_formula_from_ending(draft: Draft) -> None:
    """In `1 + 3 + 5 + … + (2n − 1)` the last term is the nth."""
    listed = draft.listed
    if not listed or len(listed.ending) != 1 or letters_in(listed.ending[0]) != {"n"}:
        return
    (formula,) = listed.ending
    places = map(as_expr, range(1, len(listed.terms) + 1))
    values = tuple(worked_out(substituted(formula, {N: place})) for place in places)
    if values == tuple(each and worked_out(each) for each in listed.terms) and not draft.given(
        TermFormula
    ):
        draft.relist(TermFormula(formula))
        draft.substitute({TOTAL: sum_first(N)})
        wants_a_formula = draft.asks == [NthTerm()] and "term" not in draft.words
        if listed.series and (wants_a_formula or not draft.asks):
            draft.asks = [Value(sum_first(N))]


def _use_usual_letters(draft: Draft) -> None:
    """Unless they stand for something else, a, d, r, l and S are what books mean by them."""
    for fact in draft.given(Fact):  # "w is the nth term"
        if (
            isinstance(fact.left, Symbol)
            and letters_in(fact.left)
            and fact.right in (term(N), nth(N))
        ):
            draft.substitute({fact.left: fact.right})
    others = [each for each in draft.givens if not isinstance(each, Fact)]
    taken = {draft.position}.union(*map(letters_in, expressions_in(others)))
    places = [each.arguments[0] for name in ("a", "nth", "S") for each in draft.calls(name)]
    taken |= {each.name for each in places if isinstance(each, Symbol)}  # "the rth term"
    for fact in draft.given(Fact):  # "the 5th term is r"
        if isinstance(fact.right, Symbol) and not isinstance(fact.left, Symbol):
            name = fact.right.name
            is_usual = USUAL_LETTERS.get(name) == fact.left or (name, fact.left) == ("a", term(1))
            taken |= set() if is_usual or name in "dl" else {name}
    usual = {Symbol(name): value for name, value in USUAL_LETTERS.items() if name not in taken}
    # Much of Europe writes q for the ratio, and r for the difference.
    if (
        draft.kind == "arithmetic"
        and not others
        and not draft.words & {"d", "common_difference", "common_ratio"}
        and "r" not in taken
    ):
        usual[Symbol("r")] = DIFFERENCE
    has_ratio = draft.words & {"r", "common_ratio", "p"}
    if draft.kind == "geometric" and not others and not has_ratio:
        usual[Symbol("q")] = RATIO
    draft.substitute(dict(usual.items()))


def _place_next_sums(draft: Draft) -> None:
    """As "the next 10 terms" follow those of the other sum, or else those that are listed."""
    stated = [each for each in draft.calls("S") if each in parts_of(draft.given(Fact))]
    done = {whole_number(each.arguments[0]) for each in stated or draft.calls("S")}
    done = done or {len(each.terms) for each in draft.given(Listed) if not each.ending}
    for each in draft.calls(SUM_OF_NEXT):
        if len(done) != 1 or (before := next(iter(done))) is None:
            raise InputError("I can't tell which terms the next ones are: give their positions.")
        draft.substitute({each: sub(sum_first(add(before, *each.arguments)), sum_first(before))})


def _imply_kind(draft: Draft) -> None:
    """A given d says that it is arithmetic. So does a wanted d, where there are only facts."""
    if draft.kind == "fibonacci" and draft.given(Recurrence):
        draft.kind = None
    if draft.kind == "fibonacci" and not draft.givens:
        draft.givens.append(Listed((ONE, ONE)))
        draft.notes.append("Took the Fibonacci numbers to begin 1, 1.")
    stated = parts_of(draft.given(Fact))
    has_only_facts = len(draft.given(Fact)) == len(draft.givens)
    for parts in (stated, draft.parts()) if has_only_facts else (stated - {SUM_TO_INFINITY},):
        draft.kind = draft.kind or next(
            (kind for part, kind in _IMPLIED_KINDS.items() if part in parts), None
        )
