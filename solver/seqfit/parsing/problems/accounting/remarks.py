"""Words and numbers that belong to a heading or a remark: "Task 5", "my bus is in 10 min"."""

import re

from seqfit.parsing.problems.accounting.own_working import is_given_in
from seqfit.parsing.problems.accounting.passage import Passage
from seqfit.parsing.problems.grammar.matching import Clause
from seqfit.parsing.problems.grammar.meanings import Wanted
from seqfit.parsing.problems.scanning.tokens import LINE, STOP
from seqfit.parsing.problems.scanning.vocabulary import (
    ALSO_EVERYDAY,
    ASKING,
    MATHEMATICAL,
    words_in,
)

_BREAKS = (STOP, LINE, ",", "(", ")", ":", "-", "but")
_OF_THE_SEQUENCE = (MATHEMATICAL - ALSO_EVERYDAY - {"%"}) | words_in(
    "term figure each value = times plus add"
)
# Words of the asker's life and of the worksheet, which a question itself has no use for.
_PERSONAL = words_in(
    """i im i'm ive i've me my we our teacher mate friend son daughter school lesson lessons period
    homework hw worksheet sheet task paper page question exercise ex mark marks test exam stuck
    us due mock revision today tonight tomorrow post sure mins sorry since i_tried review
    asked posted follow comment comments views votes points submit brainliest"""
)
# With these, what comes before a question may be a condition on it.
_STATING = words_in("is has if given with from after start use where")
_MARKS = re.compile(r"\([2-9]\)")  # (3), at the end of an exam question
_WORDS_APART = 3


def is_in_a_remark(passage: Passage, place: int) -> bool:
    """Whether it stands apart from all mathematics, in a heading or among personal words."""
    if _MARKS.fullmatch(passage.typed(place, place)) and passage.word(place + 1) in (STOP, LINE):
        return True
    is_number = passage.kind(place) in ("MATH", "ORDINAL") or passage.word(place) == "%"
    first, last = _edge(passage, place, -1), _edge(passage, place, 1)
    if first is None or last is None:
        return False
    words = set(map(passage.word, range(first, last + 1)))
    is_first = not any(at in passage.used or passage.kind(at) == "LIST" for at in range(first))
    if words & _OF_THE_SEQUENCE or not (is_number or is_first):
        return False
    has_a_name = any(len(word) > 1 and word.isalpha() for word in words)
    ends_a_heading = passage.word(last + 1) == LINE or (
        has_a_name and passage.word(last + 1) in (":", ")", "-")
    )
    is_heading = is_number and is_first and ends_a_heading and not words & _STATING
    return is_heading or bool(words & _PERSONAL)


def title_of(passage: Passage) -> range:
    """The first sentence, if it stands over a blank line and a whole question follows it."""
    size = len(passage.tokens)
    stop = next((at for at in range(size) if passage.word(at) == STOP), size)
    body = range(stop + 1, size)
    is_apart = any(passage.is_a_blank_line(at) for at in (stop, stop + 1) if at < size)
    is_whole = is_apart and is_given_in(passage, body)
    return range(stop if is_whole and any(passage.word(at) in ASKING for at in body) else 0)


def without_topic(passage: Passage) -> list[Clause]:
    """The clauses, less those of a title that only say what the question is about."""
    title = title_of(passage)
    body = [each for each in passage.clauses if each.places[0] not in title]
    if not any(isinstance(meaning, Wanted) for each in body for meaning in each.value):
        return passage.clauses
    return [each for each in passage.clauses if each in body or _holds_mathematics(passage, each)]


def _holds_mathematics(passage: Passage, clause: Clause) -> bool:
    """As opposed to naming the topic, as "when the sum is negative" does."""
    is_asked = any(isinstance(each, Wanted) for each in clause.value)
    return any(
        passage.word(at) in ("=", "<", ">")
        or (is_asked and passage.kind(at) in ("MATH", "ORDINAL"))
        for at in clause.places
    )


def _edge(passage: Passage, place: int, step: int) -> int | None:
    """The last place before a break, or before mathematics if that is not too near."""
    at = place
    while passage.word(at + step) not in _BREAKS:
        if at + step in passage.used or passage.kind(at + step) == "LIST":
            return at if abs(at - place) >= _WORDS_APART else None
        at += step
    return at
