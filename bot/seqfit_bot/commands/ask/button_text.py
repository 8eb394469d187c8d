"""A question that has been read, as text for a button: its mathematics, and none of its words."""

import json
from collections.abc import Iterable
from dataclasses import fields, is_dataclass, replace
from fractions import Fraction
from typing import Any

from seqfit import InputError, problem
from seqfit.algebra import expression
from seqfit.display.number_text import number_text
from seqfit.parsing import parse, write_question
from seqfit.problem import Problem
from seqfit.question import Question

_CLASSES = {
    name: value
    for module in (expression, problem)
    for name, value in vars(module).items()
    if isinstance(value, type) and is_dataclass(value)
}


def text_for(problems: Iterable[Problem]) -> str:
    bare = (
        replace(each, choices=_as_evidence(each), claim=None, unread=(), notes=())
        for each in problems
    )
    return json.dumps(_encoded(tuple(bare)), separators=(",", ":"), ensure_ascii=False)


def _as_evidence(each: Problem) -> tuple[problem.Choice, ...]:
    """The choices' numbers, where they help to pick the rule."""
    if not all(isinstance(ask, problem.NextTerms | problem.MissingTerms) for ask in each.asks):
        return ()
    return tuple(replace(choice, text="") for choice in each.choices if choice.values)


def problems_from(text: str) -> tuple[Problem, ...]:
    try:
        problems = tuple(_decoded(json.loads(text)))
    except (ValueError, TypeError, LookupError, ZeroDivisionError, RecursionError):
        problems = ()
    if not problems or not all(isinstance(each, Problem) for each in problems):
        raise InputError("I no longer know that question. Please ask it again.", example="")
    return problems


def _encoded(value: Any) -> Any:
    """A record is {name: {field: value}}, with the fields that are at their defaults left out."""
    match value:
        case expression.Number(number):
            return {"#": number_text(number)}
        case Question():
            return {"?": write_question(value)}
        case tuple():
            return [_encoded(each) for each in value]
    if not is_dataclass(value):
        return value
    held = ((field, getattr(value, field.name)) for field in fields(value))
    return {type(value).__name__: {f.name: _encoded(each) for f, each in held if each != f.default}}


def _decoded(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(map(_decoded, value))
    if not isinstance(value, dict):
        return value
    ((name, held),) = value.items()
    if name == "#":
        return expression.Number(Fraction(held))
    if name == "?":
        return parse(held)
    return _CLASSES[name](**{field: _decoded(each) for field, each in dict(held).items()})
