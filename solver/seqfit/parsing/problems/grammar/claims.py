"""The asker's own answer: "i got 45", "is it 4n − 1?", "show that d = 3"."""

from seqfit.algebra.expression import Call, Expr, Product, Quotient, Sum, Symbol
from seqfit.parsing.problems.grammar.matching import rule
from seqfit.parsing.problems.grammar.meanings import Meanings, Spent
from seqfit.parsing.problems.grammar.words import AND, BE
from seqfit.problem import Claim, Fact, Given, Listed, Recurrence, TermFormula, Value
from seqfit.problem.quantities import calls_in, letters_in, needs_sequence


@rule("claimed", "<statements>", "a_n = 4n − 1")
def _statements(statements: Meanings) -> Meanings | None:
    givens = tuple(
        each
        for each in statements
        if isinstance(each, Given) and getattr(each, "relation", "=") == "="
    )
    return (Claim("", givens=givens),) if len(givens) == len(statements) else None


@rule("claimed", "<guess>", "45")
@rule("clause", f"i_got|answer|(is_it it) its|it|answer? does? {BE}? <guess>", "i got 45")
@rule("clause", f"says (its|it|answer does? {BE}?)? <guess>", "the book says 45")
@rule("clause", f"does it {BE} <guess>", "would it be 45")
@rule("clause", "is|is_it <guess> right", "is 45 right")
@rule("clause", f"i_got|(my answer) {BE}? <claimed>", "i got d = 4")
def _same(claim: Meanings) -> Meanings:
    return claim


@rule("guess", "<MATH>|<shifted>", "4n − 1")
def _value(value: Expr) -> Meanings | None:
    if needs_sequence(value) or isinstance(value, Symbol):
        return None
    if "n" in letters_in(value):
        return (Claim("", givens=(TermFormula(value),)),)
    return (Claim("", (value,)),)


@rule("guess", f"<constant> {AND}|or <constant>", "3 and 4")
def _values(*values: Expr) -> Meanings:
    return (Claim("", values),)


@rule("clause", "<constant> = <constant>", "4 + 5 × 50 = 254")
def _arithmetic(working: Expr, value: Expr) -> Meanings | None:
    is_working = isinstance(working, Sum | Product | Quotient) and not calls_in(working, "sigma")
    return _values(value) if is_working else None


@rule("claimed", "<ORDINAL> term?", "the 25th term")
def _place(place: Expr) -> Meanings | None:
    return None if letters_in(place) else _values(place)


@rule("claimed", "<steps> (each time)?", "multiply by 2 and add 1")
def _steps(formula: Expr) -> Meanings:
    return (Claim("", givens=(Recurrence(0, formula),)),)


@rule("claimed", "<LIST>", "15, 19, 23")
def _list(listed: Listed) -> Meanings:
    return Claim("", givens=(listed,)), Spent(listed)


@rule("clause", f"show|whether <named>|<MATH> {BE} (<MATH> =)? <MATH>", "show that d = 3")
def _show_that(quantity: Expr, _: Expr | None, value: Expr) -> Meanings | None:
    is_simple = isinstance(quantity, Call | Symbol) and not needs_sequence(value)
    if not is_simple or letters_in(value) - {"n"}:
        return None
    return Value(quantity), Claim("", givens=(Fact(quantity, "=", value),))


@rule(
    "clause", f"show|whether|is_it <MATH> {BE}? right? <named>", "check if 3n + 2 is the nth term"
)
def _is_the(value: Expr, quantity: Expr) -> Meanings | None:
    return _show_that(quantity, None, value)


@rule("clause", f"is_it <named> {BE}? <MATH>", "is the 10th term 39")
def _is_it(quantity: Expr, value: Expr) -> Meanings | None:
    return _show_that(quantity, None, value)
