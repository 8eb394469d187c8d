"""From the asks as they were worded to what they want of these givens."""

from collections.abc import Sequence
from dataclasses import replace

from seqfit.errors import InputError
from seqfit.expression import Call, Expr, N, Number, Symbol
from seqfit.parsing.problems.accounting import Found
from seqfit.parsing.problems.draft import Draft
from seqfit.parsing.problems.equations import expressions_in, with_values
from seqfit.parsing.problems.meanings import PRODUCT, AsFormula, Extreme, Flag, ItsPosition, Wanted, Whole
from seqfit.parsing.problems.vocabulary import COMMANDS
from seqfit.problem import (
    Ask, Classify, Converges, Fact, FirstTerms, IsTerm, MissingTerms, NextTerms, NthSum, NthTerm,
    PastBound, Position, Recurrence, RecursiveRule, SumFormula, TermFormula, TermsForSum, Value,
)
from seqfit.problem.quantities import (
    COUNT, DIFFERENCE, LAST, RATIO, SUM_TO_INFINITY, TOTAL, from_end, letters_in, nth, sum_first, term, walk,
)
from seqfit.question import DEFAULT_COUNT

_TERMS_OF_AN_AP = 4  # what "find the AP" is shown


def really_asked(found: Sequence[Found]) -> list[Found]:
    """Without the mere mentions, as in "use the formula" and "given the first term"."""
    commanded = any(each.cue in COMMANDS for each in found)
    uncued = any(not each.cue for each in found)

    def is_asked(each: Found) -> bool:
        if each.cue in COMMANDS or isinstance(each.ask, Classify | Converges | IsTerm):
            return True
        if _has_a_number(each.ask):
            return each.cue not in ("given", "use") or not commanded
        if each.cue:
            return each.cue != "use" and not commanded and not uncued
        return not commanded or each.sentence >= max(other.sentence for other in found if other.cue in COMMANDS)

    return [each for each in found if is_asked(each)]


def _has_a_number(ask: Wanted) -> bool:
    if isinstance(ask, FirstTerms | PastBound | Position | Extreme):
        return True
    parts = [part for expr in expressions_in([ask]) for part in walk(expr)]
    return any(isinstance(part, Number) and part.value != 1 for part in parts) or SUM_TO_INFINITY in parts


def settle_asks(draft: Draft) -> None:
    if Flag.FROM_THE_END in draft.flags:
        places = [part for part in draft.parts() if isinstance(part, Call) and part.name == "nth"]
        backwards: dict[Expr, Expr] = {part: from_end(*part.arguments) for part in places}
        draft.asks = [with_values(ask, backwards) for ask in draft.asks]
    _solve_for_position(draft)
    _drop_vague_sums(draft)
    draft.asks = [each for ask in draft.asks for each in _settled(ask, draft)]
    repeats = [ask for ask in draft.asks if _repeats_a_given(ask, draft)]
    if len(set(repeats)) < len(set(draft.asks)):
        draft.asks = [ask for ask in draft.asks if ask not in repeats]
    _tie_n_to_the_count(draft)
    if draft.start in (None, 1):  # the first term is a_1
        same = {Value(nth(*ask.quantity.arguments)) for ask in draft.asks if isinstance(ask, Value) and isinstance(ask.quantity, Call) and ask.quantity.name == "a"}
        draft.asks = [ask for ask in draft.asks if ask not in same]


def _drop_vague_sums(draft: Draft) -> None:
    """In "Find the partial sum. S_7 for …" the first sentence only announces the second."""
    vague = (Value(TOTAL), AsFormula(TOTAL), Value(SUM_TO_INFINITY))
    sums = [ask for ask in draft.asks if isinstance(ask, Value) and isinstance(ask.quantity, Call) and ask.quantity.name in ("S", "sigma")]
    if not draft.givens and sums:
        draft.asks = [ask for ask in draft.asks if ask not in (*vague, AsFormula(sum_first(N)), Value(sum_first(N)))] or draft.asks
    elif sums[1:] and sums[0] in vague and not ({"infinity", "infinite"} & draft.words or (draft.listed and draft.listed.ending)):
        draft.asks.remove(sums[0])


def _solve_for_position(draft: Draft) -> None:
    """As "S_n > 500, find the least n" asks how many terms give a sum."""
    for place, ask in enumerate(draft.asks):
        if not isinstance(ask, Value | Extreme) or not isinstance(ask.quantity, Symbol):
            continue
        unknowns = {ask.quantity, *((N, COUNT) if ask.quantity in (N, COUNT) else ())}
        depends = unknowns | ({LAST} if COUNT in unknowns else set())
        facts = [each for each in draft.given(Fact) if depends & {*walk(each.left), *walk(each.right)}]
        others = {part for expr in expressions_in(draft.asks[:place] + draft.asks[place + 1 :]) for part in walk(expr)}
        ends = draft.listed and draft.listed.ending
        if len(facts) != 1 or depends & set(walk(facts[0].right)) or (ends and COUNT in walk(facts[0].left)):
            continue
        fact, which = facts[0], ask.which if isinstance(ask, Extreme) else "first"
        if fact.relation == "=" and depends & others:
            continue
        if isinstance(ask, Value) and fact.relation in ("<", "<=") and COUNT in unknowns and fact.left in map(sum_first, unknowns):
            continue
        if fact.left in map(sum_first, unknowns):
            draft.asks[place] = TermsForSum(fact.relation, fact.right, which)
        elif fact.left in (*map(term, unknowns), *map(nth, unknowns), LAST):
            is_equal = fact.relation == "="
            draft.asks[place] = Position(fact.right) if is_equal else PastBound(fact.relation, fact.right, which, "position")
        else:
            continue
        draft.givens.remove(fact)


def _settled(ask: Wanted, draft: Draft) -> list[Wanted]:
    match ask:
        case AsFormula(quantity) if quantity == TOTAL and not (draft.listed and draft.listed.ending):
            return [NthSum()]
        case AsFormula(quantity) | Value(quantity):
            return [_general(quantity, draft) or Value(quantity)]
        case Whole():
            return _whole(draft)
        case ItsPosition():
            return [Position(each.value) for each in draft.asks if isinstance(each, IsTerm)] or [ask]
        case MissingTerms():
            return _missing(draft)
        case NextTerms() if draft.listed and draft.listed.terms[-1] is None:
            blanks = _missing(draft)
            return [ask] if ask.count and ask.count > 1 and MissingTerms() not in blanks else blanks
        case NthTerm() if draft.counted_by_n and draft.count:
            return [Value(term(draft.count))] if draft.given(TermFormula) else [ask]
    return [ask]


def _general(quantity: Expr, draft: Draft) -> Ask | None:
    """`a_n` is the formula, unless some fact fixes n."""
    if not (isinstance(quantity, Call) and quantity.name in ("a", "nth", "S")):
        return None
    letter = quantity.arguments[0]
    if not isinstance(letter, Symbol) or not letters_in(letter):
        return None
    if any(letter in walk(expr) for expr in expressions_in(draft.given(Fact))):
        return None
    if draft.position == "n":
        draft.position = letter.name
    return NthSum() if quantity.name == "S" else NthTerm()


def _whole(draft: Draft) -> list[Wanted]:
    if draft.listed and (draft.listed.series or len(draft.asks) > 1):
        return []
    if draft.listed and (None in draft.listed.terms or _unknowns(draft)):
        return _missing(draft)
    if draft.count:
        return [Value(sum_first(draft.count))] if "series" in draft.words else [FirstTerms(draft.count)]
    if Flag.INFINITE in draft.flags or (len(draft.asks) > 1 and not draft.kind):
        return []
    return [NthTerm()] if draft.listed else [FirstTerms(_TERMS_OF_AN_AP), NthTerm()]


def _unknowns(draft: Draft) -> list[Wanted]:
    letters = (letter for expr in expressions_in([draft.listed] if draft.listed else []) for letter in sorted(letters_in(expr)))
    return [Value(Symbol(letter)) for letter in dict.fromkeys(letters)]


def _missing(draft: Draft) -> list[Wanted]:
    listed = draft.listed
    if listed is None:
        return [] if len(draft.asks) > 1 else [MissingTerms()]
    if listed.ending and None not in listed.terms:
        whole = replace(listed, terms=(*listed.terms, None, *listed.ending), ending=())
        draft.givens[draft.givens.index(listed)] = whole
        draft.notes.append("Took the dots for one missing term.")
        return [MissingTerms()]
    known = tuple(each for each in listed.terms if each is not None)
    if known == listed.terms[: len(known)] != listed.terms and not listed.ending:
        draft.givens[draft.givens.index(listed)] = replace(listed, terms=known, question=None)
        return [*_unknowns(draft), NextTerms(len(listed.terms) - len(known))]
    if None in listed.terms:
        return [MissingTerms()]
    return _unknowns(draft) or ([] if len(draft.asks) > 1 else [NextTerms()])


def _repeats_a_given(ask: Wanted, draft: Draft) -> bool:
    match ask:
        case NthTerm():
            return bool(draft.given(TermFormula))
        case NthSum():
            return bool(draft.given(SumFormula))
        case RecursiveRule():
            return bool(draft.given(Recurrence))
        case FirstTerms(count):
            return bool(draft.listed and count <= len(draft.listed.terms) and not _unknowns(draft) and None not in draft.listed.terms)
        case Value(Number()):
            return bool(draft.count) and ask.quantity == Number(draft.count)  # type: ignore[arg-type]
        case Value(quantity):
            return any(each.left in (quantity, term(1) if quantity == nth(1) and not draft.start == 0 else None) and each.relation == "=" and isinstance(each.right, Number) for each in draft.given(Fact))
    return False


def _tie_n_to_the_count(draft: Draft) -> None:
    parts = set(draft.parts())
    if N in parts and (COUNT in parts or LAST in parts):
        draft.givens.append(Fact(COUNT, "=", N))


def default_asks(draft: Draft, has_command: bool) -> list[Wanted]:
    """What givens want when nothing is asked in words."""
    listed = draft.listed
    if Flag.INFINITE in draft.flags and (not listed or listed.series or "series" in draft.words):
        return [Value(SUM_TO_INFINITY)]
    if draft.count and ("series" in draft.words or (listed and listed.series)):
        return [Value(sum_first(draft.count))]
    if draft.count:
        return [Value(term(draft.count)) if draft.counted_by_n else FirstTerms(draft.count)]
    if listed is None:
        return [FirstTerms(DEFAULT_COUNT)] + ([] if draft.given(TermFormula) or draft.given(Recurrence) else [NthTerm()])
    if listed.series and draft.given(Fact) and _unknowns(draft):
        return _unknowns(draft)
    if listed.series and (listed.ending or has_command or "sum" in draft.words):
        return [Value(SUM_TO_INFINITY if listed.endless and not listed.ending else TOTAL)]
    if listed.ending:
        raise InputError(
            "The dots do not say how many terms are left out: mark each one with `?`, "
            "or ask how many terms there are, or for their sum.",
            "how many terms in 8, 3, -2, ..., -97",
        )
    return _missing(draft) if None in listed.terms or draft.kind else _unknowns(draft) or [NextTerms()]


def nested(asks: Sequence[Ask], if_so: bool) -> tuple[Ask, ...]:
    """With each ask that depends on a yes inside the question that it follows."""
    result: list[Ask] = []
    for ask in asks:
        last = result[-1] if result else None
        if isinstance(last, Classify) and ask in (Value(DIFFERENCE), Value(RATIO)):
            result[-1] = replace(last, constant=True)
        elif isinstance(last, Classify) and isinstance(ask, Classify):
            result[-1] = replace(last, kinds=tuple(dict.fromkeys(last.kinds + ask.kinds)))
        elif isinstance(last, Classify | Converges) and if_so and ask != last:
            result[-1] = replace(last, if_so=tuple(dict.fromkeys((*last.if_so, ask))))
        elif ask not in result:
            result.append(ask)
    return tuple(result)


def is_answerable(ask: Wanted, draft: Draft) -> bool:
    """Whether the ask came out as one that the givens can have an answer to."""
    if not isinstance(ask, Ask):
        return False
    if Converges() in draft.asks and _unknowns(draft) and not draft.given(Fact):
        return False  # "for which x does it converge?"
    if isinstance(ask, Converges):
        return bool({"series", "sum"} & draft.words or (draft.listed and draft.listed.series))
    known = {letter for expr in expressions_in(draft.givens) for letter in letters_in(expr)}
    for expr in expressions_in([ask]):
        if PRODUCT in walk(expr) or (letters_in(expr) - known - {"n"}) or (expr == N and "n" not in known):
            return False
    return True
