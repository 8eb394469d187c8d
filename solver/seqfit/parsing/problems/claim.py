"""A student's answer typed on its own, to be checked against a question."""

from dataclasses import replace

from seqfit.algebra.expression import N, Symbol, mul
from seqfit.parsing.formula.parser import parse_formula
from seqfit.parsing.problems.grammar import clauses_in
from seqfit.parsing.problems.scanning.cleaning import cleaned
from seqfit.parsing.problems.scanning.lists import with_lists
from seqfit.parsing.problems.scanning.rewording import with_signed_numbers
from seqfit.parsing.problems.scanning.tokens import MOST_TOKENS, Token, scan
from seqfit.parsing.problems.scanning.vocabulary import MATHEMATICAL
from seqfit.parsing.problems.settling.equations import settled_claim, substituted
from seqfit.problem import Claim, TermFormula
from seqfit.problem.quantities import letters_in, needs_sequence

_VERDICTS = {"yes": True, "converge": True, "not": False, "neither": False, "diverge": False}


def read_claim(text: str) -> Claim:
    """Values, a formula, a recurrence or a yes or no. Brackets are read exactly as typed.

    >>> [len(read_claim(text).values) for text in ("820", "r = ±2", "15, 19, 23", "3+(n-1)4")]
    [1, 2, 3, 0]
    """
    plain = cleaned(text)
    tokens = with_lists(with_signed_numbers(scan(plain, as_typed=True).tokens), plain, [])
    either_sign = any(token.word == "±" for token in tokens)
    tokens = [token for token in tokens[: MOST_TOKENS + 1] if token.word != "±"]
    clauses = clauses_in(tokens, "claimed")
    used = {place for clause in clauses for place in clause.places}
    rest = [token for place, token in enumerate(tokens) if place not in used]
    yes = next((_VERDICTS[token.word] for token in rest if token.word in _VERDICTS), None)
    claims = [each for clause in clauses for each in clause.value if isinstance(each, Claim)]
    claims += [Claim("", givens=(TermFormula(N),)) for token in rest if token.value == N]
    if len(tokens) > MOST_TOKENS or any(map(_matters, rest)) or not (claims or yes is not None):
        # The formula parser knows more functions, and says what is wrong with a formula.
        return _in_n(Claim(text.strip(), (parse_formula(text).tree,)))
    values = tuple(value for each in claims for value in each.values)
    givens = tuple(given for each in claims for given in each.givens)
    claim = _in_n(settled_claim(Claim(text.strip(), values, givens, yes)))
    if either_sign:
        return replace(
            claim, values=tuple(mul(sign, each) for each in claim.values for sign in (1, -1))
        )
    return claim


def _matters(token: Token) -> bool:
    is_sign = not token.word[:1].isalpha() and token.word in "()"
    return token.word not in (*_VERDICTS, "n", "i") and (
        token.kind in ("MATH", "ORDINAL") or token.word in MATHEMATICAL or is_sign
    )


def _in_n(claim: Claim) -> Claim:
    """`3x + 1` and `y = 3x + 1` are formulas in the position."""
    match claim.values:
        case (formula,) if len(letters := letters_in(formula)) == 1 and not needs_sequence(formula):
            in_n = substituted(formula, {Symbol(letters.pop()): N})
            return replace(claim, values=(), givens=(TermFormula(in_n),))
    return claim
