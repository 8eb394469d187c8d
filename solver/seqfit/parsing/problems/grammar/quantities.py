"""Quantities in words. A `<named>` one has a noun; an `<operand>` may be a bare number or "5th"."""

from fractions import Fraction

from seqfit.algebra.expression import Call, Expr, N, Number, Symbol, add, call, div, mul, power, sub
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import PRODUCT
from seqfit.parsing.problems.grammar.words import AND, BE, SUM, TERM, whole_number
from seqfit.problem.quantities import (
    COUNT,
    DIFFERENCE,
    FIRST,
    LAST,
    RATIO,
    SECOND_DIFFERENCE,
    TOTAL,
    from_end,
    needs_sequence,
    nth,
    term,
)

Exprs = tuple[Expr, ...]
USUAL_LETTERS = {"a": FIRST, "d": DIFFERENCE, "r": RATIO, "l": LAST, "s": TOTAL}
_MOST_FACTORS = 50

rule("plain", f"<ORDINAL> {TERM}|position", "the 5th term")(nth)
rule("plain", "term|figure|pattern|position number? <whole>", "term 5")(term)
rule("plain", f"{TERM} at? position <whole>", "the number in position 5")(term)
rule("plain", f"{TERM} at <ORDINAL> position", "the term at the 5th place")(nth)
rule(
    "plain",
    f"<ORDINAL> {TERM}? natural? end? from end|last|right|bottom {TERM}?",
    "9th from the end",
)(from_end)
rule("plain", f"<ORDINAL> to? last {TERM}", "the second last term")(from_end)
means("plain", f"last {TERM}|position", "the last term", LAST)
means(
    "plain",
    f"penultimate|(next to last)|(last but one) {TERM}",
    "the penultimate term",
    from_end(2),
)
means("plain", f"(<whole> middle)|middle {TERM}", "the middle term", nth(div(add(COUNT, 1), 2)))
means("plain", "explicit term", "the general term", nth(N))
means(
    "plain",
    "common|constant? second common? difference|common_difference",
    "second difference",
    SECOND_DIFFERENCE,
)
means("plain", "common_difference|difference", "the common difference", DIFFERENCE)
means("plain", "common_ratio|ratio", "the common ratio", RATIO)
_NEIGHBOURS = f"between? <whole>? consecutive|next? {TERM}"
means(
    "plain", f"common_difference|difference {_NEIGHBOURS}", "difference between terms", DIFFERENCE
)
means("plain", f"common_ratio|ratio {_NEIGHBOURS}", "the ratio of consecutive terms", RATIO)
means("plain", "count", "the number of terms", COUNT)
means("plain", f"product {TERM}?", "their product", PRODUCT)


@rule(
    "plain", f"product first? <whole> consecutive? {TERM}", "the product of the first three terms"
)
def _product_of_first(count: int) -> Expr | None:
    return mul(*map(nth, range(1, count + 1))) if 0 < count <= _MOST_FACTORS else None


@rule("named", "<plain>", "the common ratio")
@rule("operand", "<named>", "the 5th term")
@rule("operand", "<MATH>", "u_5")
@rule("operand", "<previous>", "the term before")
@rule("operand", "<combined>", "the sum of the 2nd and 5th terms")
@rule("multiple", "<operand>", "12")
@rule("multiple", "<scaled>", "twice the 5th term")
@rule("quantity", "<multiple>", "12")
@rule("quantity", "<shifted>", "3 more than the 5th term")
def _same(quantity: Expr) -> Expr:
    return quantity


rule("operand", "<ORDINAL>", "the 5th")(nth)


@rule("named", "<plain> ,|or? <MATH>", "the common difference, d")
def with_its_symbol(quantity: Expr, symbol: Expr) -> Expr | None:
    if (
        isinstance(quantity, Call)
        and quantity.name == "nth"
        and symbol == term(*quantity.arguments)
    ):
        return symbol
    if (quantity, symbol) == (COUNT, N):
        return N
    usual = (USUAL_LETTERS | {"q": RATIO}).get(symbol.name) if isinstance(symbol, Symbol) else None
    return quantity if quantity in (symbol, usual) else None


@rule("places", f"<ORDINAL> ({AND} <places>)?", "4th, 5th and 6th")
def _places(place: Expr, others: Exprs | None) -> Exprs:
    return (nth(place), *(others or ()))


@rule("several", f"<places> {TERM}", "the 3rd and 15th terms")
def _terms_at(terms: Exprs) -> Exprs | None:
    return terms if terms[1:] else None


@rule("several", f"<places> and last {TERM}", "the first and last terms")
def _and_last(terms: Exprs) -> Exprs:
    return (*terms, LAST)


@rule("several", "term <whole> and <whole>", "terms 5 and 9")
def _numbered(one: int, other: int) -> Exprs:
    return term(one), term(other)


@rule("several", f"<multiple> {AND} <multiple>", "the first term and d")
def _two(one: Expr, other: Expr) -> Exprs:
    return one, other


@rule("several", "<multiple> ,|and <several>", "u_1, u_2 and u_3")
def _more(one: Expr, others: Exprs) -> Exprs | None:
    return (one, *others) if len(others) < 6 else None


@rule("combined", f"{SUM} <several>", "the sum of the 3rd and 15th terms")
def _sum(parts: Exprs) -> Expr | None:
    return add(*parts) if _alike(parts) else None


@rule("combined", "product <several>", "the product of the 2nd and 4th terms")
def _product(parts: Exprs) -> Expr | None:
    return mul(*parts) if _alike(parts) else None


def _alike(parts: Exprs) -> bool:
    """Terms add to terms: "the sum of the first 5 terms and the common ratio" is two things."""
    is_term = [isinstance(part, Call) and part.name in ("a", "nth", "from_end") for part in parts]
    return all(is_term) or all(isinstance(part, Symbol) and len(part.name) == 1 for part in parts)


@rule("combined", "positive? difference between? <several>", "difference between the 4th and 9th")
def _difference(parts: Exprs) -> Expr | None:
    """The later term less the earlier, as a common difference is."""
    if len(parts) != 2 or not all(isinstance(part, Call) for part in parts):
        return None
    one, other = (whole_number(part.arguments[0]) for part in parts if isinstance(part, Call))
    return sub(*parts[::-1]) if one and other and one < other else sub(*parts)


@rule("combined", "ratio between? <multiple> to|and <multiple>", "the ratio of u_4 to u_2")
def _ratio(top: Expr, bottom: Expr) -> Expr | None:
    return div(top, bottom) if needs_sequence(top) and needs_sequence(bottom) else None


@rule("combined", "ratio between? <several>", "the ratio of the 4th and 2nd terms")
def _ratio_of(parts: Exprs) -> Expr | None:
    return _ratio(*parts) if len(parts) == 2 else None


@rule("combined", "square <named>|<previous>", "the square of the first term")
def _square(quantity: Expr) -> Expr:
    return power(quantity, 2)


@rule(
    "combined",
    "positive? <KIND>? mean insert? between? <MATH> and <MATH>",
    "the geometric mean of 4 and 9",
)
def _mean(kind: str | None, one: Expr, other: Expr) -> Expr | None:
    if kind == "harmonic":
        return (
            None
            if add(one, other) == Number(Fraction(0))
            else div(mul(2, one, other), add(one, other))
        )
    if kind == "geometric":
        return call("sqrt", mul(one, other))
    return div(add(one, other), 2) if kind in (None, "arithmetic") else None


@rule(
    "combined",
    f"remainder if|on <operand> {BE}? divided_by <whole>",
    "the remainder when u_9 is divided by 7",
)
def _remainder(quantity: Expr, divisor: int) -> Expr | None:
    return call("Mod", quantity, divisor) if divisor and needs_sequence(quantity) else None


@rule("combined", "last|units|unit|ones digit <named>|<MATH>", "the last digit of the 50th term")
def _last_digit(quantity: Expr) -> Expr | None:
    return _remainder(call("Abs", quantity), 10)


means("factor", "twice", "twice", Number(Fraction(2)))
means("factor", "thrice", "triple", Number(Fraction(3)))
means("factor", "half", "half", Number(Fraction(1, 2)))
rule("factor", "<MATH> times", "three times")(_same)
rule("scaled", "<factor> (as large|big|much as)? <operand>", "twice the 5th term")(mul)
rule("scaled", "<named> times <operand>", "the first term times 3")(mul)


@rule("scaled", "<MATH> of <named>", "2/3 of the first term")
def _fraction_of(part: Expr, quantity: Expr) -> Expr | None:
    return mul(part, quantity) if isinstance(part, Number) and 0 < part.value < 1 else None


@rule("scaled", "<operand> divided_by|/|over <operand>", "the 4th term divided by the 2nd")
def _quotient(top: Expr, bottom: Expr) -> Expr | None:
    return None if bottom == Number(Fraction(0)) else div(top, bottom)


rule("shifted", "<multiple> plus|+ <quantity>", "the 2nd term plus the 5th")(add)
rule("shifted", "<multiple> minus|- <multiple>", "the 9th term minus the 5th")(sub)
rule("shifted", "<constant> more_than <multiple>", "3 more than the 5th term")(add)


rule("percentage", "<constant> %|percent", "20%")(lambda amount: div(amount, 100))
rule("scaled", "<percentage> of <named>|<previous>", "80% of the term before")(mul)


@rule("scaled", "<percentage> <comparison> <named>|<previous>", "20% less than the term before")
def _changed_by(part: Expr, relation: str, quantity: Expr) -> Expr | None:
    sign = {">": 1, "<": -1}.get(relation)
    return mul(add(1, mul(sign, part)), quantity) if sign else None


@rule("shifted", "<constant> less_than <multiple>", "3 less than the 5th term")
def _less_than(amount: Expr, quantity: Expr) -> Expr:
    return sub(quantity, amount)


@rule("ratio", f"{BE}? ratio? <constant> :|to <constant>", "is 2 : 3")
def _as_ratio(top: Expr, bottom: Expr) -> Expr | None:
    return _quotient(top, bottom)
