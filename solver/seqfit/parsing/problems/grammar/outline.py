"""Statements about a sequence as a whole: its start, end, length, sum and signs."""

from seqfit.algebra.expression import ZERO, Call, Expr, N, as_expr, sub
from seqfit.limits import MAX_NEXT
from seqfit.parsing.problems.grammar.facts import related
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import Meanings, Spent, Start
from seqfit.parsing.problems.grammar.words import BE, whole_number
from seqfit.problem import Fact, Listed, Relation, Value
from seqfit.problem.quantities import (
    COUNT,
    FIRST,
    LAST,
    TOTAL,
    nth,
    term,
)


@rule(
    "statement",
    f"to|does|that|plus find|make|gives|produce|yield sum {BE}? <constant>",
    "to give a sum of 636",
)
@rule("statement", "to make|reach <constant>", "to make 636")
def _to_give_a_sum(total: Expr) -> Meanings:
    return (Fact(TOTAL, "=", total),)


@rule(
    "statement",
    f"(start with|at|from|{BE}?)|(first one? {BE}) term|number? <constant>",
    "begins with 6",
)
def _starts(first: Expr) -> Meanings:
    return (Fact(FIRST, "=", first),)


@rule("statement", f"(ends with|at?)|(last {BE}) <constant>", "ends at 57")
@rule("statement", "<constant> in|at last position", "106 in last place")
def _ends(last: Expr) -> Meanings:
    return (Fact(LAST, "=", last),)


@rule("statement", "from|(start with|at|from) <constant> to <constant>", "from 5 to 101")
def _from_to(first: Expr, last: Expr) -> Meanings:
    return Fact(FIRST, "=", first), Fact(LAST, "=", last)


@rule(
    "statement",
    f"(first difference {BE}?)|(difference {BE}) <LIST>",
    "the first differences are 3, 5, 7",
)
def _differences(listed: Listed) -> Meanings | None:
    if listed.ending or None in listed.terms:
        return None
    steps = enumerate((each for each in listed.terms if each), 1)
    return (
        *(Fact(sub(nth(place + 1), nth(place)), "=", step) for place, step in steps),
        Spent(listed),
    )


@rule("statement", "to? <amount> consecutive? term|number", "there are 40 terms")
@rule("statement", "to <ORDINAL> term", "up to the 20th term")
def _count(count: Expr) -> Meanings:
    return (Fact(COUNT, "=", count),)


@rule("statement", f"<quantity> {BE} <sign> constant|integer|number?", "k is a positive constant")
def _has_sign(quantity: Expr, relation: Relation) -> Meanings | None:
    return related(quantity, relation, ZERO)


@rule(
    "statement",
    f"(term {BE} <sign>)|(all term? <sign>)|(<sign> term)",
    "all its terms are positive",
)
def _terms_have_sign(relation: Relation) -> Meanings:
    return Fact(FIRST, relation, ZERO), Fact(nth(2), relation, ZERO)


@rule("statement", "has|with <sign> <plain>", "with a positive common ratio")
def _with_sign(relation: Relation, quantity: Expr) -> Meanings:
    return (Fact(quantity, relation, ZERO),)


_TRENDS: dict[str, Relation] = {"increase": ">", "decrease": "<"}
for _word, _relation in _TRENDS.items():
    _facts = tuple(Fact(nth(place + 1), _relation, nth(place)) for place in (1, 2))
    means("statement", _word, f"it {_word}s", _facts)


@rule("clause", "n|position start with|at|from? <whole>", "n begins with 0")
@rule("clause", "start with|at|from? n = <whole>", "starting with n = 0")
def _start(index: int) -> Meanings:
    return (Start(index),)


@rule("clause", "start with|at|from? <MATH>", "starting with a_0")
def _start_term(first: Expr) -> Meanings | None:
    index = (
        whole_number(first.arguments[0]) if isinstance(first, Call) and first.name == "a" else None
    )
    return None if index is None else (Start(index),)


@rule("statement", "<MATH> _ <letter> =|>= <whole> (^ infinity)?", "(5k − 2)_{k=1}^∞")
def _in_braces(formula: Expr, letter: Expr, start: int) -> Meanings:
    return Fact(term(letter), "=", formula), Start(start)


@rule("clause", "n = <whole> to <whole>", "for n = 2 to 5")
def _index_range(low: int, high: int) -> Meanings | None:
    return (
        tuple(Value(term(at)) for at in range(low, high + 1)) if 0 < high - low < MAX_NEXT else None
    )


@rule("clause", "position <LIST>", "positions 1, 2, 3, 4")
def _heading(listed: Listed) -> Meanings | None:
    is_counting = listed.terms == tuple(map(as_expr, range(1, len(listed.terms) + 1)))
    return (Spent(listed),) if is_counting and not listed.ending else None


@rule("clause", "for k|m|j = <LIST>", "for k = 0, 1, 2, …")
def _other_indices(listed: Listed) -> Meanings | None:
    first = whole_number(listed.terms[0] or N)
    is_counting = listed.endless and first is not None and _indices(listed)
    return (Spent(listed), Start(first or 0)) if is_counting else None


@rule("clause", "n = <LIST>", "for n = 1, 2, 3, …")
def _indices(listed: Listed) -> Meanings | None:
    indices = [whole_number(each) if each else None for each in listed.terms]
    if indices[0] is None or None in indices or listed.ending:
        return None
    if listed.endless and indices != list(range(indices[0], indices[0] + len(indices))):
        return None
    wanted = [Value(term(index)) for index in indices if index is not None]
    return (Spent(listed), *([Fact(N, ">=", as_expr(indices[0]))] if listed.endless else wanted))
