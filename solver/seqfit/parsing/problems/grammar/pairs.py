"""Statements that bring in a second sequence, each turned into facts about one."""

from seqfit.algebra.expression import ZERO, Expr, N, Symbol, add, div, mul, power, sub
from seqfit.parsing.problems.grammar.matching import rule
from seqfit.parsing.problems.grammar.meanings import Meanings, Note, Spent, TermsOfKind
from seqfit.parsing.problems.grammar.quantities import Exprs
from seqfit.parsing.problems.grammar.words import AND, BE, TERM
from seqfit.parsing.problems.scanning.series import worked_out
from seqfit.problem import Fact, Kind, Listed
from seqfit.problem.quantities import needs_sequence, term

_SUBTRACTED = "Took the second list from the first: their terms are equal where that gives 0."
_OF_TWO = "between? <whole> positive? number"
_X, _Y = Symbol("x"), Symbol("y")


@rule(
    "clause",
    f"{BE}|does? nth term <whole>? <LIST> and <LIST> does? {BE}|constant constant?",
    "the nth terms of 50, 52, 54 and 2, 8, 14 are equal",
)
@rule(
    "clause",
    f"<whole>? <LIST> and <LIST> has {BE}|constant nth term (one value n)?",
    "50, 52, 54 and 2, 8, 14 have equal nth terms",
)
def _equal_terms(count: int | None, one: Listed, other: Listed) -> Meanings | None:
    pairs = list(zip(one.terms, other.terms, strict=False))
    gaps = [worked_out(sub(left, right)) for left, right in pairs if left and right]
    if count not in (None, 2) or len(gaps) < len(pairs) or one.ending or other.ending:
        return None
    difference = Listed(tuple(gaps), endless=True)
    return difference, Fact(term(N), "=", ZERO), Spent(one), Spent(other), Note(_SUBTRACTED)


@rule(
    "clause",
    f"{BE}|does? nth term <LIST> does? {BE} (constant as)? (nth term)? <LIST>",
    "the nth term of 50, 52, 54 equals the nth term of 2, 8, 14",
)
def _equal_to(one: Listed, other: Listed) -> Meanings | None:
    return _equal_terms(None, one, other)


@rule(
    "statement",
    f"<several> {BE}|forms|make (first? <whole>? consecutive? {TERM})? <KIND>",
    "the 1st, 2nd and 5th terms form a geometric sequence",
)
def _form_another(terms: Exprs, count: int | None, kind: Kind) -> Meanings | None:
    is_three = len(terms) == 3 and count in (None, 3) and all(map(needs_sequence, terms))
    return (TermsOfKind(terms, kind),) if is_three and kind in ("arithmetic", "geometric") else None


@rule(
    "clause",
    f"arithmetic mean? and geometric mean {_OF_TWO} {BE} <constant> {AND} <constant>",
    "the arithmetic and geometric means of two numbers are 10 and 8",
)
@rule(
    "clause",
    f"arithmetic mean {_OF_TWO} {BE} <constant> {AND}|STOP|while geometric mean {BE} <constant>",
    "the arithmetic mean of two numbers is 10 and their geometric mean is 8",
)
def _both_means(count: int, middle: Expr, root: Expr) -> Meanings | None:
    facts = Fact(div(add(_X, _Y), 2), "=", middle), Fact(mul(_X, _Y), "=", power(root, 2))
    return (*facts, Fact(_X, "<=", _Y)) if count == 2 else None
