"""Asks about where a value stands: which term it is, whether it is one, the first past a bound."""

from dataclasses import replace
from typing import Literal

from seqfit.algebra.expression import ZERO, Call, Expr, N, Symbol, add, as_expr, sub
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import Extreme, ItsPosition, Meanings
from seqfit.parsing.problems.grammar.words import BE, TERM, THAT
from seqfit.problem import Extremum, Fact, IsTerm, PastBound, Position, Relation, TermsForSum, Value
from seqfit.problem.quantities import COUNT, TOTAL, letters_in, needs_sequence, nth, sum_first, term

Test = tuple[Relation, Expr]
End = Literal["first", "last", "nearest"]
_MOST_DIGITS = 50
_P = Symbol("p")
_TAKEN = f"({THAT}? does? {BE}? add|add_up|taken)?"
_WHICH = f"at|for? which|what number? {TERM}|position"


@rule("sought", "number|value|term? <quantity>", "117 more than the 40th term")
def _sought(value: Expr) -> Expr | None:
    """Nobody asks which term the 5th term is."""
    is_named = isinstance(value, Call | Symbol) and needs_sequence(value)
    return None if is_named or "n" in letters_in(value) else value


@rule("inset", "with|where|has|is|formula? <statements> ,?", "with nth term 3n + 1")
def _inset(statements: Meanings) -> Meanings | None:
    return None if any(getattr(each, "left", None) == COUNT for each in statements) else statements


@rule(
    "clause",
    f"{_WHICH} <inset>? does? {BE}|has|reach|find|gives|does {BE}? <sought> occur?",
    "which term is 78",
)
@rule(
    "clause",
    f"find {TERM}|position <inset>? that|which|where {BE}|has <sought>",
    "find the term that is 78",
)
def _position(inset: Meanings | None, value: Expr) -> Meanings:
    return (*(inset or ()), Position(value))


@rule("clause", f"position_of ({TERM} {THAT}|with? {BE}|has?)? <sought>", "the position of 78")
@rule("clause", f"<sought> {BE} which|what {TERM}|position", "78 is which term")
@rule("clause", "where does|is|is_it <sought> occur|come?", "where does 78 appear")
@rule(
    "clause",
    f"how_many {TERM} to|previous it|you? reach <sought>",
    "how many terms until it reaches 101",
)
@rule("clause", "if does i|you|we|it? find|reach <constant>", "when does it reach 78")
@rule("clause", "which term <constant>", "which term 78")
def _position_of(value: Expr) -> Meanings:
    return (Position(value),)


means("clause", f"which|what term|position ({BE} it)?", "which term is it", (ItsPosition(),))
means("clause", "if_so ,? which|where one?", "if so, which?", (ItsPosition(),))
means("clause", f"position_of (this|that {TERM})|it", "the position of this term", (ItsPosition(),))
means("clause", "find position", "i need the term number", (ItsPosition(),))
means("clause", "its|what|which position|position_of", "give its position", (ItsPosition(),))
_AMONG = f"does? not? {BE}? not? (one? {TERM}|occur|in) (as? term)?"


@rule("clause", f"is|is_it|whether|does|show|why <sought> occur? {_AMONG}", "is 99 a term")
@rule(
    "clause",
    f"says|whether? <sought> to|does? not? {BE} not? term|(in sequence|it)",
    "Sam says 99 is a term",
)
@rule("clause", f"is_it it possible <sought> to {_AMONG}", "is it possible for 99 to be a term")
@rule("clause", f"one term {BE} <sought>", "one term is 99")
@rule("clause", "<sought> a term", "99 a term?")
@rule("clause", "is|is_it each term <sought>", "is any term 0")
@rule(
    "clause", "does|whether it? (occur? has)|(occur reach) <sought>", "does the sequence contain 99"
)
@rule("clause", f"is_it|does|whether {TERM} {BE}|(that {BE}) <sought>", "is any term equal to 99")
def _is_term(value: Expr) -> Meanings | None:
    return None if letters_in(value) or needs_sequence(value) else (IsTerm(value),)


@rule("clause", f"is|is_it|whether <constant> and|or <constant> {_AMONG}", "are 50 and 99 terms")
def _are_terms(one: Expr, other: Expr) -> Meanings:
    return IsTerm(one), IsTerm(other)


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


@rule("clause", f"{_WHICH} <inset>? {BE} <past>", "which term is the first over 5000")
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
    f"({_WHICH})|(if does)|does does? it|term? first|occur? (start to)?"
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


means("extreme", "smallest|first", "the least", "first")
means("extreme", "largest", "the greatest", "last")


@rule("clause", "<extreme> positive? integer|number? <letter>", "the least value of n")
def _extreme(which: Literal["first", "last"], letter: Expr) -> Meanings:
    return (Extreme(letter, which),)


@rule("clause", f"<extreme> count {_TAKEN}", "the least number of terms")
def _extreme_count(which: Literal["first", "last"]) -> Meanings:
    return (Extreme(COUNT, which),)


means(
    "clause",
    f"(how_many {TERM})|count {THAT}? does? {BE} add|add_up",
    "how many terms must be added",
    (Value(COUNT),),
)


@rule("span", "occur? between <constant> and <constant>", "between 100 and 200")
def _span(low: Expr, high: Expr) -> PastBound:
    return PastBound(">", low, below=high)


@rule("span", "with|has? <whole> -? digit", "three-digit")
def _digit_span(digits: int) -> PastBound | None:
    is_few = 0 < digits <= _MOST_DIGITS
    return (
        PastBound(">=", as_expr(10 ** (digits - 1)), below=as_expr(10**digits)) if is_few else None
    )


_IN_A_SPAN = f"({TERM} {THAT}? {BE}? <span>)|(<span> term (is there)?)"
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


@rule("clause", f"{_WHICH} {BE} nearest|closest to <constant>", "which term is closest to 100")
def _which_is_closest(value: Expr) -> Meanings:
    return _position_of_past(_closest(value))


means("side", "after", "after", 1)
means("side", "previous", "before", -1)


@rule(
    "clause",
    f"which|what|find is? {TERM} that? come|comes? <side> <constant>",
    "what term comes after 302",
)
def _neighbour(side: int, value: Expr) -> Meanings:
    return Fact(nth(_P), "=", value), Value(nth(add(_P, side)))


means(
    "clause",
    f"what|find is? (previous {TERM})|({TERM}? come|comes? previous LIST)",
    "what comes before 5, 8, 11",
    (Value(nth(0)),),
)
means("size", "largest", "the greatest", "largest")
means("size", "smallest", "the least", "smallest")


@rule("varying", "<named>|<MATH>", "S_n")
def _is_of_sums(quantity: Expr) -> bool | None:
    return {TOTAL: True, sum_first(N): True, term(N): False, nth(N): False}.get(quantity)


means("varying", "term", "term", False)
rule("extremum", "<size> <varying>", "the greatest value of S_n")(Extremum)
rule("clause", "<extremum>", "the largest term")(lambda ask: (ask,))


@rule("clause", f"{_WHICH} {BE}|has|gives <size> term|value?", "which term is the largest")
def _position_of_size(which: Literal["largest", "smallest"]) -> Meanings:
    return (Extremum(which, wants="position"),)


@rule(
    "clause",
    f"position_of|(how_many {TERM} does? {BE}? taken? to? find|gives|for) <extremum>",
    "the position of the smallest term",
)
def _position_of_extremum(ask: Extremum) -> Meanings:
    return (replace(ask, wants="position"),)


@rule(
    "clause",
    f"n|(how_many {TERM}) where|{BE} <varying> {BE}? <size>",
    "n for which S_n is a maximum",
)
def _position_where(of_sums: bool, which: Literal["largest", "smallest"]) -> Meanings:
    return (Extremum(which, of_sums, "position"),)


@rule(
    "clause",
    f"between? which|find <whole>? consecutive {TERM} that|which? does? {BE}|has"
    f" first? difference {BE}? <constant>",
    "which two consecutive terms have a difference of 41",
)
def _between_which(count: int | None, gap: Expr) -> Meanings | None:
    step = Fact(sub(nth(add(_P, 1)), nth(_P)), "=", gap)
    return (step, Value(_P), Value(add(_P, 1))) if count in (None, 2) else None


@rule("clause", "is_it <general> = <sought> term|in", "is a_n = 99 a term")
def _is_general_term(_: Expr, value: Expr) -> Meanings | None:
    return _is_term(value)
