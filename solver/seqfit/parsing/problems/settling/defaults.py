"""What a question wants when it says little or nothing."""

from dataclasses import replace

from seqfit.algebra.expression import Call, N, Number, Symbol
from seqfit.display.formula_text import as_text
from seqfit.display.number_text import number_text
from seqfit.errors import InputError
from seqfit.parsing.problems.grammar.meanings import Flag, Wanted, Whole
from seqfit.parsing.problems.scanning.vocabulary import COMMANDS
from seqfit.parsing.problems.settling.draft import Draft
from seqfit.parsing.problems.settling.equations import expressions_in
from seqfit.problem import (
    Claim,
    Classify,
    Converges,
    Fact,
    FirstTerms,
    IsTerm,
    Limit,
    MissingTerms,
    NextTerms,
    NthSum,
    NthTerm,
    PastBound,
    Recurrence,
    RecursiveRule,
    TermCases,
    TermFormula,
    Value,
)
from seqfit.problem.quantities import (
    COUNT,
    SUM_TO_INFINITY,
    TOTAL,
    letters_in,
    needs_sequence,
    sum_first,
    term,
)
from seqfit.question import DEFAULT_COUNT

_TERMS_SHOWN = 4  # for "find the AP"


def ask_about_stated_answer(draft: Draft) -> None:
    """With nothing asked, "the 10th term of 2, 4, 8 is 1024" wants checking."""
    listed = draft.listed
    match draft.givens:
        case [Fact(Call("sigma") as total, "=", value)] if not letters_in(total) | letters_in(
            value
        ):
            if not needs_sequence(total) and not needs_sequence(value):
                draft.givens, draft.claim = [], draft.claim or Claim(as_text(value), (value,))
                draft.asks.insert(0, Value(total))
    if draft.asks or len(draft.givens) != 2 or not listed or draft.unknowns:
        return
    if len(listed.terms) < 3 or None in listed.terms:
        return
    (stated,) = (each for each in draft.givens if each is not listed)
    match stated:
        case Fact(quantity, "=", Number() as value):
            if quantity in (COUNT, term(0), term(1)) or letters_in(quantity):
                return
            draft.asks.append(Value(quantity))
            draft.claim = draft.claim or Claim(number_text(value.value), (value,))
        case TermFormula():
            draft.asks.append(NthTerm())
            draft.claim = draft.claim or Claim("", givens=(stated,))
        case _:
            return
    draft.givens.remove(stated)


def default_asks(draft: Draft) -> list[Wanted]:
    claimed = {type(each) for each in draft.claim.givens} if draft.claim else set()
    if claimed & {Recurrence, TermFormula}:
        return [RecursiveRule() if Recurrence in claimed else NthTerm()]
    if "solve" in draft.words and draft.given(Recurrence):
        return [NthTerm()]
    if "in_terms_of" in draft.words and "n" in draft.words and N not in draft.parts():
        return [NthSum() if draft.is_series else NthTerm()]
    if N in draft.parts():
        return [Value(N)]
    listed = draft.listed
    if Flag.INFINITE in draft.flags and (draft.is_series or not listed):
        return [Value(SUM_TO_INFINITY)]
    if draft.count and draft.is_series:
        return [Value(sum_first(draft.count))]
    if draft.count:
        return [Value(term(draft.count)) if draft.counted_by_n else FirstTerms(draft.count)]
    if listed is None:
        has_rule = any(
            isinstance(each, TermFormula | TermCases | Recurrence) for each in draft.givens
        )
        return [FirstTerms(DEFAULT_COUNT)] if has_rule else [FirstTerms(DEFAULT_COUNT), NthTerm()]
    if listed.series and draft.given(Fact) and draft.unknowns:
        return draft.unknowns
    if listed.series and (listed.ending or draft.words & {*COMMANDS, "=", "sum"}):
        return [Value(SUM_TO_INFINITY if draft.is_endless else TOTAL)]
    if listed.ending:
        raise InputError(
            "The dots do not say how many terms are left out: mark each one with `?`, "
            "or ask how many terms there are, or for their sum.",
            "how many terms in 8, 3, -2, ..., -97",
        )
    is_algebra = all(letters_in(each) for each in listed.terms if each) and not draft.kind
    return [NextTerms()] if is_algebra else asks_for_missing(draft)


def asks_for_whole(draft: Draft) -> list[Wanted]:
    """For "find the AP" and "find the numbers". Beside other asks it may only announce them."""
    listed, is_alone = draft.listed, len(draft.asks) == 1
    located = [ask for ask in draft.asks if isinstance(ask, PastBound) and ask.wants == "position"]
    if Converges() in draft.asks and draft.asks[-1] == Whole():
        return [Value(SUM_TO_INFINITY)] * (draft.is_series or "sum" in draft.words)
    if (
        any(isinstance(ask, Classify | IsTerm | Limit) for ask in draft.asks)
        and Flag.IF_SO in draft.flags
    ):
        return []
    if located:
        return [replace(located[0], wants="term")]  # "and find that term"
    if listed and draft.unknowns and not listed.ending and draft.asks[0] != Whole():
        return [FirstTerms(len(listed.terms))]
    if listed and (listed.series or not is_alone):
        return []
    if listed and not (draft.count and draft.is_series):
        return asks_for_missing(draft) if None in listed.terms or draft.unknowns else [NthTerm()]
    stated = list(expressions_in(draft.givens))
    if (
        draft.given(Fact) == draft.givens
        and not draft.kind
        and not any(map(needs_sequence, stated))
    ):
        return [Value(Symbol(name)) for name in sorted(set().union(*map(letters_in, stated)))]
    if draft.count and (draft.is_series or draft.count <= 2 * _TERMS_SHOWN):
        return [Value(sum_first(draft.count)) if draft.is_series else FirstTerms(draft.count)]
    if Flag.INFINITE in draft.flags or not (is_alone or draft.kind):
        return []
    return [FirstTerms(_TERMS_SHOWN), NthTerm()]


def asks_for_missing(draft: Draft) -> list[Wanted]:
    """What is missing may be at blanks, at dots, at letters or after the end."""
    listed, is_alone = draft.listed, len(draft.asks) <= 1
    if listed is None:
        return [MissingTerms()] if is_alone else []
    known = tuple(each for each in listed.terms if each is not None)
    if listed.ending and known == listed.terms:
        terms = (
            *known,
            None,
            *listed.ending,
            *[None] * (listed.endless and bool(draft.givens[1:])),
        )
        draft.relist(replace(listed, terms=terms, ending=()))
        draft.notes.append("Took the dots for one missing term.")
        return [MissingTerms()]
    if known == listed.terms:
        return draft.unknowns or ([NextTerms()] if is_alone else [])
    if known == listed.terms[: len(known)] and not listed.ending:
        draft.relist(replace(listed, terms=known, question=None))
        return [*draft.unknowns, NextTerms(len(listed.terms) - len(known))]
    return [MissingTerms()]
