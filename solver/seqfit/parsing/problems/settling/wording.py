"""Which of the things that a question mentions it asks for, and how its asks hang together."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from seqfit.algebra.expression import Call, Number, call
from seqfit.parsing.problems.accounting import Found
from seqfit.parsing.problems.grammar.meanings import SUM_OF_NEXT, Extreme, Wanted
from seqfit.parsing.problems.scanning.vocabulary import COMMANDS
from seqfit.parsing.problems.settling.equations import parts_of
from seqfit.problem import (
    Ask,
    Classify,
    Converges,
    Extremum,
    FirstTerms,
    IsTerm,
    Limit,
    NextTerms,
    PastBound,
    Position,
    Value,
)
from seqfit.problem.quantities import DIFFERENCE, RATIO, SUM_TO_INFINITY, TOTAL, sum_first

_OF_THOSE = re.compile(r"\bth[eo]se\b")  # the sum of those terms


def really_asked(found: Sequence[Found]) -> list[Found]:
    """Without the mere mentions, as in "use the formula" and "given the first term"."""
    commanded = [each.sentence for each in found if each.cue in COMMANDS]
    uncued = any(not each.cue for each in found)

    def is_asked(each: Found) -> bool:
        if each.cue in COMMANDS or isinstance(each.ask, Classify | Converges | IsTerm | Limit):
            return True
        if _is_specific(each.ask):
            return each.cue not in ("given", "use") or not commanded
        if each.cue:
            return each.cue != "use" and not commanded and not uncued
        return each.sentence >= max(commanded, default=0)

    asked = [each for each in found if is_asked(each)]
    return asked[:1] + [_carried_on(before, each) for before, each in pairwise(asked)]


def _carried_on(before: Found, found: Found) -> Found:
    """As "the sum of the first 5 terms and the first 10 terms" asks for two sums."""
    match before.ask, found.ask:
        case FirstTerms(count), Value(total) if total == TOTAL and found.points_back:
            return found._replace(ask=Value(sum_first(count)))
        case NextTerms(int(count)), Value(total) if total == TOTAL and found.points_back:
            return found._replace(ask=Value(call(SUM_OF_NEXT, count)))
        case Value(Call("a" | "nth", (Number(place),))), Value(total) if (
            total == TOTAL and place > 1 and _OF_THOSE.search(found.typed)
        ):
            return found._replace(ask=Value(sum_first(place)))
        case Value(Call("S", (Number(fewer),))), FirstTerms(count) if fewer < count:
            is_next = before.sentence == found.sentence and found.span[0] - before.span[1] <= len(
                ", then the "
            )
            return found._replace(ask=Value(sum_first(count))) if is_next else found
    return found


def _is_specific(ask: Wanted) -> bool:
    """Nobody mentions the 20th term in passing, as they do the first term or the formula."""
    if isinstance(ask, FirstTerms | PastBound | Position | Extreme | Extremum):
        return True
    parts = parts_of([ask])
    return SUM_TO_INFINITY in parts or any(
        isinstance(each, Number) and each.value != 1 for each in parts
    )


def nested(asks: Sequence[Ask], if_so: bool) -> tuple[Ask, ...]:
    """With each ask that depends on a yes inside the question that it follows."""
    result: list[Ask] = []
    for ask in asks:
        last = result[-1] if result else None
        if isinstance(last, Classify) and ask in (Value(DIFFERENCE), Value(RATIO)):
            result[-1] = replace(last, constant=True)
        elif isinstance(last, Classify) and isinstance(ask, Classify):
            kinds = tuple(dict.fromkeys(last.kinds + ask.kinds))
            result[-1] = replace(last, kinds=kinds, constant=last.constant or ask.constant)
        elif isinstance(last, Classify | Converges) and if_so and type(ask) is not type(last):
            result[-1] = replace(last, if_so=tuple(dict.fromkeys((*last.if_so, ask))))
        elif ask not in result:
            result.append(ask)
    return tuple(result)
