"""Asks about where a value stands: which term it is, whether it is one, and what is beside it."""

from seqfit.algebra.expression import Call, Expr, Symbol, add, sub
from seqfit.limits import MAX_NEXT
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import ItsPosition, Meanings, Note
from seqfit.parsing.problems.grammar.words import BE, TERM, THAT, WHICH_TERM
from seqfit.problem import Fact, Given, IsTerm, Listed, Position, Value
from seqfit.problem.quantities import COUNT, letters_in, needs_sequence, nth

_P = Symbol("p")  # a position that the question leaves unnamed
_CALLED_P = "The two terms stand at positions `p` and `p + 1`."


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
    f"{WHICH_TERM} <inset>? does? {BE}|has|reach|find|gives|does {BE}? <sought> occur?",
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


@rule("clause", "is_it <general> = <sought> term|in", "is a_n = 99 a term")
def _is_general_term(_: Expr, value: Expr) -> Meanings | None:
    return _is_term(value)


means("side", "after", "after", 1)
means("side", "previous", "before", -1)


@rule(
    "clause",
    f"which|what|find is? {TERM} that? come|comes? <side> <constant>",
    "what term comes after 302",
)
def _neighbour(side: int, value: Expr) -> Meanings:
    return Fact(nth(_P), "=", value), Value(nth(add(_P, side)))


@rule("clause", f"next? <whole> consecutive? {TERM} after <constant>", "the three terms after 302")
def _following(count: int, value: Expr) -> Meanings | None:
    wanted = (Value(nth(add(_P, step + 1))) for step in range(count))
    return (Fact(nth(_P), "=", value), *wanted) if 0 < count <= MAX_NEXT else None


means(
    "clause",
    f"what|find is? (previous {TERM})|({TERM}? come|comes? previous LIST)",
    "what comes before 5, 8, 11",
    (Value(nth(0)),),
)


@rule(
    "clause",
    f"between? which|find <whole>? consecutive {TERM} that|which? does? {BE}|has"
    f" first? difference {BE}? <constant>",
    "which two consecutive terms have a difference of 41",
)
def _between_which(count: int | None, gap: Expr) -> Meanings | None:
    step = Fact(sub(nth(add(_P, 1)), nth(_P)), "=", gap)
    return (step, Value(_P), Value(add(_P, 1)), Note(_CALLED_P)) if count in (None, 2) else None


@rule("clause", f"<LIST> is which|what {TERM}", "in 3, 7, 11, …, 99 is which term")
def _position_of_the_last(listed: Given) -> Meanings | None:
    return (Position(listed.ending[-1]),) if isinstance(listed, Listed) and listed.ending else None
