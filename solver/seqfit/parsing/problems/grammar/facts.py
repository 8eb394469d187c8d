"""Statements: relations between quantities, in words or in symbols."""

from seqfit.algebra.expression import ZERO, Call, Expr, N, Symbol, add, as_expr, div, sub
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import SUM_OF_NEXT, Meanings, Spent, Start
from seqfit.parsing.problems.grammar.quantities import Exprs, with_its_symbol
from seqfit.parsing.problems.grammar.sums import sum_of_next
from seqfit.parsing.problems.grammar.words import AND, BE, SUM, TERM, whole_number
from seqfit.problem import Fact, Listed, Relation, TermFormula, Value
from seqfit.problem.quantities import (
    COUNT,
    FIRST,
    LAST,
    TOTAL,
    calls_in,
    letters_in,
    needs_sequence,
    nth,
    sum_first,
    term,
    walk,
)

_FLIPPED: dict[Relation, Relation] = {"<": ">", ">": "<", "<=": ">=", ">=": "<="}

means("relation", f"does|to? {BE} {BE}?", "is equal to", "=")
means("relation", "!=", "≠", "!=")
means("relation", "does|to? exceed|>", "exceeds", ">")
means("relation", "<", "<", "<")
means("relation", ">=|(does|to? reach)", "≥", ">=")
means("relation", "<=|(does at_most)", "≤", "<=")
rule("relation", "does|to? is|is_it|go|goes|stays|remains <comparison>", "is less than")(
    lambda relation: relation
)
rule("relation", "first <relation>", "first exceeds")(
    lambda relation: relation if relation != "=" else None
)


def _varies(quantity: Expr) -> bool:
    return (
        needs_sequence(quantity)
        or bool(calls_in(quantity, SUM_OF_NEXT))
        or any(isinstance(part, Symbol) for part in walk(quantity))
    )


@rule("statement", "<quantity> <relation> <quantity>", "the 5th term is twice the 2nd")
def _fact(left: Expr, relation: Relation, right: Expr) -> Meanings | None:
    if left == N and needs_sequence(right) and letters_in(right):
        return None  # "for what n is the nth term …"
    if _varies(left):
        return (Fact(left, relation, right),)
    return (Fact(right, _FLIPPED.get(relation, relation), left),) if _varies(right) else None


@rule("statement", "<MATH> <relation> <MATH> <relation> <MATH>", "0 < r < 1")
def _chain(
    left: Expr, one: Relation, middle: Expr, other: Relation, right: Expr
) -> Meanings | None:
    if one == other == "=" and not _varies(right):
        return (
            (Fact(left, "=", right), Fact(middle, "=", right))
            if _varies(left) and _varies(middle)
            else None
        )
    first, second = _fact(left, one, middle), _fact(middle, other, right)
    return first + second if first and second and "=" not in (one, other) else None


@rule("statement", "<named> as|to|at? <MATH>", "common difference 6")
def _beside(quantity: Expr, value: Expr) -> Meanings | None:
    """With no verb, a formula in n goes only with a quantity in n."""
    misplaced = "n" in letters_in(value) and not letters_in(quantity) and quantity != COUNT
    return (
        None
        if misplaced
        or calls_in(value, "sigma")
        or needs_sequence(value)
        or with_its_symbol(quantity, value)
        else (Fact(quantity, "=", value),)
    )


@rule("statement", f"first <amount> {TERM} add_up to <MATH>", "the first n terms add up to S_n")
def _first_add_up_to(count: Expr, total: Expr) -> Meanings:
    return (Fact(sum_first(count), "=", total),)


@rule("statement", "<constant> in|at <ORDINAL> position", "12 in third place")
def _in_place(value: Expr, place: Expr) -> Meanings:
    return (Fact(nth(place), "=", value),)


@rule("statement", "<letter> <constant>", "d 4")
def _letter_beside(letter: Symbol, value: Expr) -> Meanings | None:
    return (Fact(letter, "=", value),) if letter.name in "adrn" else None


@rule("statement", "<MATH> as|its <named>", "has 11 as its 4th term")
def _as_its(value: Expr, quantity: Expr) -> Meanings:
    return (Fact(quantity, "=", value),)


@rule("statement", "<named> has <constant>", "pattern 3 has 10 sticks")
def _has(quantity: Expr, value: Expr) -> Meanings | None:
    is_term = isinstance(quantity, Call) and quantity.name in ("a", "nth")
    return (Fact(quantity, "=", value),) if is_term else None


@rule("statement", f"<named>|<MATH> {BE} formula? <MATH> = <MATH>", "the nth term is a_n = 3n + 1")
@rule("statement", "<named> ,? <MATH> = <MATH>", "the nth term, u_n = 3n + 1")
def _named_twice(quantity: Expr, symbol: Expr, value: Expr) -> Meanings | None:
    same = (
        isinstance(quantity, Call)
        and quantity.name == "nth"
        and symbol == term(*quantity.arguments)
    )
    return (Fact(symbol, "=", value),) if same or symbol == quantity else None


@rule(
    "statement",
    f"nth? term? explicit? formula (nth term)? {BE}? <MATH>",
    "the nth term rule is 3n + 1",
)
@rule("statement", f"nth term {BE} formula <MATH>", "the nth term is given by the formula 3n + 1")
def _formula(formula: Expr) -> Meanings | None:
    return (
        (TermFormula(formula),)
        if "n" in letters_in(formula) and not needs_sequence(formula) and formula != N
        else None
    )


@rule(
    "statement", f"<quantity> exceed|({BE} more_than) <quantity> by <MATH>", "u_7 exceeds u_5 by 12"
)
def _exceeds(larger: Expr, smaller: Expr, amount: Expr) -> Meanings:
    return (Fact(larger, "=", add(smaller, amount)),)


@rule("statement", f"<quantity> {BE} less_than <quantity> by <MATH>", "u_5 is less than u_7 by 12")
def _falls_short(smaller: Expr, larger: Expr, amount: Expr) -> Meanings:
    return (Fact(smaller, "=", sub(larger, amount)),)


@rule("statement", f"<several> {BE}|as? <several>", "the 3rd and 4th terms are 16 and 21")
def _respectively(quantities: Exprs, values: Exprs) -> Meanings | None:
    if not any(map(needs_sequence, quantities)):
        quantities, values = values, quantities
    if (
        len(quantities) != len(values)
        or any(map(needs_sequence, values))
        or not all(map(needs_sequence, quantities))
    ):
        return None
    return tuple(
        Fact(quantity, "=", value) for quantity, value in zip(quantities, values, strict=True)
    )


@rule("statement", f"<several> {BE} <LIST>", "the 2nd, 3rd and 5th terms are 4, 6 and 10")
def _respectively_listed(quantities: Exprs, listed: Listed) -> Meanings | None:
    values = tuple(value for value in listed.terms if value is not None)
    facts = None if listed.ending or listed.endless else _respectively(quantities, values)
    return facts and (*facts, Spent(listed))


@rule("statement", f"<LIST> {BE} <several>", "4, 6 and 10 are the 2nd, 3rd and 5th terms")
def _listed_respectively(listed: Listed, quantities: Exprs) -> Meanings | None:
    return _respectively_listed(quantities, listed)


@rule(
    "statement",
    f"(first <whole>)|(<whole> consecutive) {TERM} {BE} <MATH> and|, <MATH>",
    "the first two terms are 3 and 7",
)
def _first_two(count: int, first: Expr, second: Expr) -> Meanings | None:
    return (Listed((first, second)),) if count == 2 else None


@rule(
    "statement", f"<several> has? sum|add_up to|{BE}? <MATH>", "the 2nd and 5th terms add up to 20"
)
def _add_up_to(terms: Exprs, total: Expr) -> Meanings | None:
    return (Fact(add(*terms), "=", total),) if all(map(needs_sequence, terms)) else None


@rule("statement", "<several> <ratio>", "the 4th and 2nd terms are in the ratio 9 : 4")
def _in_ratio(terms: Exprs, ratio: Expr) -> Meanings | None:
    is_pair = len(terms) == 2 and all(map(needs_sequence, terms))
    return (Fact(div(*terms), "=", ratio),) if is_pair else None


@rule("statement", "<combined> <ratio>", "the ratio of u_4 to u_2 is 9 : 4")
def _ratio_is(quantity: Expr, ratio: Expr) -> Meanings:
    return (Fact(quantity, "=", ratio),)


@rule(
    "statement",
    f"{SUM} first <whole> {TERM} {BE} <MATH> {AND}|STOP next <whole> {TERM}? {BE} <MATH>",
    "the sum of the first 5 terms is 40 and of the next 5 is 115",
)
def _first_and_next(done: int, total: Expr, count: int, more: Expr) -> Meanings:
    return Fact(sum_first(done), "=", total), Fact(sum_of_next(count), "=", more)


@rule(
    "statement",
    f"{SUM} first? <whole> {TERM} {BE} <MATH> {AND}|while|but first? <whole> {TERM}? {BE} <MATH>",
    "the sum of 7 terms is 49 and that of 17 terms is 289",
)
def _and_that_of(one: int, total: Expr, other: int, more: Expr) -> Meanings:
    return Fact(sum_first(one), "=", total), Fact(sum_first(other), "=", more)


@rule(
    "statement",
    f"to|does|that find|make|gives|produce|yield sum {BE}? <constant>",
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


@rule("statement", f"first difference {BE}? <LIST>", "the first differences are 3, 5, 7")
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
    return _fact(quantity, relation, ZERO)


@rule("statement", f"(term {BE} <sign>)|(<sign> term)", "all its terms are positive")
def _terms_have_sign(relation: Relation) -> Meanings:
    return Fact(FIRST, relation, ZERO), Fact(nth(2), relation, ZERO)


@rule("statement", "has|with <sign> <plain>", "with a positive common ratio")
def _with_sign(relation: Relation, quantity: Expr) -> Meanings:
    return (Fact(quantity, relation, ZERO),)


_TRENDS: dict[str, Relation] = {"increase": ">", "decrease": "<"}
for _word, _relation in _TRENDS.items():
    _facts = tuple(Fact(nth(place + 1), _relation, nth(place)) for place in (1, 2))
    means("statement", _word, f"it {_word}s", _facts)


@rule("statements", f"<statement> ({AND}? <statement>)? ({AND}? <statement>)?", "a = 3 and d = 4")
def _statements(*statements: Meanings | None) -> Meanings:
    return tuple(meaning for each in statements for meaning in each or ())


rule("clause", "<statement>", "a = 3")(lambda statement: statement)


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


@rule("clause", "<MATH> _ <letter> =|>= <whole> (^ infinity)?", "(5k − 2)_{k=1}^∞")
def _in_braces(formula: Expr, letter: Expr, start: int) -> Meanings:
    return Fact(term(letter), "=", formula), Start(start)


@rule("clause", "n = <LIST>", "for n = 1, 2, 3, …")
def _indices(listed: Listed) -> Meanings | None:
    indices = [whole_number(each) if each else None for each in listed.terms]
    if indices[0] is None or None in indices or listed.ending:
        return None
    if listed.endless and indices != list(range(indices[0], indices[0] + len(indices))):
        return None
    wanted = [Value(term(index)) for index in indices if index is not None]
    return (Spent(listed), *([Fact(N, ">=", as_expr(indices[0]))] if listed.endless else wanted))
