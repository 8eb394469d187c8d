"""Clauses that neither give nor ask: how to write the answer, and talk about the question."""

from fractions import Fraction

from seqfit.algebra.expression import Call, Expr, N, Number, Quotient, Symbol
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import Flag, Meanings, Rounding
from seqfit.parsing.problems.grammar.words import BE, TERM
from seqfit.problem.quantities import letters_in, sum_first, term, walk

_MOST_PLACES = 50
_ROUNDED = "(find|round answer|it)? right|rounded|round? to?"


def _aside(pattern: str, example: str) -> None:
    means("clause", pattern, example, ())


_aside(
    f"first <whole> consecutive? {TERM} {BE} given|below|LIST|chatter",
    "the first five terms are shown",
)
_aside(
    f"given|(here {BE})|(below {BE}) first? <whole> consecutive? {TERM}",
    "given the first four terms",
)
_aside(f"LIST {BE}|forms first? <whole>? consecutive|next? {TERM}", "3, x, 9 are consecutive terms")
_aside(f"<whole>? consecutive|next {TERM} {BE} LIST", "three consecutive terms are 3, x, 9")
_aside(f"has|with first <whole> {TERM} LIST", "has first three terms 3, x, 9")
_aside(f"<named> {BE} given", "whose general term is given")
_aside(f"<letter> (and <letter>)? {BE} constant|integer|number|(natural number)", "k is a constant")
_aside("(what is)? <whole> possible value", "the two possible values of")
_aside("find|what is? <whole> value of", "find the two values of")
_aside("has <whole> answer", "there are two answers")
_aside("each|all|for positive|natural? integer|number", "for all positive integers")
_aside("each|all|for positive|natural? integer|number <letter>", "for every integer n")
_aside("in forms <MATH> (where <letter> and <letter> is integer|constant)?", "in the form an + b")
_aside("for all|each value? n", "for all values of n")
_aside("towards first term", "towards the first term")
_aside("both value?", "both values")
_aside("not <KIND>", "it is not arithmetic")
_aside("difference between term", "the differences between terms")
_aside("sequence partial_sums", "as a sequence of partial sums")
_aside(f"{BE}|sequence recursive", "the sequence is recursive")
_aside("defined|given recursive", "given recursively")
_aside("find answer as|in fraction|integer|exact|simplest", "give your answer as a fraction")
_aside("<ORDINAL> ,|(i|we|you) find", "first, find")
_aside("if_not", "if not")
_aside("(smallest|largest one? first)|(in increase|decrease order)", "smallest first")
means("clause", "find? answer? as decimal", "as a decimal", (Flag.DECIMAL,))
means("clause", f"to? infinity {TERM}?", "to infinity", (Flag.INFINITE,))
means(
    "clause",
    f"natural|start? end? from end|last {TERM}?",
    "counting back from the last term",
    (Flag.FROM_THE_END,),
)
means(
    "clause",
    f"({BE} written|taken?)? (reverse order?)|reversed|backwards",
    "in reverse order",
    (Flag.FROM_THE_END,),
)
means(
    "clause",
    "'(' take|find|use? positive value|root|answer|one? ')'",
    "(positive value)",
    (Flag.POSITIVE,),
)
means(
    "clause",
    "take|use positive value|root|answer|one",
    "take the positive root",
    (Flag.POSITIVE,),
)
means("clause", "that|which is positive is", "that is positive is", (Flag.POSITIVE,))
means("clause", "if_so", "if so", (Flag.IF_SO,))
means("clause", f"if_so {BE}? converge", "if it is convergent", (Flag.IF_SO,))
means("clause", "if it? converge", "if it converges", (Flag.IF_SO,))
means("clause", f"{_ROUNDED} nearest integer|all|unit", "to the nearest integer", (Rounding(0),))


@rule("clause", "formula? (<MATH> =)? <MATH>", "using a_n = a + (n − 1)d")
def _from_the_book(_: Expr | None, formula: Expr) -> Meanings | None:
    parts = set(walk(formula))
    has_first = bool(parts & {Symbol("a"), term(1)})
    is_general = all(
        abs(each.value) in (1, 2, Fraction(1, 2)) for each in parts if isinstance(each, Number)
    )
    has_others = bool(letters_in(formula) & set("drl")) and letters_in(formula) <= set("adrln")
    recurs = any(isinstance(each, Call) and each.name == "a" and each != term(1) for each in parts)
    is_of_terms = "n" in letters_in(formula) or (
        isinstance(formula, Quotient) and "r" in letters_in(formula)
    )
    return () if has_first and is_general and has_others and is_of_terms and not recurs else None


@rule("clause", "<MATH> = LIST", "a_n = {1, 3, 9}")
def _names_the_list(name: Expr) -> Meanings | None:
    is_name = isinstance(name, Symbol) or name in (term(N), sum_first(N))
    return () if is_name and name != N else None


@rule("clause", f"{_ROUNDED} <whole> decimal_places|decimal", "correct to 2 decimal places")
def _places(places: int) -> Meanings | None:
    return (Rounding(places),) if places <= _MOST_PLACES else None


@rule("clause", f"{_ROUNDED} <whole> significant_figures", "to 3 s.f.")
def _figures(figures: int) -> Meanings | None:
    return (Rounding(figures=figures),) if 0 < figures <= _MOST_PLACES else None


@rule("clause", f"{_ROUNDED} nearest <ORDINAL>", "to the nearest hundredth")
def _nearest(part: Expr) -> Meanings | None:
    digits = str(getattr(part, "value", ""))
    return (Rounding(len(digits) - 1),) if digits.rstrip("0") == "1" != digits else None
