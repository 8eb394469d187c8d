"""Rules in words: "multiply by 2 then add 5", "each term is 3 more than the one before"."""

from seqfit.algebra.expression import ZERO, Expr, N, Number, Product, Sum, add, div, mul, power, sub
from seqfit.parsing.problems.grammar.matching import means, rule
from seqfit.parsing.problems.grammar.meanings import Meanings, Premise
from seqfit.parsing.problems.grammar.words import BE, SUM, TERM
from seqfit.problem import Fact, Kind, Recurrence, TermFormula, Value
from seqfit.problem.quantities import DIFFERENCE, FIRST, RATIO, rewritten, sum_first, term, walk

PREVIOUS = term(add(N, -1))
_ONE = f"{TERM}|one"
_IT = f"(it|answer|(previous|last {_ONE})|({_ONE} previous? it?))"
_EACH = (
    f"((each next|consecutive|new? {_ONE})|(next {_ONE})|(each next)"
    f" then|after? (,? after first <whole>? {TERM}? ,?)?)"
)
_EACH_TIME = f"(each time)? (to find next {_ONE}?)?"
_OBTAINED = "occur|obtained|forms|made|calculated|generated|created|produced|determined|i_got"

means("previous", f"(previous {_ONE})|({_ONE} previous it?)", "the term before it", PREVIOUS)


@rule(
    "previous",
    f"{SUM} (previous <whole>)|(<whole> previous) {TERM}? together?",
    "the sum of the two previous terms",
)
@rule("previous", f"{SUM} <whole> {TERM}? previous it?", "the sum of the two terms before it")
def _sum_of_previous(count: int) -> Expr | None:
    return add(*(term(add(N, -back)) for back in range(1, count + 1))) if 1 < count < 6 else None


means(
    "previous",
    f"{SUM} (all previous {TERM})|(all {TERM} previous it?)",
    "the sum of all the previous terms",
    sum_first(add(N, -1)),
)
rule("step", f"add|plus <MATH> (to {_IT})?", "add 5")(lambda amount: add(PREVIOUS, amount))
rule("step", f"subtract|minus|take <MATH> away? (from {_IT})?", "take away 5")(
    lambda amount: sub(PREVIOUS, amount)
)
rule("step", f"multiply|times|× {_IT}? by? <MATH>", "multiply by 2")(
    lambda factor: mul(factor, PREVIOUS)
)
means("step", f"twice {_IT}?", "double it", mul(2, PREVIOUS))
means("step", f"thrice {_IT}?", "triple", mul(3, PREVIOUS))
means("step", f"half {_IT}?", "halve", div(PREVIOUS, 2))
means("step", f"square {_IT}?", "square it", power(PREVIOUS, 2))


@rule("step", f"(divide {_IT}? by)|divided_by <MATH>", "divide by 2")
def _divide(divisor: Expr) -> Expr | None:
    return None if divisor == ZERO else div(PREVIOUS, divisor)


@rule("steps", "<step>" + " (,? and|then? <step>)?" * 3, "multiply by 2 then add 5")
def _steps(formula: Expr, *later: Expr | None) -> Expr:
    for step in filter(None, later):
        formula = rewritten(step, {PREVIOUS: formula}.get)
    return formula


def _rule(formula: Expr) -> Meanings:
    """Adding or multiplying by a number says what d or r is."""
    match formula:
        case Sum((earlier, Number() as step)) if earlier == PREVIOUS:
            return (Fact(DIFFERENCE, "=", step),)
        case Product((Number() as ratio, earlier)) if earlier == PREVIOUS:
            return (Fact(RATIO, "=", ratio),)
    return (Recurrence(0, formula),)


@rule("clause", f"explicit formula {BE}? to? <steps>", "the position-to-term rule is multiply by 3")
def _position_rule(formula: Expr) -> Meanings:
    return (TermFormula(rewritten(formula, {PREVIOUS: N}.get)),)


rule(
    "clause",
    f"recursive? formula|pattern (for|to continue|(find next {_ONE}))?"
    f" {BE}? to? <steps> {_EACH_TIME}",
    "the rule is add 4",
)(_rule)
rule(
    "clause",
    f"(to find next {_ONE}? ,?)|then|you|keep you|we? <steps> {_EACH_TIME}",
    "to get the next term, double",
)(_rule)
rule("clause", f"<steps> (each time)|(to find next {_ONE}?)", "add 3 each time")(_rule)


@rule(
    "clause",
    f"{_EACH} {BE}? {BE}? {_OBTAINED}? (from {_IT})? by? <steps>",
    "each term is found by adding 3",
)
def _each_by_steps(_: int | None, formula: Expr) -> Meanings:
    return _rule(formula)


@rule(
    "clause",
    f"{_EACH} {BE} ({_OBTAINED} by)? <quantity>",
    "each term is 3 more than the one before",
)
def _each_is(_: int | None, formula: Expr) -> Meanings | None:
    return _rule(formula) if {PREVIOUS, sum_first(add(N, -1))} & set(walk(formula)) else None


@rule("clause", f"{_EACH} {BE} <steps> last|previous", "each term is double the last")
def _each_from_the_last(_: int | None, formula: Expr) -> Meanings:
    return _rule(formula)


@rule(
    "clause",
    f"{_EACH} {BE} ({_OBTAINED} by)? {SUM} last <whole> {TERM}?",
    "each term is the sum of the last two",
)
def _each_from_the_last_few(_: int | None, count: int) -> Meanings | None:
    formula = _sum_of_previous(count)
    return _rule(formula) if formula else None


@rule(
    "clause",
    f"add|add_up last|previous <whole> {TERM}? together? (each time)|(to find next {_ONE}?)",
    "add the last two to get the next",
)
def _add_the_last_few(count: int) -> Meanings | None:
    return _each_from_the_last_few(None, count)


@rule(
    "clause",
    f"start with|at|from? <constant> ,|STOP? and|then? <steps> {_EACH_TIME}",
    "start at 4, double and add 1",
)
def _start_and_steps(first: Expr, formula: Expr) -> Meanings:
    return (Fact(FIRST, "=", first), *_rule(formula))


@rule("clause", f"{_EACH}? increase by|in <constant> (each time)?", "goes up by 3")
def _increases(_: int | None, step: Expr) -> Meanings:
    return (Fact(DIFFERENCE, "=", step),)


@rule("clause", f"{_EACH}? decrease by|in <constant> (each time)?", "decreases by 3 each time")
def _decreases(_: int | None, step: Expr) -> Meanings:
    return (Fact(DIFFERENCE, "=", mul(-1, step)),)


means(
    "clause",
    f"{_EACH} {BE} <previous> plus constant {TERM}?",
    "each term is the one before plus a constant",
    (Premise("arithmetic"),),
)
means(
    "clause",
    f"{_EACH} {BE} <previous> times constant {TERM}?",
    "each term is the one before times a constant",
    (Premise("geometric"),),
)
means("operation", "add|subtract|increase|decrease", "adding", "arithmetic")
means("operation", f"multiply|divide {_IT}?", "multiplying the previous term", "geometric")


@rule(
    "clause",
    f"({_EACH} {BE}? {_OBTAINED}? by?)? <operation> by? constant amount|number|value?"
    f" (from|to {_IT})? {_EACH_TIME}",
    "adding the same amount each time",
)
def _by_a_constant(_: int | None, kind: Kind) -> Meanings:
    return (Premise(kind),)


means(
    "clause",
    f"ratio|common_ratio {TERM}? {BE} constant",
    "the ratio is constant",
    (Premise("geometric"),),
)
means(
    "clause",
    f"difference|common_difference between? {TERM}? {BE} constant",
    "the difference is constant",
    (Premise("arithmetic"),),
)
means(
    "clause",
    "what|how_much does|is? it|you|i? increase|add by? (each time)?",
    "how much does it go up by",
    (Value(DIFFERENCE),),
)
means("clause", "what is? step", "what is the step", (Value(DIFFERENCE),))
means(
    "clause",
    "what does|is it|you|i|we? multiply|times by? (each time)?",
    "what do you multiply by",
    (Value(RATIO),),
)


@rule("clause", f"{_EACH}? increase by <percentage> (each time)?", "each term increases by 5%")
def _grows(_: int | None, part: Expr) -> Meanings:
    return (Fact(RATIO, "=", add(1, part)),)


@rule("clause", f"{_EACH}? decrease by <percentage> (each time)?", "it falls by 20% each time")
def _shrinks(_: int | None, part: Expr) -> Meanings:
    return _grows(None, mul(-1, part))


means(
    "clause",
    f"consecutive {TERM} differ by constant amount|number|value?",
    "consecutive terms differ by the same amount",
    (Premise("arithmetic"),),
)
