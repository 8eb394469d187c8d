"""Which asks may depend on what was left over.

A leftover in a statement puts every ask in doubt. One in a sentence that asks puts that sentence
in doubt, and the later ones too if it gives something or sets a condition. One in a title doubts
only the title, and one in an afterthought nothing.
"""

from collections.abc import Sequence

from seqfit.algebra.expression import Number
from seqfit.parsing.problems.accounting.passage import Passage
from seqfit.parsing.problems.accounting.reading import Leftover
from seqfit.parsing.problems.accounting.remarks import is_in_a_remark, title_of
from seqfit.parsing.problems.scanning.tokens import LINE, STOP, Token
from seqfit.parsing.problems.scanning.vocabulary import ASKING, MATHEMATICAL, words_in

_WORDS_QUOTED_AFTER = 3
_OF_SEQUENCES = words_in("LIST = term sequence series pattern each start number it is has")
_SMALL_TALK = words_in("last more other new both")
_CARRIES_ON = words_in("= LIST if given where")


def leftovers_in(
    passage: Passage, lost: set[int], talk: set[int]
) -> tuple[list[Leftover], set[int]]:
    """A Leftover for each sentence with lost tokens, and the sentences that are in doubt."""
    leftovers, in_doubt = [], set()
    for sentence in sorted({passage.sentences[place] for place in lost}):
        places = sorted(place for place in lost if passage.sentences[place] == sentence)
        tokens = tuple(passage.tokens[place] for place in places)
        leftovers.append(
            Leftover(passage.typed(places[0], _quoted_to(passage, places[-1])), tokens)
        )
        remarks = {at for at in places if at in talk or is_in_a_remark(passage, at)}
        if serious := [passage.tokens[at] for at in places if at not in remarks]:
            in_doubt |= _doubted(passage, sentence, serious)
    return leftovers, in_doubt


def _quoted_to(passage: Passage, last: int) -> int:
    """A few more words make the quote easy to find, if it ends on one that says something."""
    end = last
    while end < last + _WORDS_QUOTED_AFTER and passage.word(end + 1) not in (
        STOP,
        LINE,
        "LIST",
        ",",
    ):
        end += 1
    while end > last and passage.word(end) in ("of", "in", "the", "a", "and", "for", "to", ":"):
        end -= 1
    return end


def _is_lead_in(passage: Passage, lost: Sequence[Token]) -> bool:
    """Whether they come before anything is given or asked, as in "one more: 2, 3, 5"."""
    before = [token for token in passage.tokens if token.start < lost[-1].start]
    is_first = not any(token.word in {*ASKING, "LIST"} for token in before)
    after = [token for token in passage.tokens if token.start > lost[-1].start]
    is_of_a_list = any(token.kind == "LIST" for token in after[:2])
    return is_first and is_of_a_list and not any(place < len(before) for place in passage.used)


def _doubted(passage: Passage, sentence: int, lost: Sequence[Token]) -> set[int]:
    every = set(passage.sentences)
    words = {
        token.word for at, token in enumerate(passage.tokens) if passage.sentences[at] == sentence
    }
    if not sentence and title_of(passage):
        return {sentence}
    if all(token.word in _SMALL_TALK for token in lost) and _is_lead_in(passage, lost):
        return set()
    if not any(token.kind or token.word in {*MATHEMATICAL, "="} for token in lost):
        return set() if lost[0].word in ASKING else {sentence}
    if words & {*ASKING, "does"}:
        may_give = words & _CARRIES_ON or (
            "is" in words and any(each.kind == "MATH" for each in lost)
        )
        return {each for each in every if each == sentence or (each > sentence and may_give)}
    is_stray = len(lost) == 1 and isinstance(lost[0].value, Number) and lost[0].kind == "MATH"
    return set() if is_stray and not words & _OF_SEQUENCES else every
