"""What few readers need: a rule's other forms, its rivals, and the polynomial behind it."""

from collections.abc import Iterator

from seqfit.algebra.expression import N, Number, Sum, add, earlier, mul
from seqfit.display.formula_text import as_text
from seqfit.display.school_forms import positive_first
from seqfit.result import Fit, Rule
from seqfit_bot.replies.phrases import counting, formula_span, numbers_span, rival_line

_MAX_QUOTED_DEGREE = 4


def detail_lines(fit: Fit) -> Iterator[str]:
    question, rule, polynomial = fit.question, fit.best, fit.polynomial_rule
    if fit.polynomial_leads and fit.polynomial.degree == 1 and question.step == 1:
        yield from _arithmetic_forms(fit)
    yield from _other_forms(fit)
    if rule.recurrence is not None and rule.recurrence != rule.stated:
        yield f"From earlier terms: {formula_span(rule.recurrence, question.decimal)}"
    yield from _generating_function(rule, question.decimal)
    yield from oeis_lines(rule)
    yield from (rival_line(rival, question) for rival in fit.alternatives)
    shown = fit.polynomial_leads or polynomial in fit.alternatives
    if not shown and polynomial.answer and fit.polynomial.degree <= _MAX_QUOTED_DEGREE:
        yield (
            f"Any {len(question.points)} numbers fit a polynomial. Here that is "
            f"{formula_span(fit.polynomial.expanded(), question.decimal)}, "
            f"which gives {numbers_span(polynomial.answer, question.decimal)}."
        )


def terminal_lines(fit: Fit) -> Iterator[str]:
    """Where there are no buttons, the other forms of a rule that convinces are printed."""
    rule = fit.best
    if rule.verdict == "guess" or fit.suspect or fit.trend:
        return
    yield from _other_forms(fit)
    if rule.recurrence is not None and (
        rule.recurrence == rule.stated or "recurrence" in rule.kind
    ):
        yield from _generating_function(rule, fit.question.decimal)


def _other_forms(fit: Fit) -> Iterator[str]:
    question, rule = fit.question, fit.best
    if rule.recounted is not None:
        recounted = as_text(positive_first(rule.recounted), question.decimal)
        yield f"Counting from {1 - question.indices[0]}: `{recounted}`"
    if rule.formula is not None and rule.formula_is_aside:
        formula = formula_span(positive_first(rule.formula), question.decimal)
        yield f"As one formula: {formula}{counting(question)}"


def _arithmetic_forms(fit: Fit) -> Iterator[str]:
    question, difference = fit.question, fit.polynomial.coefficients[1]
    start = question.indices[0]
    if start and (first := fit.polynomial(start)):
        explicit = Sum((Number(first), mul(difference, add(N, -start))))
        yield f"From the first term: {formula_span(explicit, question.decimal)}"
    yield f"From earlier terms: {formula_span(add(earlier(1), difference), question.decimal)}"


def _generating_function(rule: Rule, decimal: bool) -> Iterator[str]:
    if rule.generating_function and (formula := rule.generating_function.formula()):
        yield f"Generating function, the sum of `a(n)·xⁿ`: `{as_text(formula, decimal)}`"


def oeis_lines(rule: Rule) -> Iterator[str]:
    if rule.oeis:
        yield f"See [{rule.oeis}](<https://oeis.org/{rule.oeis}>) in the OEIS."
