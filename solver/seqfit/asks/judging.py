"""Whether a student's own answer to a question is right, and a hint if it is not."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import get_args

from seqfit.algebra.expression import Expr
from seqfit.asks.answer import Answer, Result
from seqfit.asks.answering import Solved
from seqfit.asks.asking import Asking
from seqfit.asks.choices import equivalent, rounds_to
from seqfit.asks.judging_rules import Comparison, compared
from seqfit.asks.naming import as_named
from seqfit.asks.slips import slip_behind
from seqfit.errors import InputError
from seqfit.problem import (
    Claim,
    FirstTerms,
    IsTerm,
    Kind,
    NextTerms,
    NthSum,
    NthTerm,
    RecursiveRule,
    TermFormula,
)
from seqfit.symbolic.exact import value_of
from seqfit.symbolic.work import limited_work

_ASKS_A_RULE = (NthTerm, NthSum, RecursiveRule, NextTerms, FirstTerms)


@dataclass(frozen=True)
class Judgement:
    correct: bool
    remark: str = ""  # what is wrong, or what is still to be said
    hint: str | None = None
    comparison: Comparison | None = None  # for a formula or a recurrence
    partly: bool = False  # right as far as it goes


_ONE_OF_SEVERAL = Judgement(
    False,
    "That is one solution, but there is another.",
    "An equation with a square or a higher power can have two.",
    partly=True,
)


def judge(claim: Claim, solved: Solved) -> Judgement:
    """Raises InputError if the claim is no answer to what was asked."""
    label = claim.text.strip(" ().").lower()
    if chosen := next((c for c in solved.problem.choices if c.label.lower() == label), None):
        if solved.answers[-1].choice == f"({chosen.label})":
            return Judgement(True)
        if not chosen.values:
            return Judgement(False, hint=_first_move(solved.answers[0]))
        claim = Claim(chosen.text, chosen.values)
    with limited_work():
        offered = [ask.value for ask in solved.problem.asks if isinstance(ask, IsTerm)]
        if claim.yes is None and 1 < len(offered) == len(solved.answers):
            return _of_offered(claim, offered, solved.answers)
        if claim.givens:
            return _of_rule(claim, solved)
        if (kind := claim.text.strip().lower()) in get_args(Kind):
            return _of_kind(kind, solved.answers[0])
        said = [
            value for answer in solved.answers for value in answer.values if isinstance(value, str)
        ]
        if claim.yes is not None and said:
            if claim.yes != (said[0] == "yes"):
                return Judgement(False, hint=_first_move(solved.answers[0]))
            if not claim.values:
                return Judgement(True)
        if claim.yes is False and not claim.values:
            return Judgement(False, hint=_first_move(solved.answers[0]))
        return _of_values(claim, solved)


def _of_offered(claim: Claim, offered: list[Expr], answers: Sequence[Answer]) -> Judgement:
    """For "which of these is a term?"."""
    if not claim.values:
        raise InputError("Give the number that you think is a term, not its letter.", example="")
    terms = [value for value, each in zip(offered, answers, strict=True) if "yes" in each.values]
    if all(any(equivalent(value, term) for term in terms) for value in claim.values):
        return Judgement(True, "There is another, though." * (len(claim.values) < len(terms)))
    return Judgement(False, hint=_first_move(answers[0]))


def _of_kind(kind: str, answer: Answer) -> Judgement:
    if not answer.ask.startswith("is-") or answer.ask == "is-a-term":
        raise InputError("That question does not ask what kind of sequence it is.", example="")
    correct = kind in answer.ask and answer.values == ("yes",)
    return Judgement(correct, hint=None if correct else _first_move(answer))


def _of_rule(claim: Claim, solved: Solved) -> Judgement:
    match claim.givens, solved.answers:
        # A sigma up to n, or a term in the asker's own letters.
        case (TermFormula(formula),), (Answer(ask="sum" | "term" | "value") as answer,):
            if any(equivalent(formula, value) for value in answer.values):
                return Judgement(True)
            if solved.askings[0].case.found is None and solved.askings[0].case.fit is None:
                return Judgement(False, hint="Try it on the first one, two and three terms.")
    comparisons = [compared(claim, asking) for asking in solved.askings]
    best = next((each for each in comparisons if each.miss is None), comparisons[0])
    remark = best.remark
    if best.miss is None and not any(isinstance(ask, _ASKS_A_RULE) for ask in solved.problem.asks):
        remark = "That is the rule, but the question asks you to go on and use it."
    return Judgement(best.miss is None, remark, best.hint, best)


def _of_values(claim: Claim, solved: Solved) -> Judgement:
    answers = [answer for answer in solved.answers if _numbers(answer.values)]
    if not answers and solved.answers[0].values == ("no",) and claim.values:
        return Judgement(False, hint=_first_move(solved.answers[0]))
    if not answers or not claim.values:
        wanted = "a number" if answers else "yes or no"
        raise InputError(f"The answer to that question is {wanted}.", example="")
    asked, named = answers, as_named(claim.text, answers)
    answers = named or asked
    more = "The question asks for more than that, though."
    every = [value for answer in answers for value in _numbers(answer.values)]
    if NextTerms() in solved.problem.asks and not answers[1:]:
        every = every[: len(claim.values)]
    if _agree(claim, claim.values, every):
        return Judgement(True, more * (len(answers) < len(asked)))
    for answer in [] if named[1:] else answers:
        own = _numbers(answer.values)
        if _agree(claim, claim.values, own) or (
            answer.solutions[1:] and _agree(claim, claim.values[::-1], own)
        ):
            return Judgement(True, more * bool(asked[1:]))
        if any(_agree(claim, claim.values, _numbers(each)) for each in answer.solutions):
            return _ONE_OF_SEVERAL
    # Each answer's solutions keep in step, but one that they all share is given once.
    for at in range(max(len(answer.solutions) for answer in answers)):
        one = [value for each in answers for value in each.solutions[at % len(each.solutions)]]
        if _agree(claim, claim.values, _numbers(one)):
            return _ONE_OF_SEVERAL
    return _wrong(claim, answers, every, solved.askings[0])


def _wrong(claim: Claim, answers: list[Answer], every: list[Expr], asking: Asking) -> Judgement:
    owners = [answer for answer in answers for _ in _numbers(answer.values)]
    pairs = enumerate(zip(claim.values, every, strict=False))
    at = next((at for at, (theirs, ours) in pairs if not _agree(claim, [theirs], [ours])), None)
    if at is None:
        remark = f"The question has {len(every)} to find, and you gave {len(claim.values)}."
        short = len(claim.values) < len(every)
        return Judgement(False, remark, _first_move(answers[-1]), partly=short)
    hint = None
    with suppress(InputError):
        single = replace(owners[at], solutions=((every[at],),))
        hint = slip_behind(value_of(claim.values[at]), single, asking)
    remark = (
        f"The first to go wrong is {asking.writer.span(claim.values[at])}."
        if claim.values[1:]
        else ""
    )
    return Judgement(False, remark, hint or _first_move(owners[at]))


def _agree(claim: Claim, theirs: Sequence[Expr], ours: Sequence[Expr]) -> bool:
    return len(theirs) == len(ours) and all(
        equivalent(right, given) or rounds_to(right, given, claim.text)
        for given, right in zip(theirs, ours, strict=True)
    )


def _numbers(values: Sequence[Result]) -> list[Expr]:
    return [value for value in values if not isinstance(value, str)]


def _first_move(answer: Answer) -> str:
    """How to begin, without giving the answer away."""
    return next(
        (step.hint for step in answer.working if step.hint),
        "Write out the first few terms, and see how each follows from the one before.",
    )
