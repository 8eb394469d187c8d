"""What is said about a list: the answer, its rule, what was read, and one reason to believe it."""

from collections.abc import Iterator
from dataclasses import replace
from urllib.parse import quote_plus

from seqfit.display.formula_text import as_text
from seqfit.display.number_text import number_text
from seqfit.display.school_forms import positive_first
from seqfit.question import Question
from seqfit.result import Fit, Slip, Trend
from seqfit.solving.best_rule import solve
from seqfit_bot.replies.phrases import (
    counting,
    echo,
    evidence,
    headline,
    rival_line,
    statement,
)
from seqfit_bot.replies.predictions import asked_lines, next_lines

# In bits. A rival that is nearer than this has over half of the best rule's odds.
_OPEN_LEAD = 1
_FEWEST_TERMS = 3
_SEARCHED_TERMS = 12
_SEARCH_LENGTH = 200
_GUESS = " (a guess)"


def answer_lines(fit: Fit, offer_search: bool = True) -> Iterator[str]:
    if fit.trend:
        yield from _trend_lines(fit.question, fit.trend, offer_search)
    elif fit.suspect:
        yield from _slip_lines(fit, fit.suspect)
    elif fit.found_no_rule or len(fit.question.points) == 1:
        yield from _no_rule_lines(fit, offer_search)
    else:
        yield from _rule_lines(fit)
    yield from (note for note in fit.notes if not fit.suspect or note != fit.suspect.note)


def polynomial_lines(fit: Fit) -> Iterator[str]:
    """For when the polynomial is what was asked for."""
    question, rule = fit.question, fit.best
    yield from asked_lines(question, rule.missing, fit.values)
    yield headline(fit)
    yield from next_lines(question, rule.next)
    yield f"{echo(question)} {rule.description} {evidence(rule)}"
    yield from fit.notes


def corrected(question: Question, slip: Slip) -> Question:
    terms = list(question.terms)
    terms[question.indices.index(slip.index)] = slip.expected
    return replace(question, terms=tuple(terms))


def _rule_lines(fit: Fit) -> Iterator[str]:
    question, rule = fit.question, fit.best
    caveat = _GUESS if rule.verdict == "guess" else ""
    answers = [*asked_lines(question, rule.missing, fit.values)]
    onward = [*next_lines(question, rule.next)]
    yield from (line + caveat for line in answers or onward)
    yield f"**{rule.title}:** {statement(fit)}"
    yield from onward if answers else ()
    # A description that only quotes the formula, or that is the statement, adds nothing.
    adds = rule.spare and rule.stated is not None and not rule.description_is_formula
    yield " ".join([echo(question), *([rule.description] if adds else []), evidence(rule)])
    if rule.verdict != "strong" and fit.lead < _OPEN_LEAD:
        as_good = (each for each in fit.alternatives if each.verdict != "guess" or caveat)
        yield from [rival_line(rival, question) for rival in as_good][:1]


def _no_rule_lines(fit: Fit, offer_search: bool) -> Iterator[str]:
    question, rule = fit.question, fit.best
    if len(question.points) < _FEWEST_TERMS:
        yield "**Too few terms to tell.** Add one or two more."
    else:
        search = _search_link(question) if offer_search else ""
        yield f"**I found no rule.** Check the terms or add more{search}."
    yield f"{echo(question)} {rule.description.removesuffix('.')}, so this is a guess:"
    yield statement(fit)
    answers = [*asked_lines(question, rule.missing, fit.values)]
    yield from (line + _GUESS for line in answers or next_lines(question, rule.next))
    yield from (rival_line(rival, question) for rival in fit.alternatives[:1])


def _slip_lines(fit: Fit, slip: Slip) -> Iterator[str]:
    question, typed = fit.question, fit.best
    yield f"**Check your terms.** {slip.note}"
    if question.at and (meant := solve(corrected(question, slip))).best.next == slip.rule.next:
        yield from (f"{line} with that change" for line in asked_lines(question, (), meant.values))
    if typed.verdict == "guess":
        yield f"{echo(question)} As typed, they fit no convincing rule."
        return
    yield echo(question)
    yield f"**If they are right as typed:** {statement(fit)}"
    answers = [*asked_lines(question, typed.missing, fit.values)]
    yield from answers or next_lines(question, typed.next)


def _trend_lines(question: Question, trend: Trend, offer_search: bool) -> Iterator[str]:
    rounded, about = replace(question, decimal=True), "≈ " if trend.max_error else ""
    answers = [*asked_lines(rounded, trend.missing, trend.values, about)]
    yield from answers or next_lines(rounded, trend.next, about)
    formula = as_text(positive_first(trend.formula), trend.decimal)
    yield f"**{trend.title}:** `a(n) {about or '= '}{formula}`{counting(question)}"
    yield f"{echo(question)} {trend.description}"
    # Whole numbers may be a puzzle's, to which a near miss is no answer.
    whole = question.step == 1 and all(term.denominator == 1 for _, term in question.points)
    if whole and question.degree is None and trend.kind != "rounded":
        search = _search_link(question) if offer_search else ""
        yield f"I found no exact rule. If there should be one, add more terms{search}."


def _search_link(question: Question) -> str:
    terms = question.terms[:_SEARCHED_TERMS]
    if question.step is None or any(term and term % 1 for term in terms):
        return ""
    query = ",".join("_" if term is None else number_text(term) for term in terms)
    if len(query) > _SEARCH_LENGTH:
        query = query[:_SEARCH_LENGTH].rpartition(",")[0]
    link = f"https://oeis.org/search?q={quote_plus(query, safe=',')}"
    return f", or [search the OEIS](<{link}>)" if query else ""
