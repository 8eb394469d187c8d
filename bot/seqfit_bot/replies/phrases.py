"""The pieces that several commands' replies share."""

from dataclasses import replace
from fractions import Fraction

from seqfit.algebra.expression import Call, Expr, N, Power, Product, Quotient, Sum, call
from seqfit.display.formula_text import as_text, typed_length
from seqfit.display.number_text import list_text, number_text
from seqfit.display.prose import plain
from seqfit.display.school_forms import positive_first
from seqfit.question import Question
from seqfit.result import Fit, Rule
from seqfit.solving.difference_table import difference_diagram
from seqfit_bot.images.picture import GUESS_CAVEAT, Equation, Sentence, Sheet

_ECHOED_TERMS = 24
_ECHOED_DIGITS = 40
_ALT_FORMULA = 300


def echo(question: Question) -> str:
    """What was read, so that a misreading shows."""
    pieces = [_brief(term, question.decimal) for term in question.terms]
    indices = [_brief(index, question.decimal) for index in question.indices]
    if question.step is None:
        pieces = [f"({index}, {term})" for index, term in zip(indices, pieces, strict=True)]
    place = ""
    if question.step is not None and not question.start_is_open:
        place = f" at `n = {', '.join(_ends(indices, 4, 2, 1))}`"
    count = f"{len(pieces):,} terms, " if len(pieces) > _ECHOED_TERMS else ""
    return f"Read {count}`{', '.join(_ends(pieces, _ECHOED_TERMS, 8, 3))}`{place}."


def formula_span(formula: Expr, decimal: bool = False) -> str:
    return f"`a(n) = {as_text(formula, decimal)}`"


def numbers_span(values: tuple[Fraction, ...], decimal: bool = False) -> str:
    return f"`{list_text(values, decimal)}`"


def counting(question: Question) -> str:
    """What follows a formula when the asker has not said where n starts."""
    return f", counting from n = {question.indices[0]}" if question.start_is_open else ""


def headline(fit: Fit) -> str:
    """The kind of rule and its formula."""
    title = fit.best.title + (" (a guess)" if fit.best.verdict == "guess" else "")
    return f"**{title}:** {statement(fit)}"


def statement(fit: Fit) -> str:
    """The rule as a formula, or in words where those are plainer."""
    rule, question = fit.best, fit.question
    if rule.stated is None:
        return rule.description
    forms = " = ".join(
        as_text(positive_first(form), question.decimal) for form in _forms(fit, rule.stated)
    )
    origin = counting(question) if _mentions_index(rule.stated) else ""
    return f"`a(n) = {forms}`{origin}{' (`⌊ ⌋` means round down)' if '⌊' in forms else ''}"


def rival_line(rule: Rule, question: Question) -> str:
    stated = rule.stated and f"{formula_span(positive_first(rule.stated), question.decimal)}."
    label = "A long shot" if rule.verdict == "guess" else "Also fits"
    gives = numbers_span(rule.answer, question.decimal)
    return f"**{label}:** {stated or rule.description} It gives {gives}."


def evidence(rule: Rule) -> str:
    """How much the terms prove."""
    agree = "1 spare term agrees" if rule.spare == 1 else f"{rule.spare:,} spare terms agree"
    if rule.verdict == "guess":
        doubt = "That could be chance" if rule.spare else "No spare term is left to test it"
        return f"{doubt}, so this is a guess: add more terms."
    return f"{agree}: strong evidence." if rule.verdict == "strong" else f"{agree}: likely right."


def rule_title(fit: Fit) -> Equation | Sentence:
    """What stands at the top of a picture."""
    formula = fit.best.stated
    if formula is None:
        return Sentence(fit.best.title)
    return Equation((call("a", N), positive_first(_forms(fit, formula)[0])), fit.question.decimal)


def rule_sheet(fit: Fit) -> Sheet:
    """The formula, over the table that shows why it holds."""
    rule, question, title = fit.best, fit.question, rule_title(fit)
    stated = rule.title
    short = fit.polynomial.degree < _ECHOED_TERMS or not fit.polynomial_leads
    if isinstance(title, Equation) and short:
        stated = f"a(n) = {as_text(title.sides[1], question.decimal)}"[:_ALT_FORMULA]
    kind = "Table" if rule.diagram else "Difference table"
    alt = plain(f"{kind} for {stated}. {rule.description} {echo(question)}")
    diagram = rule.diagram or difference_diagram(fit)
    if rule.verdict == "guess":
        diagram = replace(diagram, caveat="; ".join(filter(None, [diagram.caveat, GUESS_CAVEAT])))
    return Sheet((title, diagram), alt, titled=True)


def _forms(fit: Fit, stated: Expr) -> list[Expr]:
    """The formula, and before it the factored form where that is shorter."""
    if fit.polynomial_leads and not fit.found_no_rule and isinstance(stated, Sum):
        _, factors = fit.polynomial.flint.factor() if fit.polynomial.degree < 9 else (1, [])
        factored = fit.polynomial.factored()
        splits = sum(times for _, times in factors) > 1
        if splits and typed_length(factored) <= typed_length(stated):
            return [factored, stated]
    return [stated]


def _mentions_index(expr: Expr) -> bool:
    """Whether the value depends on where the counting starts."""
    match expr:
        case Sum(parts) | Product(parts):
            return any(map(_mentions_index, parts))
        case Quotient(left, right) | Power(left, right):
            return _mentions_index(left) or _mentions_index(right)
        case Call(name, arguments):
            return name != "a" and any(map(_mentions_index, arguments))
    return expr == N


def _brief(value: Fraction | None, decimal: bool) -> str:
    text = "?" if value is None else number_text(value, decimal)
    return text if len(text) <= _ECHOED_DIGITS else f"{text[:12]}…{text[-6:]}"


def _ends(pieces: list[str], most: int, head: int, tail: int) -> list[str]:
    return pieces if len(pieces) <= most else [*pieces[:head], "…", *pieces[-tail:]]
