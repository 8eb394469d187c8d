"""Asks for values, terms, formulas and the kind of a sequence."""

from typing import cast

from seqfit.algebra.expression import ZERO, Call, Expr, Number, add, as_expr, call, sub
from seqfit.limits import MAX_NEXT
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import AsFormula, Flag, Meanings, Premise, Whole
from seqfit.parsing.problems.grammar.quantities import Exprs
from seqfit.parsing.problems.grammar.words import BE, TERM
from seqfit.problem import (
    Classify,
    Converges,
    Fact,
    FirstTerms,
    Kind,
    Limit,
    Listed,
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
    letters_in,
    needs_sequence,
    nth,
    sum_first,
    term,
)
from seqfit.question import DEFAULT_COUNT

Kinds = tuple[Kind, ...]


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


@rule(
    "clause",
    f"find|insert|position? <whole> <KIND>? mean|{TERM} ({BE} insert)? between <MATH> and <MATH>",
    "insert 3 means between 8 and 44",
)
def _means(count: int, kind: Kind | None, first: Expr, last: Expr) -> Meanings | None:
    if not 0 < count <= MAX_NEXT:
        return None
    premise = [Premise(kind)] if kind else []
    return (Listed((first, *[None] * count, last)), MissingTerms(), *premise)


@rule(
    "clause", "<whole> <KIND> mean <constant> and <constant>", "the 2 arithmetic means of 1 and 7"
)
def _means_of(count: int, kind: Kind, first: Expr, last: Expr) -> Meanings | None:
    return _means(count, kind, first, last)


@rule(
    "clause",
    f"find|insert? <whole> <sign> <KIND>? mean|{TERM} between <MATH> and <MATH>",
    "insert 3 positive means between 2 and 32",
)
def _signed_means(
    count: int, sign: Relation, kind: Kind | None, first: Expr, last: Expr
) -> Meanings | None:
    meanings = _means(count, kind, first, last)
    return meanings and (*meanings, *(Fact(nth(at + 2), sign, ZERO) for at in range(count)))


@rule(
    "clause",
    "<KIND> mean between <MATH> = <constant> and <MATH> = <constant>",
    "the arithmetic means between a_1 = 2 and a_5 = 14",
)
def _means_between_terms(
    kind: Kind, one: Expr, first: Expr, other: Expr, last: Expr
) -> Meanings | None:
    match one, other:
        case Call("a", (Number(low),)), Call("a", (Number(high),)) if low == 1:
            return _means(int(high) - 2, kind, first, last)
    return None


_INSERTED = f"mean|number|term has? {BE}? insert?"


@rule(
    "clause",
    f"<letter> <KIND>? {_INSERTED} between <constant> and <constant>",
    "n means are inserted between 4 and 64",
)
def _some_means(count: Expr, kind: Kind | None, first: Expr, last: Expr) -> Meanings:
    ends = Fact(nth(1), "=", first), Fact(nth(add(count, 2)), "=", last)
    return (*ends, Premise(kind)) if kind else ends


@rule("clause", "<ORDINAL> <KIND>? mean", "the second arithmetic mean")
def _one_mean(place: Expr, _: Kind | None) -> Meanings:
    return _value(nth(add(place, 1)))


@rule("clause", "<KIND> mean", "find the geometric means")
def _means_in_a_list(kind: Kind) -> Meanings:
    return MissingTerms(), Premise(kind)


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


@rule(
    "kinds",
    "<KIND> (,|or|/|(, or)? <kinds>)? (,? or? neither)?",
    "arithmetic, geometric or neither",
)
def _kinds(kind: Kind, others: Kinds | None) -> Kinds:
    return (kind, *(others or ()))


@rule("clause", f"({BE} it?)? <kinds>", "arithmetic or geometric")
def _which_kind(kinds: Kinds) -> Meanings | None:
    return (Classify(kinds),) if len(set(kinds)) > 1 else None


_FORMS = f"{BE}|forms|make|makes"


@rule(
    "clause",
    f"is_it|whether|show|why it|term|number? <inset>? does? {_FORMS}? not? <kinds>",
    "is it an AP",
)
@rule(
    "clause",
    f"which|(does it|term|number|LIST|sequence|this|these) one? <inset>? {_FORMS} not? <kinds>",
    "do they form an AP",
)
def _is_of_kind(inset: Meanings | None, kinds: Kinds) -> Meanings:
    return (*(inset or ()), Classify(kinds))


@rule("clause", "is LIST|sequence|series <kinds>", "help is 2, 4, 8 geometric")
def _is_list_of_kind(kinds: Kinds) -> Meanings:
    return (Classify(kinds),)


means(
    "clause",
    "common_difference_or_ratio",
    "the common difference or ratio",
    (Classify(constant=True),),
)
for _constant, _kind in (("common_difference", "arithmetic"), ("common_ratio", "geometric")):
    means(
        "clause",
        f"is_it|(does|whether it? has) {_constant}",
        f"is there a {_constant.replace('_', ' ')}",
        (Classify((cast(Kind, _kind),), True),),
    )
means("clause", "solve formula", "solve the equation", ())
means("clause", "classify|(what|which|find kind)", "what type of sequence is it", (Classify(),))
means("clause", f"if|if_so it? {BE}? <KIND>", "if it is arithmetic", (Flag.IF_SO,))
_TENDS = "converge|diverge (or converge|diverge)?"
means(
    "clause",
    f"is_it|whether|show|does|why infinite? it|sum? {BE}? {_TENDS}",
    "does it converge",
    (Converges(),),
)
_AS_N_GROWS = "(as|if n →|(tends|tend|goes to)|approaches infinity)?"
_APPROACH = "approach|approaches|(tend|tends to|towards)"
means("clause", f"limit term? {_AS_N_GROWS}", "the limit as n → ∞", (Limit(),))
means("clause", f"what does it|term? {_APPROACH}", "what does it tend to", (Limit(),))
means(
    "clause", f"has|{_APPROACH} limit {_AS_N_GROWS}", "does it have a limit", (Limit(whether=True),)
)
means("clause", _TENDS, "convergent or divergent", (Converges(),))
means(
    "clause",
    "whether|does|why infinite? it? has sum (to infinity)?",
    "does it have a sum",
    (Converges(),),
)
means(
    "clause",
    "whether|does|why infinite? sum (to infinity)? exist",
    "does the sum exist",
    (Converges(),),
)


@rule("clause", f"<places> and last {TERM}", "the first and last terms")
def _with_last(terms: Exprs) -> Meanings:
    return tuple(map(Value, (*terms, LAST)))
