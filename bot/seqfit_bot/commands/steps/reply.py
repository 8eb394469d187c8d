"""Choosing what working to show, and the message round it."""

from dataclasses import replace

from seqfit.algebra.expression import N, call
from seqfit.display.diagram import Diagram
from seqfit.display.prose import plain
from seqfit.methods import FALLBACK, METHOD_NAMES, METHODS, obstacles, work
from seqfit.parsing import write_question
from seqfit.question import Question
from seqfit.result import Fit, Slip
from seqfit.solving.best_rule import fit_polynomial
from seqfit.solving.chosen_next_term import continued, fit_as_asked
from seqfit_bot.commands.solving_command import METHOD, START, STEP, SolvingCommand
from seqfit_bot.commands.steps.by_formula import by_formula, suits
from seqfit_bot.commands.steps.menu import (
    FORMULA,
    MENU,
    RULE,
    choices,
    method_named,
    objection,
    offer,
)
from seqfit_bot.commands.steps.writer import Passages, write_steps
from seqfit_bot.images.paging import fits
from seqfit_bot.images.picture import Equation, Sentence
from seqfit_bot.replies.list_answer import corrected
from seqfit_bot.replies.model import Action, Draft, Request
from seqfit_bot.replies.pages import Group, page_of
from seqfit_bot.replies.phrases import echo
from seqfit_bot.replies.predictions import summary_lines

_TERMS_ON_A_PHONE = 8


def answer(request: Request, asked: Question, mended: bool = False) -> Draft:
    named = None if asked.method is None else method_named(asked.method)
    # Under a hand method the best rule is only offered, so its far terms are not needed.
    fit = fit_as_asked(replace(asked, at=()) if named in METHODS and not asked.then else asked)
    if fit.suspect is not None and named is None and not (mended or request.for_json):
        return _without_the_slip(request, asked, fit.suspect)
    question = continued(asked)
    blocked = obstacles(question.points)
    suitable = [FORMULA] if suits(fit) else []
    suitable += [] if fit.best is fit.polynomial_rule else [RULE]
    suitable += [name for name in METHODS if blocked[name] is None]
    # Programs rely on the keys of the default's steps, so they get `formula` only by name.
    defaults = (name for name in suitable if name != FORMULA or not request.for_json)
    method = named if named in (*METHODS, *suitable) else next(defaults, FALLBACK)
    assert method is not None
    if method == FORMULA:
        passages, steps = by_formula(question)
        groups = numbered(passages)
    elif method == RULE:
        groups = numbered(_rule_passages(fit))
        steps = [{"kind": "sentence", "text": plain(text)} for text in _rule_sentences(fit)]
    elif obstacle := blocked[method]:
        return _declined(objection(method, obstacle, question), request, asked, fit, suitable)
    else:
        working, fit = work(method, question.points), fit_polynomial(question)
        if request.page is None:
            groups = numbered(write_steps(working.steps, question.decimal))
        else:
            groups = _narrow_groups(method, question, working.polynomial.degree)
        steps = [step.to_dict() for step in working.steps]
    page, (title, _) = page_of(groups, request.page), MENU[method]
    lines = [f"**{title}**{page.place}", *summary_lines(fit)]
    if isinstance(asked.then, str):
        lines.append("Working needs numbers, so this is for the given terms alone.")
    if request.page is None and (others := [name for name in suitable if name != method]):
        lines.append(f"This is method={method}. Also: {', '.join(others)}.")
    actions = (
        *page.turners("steps", write_question(replace(asked, method=method))),
        *choices(asked, suitable, method),
    )
    more = {"method": method, "steps": steps, "methods": suitable}
    sheet = page.sheet(f"Working: {title}")
    return Draft(tuple(lines), lambda: fit.to_dict() | more, sheet, actions)


def _without_the_slip(request: Request, asked: Question, slip: Slip) -> Draft:
    """Working for the terms as typed would explain a rule that nobody meant."""
    draft = answer(request, corrected(asked, slip), mended=True)
    as_typed = Action("As typed", "steps", write_question(replace(asked, method=FALLBACK)))
    lines = (f"**Check your terms.** {slip.note} This working has that put right.", *draft.lines)
    return replace(draft, lines=lines, actions=(*draft.actions, as_typed))


def _declined(why: str, request: Request, asked: Question, fit: Fit, suitable: list[str]) -> Draft:
    lines = (why, offer(suitable, request.prefix), echo(fit.question))
    just_the_answer = Action("Answer", "fit", write_question(replace(asked, method=None)))
    actions = tuple(choices(asked, suitable, None)) or (just_the_answer,)
    more = {"method": None, "steps": [], "methods": suitable, "declined": plain(why)}
    return Draft(lines, lambda: fit.to_dict() | more, None, actions)


def _narrow_groups(method: str, question: Question, degree: int) -> list[Group]:
    """The working on as many terms as a phone shows whole, but on enough to see a constant row."""
    fewest = min(degree + 2, len(question.points))
    most = min(max(fewest, _TERMS_ON_A_PHONE), len(question.points))
    for written in range(most, fewest - 1, -1):
        groups = numbered(
            write_steps(work(method, question.points, written).steps, question.decimal)
        )
        if all(fits(block) for group in groups for block in group if isinstance(block, Diagram)):
            break
    return groups


def numbered(passages: Passages) -> list[Group]:
    return [(Sentence(f"{at}. {text}"), *blocks) for at, (text, blocks) in enumerate(passages, 1)]


def _rule_sentences(fit: Fit) -> tuple[str, ...]:
    return fit.best.working or (fit.best.description,)


def _rule_passages(fit: Fit) -> Passages:
    rule = fit.best
    first, *rest = _rule_sentences(fit)
    yield first, [rule.diagram] if rule.diagram else []
    yield from ((sentence, []) for sentence in rest)
    stated = (form for form in (rule.recurrence, rule.formula) if form is not None)
    if equations := [Equation((call("a", N), form), fit.question.decimal) for form in stated]:
        yield "So the rule is:", equations


STEPS = SolvingCommand(
    answer=answer,
    summary="Show the working, by the hand method you choose",
    example="2 9 22 41 66",
    options=(METHOD._replace(kind=(FORMULA, *METHOD_NAMES)), START, STEP),
    fits_terminal=False,
    overview="`{p}steps 2 9 22 41 66` the working",
    help=f"""\
**steps** shows the working, as you would do it by hand.
`{{p}}steps 2 9 22 41 66`
`{{p}}steps sum of the first 20 terms of 3, 7, 11`
`{{p}}steps 2 9 22 41 66 method=system`
Methods: `{"`, `".join((FORMULA, *METHOD_NAMES))}`.""",
)
