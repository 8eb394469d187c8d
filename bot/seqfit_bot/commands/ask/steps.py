"""The working for a whole question, a page at a time."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from seqfit.asks.answer import Step
from seqfit.asks.answering import Solved
from seqfit.display.formula_text import as_text
from seqfit.display.prose import plain
from seqfit.givens.premises import listed_in
from seqfit.methods import METHODS, obstacles
from seqfit.problem import NthTerm
from seqfit.question import Question
from seqfit_bot.commands.ask.button_text import text_for
from seqfit_bot.commands.ask.lines import headlines, warnings, what_was_read
from seqfit_bot.commands.ask.routing import Asked
from seqfit_bot.commands.ask.solving import data_of, solved_for
from seqfit_bot.commands.steps import reply as for_a_list
from seqfit_bot.commands.steps.menu import FORMULA, MENU, choices, method_named
from seqfit_bot.commands.steps.writer import Passages
from seqfit_bot.images.picture import Equation
from seqfit_bot.replies.model import Action, Draft, Request
from seqfit_bot.replies.pages import page_of


def answer(request: Request, asked: Asked) -> Draft:
    solved = solved_for(request, asked.problems)
    answered = [part for part in solved if part.answers]
    first, question = answered[0], _polynomial_list(answered)
    named = first.problem.method and method_named(first.problem.method)
    by_hand = [name for name in METHODS if question and obstacles(question.points)[name] is None]
    # A school finds any other formula from the differences or the ratios, as for a bare list.
    case = first.askings[0].case
    wants_rule = first.problem.asks == (NthTerm(),) and not case.progression and not answered[1:]
    if wants_rule and case.fit is not None:
        question = case.fit.question
    if question and (named in by_hand or (wants_rule and named != FORMULA)):
        draft = for_a_list.answer(request, replace(question, method=named or None))
        if first.slip or draft.picture is None:
            return draft
        lines = (draft.lines[0], *headlines(first), *what_was_read(first), *warnings(solved))
        return replace(draft, lines=lines)
    page = page_of(for_a_list.numbered(passages(answered)), request.page)
    lines = (
        f"**Working**{page.place}",
        *(line for part in answered for line in (*headlines(part), *what_was_read(part))),
        *warnings(solved),
        *(
            [f"`{named}` finds the formula of a list of terms, so it is no use here."]
            if named in METHODS
            else []
        ),
    )
    text = text_for(replace(part.problem, method=None) for part in answered)
    actions = page.turners("ask-steps", text)
    if question and by_hand:
        own = Action(MENU[FORMULA][0], "ask-steps", text, 0, "choice", True, MENU[FORMULA][1])
        actions += (own, *choices(question, by_hand, None))
    more = {"method": FORMULA, "steps": step_data(answered), "methods": [FORMULA, *by_hand]}
    return Draft(lines, lambda: data_of(solved) | more, page.sheet("Working"), actions)


def passages(solved: list[Solved]) -> Passages:
    for step, decimal in _steps(solved):
        yield step.text, [Equation(line, decimal) for line in step.lines]


def step_data(solved: list[Solved]) -> list[dict[str, Any]]:
    return [
        {
            "kind": "sentence",
            "text": plain(step.text),
            "equations": [
                " = ".join(as_text(side, decimal) for side in line) for line in step.lines
            ],
        }
        for step, decimal in _steps(solved)
    ]


def _steps(solved: list[Solved]) -> Iterator[tuple[Step, bool]]:
    """A step that several answers share is shown once."""
    for part in solved:
        steps = dict.fromkeys(step for answer in part.answers for step in answer.working)
        for at, step in enumerate(steps):
            label = f"Part ({part.problem.label}). " if part.problem.label and not at else ""
            yield replace(step, text=label + step.text), part.problem.decimal


def _polynomial_list(answered: list[Solved]) -> Question | None:
    """The question's list, if the hand methods would come to the same sequence from it."""
    listed, case = listed_in(answered[0].problem), answered[0].askings[0].case
    if answered[1:] or listed is None or listed.question is None or case.found is None:
        return None
    polynomial = case.found.polynomial
    return (
        listed.question if polynomial and polynomial.degree < len(listed.question.points) else None
    )
