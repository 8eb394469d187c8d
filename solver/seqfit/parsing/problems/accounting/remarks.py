"""Numbers that belong to a title or a remark: "Task 5", "my bus is in 10 min"."""

from seqfit.parsing.problems.accounting.passage import Passage
from seqfit.parsing.problems.scanning.tokens import LINE, STOP
from seqfit.parsing.problems.scanning.vocabulary import ALSO_EVERYDAY, MATHEMATICAL, words_in

_BREAKS = (STOP, LINE, ",", "(", ")", ":", "but")
_OF_THE_SEQUENCE = (MATHEMATICAL - ALSO_EVERYDAY - {"%"}) | words_in(
    "term figure each value = times plus add"
)
# Words of the asker's life and of the worksheet, which a question itself has no use for.
_PERSONAL = words_in(
    """i im i'm ive i've me my we our teacher mate friend son daughter school lesson lessons period
    homework hw worksheet sheet task paper page question exercise ex mark marks test exam stuck
    us due mock revision today tonight tomorrow post sure mins sorry since i_tried"""
)
_WORDS_APART = 3


def is_in_a_remark(passage: Passage, place: int) -> bool:
    """Whether this number stands apart from all mathematics, in a title or among personal words."""
    if passage.kind(place) not in ("MATH", "ORDINAL") and passage.word(place) != "%":
        return False
    first, last = _edge(passage, place, -1), _edge(passage, place, 1)
    if first is None or last is None:
        return False
    words = set(map(passage.word, range(first, last + 1)))
    is_first = not any(at in passage.used or passage.kind(at) == "LIST" for at in range(first))
    is_title = is_first and passage.word(last + 1) == LINE and not words & {"is", "has"}
    return not words & _OF_THE_SEQUENCE and (is_title or bool(words & _PERSONAL))


def _edge(passage: Passage, place: int, step: int) -> int | None:
    """The last place before a break, or before mathematics if that is not too near."""
    at = place
    while passage.word(at + step) not in _BREAKS:
        if at + step in passage.used or passage.kind(at + step) == "LIST":
            return at if abs(at - place) >= _WORDS_APART else None
        at += step
    return at
