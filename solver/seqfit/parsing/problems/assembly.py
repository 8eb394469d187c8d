"""From a Reading to a Problem, or to a refusal that names the cause."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from seqfit.errors import InputError
from seqfit.expression import Expr, N, Number
from seqfit.numerals import number_text
from seqfit.parsing.problems.accounting import Found, Reading
from seqfit.parsing.problems.draft import Draft
from seqfit.parsing.problems.equations import expressions_in, sorted_out
from seqfit.parsing.problems.meanings import PRODUCT, Flag, Meaning, Note, Premise, Rounding, Start, Wanted
from seqfit.parsing.problems.refusals import nothing_given, not_understood
from seqfit.parsing.problems.settle_asks import default_asks, is_answerable, nested, really_asked, settle_asks
from seqfit.parsing.problems.settle_givens import settle_givens, with_question
from seqfit.parsing.problems.vocabulary import COMMANDS
from seqfit.problem import Ask, Claim, Classify, Fact, Given, Listed, NthTerm, Problem, RecursiveRule, Recurrence, TermFormula, Value
from seqfit.problem.quantities import COUNT, letters_in, needs_sequence, term, walk

_DECIMAL = re.compile(r"\d\.\d|(?<![\w.])\.\d")


@dataclass(frozen=True)
class Setting:
    """What holds for the whole text."""

    text: str
    start: int
    count: int
    options: Sequence[Meaning] = ()


def problem_of(reading: Reading, setting: Setting) -> Problem:
    statements = [*setting.options, *reading.statements]
    found = really_asked(reading.asks)
    found += [Found(each, "find", -1, "") for each in statements if isinstance(each, Wanted)]
    safe = [each for each in found if each.sentence not in reading.in_doubt]
    unread = [each.typed for each in reading.leftovers]
    if not safe and reading.leftovers and (reading.in_doubt or found or _lost_an_ask(reading)):
        raise not_understood(reading)
    draft, claim = _draft(statements, [each.ask for each in safe], reading.words)
    if draft.start is None and setting.start != 1 and draft.listed:
        draft.start = setting.start
    settle_givens(draft)
    if not draft.asks and (stated := _stated_answer(draft)):
        claim = claim or stated
    settle_asks(draft)
    if not draft.givens and (not draft.asks or not all(map(_stands_alone, draft.asks))):
        raise nothing_given(setting.text)
    if not draft.asks:
        draft.asks = _claimed_asks(claim) or default_asks(draft, bool(reading.words & {*COMMANDS, "="}))
        settle_asks(draft)
    with_question(draft, setting.count)
    if any(PRODUCT in walk(each) for each in expressions_in(draft.givens)):
        raise InputError("To use the product of the terms, I need to know how many there are.")
    asks = [ask for ask in draft.asks if is_answerable(ask, draft) and isinstance(ask, Ask)]
    if len(asks) < len(draft.asks):
        unread += [each.typed for each in safe if each.ask in draft.asks and each.ask not in asks] or [setting.text.strip()]
    if not asks:
        raise not_understood(reading, unread)
    unread += [each.typed for each in found if each not in safe and not any(each.typed in piece for piece in unread)]
    rounding = next((each for each in statements if isinstance(each, Rounding)), Rounding())
    return Problem(
        tuple(draft.givens),
        nested(asks, any(each.if_so for each in safe)),
        draft.kind,
        1 if draft.start is None else draft.start,
        letters=replace(Problem((), ()).letters, position=draft.position),
        claim=claim,
        unread=tuple(dict.fromkeys(unread)),
        notes=tuple(draft.notes),
        decimal=Flag.DECIMAL in draft.flags or bool(_DECIMAL.search(setting.text)),
        places=rounding.places,
        figures=rounding.figures,
    )


def _stated_answer(draft: Draft) -> Claim | None:
    """With nothing asked, "the 10th term of 2, 4, 8 is 1024" wants checking."""
    listed = draft.listed
    if len(draft.givens) != 2 or not listed or len(listed.terms) < 3 or any(map(letters_in, expressions_in([listed]))):
        return None
    (stated,) = (each for each in draft.givens if each is not listed)
    match stated:
        case Fact(quantity, "=", Number() as value) if quantity not in (COUNT, N, term(0), term(1)) and not letters_in(quantity) and None not in listed.terms:
            draft.asks.append(Value(quantity))
            claim = Claim(number_text(value.value), (value,))
        case TermFormula(formula) if None not in listed.terms:
            draft.asks.append(NthTerm())
            claim = Claim("", givens=(TermFormula(formula),))
        case _:
            return None
    draft.givens.remove(stated)
    return claim


def _lost_an_ask(reading: Reading) -> bool:
    return any(token.word in {*COMMANDS, "is_it"} for each in reading.leftovers for token in each.tokens)


def _stands_alone(ask: Wanted) -> bool:
    """As a sigma sum and the mean of two numbers do."""
    return isinstance(ask, Value) and not needs_sequence(ask.quantity)


def _draft(statements: Sequence[Meaning], asks: list[Wanted], words: set[str]) -> tuple[Draft, Claim | None]:
    givens: list[Given] = [each for each in statements if isinstance(each, Given)]
    claims = [each for each in statements if isinstance(each, Claim)]
    if not givens and all(not isinstance(ask, Value) or needs_sequence(ask.quantity) for ask in asks):
        # "I've got 3, 7, 11" is no answer to anything.
        givens = [given for each in claims[:1] for given in each.givens]
        claims = claims[bool(givens) :]
    kinds = {each.kind for each in statements if isinstance(each, Premise)}
    if any(isinstance(ask, Classify) for ask in asks):
        kinds -= {kind for ask in asks if isinstance(ask, Classify) for kind in ask.kinds or kinds}
    if len(kinds) > 1:
        named = " and ".join(sorted(kinds))
        raise InputError(f"That speaks of both {named} sequences, and I read one at a time.")
    starts = [each.index for each in statements if isinstance(each, Start)]
    flags = {each for each in statements if isinstance(each, Flag)}
    draft = Draft(givens, asks, flags, words, kinds.pop() if kinds else None, starts[0] if starts else None)
    draft.notes += [each.text for each in statements if isinstance(each, Note)]
    return draft, settled_claim(claims[0]) if claims else None


def settled_claim(claim: Claim) -> Claim:
    """With `d = 4` and `15, 19, 23` as values, and `a_n = 4n − 1` as a formula."""
    givens = [sorted_out(each)[0] if isinstance(each, Fact) else each for each in claim.givens]
    if not all(isinstance(each, Fact | Listed) for each in givens):
        return replace(claim, givens=tuple(givens))
    values: list[Expr] = [*claim.values]
    for given in givens:
        values += [given.right] if isinstance(given, Fact) else expressions_in([given])
    return replace(claim, values=tuple(values), givens=())


def _claimed_asks(claim: Claim | None) -> list[Wanted]:
    """With nothing asked, a claimed formula says what the question was."""
    sorts = {type(each) for each in claim.givens} if claim else set()
    return [RecursiveRule()] if Recurrence in sorts else [NthTerm()] if TermFormula in sorts else []
