"""Formulas with cases: "a_n = 2n if n is odd, n² if n is even"."""

from seqfit.algebra.expression import ONE, ZERO, Expr, N, call
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import Meanings
from seqfit.parsing.problems.grammar.words import BE, whole_number
from seqfit.problem import Fact, Piece, Relation, TermCases
from seqfit.problem.quantities import needs_sequence, term

_ANY = Fact(ZERO, "=", ZERO)

means(
    "condition",
    f"(n {BE}? odd number|integer?)|(odd n)",
    "n is odd",
    Fact(call("Mod", N, 2), "=", ONE),
)
means(
    "condition",
    f"(n {BE}? even number|integer?)|(even n)",
    "n is even",
    Fact(call("Mod", N, 2), "=", ZERO),
)


@rule("condition", "n <relation> <constant>", "n ≤ 5")
def _bounded(relation: Relation, bound: Expr) -> Fact:
    return Fact(N, relation, bound)


@rule("condition", f"n {BE} (divisible by)|multiple <whole>", "n is divisible by 4")
def _divisible(step: int, relation: Relation = "=") -> Fact | None:
    return Fact(call("Mod", N, step), relation, ZERO) if step else None


@rule("condition", f"n {BE} not (divisible by)|multiple <whole>", "n is not a multiple of 4")
def _not_divisible(step: int) -> Fact | None:
    return _divisible(step, "!=")


rule("case", "<MATH> ,? and|'|'? if|for|where <condition>", "2n if n is odd")(Piece)
rule("case", "<MATH> ,? and|'|' <condition>", "2n & n < 5")(Piece)
rule("case", "<MATH> ,? and|'|'? if_not", "n² otherwise")(lambda formula: Piece(formula, _ANY))
_ANOTHER = ",|STOP? and? (<MATH> =)? <case>"


@rule("clause", f"<MATH> = <case> {_ANOTHER} ({_ANOTHER})?", "a_n = 2n if n < 5, n² if n ≥ 5")
def _by_cases(name: Expr, first: Piece, *rest: Expr | Piece | None) -> Meanings | None:
    """A case for a single n is a term, so a recurrence may be written in this way too."""
    pieces = [each for each in (first, *rest) if isinstance(each, Piece)]
    if name != term(N) or any(each != name for each in rest if isinstance(each, Expr)):
        return None
    if not any(needs_sequence(each.formula) for each in pieces):
        return (TermCases(tuple(pieces)),)
    *seeds, general = pieces
    places = [
        whole_number(each.when.right)
        for each in seeds
        if each.when.left == N and each.when.relation == "="
    ]
    if len(places) < len(seeds) or None in places or general.when.left not in (N, ZERO):
        return None
    facts = (Fact(term(each.when.right), "=", each.formula) for each in seeds)
    return (*facts, Fact(name, "=", general.formula), *[general.when] * (general.when != _ANY))
