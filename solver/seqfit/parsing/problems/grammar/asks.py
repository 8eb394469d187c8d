"""Asks for values, terms and formulas."""

from seqfit.algebra.expression import ZERO, Call, Expr, Number, as_expr, call, sub
from seqfit.limits import MAX_NEXT
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import AsFormula, Meanings, Premise, Whole
from seqfit.parsing.problems.grammar.quantities import Exprs
from seqfit.parsing.problems.grammar.words import BE, TERM
from seqfit.problem import (
    Fact,
    FirstTerms,
    Kind,
    MissingTerms,
    NextTerms,
    NthTerm,
    RecursiveRule,
    Relation,
    Value,
)
from seqfit.problem.quantities import (
    COUNT,
    LAST,
    TOTAL,
    calls_in,
    from_end,
    letters_in,
    needs_sequence,
    nth,
    sum_first,
    term,
)
from seqfit.question import DEFAULT_COUNT


@rule("clause", "<named>|<combined>|<scaled>|<shifted>", "the sum of the first 20 terms")
@rule("clause", f"<named>|<MATH> {BE} □|...|what", "d = ?")
def _value(quantity: Expr) -> Meanings:
    return (Value(quantity),)


@rule("clause", "integer? <MATH>", "u_8")
def _symbols(quantity: Expr) -> Meanings | None:
    is_sum = calls_in(quantity, "sigma")
    return _value(quantity) if letters_in(quantity) or needs_sequence(quantity) or is_sum else None


@rule("clause", "<sign> <letter>|<plain>", "the positive value of x")
def _with_sign(relation: Relation, quantity: Expr) -> Meanings:
    return Value(quantity), Fact(quantity, relation, ZERO)


@rule("clause", f"<places> {TERM}", "the 10th and 20th terms")
def _terms(terms: Exprs) -> Meanings | None:
    return tuple(map(Value, terms))


@rule("clause", f"last <whole> {TERM}", "the last three terms")
def _last_terms(count: int) -> Meanings | None:
    return tuple(Value(from_end(at)) for at in range(count, 0, -1)) if count <= MAX_NEXT else None


@rule("clause", "term <whole> to <whole>", "terms 4 to 6")
def _numbered_range(low: int, high: int) -> Meanings | None:
    return _range(term(low), term(high))


@rule("clause", "term <whole> and <whole>", "terms 5 and 9")
def _numbered(one: int, other: int) -> Meanings:
    return Value(term(one)), Value(term(other))


@rule("clause", f"{TERM}? from? <operand> to <operand> {TERM}?", "list a_2 through a_5")
def _range(first: Expr, last: Expr) -> Meanings | None:
    match first, last:
        case Call("a" | "nth" as name, (Number(low),)), Call("a" | "nth", (Number(high),)):
            places = range(int(low), int(high) + 1) if 0 < high - low < MAX_NEXT else ()
            return tuple(Value(call(name, place)) for place in places) or None
    return None


@rule(
    "clause",
    "find <whole> consecutive? number in|forms|(that|which forms|is) <KIND>",
    "find three numbers in GP",
)
def _numbers_in(count: int, kind: Kind) -> Meanings:
    return Fact(COUNT, "=", as_expr(count)), Premise(kind), Whole()


@rule("clause", "<ORDINAL> one?", "the 50th")
def _bare_place(place: Expr) -> Meanings | None:
    return None if isinstance(place, Number) and place.value < 3 else _value(nth(place))


means("clause", f"how_many {TERM}|integer (is there)?", "how many terms", (Value(COUNT),))


@rule(
    "clause",
    "how_much does <named> exceed <operand>",
    "by how much does the 9th term exceed the 4th",
)
@rule(
    "clause",
    f"how_much bigger|larger|greater {BE} <named> than <operand>",
    "how much bigger is the 9th term than the 4th",
)
@rule(
    "clause",
    f"<named> {BE} how_much more_than <operand>",
    "the 9th term is how much greater than the 4th",
)
def _excess(larger: Expr, smaller: Expr) -> Meanings:
    return _value(sub(larger, smaller))


means("clause", f"how_many {BE} there", "how many are there", (Value(COUNT),))
means("clause", f"first few|several {TERM}", "the first few terms", (FirstTerms(DEFAULT_COUNT),))


@rule("clause", f"first <whole> {TERM}?", "the first five terms")
@rule("clause", "find <whole> term", "write 4 terms")
def _first_terms(count: int) -> Meanings:
    return (FirstTerms(count),)


@rule("clause", f"next <whole> consecutive|missing? {TERM}?", "the next three terms")
@rule("clause", f"find? <whole> more|next {TERM}", "two more terms")
@rule(
    "clause",
    f"<whole> {TERM} that? come? after chatter|(last {TERM})",
    "the three terms after the last one",
)
@rule("clause", "find? <whole> next_ones", "the two next terms")
def _next_terms(count: int) -> Meanings:
    return (NextTerms(count),)


@rule("clause", "first <whole> partial_sums", "the first five partial sums")
def _partial_sums(count: int) -> Meanings | None:
    places = range(1, count + 1) if count <= MAX_NEXT else ()
    return tuple(Value(sum_first(place)) for place in places) or None


means("clause", f"(next {TERM}?)|next_ones? after LIST", "what comes after 5, 4, 5", (NextTerms(),))
means("clause", f"next {TERM}|one?", "the next term", (NextTerms(1),))
means("clause", "next_ones|continue", "continue the pattern", (NextTerms(),))
means("clause", f"<whole>? missing {TERM}?", "the missing terms", (MissingTerms(),))
means("clause", "complete", "complete the sequence", (MissingTerms(),))


means(
    "clause",
    f"recursive formula|sequence|(explicit? {TERM})? formula? <general>?",
    "a recursive formula",
    (RecursiveRule(),),
)
means("clause", "explicit? formula formula? <general>?", "an explicit formula", (NthTerm(),))
means("clause", "explicit|generalise|generalize forms?", "write it explicitly", (NthTerm(),))
means("clause", "solve recursive formula?", "solve the recurrence", (NthTerm(),))
means(
    "clause",
    "what|find|describe is? pattern STOP|LIST|here|in",
    "what is the pattern?",
    (NthTerm(),),
)
means("clause", "solve formula", "solve the equation", ())
means("clause", "in_terms_of <letter> (and <letter>)?", "in terms of k", ())


@rule("general", "(to find)? <named>|<MATH>", "a_n")
def _general(quantity: Expr) -> Expr | None:
    return (
        quantity
        if getattr(quantity, "name", "") in ("a", "nth") and len(letters_in(quantity)) == 1
        else None
    )


@rule(
    "clause",
    "explicit? formula (,? in_terms_of <letter> ,?)? (to find)? <named>|<MATH> (,? in_terms_of n)?",
    "an expression for S_n",
)
def _formula_for(_: Expr | None, quantity: Expr) -> Meanings | None:
    return (
        (AsFormula(quantity),) if needs_sequence(quantity) or calls_in(quantity, "sigma") else None
    )


@rule("clause", "<named>|<MATH> formula|(,? in_terms_of n)", "the nth term rule")
def _as_formula(quantity: Expr) -> Meanings | None:
    return _formula_for(None, quantity) if letters_in(quantity) or quantity == TOTAL else None


@rule("clause", f"<places> and last {TERM}", "the first and last terms")
def _with_last(terms: Exprs) -> Meanings:
    return tuple(map(Value, (*terms, LAST)))
