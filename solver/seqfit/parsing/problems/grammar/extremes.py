"""Asks for the least or the greatest: of n, of the number of terms, of a term or of a sum."""

from dataclasses import replace
from typing import Literal

from seqfit.algebra.expression import Expr, N
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import Extreme, Meanings
from seqfit.parsing.problems.grammar.words import BE, TERM, THAT, WHICH_TERM
from seqfit.problem import Extremum, Value
from seqfit.problem.quantities import COUNT, TOTAL, nth, sum_first, term

_TAKEN = f"({THAT}? does? {BE}? add|add_up|taken)?"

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
    f"(how_many {TERM})|count {THAT}? does|(find to)? {BE} add|add_up previous?",
    "how many terms must be added",
    (Value(COUNT),),
)


means("size", "largest", "the greatest", "largest")
means("size", "smallest", "the least", "smallest")


@rule("varying", "<named>|<MATH>", "S_n")
def _is_of_sums(quantity: Expr) -> bool | None:
    return {TOTAL: True, sum_first(N): True, term(N): False, nth(N): False}.get(quantity)


means("varying", "term", "term", False)
rule("extremum", "<size> <varying>", "the greatest value of S_n")(Extremum)
rule("clause", "<extremum>", "the largest term")(lambda ask: (ask,))


@rule(
    "clause",
    f"{WHICH_TERM} <inset>? {BE}|has|gives <size> term|value?",
    "which term is the largest",
)
def _position_of_size(inset: Meanings | None, which: Literal["largest", "smallest"]) -> Meanings:
    return (*(inset or ()), Extremum(which, wants="position"))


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
