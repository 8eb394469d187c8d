"""From the statements as they were made to the givens of one sequence."""

from dataclasses import replace
from fractions import Fraction

from seqfit.errors import InputError
from seqfit.expression import Call, Expr, N, Number, Symbol, add, as_expr, mul
from seqfit.parsing.assembly import from_list, from_points
from seqfit.parsing.problems.draft import Draft
from seqfit.parsing.problems.equations import expressions_in, sorted_out, substituted
from seqfit.parsing.problems.grammar.quantities import USUAL_LETTERS
from seqfit.parsing.problems.grammar.words import whole_number
from seqfit.parsing.problems.lists import worked_out
from seqfit.parsing.problems.meanings import PRODUCT, Flag
from seqfit.problem import Classify, Converges, Fact, FirstTerms, Kind, Listed, Recurrence, SumFormula, TermFormula, Value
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
    letters_in,
    nth,
    sum_first,
    term,
    walk,
)
from seqfit.question import Question

_IMPLIED_KINDS: dict[Expr, Kind] = {
    SECOND_DIFFERENCE: "quadratic",
    DIFFERENCE: "arithmetic",
    RATIO: "geometric",
    SUM_TO_INFINITY: "geometric",
}
_MOST_FACTORS = 12


def settle_givens(draft: Draft) -> None:
    _drop_namings(draft)
    _take_terms_from_sigma(draft)
    _sort_equations(draft)
    _keep_one_list(draft)
    _take_formula_from_ending(draft)
    _use_usual_letters(draft)
    _count_the_numbers(draft)
    _find_start(draft)
    _use_count(draft)
    _imply_kind(draft)


def _drop_namings(draft: Draft) -> None:
    """As in "a_n is the nth term", which says nothing."""

    def is_naming(fact: Fact) -> bool:
        sides = {fact.left, fact.right}
        return len(sides) == 1 or any(sides == {term(each), nth(each)} for each in (N, as_expr(1)))

    draft.givens = [each for each in draft.givens if not (isinstance(each, Fact) and is_naming(each))]


def _take_terms_from_sigma(draft: Draft) -> None:
    """For "how many terms has Σ …" and the like, the sequence is what the sigma adds up."""
    sigmas = [part for part in dict.fromkeys(draft.parts()) if isinstance(part, Call) and part.name == "sigma"]
    of_terms = [ask for ask in draft.asks if isinstance(ask, FirstTerms | Classify | Converges) or ask in map(Value, (COUNT, FIRST, LAST, DIFFERENCE, RATIO))]
    if draft.givens or len(sigmas) != 1 or not of_terms:
        return
    body, letter, low, high = sigmas[0].arguments
    if (start := whole_number(low)) is None or letters_in(high):
        return
    draft.givens.append(TermFormula(substituted(body, {letter: N})))
    draft.start = start
    draft.words |= {"series"}
    if high != INFINITY:
        draft.givens.append(Fact(COUNT, "=", add(high, 1 - start)))
    if not {"sum", "add_up"} & draft.words and not any(isinstance(ask, Converges) for ask in draft.asks):
        draft.asks = [ask for ask in draft.asks if ask != Value(sigmas[0])]
    draft.asks = [ask for ask in draft.asks if ask not in (Value(TOTAL), Value(SUM_TO_INFINITY))]


def _sort_equations(draft: Draft) -> None:
    for place, given in enumerate(draft.givens):
        if isinstance(given, Fact):
            draft.givens[place], letter = sorted_out(given)
            draft.position = letter or draft.position
    draft.givens = list(dict.fromkeys(draft.givens))
    if any(len(draft.given(sort)) > 1 for sort in (TermFormula, SumFormula, Recurrence)):
        raise InputError("That has two different rules, and I read one sequence at a time.")


def _keep_one_list(draft: Draft) -> None:
    """A list may be said again, at another length."""
    lists = sorted(draft.given(Listed), key=lambda each: (bool(each.ending), len(each.terms)))
    for other in lists[:-1]:
        size = min(len(other.terms), len(lists[-1].terms))
        if other.terms[:size] != lists[-1].terms[:size] or other.ending not in ((), lists[-1].ending):
            raise InputError("That has two different lists, and I read one sequence at a time.")
        draft.givens.remove(other)


def _take_formula_from_ending(draft: Draft) -> None:
    """In `1 + 3 + 5 + … + (2n − 1)` the last term is the nth."""
    listed = draft.listed
    if not listed or len(listed.ending) != 1 or letters_in(listed.ending[0]) != {"n"}:
        return
    values = [worked_out(substituted(listed.ending[0], {N: as_expr(place)})) for place in range(1, len(listed.terms) + 1)]
    if values == list(listed.terms) and not draft.given(TermFormula):
        draft.givens[draft.givens.index(listed)] = TermFormula(listed.ending[0])
        draft.substitute({TOTAL: sum_first(N)})
        if listed.series and not draft.asks:
            draft.asks.append(Value(sum_first(N)))


def _count_the_numbers(draft: Draft) -> None:
    """As "the sum of three numbers in AP is 24" also says that there are three."""
    sums = [each.left for each in draft.given(Fact) if isinstance(each.left, Call) and each.left.name == "S"]
    is_all = PRODUCT in draft.parts() or ("first" not in draft.words and draft.words & {"number", "consecutive"})
    if is_all and len(sums) == 1 and (whole_number(sums[0].arguments[0]) or 0) > 1:
        draft.givens.append(Fact(COUNT, "=", sums[0].arguments[0]))


def _use_usual_letters(draft: Draft) -> None:
    """Unless a list or a formula has them as unknowns, a, d, r, l and S are what books mean."""
    others = [each for each in draft.givens if not isinstance(each, Fact)]
    taken = {letter for expr in expressions_in(others) for letter in letters_in(expr)}
    for fact in draft.given(Fact):  # "the first term is r", "the last term is a"
        for quantity, letter in ((fact.left, fact.right), (fact.right, fact.left)):
            is_named = isinstance(letter, Symbol) and quantity in USUAL_LETTERS.values()
            if is_named and isinstance(letter, Symbol) and USUAL_LETTERS.get(letter.name) != quantity:
                taken.add(letter.name)
    usual = USUAL_LETTERS | ({"q": RATIO} if draft.kind == "geometric" and not others and "r" not in draft.words and "common_ratio" not in draft.words else {})
    draft.substitute({Symbol(name): value for name, value in usual.items() if name not in taken | {draft.position}})


def _find_start(draft: Draft) -> None:
    """From `n ≥ 0` beside a formula, or else from the lowest subscript."""
    position = Symbol(draft.position)
    for fact in draft.given(Fact):
        low = whole_number(fact.right)
        if fact.left == position and fact.relation in (">", ">=") and low is not None:
            draft.givens.remove(fact)
            if not draft.given(Recurrence) and draft.start is None:
                draft.start = low + (fact.relation == ">")
    named = [part for expr in expressions_in(draft.given(Fact)) for part in walk(expr)]
    indices = [whole_number(part.arguments[0]) for part in named if isinstance(part, Call) and part.name == "a"]
    if draft.start is None and 0 in indices:
        draft.start = 0


def _use_count(draft: Draft) -> None:
    """Tie n, the count, the last term and the sum together, and put in a count that is known."""
    if draft.listed and draft.listed.ending and not any(N in walk(each) for each in expressions_in(draft.givens)):
        draft.asks = [Value(COUNT) if ask == Value(N) else ask for ask in draft.asks]
    facts = draft.given(Fact)
    if Fact(COUNT, "=", N) in facts or Fact(N, "=", COUNT) in facts:
        draft.substitute({COUNT: N, LAST: nth(N)})
    known = next((each for each in draft.given(Fact) if each.left in (N, COUNT) and each.relation == "=" and (whole_number(each.right) or 0) > 0), None)
    if known is None:
        is_endless = bool(draft.listed and draft.listed.endless and not draft.listed.ending)
        counted = {COUNT, N} & {part for expr in expressions_in(draft.asks) for part in walk(expr) if expr not in (TOTAL,)}
        if Flag.INFINITE in draft.flags or (is_endless and not counted):
            draft.substitute({TOTAL: SUM_TO_INFINITY})
        return
    count = whole_number(known.right) or 0
    if known.left == COUNT and draft.listed and draft.listed.ending:
        return
    places = {part: nth(worked_out(add(count + 1, mul(-1, part.arguments[0])))) for part in draft.parts() if isinstance(part, Call) and part.name == "from_end"}
    values: dict[Expr, Expr] = {COUNT: known.right, **places}
    if known.left == N or not (draft.given(TermFormula) or draft.given(SumFormula)):
        values[N] = known.right
    if count <= _MOST_FACTORS:
        values[PRODUCT] = mul(*map(nth, range(1, count + 1)))
    draft.count, draft.counted_by_n = count, known.left == N
    if known.left == COUNT:
        values.pop(N, None) if not any(N in walk(each) for each in expressions_in(draft.given(Fact))) else None
    draft.substitute(values)


def _imply_kind(draft: Draft) -> None:
    if draft.kind == "fibonacci" and draft.given(Recurrence):
        draft.kind = None
    if draft.kind == "fibonacci" and not draft.givens:
        draft.givens.append(Listed((as_expr(1), as_expr(1))))
        draft.notes.append("Took the Fibonacci numbers to begin 1, 1.")
    if draft.kind is None:
        stated = {part for expr in expressions_in(draft.given(Fact)) for part in walk(expr)}
        named = set(draft.parts()) if draft.has_only_facts else stated - {SUM_TO_INFINITY}
        draft.kind = next((kind for among in (stated & named, named) for part, kind in _IMPLIED_KINDS.items() if part in among), None)


def with_question(draft: Draft, count: int, step: Fraction = Fraction(1)) -> None:
    """Ready the list, or else terms that are only named, for the search for rules."""
    start = Fraction(1 if draft.start is None else draft.start)
    if (listed := draft.listed) and listed.question is None:
        is_open = [each is None or isinstance(each, Symbol) for each in listed.terms]
        values = [each.value if isinstance(each, Number) else None for each in listed.terms]
        if any(value is not None for value in values) and is_open == [value is None for value in values]:
            question = replace(from_list(values, start, step, count), start_given=draft.start is not None)
            draft.givens[draft.givens.index(listed)] = replace(listed, question=question)
    elif draft.kind is None and len(draft.givens) > 1 and (points := _points(draft, start)):
        draft.givens = [listed_from(from_points(points, count))]


def _points(draft: Draft, start: Fraction) -> list[tuple[Fraction, Fraction]]:
    points = []
    for given in draft.givens:
        match given:
            case Fact(Call("a" | "nth" as name, (Number(index),)), "=", Number(value)):
                points.append((index if name == "a" else index + start - 1, value))
            case _:
                return []
    return points


def listed_from(question: Question) -> Listed:
    return Listed(tuple(None if each is None else Number(each) for each in question.terms), question=question)
