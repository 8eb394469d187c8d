"""Putting "terms" and a given in the place of a set of numbers, so that every ask works with it."""

from seqfit.algebra.expression import Expr, Symbol, power
from seqfit.parsing.problems.grammar import clauses_in
from seqfit.parsing.problems.grammar.number_sets import Givens
from seqfit.parsing.problems.scanning.tokens import Token
from seqfit.parsing.problems.scanning.vocabulary import PASSED_OVER
from seqfit.problem import TermFormula
from seqfit.problem.quantities import letters_in

_LEADS_TO_A_SET = ("sum", "add_up", "add", "how_many", "mean", "count", "find")
_POWERS = {"square": 2, "cube": 3}
_OTHER_GIVENS = ("LIST", "=", "common_difference", "common_ratio", "product")


def with_number_sets(tokens: list[Token]) -> list[Token]:
    """As "the first 18 multiples of 7" is the first 18 terms of 7n."""
    said = " ".join(token.word for token in tokens)
    others = [each for each in tokens if each.word != "arithmetic"]
    if "mean between" in said or any(map(_gives_a_sequence, others)):
        return tokens
    for clause in reversed(clauses_in(tokens, "number_set")):
        first, last = clause.places[0], clause.places[-1]
        before = [token for token in tokens[:first] if token.word not in PASSED_OVER][-2:]
        words = [token.word for token in before]
        span = tokens[first].start, tokens[last].end
        if words[-1:] == ["number"]:  # the number of multiples
            before[-1] = Token("how_many", before[-1].start, before[-1].end)
            tokens = [before[-1] if each.start == before[-1].start else each for each in tokens]
        is_counted = words[:1] == ["first"] or (before and before[-1].kind == "ORDINAL")
        if words[-1:] == ["term"] and tokens[first - 1].word in ("of", "in", "the"):
            named = (Token("LIST", *span, "", each) for each in clause.value)
            return [*tokens[:first], *named, *tokens[last + 1 :]]
        has_terms = any(token.word == "term" for token in tokens)
        if not has_terms and (is_counted or (before and before[-1].word in _LEADS_TO_A_SET)):
            lead, givens = _with_power(tokens[:first], clause.value)
            named = (Token("LIST", *span, "", each) for each in givens)
            return [*lead, Token("term", *span), *named, *tokens[last + 1 :]]
    return tokens


def _gives_a_sequence(token: Token) -> bool:
    value = token.value
    is_formula = isinstance(value, Expr) and not isinstance(value, Symbol) and letters_in(value)
    return bool(is_formula) or token.word in _OTHER_GIVENS or token.kind == "KIND"


def _with_power(lead: list[Token], givens: Givens) -> tuple[list[Token], Givens]:
    """As "the squares of the first 10 odd numbers" are the first 10 terms of (2n − 1)²."""
    powers = [token for token in lead if token.word in _POWERS]
    if len(powers) != 1 or not isinstance(given := givens[0], TermFormula):
        return lead, givens
    raised = TermFormula(power(given.formula, _POWERS[powers[0].word]))
    return [token for token in lead if token is not powers[0]], (raised,)
