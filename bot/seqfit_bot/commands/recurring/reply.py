"""Reading a `recurring` request, and the message that answers it."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from seqfit import InputError
from seqfit.algebra.expression import ONE, ZERO, Expr, Symbol, add, mul
from seqfit.display.formula_text import as_sympy
from seqfit.display.number_text import number_text, number_texts
from seqfit.display.prose import counted, ordinal, plain, quote
from seqfit.parsing import has_terms, write_question
from seqfit.parsing.clean.options import ORIGIN, split_options
from seqfit.question import Question
from seqfit.recurring import (
    MAX_ORDER,
    ClosedForm,
    Recurring,
    basis,
    closed_form,
    recurrence,
    recurring_through,
)
from seqfit.result import Rule, verdict_for
from seqfit_bot.commands.read_request import Terms, question_of
from seqfit_bot.commands.recurring import blocks
from seqfit_bot.commands.solving_command import AT, NEXT, ORDER, START, SolvingCommand
from seqfit_bot.replies.model import Action, Draft, Request
from seqfit_bot.replies.pages import page_of
from seqfit_bot.replies.phrases import echo, formula_span
from seqfit_bot.replies.predictions import lines_in_letters, prediction_lines

_OPTIONS = ("order", "start", "next", "at", ORIGIN)
# No i, which would read as the imaginary unit.
_LETTERS = tuple(map(Symbol, "abcdefghjklm"))
_FORMULA_IN_A_MESSAGE = 160
_BASIS_AHEAD = 5


class Opening(NamedTuple):
    question: Question
    order: int | None  # None unless it was named
    terms: Terms  # empty when every sequence of the order is asked for


def opening_of(request: Request) -> Opening:
    rest, options = split_options(request.text, _OPTIONS)
    order = _order_from(options.pop("order")) if "order" in options else None
    others = " ".join(f"{name}={value}" for name, value in options.items())
    if order and request.file is None and not has_terms(rest):
        # Zeros stand in for the letters, so that the options are read as they always are.
        return Opening(question_of(replace(request, text=f"{'0 ' * order}{others}")), order, ())
    question = question_of(replace(request, text=f"{rest}\n{others}"))
    return Opening(question, order, question.terms)


def answer(request: Request, opening: Opening) -> Draft:
    question, order, terms = opening
    if not terms:
        return _general(request, question)
    if not order and len(terms) > MAX_ORDER:
        raise InputError(
            f"{len(terms):,} terms would need that order, and the limit is {MAX_ORDER}: "
            "give fewer terms, or name the order.",
            example="0 1 3 6 11 order=3",
        )
    return _particular(request, question, order or len(terms))


def _order_from(typed: str) -> int:
    if typed not in map(str, range(1, MAX_ORDER + 1)):
        raise InputError(
            f"{quote(f'order={typed}')} must be a whole number from 1 to {MAX_ORDER}.", "order=4"
        )
    return int(typed)


def _particular(request: Request, question: Question, order: int) -> Draft:
    sequence = recurring_through(question, order)
    form, decimal = closed_form({ONE: sequence.edge}, sequence.start), question.decimal
    rule = _rule(sequence, form, question)
    values = tuple((index, sequence.term(index)) for index in question.at)
    table = blocks.table_group(sequence, question, narrow=request.page is not None)
    page, title = page_of(blocks.groups(table, form, order, decimal), request.page), _title(order)
    checked = f" {counted(rule.spare, 'further term')} checked: all agree." if rule.spare else ""
    lines = (
        f"**{title}**{page.place}",
        *prediction_lines(question, rule, values),
        *_rule_lines(form, order, request, decimal),
        echo(question) + checked,
        *question.notes,
    )

    def data() -> dict[str, Any]:
        return _shared_data(form, question, order) | {
            "terms": [None if term is None else number_text(term) for term in question.terms],
            "next": number_texts(rule.next),
            "missing": number_texts(rule.missing),
            "values": {number_text(index): number_text(term) for index, term in values},
            "best": rule.to_dict(),
        }

    family = Action(f"All of order {order}", "recurring", _general_text(question, order))
    turners = page.turners("recurring", f"{write_question(question)} order={order}")
    return Draft(lines, data, page.sheet(title), (*turners, family))


def _general(request: Request, question: Question) -> Draft:
    order, start = len(question.terms), question.indices[0]
    sequences, letters = basis(order, start), _LETTERS[:order]
    form = closed_form(dict(zip(letters, (each.edge for each in sequences), strict=True)), start)

    @cache
    def term(index: Fraction) -> Expr:
        return add(*map(mul, (each.term(index) for each in sequences), letters))

    table = blocks.basis_group(sequences, letters, narrow=request.page is not None)
    page, title = page_of(blocks.groups(table, form, order), request.page), _title(order)
    opening = ", ".join(letter.name for letter in letters)
    lines = [
        f"**{title}**{page.place}",
        f"Any start `{opening}` fixes exactly one such sequence, counting from n = {start}.",
        *lines_in_letters(question, term),
        *_rule_lines(form, order, request, decimal=False),
    ]

    def data() -> dict[str, Any]:
        formula = as_sympy(form.formula_from_first)
        return _shared_data(form, question, order) | {
            "terms": [letter.name for letter in letters],
            "next": [as_sympy(term(index)) for index in question.next_indices],
            "values": {number_text(index): as_sympy(term(index)) for index in question.at},
            "best": {"kind": "recurring", "formula": formula, "description": f"{title}."},
        }

    turners = page.turners("recurring", _general_text(question, order))
    return Draft(tuple(lines), data, page.sheet(title), turners)


def _title(order: int) -> str:
    return f"Equal to its own {ordinal(order)} difference"


def _rule(sequence: Recurring, form: ClosedForm, question: Question) -> Rule:
    given, spare = len(question.terms), len(question.points) - sequence.order
    terms = sequence.terms(given + question.count)
    return Rule(
        kind="recurring",
        title="Recurring",
        description=f"{_title(sequence.order)}.",
        verdict=verdict_for(spare),
        spare=spare,
        next=terms[given:],
        missing=tuple(
            term for term, typed in zip(terms, question.terms, strict=False) if typed is None
        ),
        formula=form.formula_from_first,
    )


def _rule_lines(form: ClosedForm, order: int, request: Request, decimal: bool) -> Iterator[str]:
    yield f"**Recurrence:** {formula_span(recurrence(order))}, from n = {form.start + order} on"
    span = formula_span(form.formula, decimal)
    if request.page is not None and len(span) > _FORMULA_IN_A_MESSAGE:
        span = "after the table, in the picture"
    yield f"**Closed form:** {span}" + (
        "" if form.surplus == ZERO else f", {blocks.validity(form)}"
    )
    if form.surplus != ZERO:
        yield "The first term is an exception: for an even order, the closed form starts after it."
    elif order % 2 == 0:
        yield "For an even order the first term is usually an exception, but here it fits too."


def _general_text(question: Question, order: int) -> str:
    indices = ",".join(number_texts(question.at))
    start = number_text(question.indices[0])
    return f"order={order} start={start} next={question.count}" + (indices and f" at={indices}")


def _shared_data(form: ClosedForm, question: Question, order: int) -> dict[str, Any]:
    count = order + max(question.count, _BASIS_AHEAD)
    return {
        "order": order,
        "indices": number_texts(question.indices),
        "notes": [plain(note) for note in question.notes],
        "recurrence": as_sympy(recurrence(order)),
        "closed_form": as_sympy(form.formula),
        "closed_form_from": number_text(form.start + (form.surplus != ZERO)),
        "basis": [number_texts(sequence.terms(count)) for sequence in basis(order)],
    }


RECURRING = SolvingCommand(
    read=opening_of,
    answer=answer,
    summary="Continue a sequence that equals one of its own differences",
    example="0 1 3",
    options=(ORDER, START, NEXT, AT),
    needs_terms=False,
    fits_terminal=False,
    help="""\
**recurring** continues a sequence so that it equals one of its own rows of differences.
`{p}recurring 0 1 3` three terms, so the third row
`{p}recurring order=4` every such sequence of order 4""",
)
