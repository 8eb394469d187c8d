"""Asks about a bound: the first term past it, how many are, or how many terms reach a sum."""

from dataclasses import replace
from typing import Literal

from seqfit.algebra.expression import ZERO, Expr, N, as_expr, call
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import Meanings
from seqfit.parsing.problems.grammar.words import BE, TERM, THAT, WHICH_TERM
from seqfit.problem import Fact, FirstToHold, PastBound, Relation, TermsForSum
from seqfit.problem.quantities import term

Test = tuple[Relation, Expr]
End = Literal["first", "last", "nearest"]


@rule("test", "<comparison> <sought>", "greater than 300")
def _test(relation: Relation, bound: Expr) -> Test:
    return relation, bound


@rule("test", "<sign>", "negative")
def _sign(relation: Relation) -> Test:
    return relation, ZERO


means("end", "first", "first", "first")
means("end", "last", "last", "last")
means("end", "smallest|largest", "largest", "nearest")
_THAT_IS = f"({THAT}|with {BE}|does|has|go|goes? {BE}?)?"


@rule("past", f"<end> {TERM}|one {_THAT_IS} <test>", "the first term greater than 300")
@rule("past", f"<end> to? {BE}? <test>", "the first to exceed 300")
def _past(which: End, test: Test) -> PastBound:
    return PastBound(*test, which)


@rule("past", f"<end> <sign> {TERM}|one", "the first negative term")
def _first_of_sign(which: End, relation: Relation) -> PastBound:
    return PastBound(relation, ZERO, which)


@rule("clause", "<past>", "the first term over 300")
def _term_past(ask: PastBound) -> Meanings:
    return (ask,)


@rule(
    "clause", f"first term <inset> {THAT} {BE}|does? <test>", "first term of u_n = 3n to exceed 50"
)
def _term_past_with_inset(inset: Meanings, test: Test) -> Meanings:
    return (*inset, PastBound(*test))


@rule("clause", f"{WHICH_TERM} <inset>? {BE} <past>", "which term is the first over 5000")
def _position_past(inset: Meanings | None, ask: PastBound) -> Meanings:
    return (*(inset or ()), replace(ask, wants="position"))


@rule("clause", "<past> position", "the first negative term's position")
@rule("clause", "position_of <past>", "the position of the first negative term")
def _position_of_past(ask: PastBound) -> Meanings:
    return _position_past(None, ask)


@rule("clause", "position and value <past>", "the position and value of the first negative term")
def _position_and_term(ask: PastBound) -> Meanings:
    return replace(ask, wants="position"), ask


@rule(
    "clause",
    f"({WHICH_TERM})|(if does)|does does? it|term? first|occur? (start to)?"
    f" {BE}|go|goes|find|has? <test> {TERM}?",
    "at which term does it exceed 100",
)
def _when_past(test: Test) -> Meanings:
    return (PastBound(*test, wants="position"),)


@rule("clause", f"how_many {TERM} <inset> {BE} <test>", "how many terms of u_n = 3n are below 50")
def _how_many_with_inset(inset: Meanings, test: Test) -> Meanings:
    return (*inset, *_how_many_past(test))


@rule("clause", f"sum <test> {TERM}", "the sum of the positive terms")
@rule("clause", f"sum {TERM} {THAT}? {BE}? <test>", "the sum of the terms that are below 100")
def _sum_past(test: Test) -> Meanings:
    return (PastBound(*test, "last", "sum"),)


@rule("clause", f"(how_many {TERM})|count {THAT}? {BE}? <test>", "how many terms are less than 100")
@rule("clause", f"how_many <test> {TERM}", "how many positive terms")
def _how_many_past(test: Test) -> Meanings:
    return (PastBound(*test, "last", "count"),)


@rule(
    "clause",
    f"how_many {TERM} does? {BE}? add|add_up|plus|taken|sum to? find|make|reach? <constant>",
    "how many terms must be added to get 400",
)
@rule(
    "clause",
    f"how_many {TERM} does|is? i|u|you|we|it? find|needed|required|take to find to? <constant>",
    "how many terms do you need to get 590",
)
@rule("clause", f"how_many {TERM} does? make|gives|yield|find <constant>", "how many terms make 85")
@rule("clause", f"sum how_many {TERM} does? {BE} <constant>", "the sum of how many terms is 510")
def _terms_for_sum(total: Expr) -> Meanings:
    return (TermsForSum("=", total),)


@rule(
    "clause",
    f"how_many {TERM} does? {BE}? add? to|previous? find|make|gives|has?"
    f" sum {BE}? <comparison>? <constant>",
    "how many terms before the series has a sum over 75",
)
def _terms_until_sum(relation: Relation | None, total: Expr) -> Meanings:
    return (TermsForSum(relation or "=", total),)


@rule("span", "occur? between <constant> and <constant> (,? exclusive)?", "between 100 and 200")
def _span(low: Expr, high: Expr) -> PastBound:
    return PastBound(">", low, up_to=high)


@rule(
    "span", "occur? between <constant> and <constant> ,? inclusive", "between 100 and 200 inclusive"
)
def _closed_span(low: Expr, high: Expr) -> PastBound:
    return PastBound(">=", low, up_to=high)


@rule("span", "with|has? <digits>", "three-digit")
def _digit_span(bounds: tuple[int, int]) -> PastBound:
    return _closed_span(*map(as_expr, bounds))


_IN_A_SPAN = f"({TERM} {THAT}? {BE}? <span>)|(<span> term (is|is_it there)?)"
rule("clause", f"how_many {_IN_A_SPAN}", "how many terms are between 100 and 200")(
    lambda ask: (replace(ask, wants="count"),)
)
rule("clause", f"sum {_IN_A_SPAN}", "the sum of the terms between 100 and 200")(
    lambda ask: (replace(ask, wants="sum"),)
)
rule("past", f"<end> {_IN_A_SPAN}", "the first three-digit term")(
    lambda which, ask: None if which == "nearest" else replace(ask, which=which)
)


@rule("past", f"{TERM} {THAT}? {BE}? nearest|closest to <constant>", "the term closest to 100")
def _closest(value: Expr) -> PastBound:
    return PastBound("=", value, "nearest")


@rule("clause", f"{WHICH_TERM} {BE} nearest|closest to <constant>", "which term is closest to 100")
def _which_is_closest(value: Expr) -> Meanings:
    return _position_of_past(_closest(value))


@rule("past", f"<size> {_IN_A_SPAN}", "the least three-digit term")
def _size_in_a_span(size: str, ask: PastBound) -> PastBound:
    if size == "smallest":
        return replace(ask, which="nearest")
    return PastBound(ask.top_relation, ask.up_to or ask.bound, "nearest")


@rule(
    "clause",
    f"{WHICH_TERM} <inset>? does? it? first|(start to) {BE}|has integer value?",
    "at which term does it first have an integer value",
)
def _first_integer(inset: Meanings | None) -> Meanings:
    return (*(inset or ()), FirstToHold("n", Fact(term(N), "=", call("floor", term(N)))))
