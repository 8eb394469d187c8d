"""Sums of terms, and sigma sums typed in words."""

from seqfit.algebra.expression import Call, Expr, N, Symbol, add, call, div, mul, power
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import SUM_OF_NEXT
from seqfit.parsing.problems.grammar.words import SUM, TERM
from seqfit.problem import Given, Listed
from seqfit.problem.quantities import (
    COUNT,
    INFINITY,
    SUM_TO_INFINITY,
    TOTAL,
    from_end,
    letters_in,
    needs_sequence,
    nth,
    rewritten,
    sigma,
    sum_first,
    term,
)

Limits = tuple[Symbol | None, Expr, Expr]
_K = Symbol("k")

rule("plain", f"{SUM} {TERM}? to? first? <amount> consecutive? {TERM}", "sum to 20 terms")(
    sum_first
)
rule("plain", f"{SUM} first <amount>", "the sum of the first 20")(sum_first)
rule("plain", f"{SUM} {TERM}? to <ORDINAL> {TERM}?", "the sum up to the 20th term")(sum_first)
rule("plain", f"{SUM} {TERM}? to term <whole>", "the sum up to term 20")(sum_first)
rule("plain", f"what does first <amount> {TERM} is together?", "what do the first 9 terms come to")(
    sum_first
)
rule("plain", f"some|(find series) of first <amount> {TERM}", "the some of the first 9 terms")(
    sum_first
)
rule("plain", "<ORDINAL> sum", "the 10th partial sum")(sum_first)
rule("plain", f"first <amount> {TERM} {SUM}", "first 20 terms added up")(sum_first)
rule("plain", f"first <amount> {TERM}? has|does? sum|add_up to?", "first 9 terms add up to")(
    sum_first
)
means(
    "plain", f"{SUM} {TERM}? to|at? infinity|infinite {TERM}?", "sum to infinity", SUM_TO_INFINITY
)
means("plain", "infinite|infinity sum", "the infinite sum", SUM_TO_INFINITY)
means("plain", "converge to", "converges to", SUM_TO_INFINITY)
means("plain", f"sum|add_up {TERM}|it? to?", "the sum of the terms", TOTAL)
means("plain", "related_series", "the related series", TOTAL)
means("plain", f"add {TERM}|it|all|LIST up?", "add them up", TOTAL)
means("plain", f"arithmetic? mean {TERM}?", "the average of the terms", div(TOTAL, COUNT))


@rule("plain", f"arithmetic? mean first <amount> {TERM}", "the average of the first 5 terms")
def _mean_of_first(count: Expr) -> Expr:
    return div(sum_first(count), count)


@rule(
    "plain",
    f"{SUM} {TERM}? from? <ORDINAL> {TERM}? to <ORDINAL> {TERM}? (,? inclusive)?",
    "sum of the 5th to 9th terms",
)
def _sum_of_places(low: Expr, high: Expr) -> Expr:
    return sigma(nth(_K), _K, low, high)


@rule(
    "plain", f"{SUM} term from? <whole> to term? <whole> (,? inclusive)?", "the sum of terms 5 to 9"
)
def _sum_of_numbered(low: int, high: int) -> Expr:
    return sigma(term(_K), _K, low, high)


@rule(
    "plain",
    f"{SUM} next? <whole> {TERM} after <ORDINAL> {TERM}?",
    "the sum of the next 10 terms after the 8th",
)
def _sum_after(count: int, place: Expr) -> Expr:
    return _sum_of_places(add(place, 1), add(place, count))


@rule("plain", f"{SUM} last <whole> {TERM}", "the sum of the last 5 terms")
def _sum_of_last(count: int) -> Expr:
    return sigma(from_end(_K), _K, 1, count)


@rule(
    "plain", f"{SUM} <power> first <amount> {TERM}", "the sum of the squares of the first 5 terms"
)
def _sum_of_powers(exponent: int, count: Expr) -> Expr:
    return sigma(power(nth(_K), exponent), _K, 1, count)


@rule(
    "plain",
    f"find|what is? <LIST> for|with|use first? <amount> {TERM}",
    "find 1 + 3 + 9 + … for the first 6 terms",
)
def _series_cut_short(listed: Given, count: Expr) -> Expr | None:
    return sum_first(count) if isinstance(listed, Listed) and listed.series else None


@rule("plain", f"{SUM} first <amount> {TERM} of <MATH>", "the sum of the first 9 terms of {1/a_n}")
def _sum_of_derived(count: Expr, body: Expr) -> Expr | None:
    if not needs_sequence(body) or letters_in(body) != {"n"} or isinstance(body, Call):
        return None
    return sigma(rewritten(body, lambda part: _K if part == N else None), _K, 1, count)


means("power", "square", "the squares", 2)
means("power", "cube", "the cubes", 3)
means("power", "reciprocal|reciprocals", "the reciprocals", -1)


@rule("plain", f"{SUM} ,? <MATH> ,? first? <amount> {TERM}", "the sum S_5 of the first 5 terms")
def _sum_with_its_symbol(symbol: Expr, count: Expr) -> Expr | None:
    return symbol if symbol == sum_first(count) else None


@rule("plain", f"{SUM} next <whole> {TERM}?", "the sum of the next 5 terms")
def sum_of_next(count: int) -> Expr:
    return call(SUM_OF_NEXT, count)


@rule("scaled", f"<constant> of next <whole> {TERM}", "one-fourth of the next five terms")
def _part_of_next(part: Expr, count: int) -> Expr:
    return mul(part, sum_of_next(count))


rule("limit", "<MATH>", "10")(lambda value: value)
means("limit", "infinity", "infinity", INFINITY)
_LEAD = ",|_? from|for|where|with|if|as?"


@rule(
    "limits",
    f"{_LEAD} <letter> =|from|is|(goes|runs from) <MATH> to|...|^|→ (<letter> =)? <limit>",
    "k = 1 to 10",
)
def _limits(letter: Symbol, low: Expr, again: Symbol | None, high: Expr) -> Limits | None:
    return (letter, low, high) if again in (None, letter) and high != letter else None


@rule("limits", ",? from? <MATH> to <limit>", "from 1 to 10")
def _bare_limits(low: Expr, high: Expr) -> Limits:
    return None, low, high


@rule("limits", f"{_LEAD} <MATH> <= <letter> <= <MATH>", "for 1 ≤ k ≤ 10")
def _limits_between(low: Expr, letter: Symbol, high: Expr) -> Limits:
    return letter, low, high


@rule("plain", f"{SUM} term? <MATH> <limits>", "sum k^2 from 1 to 10")
def _sigma(body: Expr, limits: Limits) -> Expr | None:
    letter, low, high = limits
    letters = letters_in(body)
    if letter is None and len(letters) != 1:
        return None
    return sigma(body, letter or (Symbol(letters.pop()) if letters else N), low, high)


@rule(
    "plain",
    "(infinite sum)|(sum to infinity) <MATH> ,? from|(start at|from|with?) <letter> = <constant>",
    "the infinite sum of 1/2^k from k = 2",
)
def _endless_sigma(body: Expr, letter: Symbol, low: Expr) -> Expr | None:
    return _sigma(body, (letter, low, INFINITY)) if letter.name in letters_in(body) else None


@rule("plain", f"{SUM} <limits> ,? <MATH>", "sigma n=1 to 15 of 3n+2")
def _sigma_limits_first(limits: Limits, body: Expr) -> Expr | None:
    return _sigma(body, limits)
