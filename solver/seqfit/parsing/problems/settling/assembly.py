"""From a Reading to a Problem, or to a refusal that names the cause."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from seqfit.algebra.expression import N, Number, Symbol
from seqfit.errors import InputError
from seqfit.parsing.problems.accounting import Found, Reading
from seqfit.parsing.problems.grammar.meanings import (
    Flag,
    Note,
    Premise,
    Rounding,
    Start,
    TermsOfKind,
    Wanted,
)
from seqfit.parsing.problems.scanning.vocabulary import ASKING
from seqfit.parsing.problems.settling.asks import is_answerable, settle_asks, stands_alone
from seqfit.parsing.problems.settling.defaults import ask_about_stated_answer, default_asks
from seqfit.parsing.problems.settling.draft import Draft
from seqfit.parsing.problems.settling.equations import settled_claim
from seqfit.parsing.problems.settling.for_search import add_question
from seqfit.parsing.problems.settling.givens import settle_givens, take_terms_of_kind
from seqfit.parsing.problems.settling.refusals import not_understood, nothing_given
from seqfit.parsing.problems.settling.wording import nested, really_asked
from seqfit.problem import Ask, Claim, Classify, Fact, Kind, Letters, Listed, Problem, Value
from seqfit.problem.quantities import letters_in, needs_sequence

# "3, 7, 11 arithmetic?" and "a GP or not"
_QUERIED_KIND = re.compile(r"(?i)\b(?:arithmetic|geometric|[ag]p)(?: [a-z]+)? ?(?:\?|or not)")
# 2.5 and .5
_DECIMAL = re.compile(r"\d\.\d|(?<![\w.])\.\d")


@dataclass(frozen=True)
class Setting:
    """What holds for the whole text: the caller's defaults, and what its options say."""

    text: str
    start: int
    count: int
    options: Sequence[Wanted | Start] = ()


def problem_of(reading: Reading, setting: Setting) -> Problem:
    found = really_asked(reading.asks)
    found += [Found(each) for each in setting.options if not isinstance(each, Start)]
    safe = [each for each in found if each.sentence not in reading.in_doubt]
    lost_an_ask = any(token.word in ASKING for token in reading.lost)
    if not safe and (reading.in_doubt or lost_an_ask):
        raise not_understood(reading)
    draft = _settled(_draft(reading, [each.ask for each in safe], setting), setting)
    asks = [ask for ask in draft.asks if isinstance(ask, Ask) and is_answerable(ask, draft)]
    unread = [each.typed for each in reading.leftovers]
    if len(asks) < len(draft.asks):
        dropped = [each.typed for each in safe if each.ask in draft.asks and each.ask not in asks]
        unread += dropped or [" ".join(setting.text.split())]
    if not asks:
        raise not_understood(reading, unread)
    doubted = [each.typed for each in found if each not in safe]
    unread += [typed for typed in doubted if not any(typed in piece for piece in unread)]
    rounding = next(iter(reading.stated(Rounding)), Rounding())
    return Problem(
        tuple(draft.givens),
        nested(asks, Flag.IF_SO in draft.flags),
        draft.kind,
        1 if draft.start is None else draft.start,
        Letters(position=draft.position),
        claim=draft.claim,
        unread=tuple(dict.fromkeys(unread)),
        notes=tuple(draft.notes),
        decimal=Flag.DECIMAL in draft.flags
        or any(_DECIMAL.search(setting.text[each.start : each.end]) for each in reading.tokens),
        places=rounding.places,
        figures=rounding.figures,
    )


def _draft(reading: Reading, asks: list[Wanted], setting: Setting) -> Draft:
    givens, claims = reading.givens, reading.stated(Claim)
    if not givens and claims and not any(map(stands_alone, asks)):
        givens = [*claims.pop(0).givens]  # "I've got 3, 7, 11" is no answer to anything.
    if not asks and claims:  # "I got 20 terms" says what was asked
        named = (each.left for each in claims[0].givens if isinstance(each, Fact))
        asks = [Value(each) for each in named if needs_sequence(each) and not letters_in(each)]
        asks = asks if len(asks) == len(claims[0].givens) else []
    starts = [
        each.index for each in (*setting.options, *reading.statements) if isinstance(each, Start)
    ]
    asks, kind = _with_kind(reading, asks, setting.text)
    draft = Draft(givens, asks, set(reading.stated(Flag)), reading.words, kind)
    draft.start = (
        starts[0] if starts else setting.start if setting.start != 1 and draft.listed else None
    )
    draft.flags |= {Flag.INFINITE} if "infinite" in draft.words else set()
    draft.claim = settled_claim(claims[0]) if claims else None
    for each in reading.stated(TermsOfKind):
        take_terms_of_kind(draft, each)
    draft.notes += [each.text for each in reading.stated(Note)]
    return draft


def _with_kind(reading: Reading, asks: list[Wanted], text: str) -> tuple[list[Wanted], Kind | None]:
    """A kind that is asked about is no premise, except in "for what k is it an AP?"."""
    kinds = {each.kind for each in reading.stated(Premise)}
    match asks:
        case [] if kinds and _is_doubted(reading, text):
            asks = [Classify(tuple(sorted(kinds)))]
        case [Value(Symbol(name)), Classify((kind,)), *others] if (
            len(name) == 1 and name not in "dr"
        ):
            asks, kinds = [asks[0], *others], kinds | {kind}
    kinds -= {kind for ask in asks if isinstance(ask, Classify) for kind in ask.kinds or kinds}
    if len(kinds) > 1:
        named = " and ".join(sorted(kinds))
        raise InputError(f"That speaks of both {named} sequences, and I read one at a time.")
    return asks, kinds.pop() if kinds else None


def _is_doubted(reading: Reading, text: str) -> bool:
    """Whether a kind is put as a query about a list that could show it."""
    lists = [each.terms for each in reading.givens if isinstance(each, Listed)]
    is_whole = any(
        len(terms) > 2 and all(isinstance(each, Number) for each in terms) for terms in lists
    )
    return is_whole and bool(
        reading.words & {"whether", "says", "yes"} or _QUERIED_KIND.search(text)
    )


def _settled(draft: Draft, setting: Setting) -> Draft:
    settle_givens(draft)
    ask_about_stated_answer(draft)
    settle_asks(draft)
    if not draft.givens and not any(map(stands_alone, draft.asks)):
        raise nothing_given(setting.text)
    if not draft.asks:
        draft.asks = default_asks(draft)
        if draft.asks == [Value(N)]:
            settle_asks(draft)
    add_question(draft, setting.count)
    return draft
