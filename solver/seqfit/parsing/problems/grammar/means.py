"""Asks for the means between two numbers."""

from seqfit.algebra.expression import ZERO, Call, Expr, Number, add
from seqfit.limits import MAX_NEXT
from seqfit.parsing.problems.grammar.matching import rule
from seqfit.parsing.problems.grammar.meanings import Meanings, Premise
from seqfit.parsing.problems.grammar.words import BE, TERM
from seqfit.problem import (
    Fact,
    Kind,
    Listed,
    MissingTerms,
    Relation,
    Value,
)
from seqfit.problem.quantities import (
    nth,
)


@rule(
    "clause",
    f"find|insert|position? <whole> <KIND>? mean|{TERM} ({BE} insert)? between <MATH> and <MATH>",
    "insert 3 means between 8 and 44",
)
def _means(count: int, kind: Kind | None, first: Expr, last: Expr) -> Meanings | None:
    if not 0 < count <= MAX_NEXT:
        return None
    premise = [Premise(kind)] if kind else []
    return (Listed((first, *[None] * count, last)), MissingTerms(), *premise)


@rule(
    "clause", "<whole> <KIND> mean <constant> and <constant>", "the 2 arithmetic means of 1 and 7"
)
def _means_of(count: int, kind: Kind, first: Expr, last: Expr) -> Meanings | None:
    return _means(count, kind, first, last)


@rule(
    "clause",
    f"find|insert? <whole> <sign> <KIND>? mean|{TERM} between <MATH> and <MATH>",
    "insert 3 positive means between 2 and 32",
)
def _signed_means(
    count: int, sign: Relation, kind: Kind | None, first: Expr, last: Expr
) -> Meanings | None:
    meanings = _means(count, kind, first, last)
    return meanings and (*meanings, *(Fact(nth(at + 2), sign, ZERO) for at in range(count)))


@rule(
    "clause",
    "<KIND> mean between <MATH> = <constant> and <MATH> = <constant>",
    "the arithmetic means between a_1 = 2 and a_5 = 14",
)
def _means_between_terms(
    kind: Kind, one: Expr, first: Expr, other: Expr, last: Expr
) -> Meanings | None:
    match one, other:
        case Call("a", (Number(low),)), Call("a", (Number(high),)) if low == 1:
            return _means(int(high) - 2, kind, first, last)
    return None


_INSERTED = f"mean|number|term has? {BE}? insert?"


@rule(
    "clause",
    f"<letter> <KIND>? {_INSERTED} between <constant> and <constant>",
    "n means are inserted between 4 and 64",
)
def _some_means(count: Expr, kind: Kind | None, first: Expr, last: Expr) -> Meanings:
    ends = Fact(nth(1), "=", first), Fact(nth(add(count, 2)), "=", last)
    return (*ends, Premise(kind)) if kind else ends


@rule("clause", "<ORDINAL> <KIND>? mean", "the second arithmetic mean")
def _one_mean(place: Expr, _: Kind | None) -> Meanings:
    return (Value(nth(add(place, 1))),)


@rule("clause", "<KIND> mean", "find the geometric means")
def _means_in_a_list(kind: Kind) -> Meanings:
    return MissingTerms(), Premise(kind)
