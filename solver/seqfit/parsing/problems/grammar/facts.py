"""Statements: relations between quantities, in words or in symbols."""

from seqfit.algebra.expression import Call, Expr, N, Quotient, Symbol, add, call, div, sub
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import SUM_OF_NEXT, Meanings, Spent
from seqfit.parsing.problems.grammar.quantities import Exprs, with_its_symbol
from seqfit.parsing.problems.grammar.sums import sum_of_next
from seqfit.parsing.problems.grammar.words import AND, BE, SUM, TERM
from seqfit.problem import Fact, Listed, Relation, TermFormula
from seqfit.problem.quantities import (
    COUNT,
    DIFFERENCE,
    FIRST,
    RATIO,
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
def related(left: Expr, relation: Relation, right: Expr) -> Meanings | None:
    if left == N and needs_sequence(right) and letters_in(right):
        return None  # "for what n is the nth term …"
    if _varies(left):
        return (Fact(left, relation, right),)
    return (Fact(right, _FLIPPED.get(relation, relation), left),) if _varies(right) else None


@rule("statement", "<MATH> <relation> <MATH> <relation> <MATH>", "0 < r < 1")
def _chain(
    left: Expr, one: Relation, middle: Expr, other: Relation, right: Expr
) -> Meanings | None:
    if one == other == "=" and left != N and not _varies(right):
        return (
            (Fact(left, "=", right), Fact(middle, "=", right))
            if _varies(left) and _varies(middle)
            else None
        )
    first, second = related(left, one, middle), related(middle, other, right)
    return first + second if first and second and "=" not in (one, other) else None


@rule("statement", "<named> as|at? <MATH>", "common difference 6")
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


@rule("statement", "<named> to <MATH>", "set the ratio to 3")
def _set_to(quantity: Expr, value: Expr) -> Meanings | None:
    """But "terms 4 to 7" are four terms."""
    return None if calls_in(quantity, "a") else _beside(quantity, value)


@rule("statement", f"first <amount> {TERM} add_up to <MATH>", "the first n terms add up to S_n")
def _first_add_up_to(count: Expr, total: Expr) -> Meanings:
    return (Fact(sum_first(count), "=", total),)


@rule(
    "statement",
    f"{SUM} {BE}? <constant> after|for|over <amount> {TERM}",
    "a sum of 70 after n terms",
)
def _sum_after(total: Expr, count: Expr) -> Meanings:
    return _first_add_up_to(count, total)


@rule("statement", "has|with <named> <scaled>", "has a sum 3 times its first term")
def _has_multiple(quantity: Expr, value: Expr) -> Meanings | None:
    return related(quantity, "=", value)


@rule("statement", "without <named> exceed <quantity>", "without the total exceeding 900")
def _not_past(quantity: Expr, bound: Expr) -> Meanings | None:
    return related(quantity, "<=", bound)


@rule(
    "statement",
    f"<quantity> does|to? {BE} within <constant> of <named>|<MATH>",
    "S_n is within 0.5 of S_∞",
)
@rule(
    "statement",
    "<quantity> does|to? differ|differs from? <named>|<MATH> by less_than <constant>",
    "S_n differs from S_∞ by less than 0.5",
)
def _within(quantity: Expr, one: Expr, other: Expr) -> Meanings:
    gap, goal = (other, one) if needs_sequence(one) else (one, other)
    return (Fact(call("Abs", sub(goal, quantity)), "<", gap),)


@rule("statement", "<constant> in|at <ORDINAL> position", "12 in third place")
def _in_place(value: Expr, place: Expr) -> Meanings:
    return (Fact(nth(place), "=", value),)


@rule("statement", "<letter> <constant>", "d 4")
def _letter_beside(letter: Symbol, value: Expr) -> Meanings | None:
    return (Fact(letter, "=", value),) if letter.name in "adrn" else None


@rule("statement", "<constant> '(' <plain> ')'", "4 (common difference)")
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
    if (quantity, symbol) == (RATIO, Symbol("q")):
        return Fact(RATIO, "=", value), Fact(symbol, "=", value)
    same = (
        isinstance(quantity, Call)
        and quantity.name == "nth"
        and symbol == term(*quantity.arguments)
    )
    return (
        (Fact(symbol, "=", value),)
        if same or symbol == quantity or (quantity, symbol) == (FIRST, term(0))
        else None
    )


@rule(
    "statement",
    f"nth? term? explicit? formula (nth term)? {BE}? <MATH>",
    "the nth term rule is 3n + 1",
)
@rule("statement", f"nth term {BE} formula <MATH>", "the nth term is given by the formula 3n + 1")
def _formula(formula: Expr) -> Meanings | None:
    return (
        (TermFormula(formula),)
        if "n" in letters_in(formula)
        and not needs_sequence(formula)
        and formula != N
        and not calls_in(formula, "sigma")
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
    f"(first <whole>)|(<whole> consecutive) {TERM}? {BE} <MATH> and|, <MATH>",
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
    is_pair &= not isinstance(terms[0], Quotient)  # which has taken the word "ratio" for itself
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


@rule("statements", f"<statement> ({AND}? <statement>)? ({AND}? <statement>)?", "a = 3 and d = 4")
def _statements(*statements: Meanings | None) -> Meanings:
    return tuple(meaning for each in statements for meaning in each or ())


rule("clause", "<statement>", "a = 3")(lambda statement: statement)


@rule(
    "clause",
    "<named> with|where|has <statements> ,? is|is_it <constant>",
    "the 4th term of a GP with ratio 3 is 54",
)
def _around_an_inset(quantity: Expr, inset: Meanings, value: Expr) -> Meanings:
    return (*inset, Fact(quantity, "=", value))


@rule(
    "clause",
    "<named> with <named> and <named> ,? is <constant>",
    "the sum to infinity with first term a and ratio r is 150",
)
def _around_namings(quantity: Expr, one: Expr, other: Expr, value: Expr) -> Meanings | None:
    is_naming = one == FIRST and other in (RATIO, DIFFERENCE)
    return (Fact(quantity, "=", value),) if is_naming else None
