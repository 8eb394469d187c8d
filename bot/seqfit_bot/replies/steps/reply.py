"""Choosing what working to show, and the message round it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from seqfit.continuation import continued
from seqfit.diagram import Diagram
from seqfit.expression import N, call
from seqfit.methods import FALLBACK, METHOD_NAMES, METHODS, Working, obstacles, work
from seqfit.parsing import write_question
from seqfit.prose import plain
from seqfit.question import Question
from seqfit.result import Fit
from seqfit.solve import fit_polynomial, solve
from seqfit_bot.images.paging import fits
from seqfit_bot.images.sheet import Equation, Sentence
from seqfit_bot.replies.model import Action, Draft, Request
from seqfit_bot.replies.pages import Group, Page, page_of
from seqfit_bot.replies.phrases import echo, evidence, headline, question_of
from seqfit_bot.replies.predictions import prediction_lines
from seqfit_bot.replies.solving_command import METHOD, START, STEP, SolvingCommand
from seqfit_bot.replies.steps.menu import (
    MENU,
    RULE,
    choices,
    method_named,
    objection,
    offer,
    text_for,
)
from seqfit_bot.replies.steps.voice import Passage, write_steps

_TERMS_ON_A_PHONE = 8


@dataclass(frozen=True)
class _Lesson:
    """One request for working, and the ways in which it can be met."""

    request: Request
    asked: Question  # as typed, for the buttons
    question: Question  # with any continuation among its terms
    suitable: tuple[str, ...]  # the default first

    def shown(self, method: str, fit: Fit, page: Page, steps: list[dict[str, Any]]) -> Draft:
        title = MENU[method][0]
        lines = [f"**{title}**{page.place}", headline(fit)]
        lines += prediction_lines(self.question, fit.best, fit.values)
        lines += [f"{echo(self.question)} {evidence(fit.best)}", *fit.notes]
        if isinstance(self.asked.then, str):
            lines.append("Working needs numbers, so this is for the given terms alone.")
        if self.request.page is None and (others := [m for m in self.suitable if m != method]):
            lines.append(f"This is method={method}. Also: {', '.join(others)}.")
        actions = (
            *page.turners("steps", text_for(self.asked, method)),
            *choices(self.asked, self.suitable, method),
        )
        sheet = page.sheet(f"Working: {title}")
        return Draft(tuple(lines), lambda: self._data(fit, method, steps), sheet, actions)

    def declined(self, reason: str, fit: Fit) -> Draft:
        lines = (reason, offer(self.suitable, self.request.prefix), echo(self.question))
        just_the_answer = Action("Answer", "fit", write_question(replace(self.asked, method=None)))
        actions = tuple(choices(self.asked, self.suitable, None)) or (just_the_answer,)
        return Draft(
            lines, lambda: self._data(fit, None, []) | {"declined": plain(reason)}, None, actions
        )

    def _data(self, fit: Fit, method: str | None, steps: list[dict[str, Any]]) -> dict[str, Any]:
        return fit.to_dict() | {"method": method, "steps": steps, "methods": list(self.suitable)}


def answer(request: Request) -> Draft:
    asked = question_of(request)
    named = None if asked.method is None else method_named(asked.method)
    question = continued(asked)
    # A chosen continuation is justified by its polynomial, whatever other rule may fit.
    found = fit_polynomial(question) if asked.then else _best_fit(question, named)
    blocked = obstacles(question.points)
    rules = [] if found.polynomial_leads else [RULE]
    suitable = (*rules, *(name for name in METHODS if blocked[name] is None))
    lesson = _Lesson(request, asked, question, suitable)
    method = named if named in METHODS else next(iter(suitable), FALLBACK)
    if method == RULE:
        steps = [{"kind": "sentence", "text": plain(text)} for text in _rule_sentences(found)]
        return lesson.shown(RULE, found, page_of(_rule_groups(found), request.page), steps)
    if obstacle := blocked[method]:
        return lesson.declined(objection(method, obstacle, question), found)
    working = work(method, question.points)
    if request.page is None:
        groups = _groups(working, question)
    else:
        groups = _narrow_groups(method, question, working.polynomial.degree)
    steps = [step.to_dict() for step in working.steps]
    return lesson.shown(method, fit_polynomial(question), page_of(groups, request.page), steps)


def _best_fit(question: Question, method: str | None) -> Fit:
    """Under a hand method the best rule is only offered, so its far terms are not needed."""
    return solve(replace(question, at=()) if method in METHODS else question)


def _narrow_groups(method: str, question: Question, degree: int) -> list[Group]:
    """The working on as many terms as a phone shows whole, but on enough to see a constant row."""
    fewest = min(degree + 2, len(question.points))
    most = min(max(fewest, _TERMS_ON_A_PHONE), len(question.points))
    for written in range(most, fewest - 1, -1):
        groups = _groups(work(method, question.points, written), question)
        if all(fits(block) for group in groups for block in group if isinstance(block, Diagram)):
            break
    return groups


def _groups(working: Working, question: Question) -> list[Group]:
    return list(_numbered(write_steps(working.steps, question.decimal)))


def _numbered(passages: Iterable[Passage]) -> Iterator[Group]:
    for number, (sentence, blocks) in enumerate(passages, start=1):
        yield Sentence(f"{number}. {sentence}"), *blocks


def _rule_sentences(fit: Fit) -> tuple[str, ...]:
    return fit.best.working or (fit.best.description,)


def _rule_groups(fit: Fit) -> list[Group]:
    rule = fit.best
    first, *rest = _rule_sentences(fit)
    passages: list[Passage] = [(first, [rule.diagram] if rule.diagram else [])]
    passages += [(sentence, []) for sentence in rest]
    stated = (form for form in (rule.recurrence, rule.formula) if form is not None)
    if equations := [Equation((call("a", N), form), fit.question.decimal) for form in stated]:
        passages.append(("So the rule is:", equations))
    return list(_numbered(passages))


STEPS = SolvingCommand(
    answer=answer,
    summary="Show the working, by the hand method you choose",
    example="2 9 22 41 66",
    options=(METHOD._replace(kind=METHOD_NAMES), START, STEP),
    fits_terminal=False,
    overview="`{p}steps 2 9 22 41 66` the working",
    help=f"""\
**steps** shows the working, as you would do it by hand.
`{{p}}steps 2 9 22 41 66`
`{{p}}steps 2 9 22 41 66 method=system`
Methods: `{"`, `".join(METHOD_NAMES)}`.""",
)
