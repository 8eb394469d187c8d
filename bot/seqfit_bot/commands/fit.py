"""`fit` and `poly`."""

from collections.abc import Iterator
from dataclasses import replace
from urllib.parse import quote_plus

from seqfit.display.formula_text import as_text
from seqfit.display.number_text import number_text
from seqfit.limits import MAX_NEXT
from seqfit.parsing import write_question
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solving.best_rule import fit_polynomial, solve
from seqfit_bot.commands import chosen_next_term
from seqfit_bot.commands.solving_command import AT, NEXT, START, STEP, THEN, SolvingCommand
from seqfit_bot.replies.model import Action, Draft, Request
from seqfit_bot.replies.phrases import (
    counting,
    echo,
    evidence,
    formula_span,
    headline,
    numbers_span,
    rule_sheet,
)
from seqfit_bot.replies.predictions import missing_lines, onward_lines

_MORE_TERMS = 10
_TERMS_FOR_A_CONTRAST = 8
_SEARCHED_TERMS = 12
_SEARCH_LENGTH = 200


def answer(request: Request, question: Question) -> Draft:
    if question.then:
        return chosen_next_term.answer(question)
    fit = solve(question)
    lines = (*_main_lines(fit), *_rival_lines(fit))
    actions = (
        *_correction(fit),
        _action("Steps", "steps", question),
        _action("Plot", "plot", question),
        _more_terms("fit", question),
    )
    drawn = fit if fit.suspect is None else replace(fit, best=fit.suspect.rule)
    return Draft(lines, fit.to_dict, rule_sheet(drawn), actions)


def answer_polynomial(request: Request, question: Question) -> Draft:
    if question.then:
        return chosen_next_term.answer(question)
    fit = fit_polynomial(question)
    by_hand = question.method or ("divided" if question.step is None or question.gaps else "peel")
    actions = (
        _action("Steps", "steps", replace(question, method=by_hand)),
        _action("Plot", "plot-poly", question),
        _more_terms("poly", question),
    )
    return Draft(tuple(_main_lines(fit)), fit.to_dict, rule_sheet(fit), actions)


def _main_lines(fit: Fit) -> Iterator[str]:
    rule, question = fit.best, fit.question
    decimal = question.decimal
    slip = None if fit.suspect is None else fit.suspect.note
    if slip:
        yield from (f"**Check your terms.** {slip}", "With the terms as you typed them:")
    yield from missing_lines(question, rule)
    yield headline(fit)
    if rule.recounted is not None and not slip:
        yield f"Counting from {1 - question.indices[0]}: `{as_text(rule.recounted, decimal)}`"
    yield from onward_lines(question, rule, fit.values)
    # A description that only quotes the formula, or that is the headline, adds nothing.
    repeats = rule.description_is_formula or rule.stated is None
    yield " ".join([echo(question), *([] if repeats else [rule.description]), evidence(rule)])
    if rule.formula is not None and rule.formula_is_aside:
        yield f"As one formula: {formula_span(rule.formula, decimal)}{counting(question)}"
    yield from (note for note in fit.notes if note != slip)


def _rival_lines(fit: Fit) -> Iterator[str]:
    question, polynomial, decimal = fit.question, fit.polynomial_rule, fit.question.decimal
    differs = polynomial.answer != fit.best.answer
    if differs and not polynomial.spare and len(question.points) <= _TERMS_FOR_A_CONTRAST:
        yield (
            f"The degree-{fit.polynomial.degree} polynomial, which any {len(question.points)} "
            f"numbers have, gives {numbers_span(polynomial.answer, decimal)}."
        )
    for rule in fit.alternatives:
        what = rule.description if rule.stated is None else f"{formula_span(rule.stated, decimal)}."
        label = "A long shot" if rule.verdict == "guess" else "Also fits"
        yield f"**{label}:** {what} It gives {numbers_span(rule.answer, decimal)}."
    if fit.best.oeis:
        yield f"See [{fit.best.oeis}](<https://oeis.org/{fit.best.oeis}>) in the OEIS."
    if fit.best.verdict == "guess" and fit.suspect is None:
        yield _advice(fit)


def _advice(fit: Fit) -> str:
    polynomial = fit.polynomial
    if polynomial.degree > 1 and sum(map(bool, polynomial.coefficients)) == 1:
        return "So short a formula may well be the one meant: one more term would test it."
    return f"I found no convincing rule. Add more terms{_search_link(fit.question)}."


def _search_link(question: Question) -> str:
    terms = question.terms[:_SEARCHED_TERMS]
    if question.step is None or len(terms) < 3 or any(term and term % 1 for term in terms):
        return ""
    query = ",".join("_" if term is None else number_text(term) for term in terms)
    if len(query) > _SEARCH_LENGTH:
        query = query[:_SEARCH_LENGTH].rpartition(",")[0]
    link = f"https://oeis.org/search?q={quote_plus(query, safe=',')}"
    return f", or [search the OEIS](<{link}>)" if query else ""


def _action(label: str, command: str, question: Question) -> Action:
    return Action(label, command, write_question(question))


def _correction(fit: Fit) -> Iterator[Action]:
    if fit.suspect is not None:
        terms = list(fit.question.terms)
        terms[fit.question.indices.index(fit.suspect.index)] = fit.suspect.expected
        yield _action("Fix the slip", "fit", replace(fit.question, terms=tuple(terms)))


def _more_terms(command: str, question: Question) -> Action:
    longer = replace(question, count=min(question.count + _MORE_TERMS, MAX_NEXT))
    action = _action("More terms", command, longer)
    return replace(action, style="swap", current=question.count >= MAX_NEXT)


FIT = SolvingCommand(
    answer=answer,
    summary="Find the rule of a sequence and its next terms",
    example="5 4 5 14 37",
    options=(START, STEP, NEXT, AT, THEN),
    overview="""\
`{p}fit 5 4 5 14 37` the formula and the next terms
`{p}fit 9 16 ? 36 49` a missing term
`{p}fit the 50th term of 3, 7, 11` any term""",
    help="""\
**fit** finds the simplest rule, and says how far the terms back it up.
`{p}fit 1 2 4 8 16`
`{p}fit 1/2, 3/4, 1, ?, 1.5` fractions, decimals and gaps
`{p}fit (1,3) (2,8) (5,35)` points
`{p}fit 5 8 11 start=0 step=2 next=10 at=50` options go anywhere
You can also attach a .txt or .csv file, or reply to a message with just `{p}fit`. \
Edit your message and I edit my answer.""",
)
POLY = SolvingCommand(
    answer=answer_polynomial,
    summary="Find the simplest polynomial through the terms",
    example="1 2 4 8 16",
    options=FIT.options,
    help="""\
**poly** finds the simplest polynomial, even when another rule is likelier.
`{p}poly 1 2 4 8 16`
`{p}poly 5 10 25 then=56` a polynomial that goes on with 56
`{p}poly 5 10 25 then=k` one for any next term k""",
)
