"""The methods as a reader meets them: their names, and why one may not suit."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import get_close_matches

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit.methods import METHODS, Obstacle
from seqfit.methods.catalogue import MAX_HAND_DIGITS
from seqfit.parsing import write_question
from seqfit.question import Question
from seqfit_bot.replies.model import Action

FORMULA, RULE = "formula", "rule"
# Each choice's title and hint.
MENU = {
    FORMULA: ("By formula", "State it, put in the numbers, simplify"),
    RULE: ("The simplest rule", "Why the best rule fits"),
} | {name: (method.title, method.hint) for name, method in METHODS.items()}
# What else people call them.
_MEANT = {
    "newton": "gregory",
    "binomial": "gregory",
    "forward": "gregory",
    "differences": "peel",
    "subtract": "peel",
    "lagrange": "divided",
    "triangle": "split",
    "zero": "zero-point",
    "equations": "system",
    "simultaneous": "system",
    "elimination": "system",
}


def method_named(typed: str) -> str:
    name = typed.lower().replace("_", "-")
    if name in MENU:
        return name
    close = get_close_matches(name, [*MENU, *_MEANT], n=1)
    meant = _MEANT.get(close[0], close[0]) if close else None
    advice = f"did you mean `{meant}`?" if meant else f"choose from {_listed(list(METHODS))}."
    raise InputError(
        f"{quote(typed)} is not a method: {advice}",
        example=f"2 9 22 41 66 method={meant or 'peel'}",
    )


def choices(question: Question, names: Sequence[str], current: str | None) -> Iterator[Action]:
    for name in names:
        (title, hint), text = MENU[name], write_question(replace(question, method=name))
        yield Action(title, "steps", text, 0, "choice", name == current, hint)


def objection(method: str, obstacle: Obstacle, question: Question) -> str:
    match obstacle:
        case Obstacle.UNEVEN:
            fault = "have a gap" if question.gaps else "are unevenly spaced"
            return f"`{method}` does not suit these terms: it needs even steps, and they {fault}."
        case Obstacle.HIGH_DEGREE:
            return (
                f"The working by `{method}` is too long to follow: it stops at degree "
                f"{METHODS[method].max_degree}, and these terms need more."
            )
        case Obstacle.LONG_NUMBERS:
            return (
                "The working is too long to follow: by hand, "
                f"the limit is {MAX_HAND_DIGITS} digits in a number."
            )


def offer(names: Sequence[str], prefix: str) -> str:
    if not names:
        return f"`{prefix}fit` still gives the formula and the next terms."
    return f"Try {_listed([f'method={name}' for name in names])} instead."


def _listed(names: Sequence[str]) -> str:
    *others, last = (f"`{name}`" for name in names)
    return f"{', '.join(others)} or {last}" if others else last
