"""Choices of words that many patterns share, and the simplest parts."""

from seqfit.algebra.expression import Expr, Number, Power, Symbol
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.scanning.series import worked_out
from seqfit.problem import Kind
from seqfit.problem.quantities import calls_in, letters_in, needs_sequence

TERM = "term|number|value|figure|pattern"
SUM = "sum|add_up|add"
BE = "is|is_it|="
AND = "(and|,|(, and))"
THAT = "that|which|where|to"
WHICH_TERM = f"at|for? which|what number? {TERM}|position"
CONSTANT_WORDS: dict[Kind, str] = {"arithmetic": "common_difference", "geometric": "common_ratio"}


def whole_number(expr: Expr) -> int | None:
    is_whole = isinstance(expr, Number) and expr.value.denominator == 1
    return expr.value.numerator if isinstance(expr, Number) and is_whole else None


@rule("whole", "<MATH>", "20")
def _whole(value: Expr) -> int | None:
    number = whole_number(value)
    return number if number is not None and number >= 0 else None


@rule("amount", "<MATH>", "2n")
def _amount(value: Expr) -> Expr | None:
    value = worked_out(value) if isinstance(value, Power) else value
    is_amount = (whole_number(value) or 0) > 0 or (letters_in(value) and not needs_sequence(value))
    return value if is_amount else None


@rule("constant", "<MATH>", "-3/4")
def _constant(value: Expr) -> Expr | None:
    return None if letters_in(value) or needs_sequence(value) or calls_in(value, "sigma") else value


@rule("letter", "<MATH>", "k")
def _letter(value: Expr) -> Expr | None:
    return value if isinstance(value, Symbol) and letters_in(value) else None


means("comparison", "more_than|exceed|>", "greater than", ">")
means("comparison", "less_than|<", "less than", "<")
means("comparison", "at_least|>=", "at least", ">=")
means("comparison", "at_most|<=", "does not exceed", "<=")
means("sign", "positive", "positive", ">")
means("sign", "negative", "negative", "<")
means("sign", "nonzero", "non-zero", "!=")
