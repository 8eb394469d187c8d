"""Setting aside the asker's own attempt: "I did 5 + 20 × 3 = 65 but the book says 62"."""

from seqfit.parsing.problems.accounting.passage import Passage
from seqfit.parsing.problems.grammar.meanings import Wanted
from seqfit.parsing.problems.scanning.tokens import STOP
from seqfit.parsing.problems.scanning.vocabulary import COMMANDS
from seqfit.problem import Fact, Given, Listed


def own_working(passage: Passage) -> set[int]:
    """The places from each "I got" or "I tried" to the next command.

    With no sequence given before it, it is only a remark with no numbers, and ends with its
    sentence. There are none unless something is asked outside them.
    """
    places: set[int] = set()
    size = len(passage.tokens)
    for start, token in enumerate(passage.tokens):
        if token.word in ("i_got", "i_tried") and start not in places:
            is_given = _is_given_before(passage, start)
            ends = COMMANDS if is_given else {*COMMANDS, STOP}
            told = range(
                start, next((at for at in range(start, size) if passage.word(at) in ends), size)
            )
            has_numbers = any(passage.kind(at) and len(passage.word(at)) != 1 for at in told)
            places.update(told if is_given or not has_numbers else ())
    outside = [each for each in passage.clauses if each.places[0] not in places]
    is_asked = any(isinstance(meaning, Wanted) for each in outside for meaning in each.value)
    before = passage.tokens[: min(places, default=0)]
    is_asked |= any(token.word in COMMANDS for token in before) and any(  # "what is 1 + … + 9"
        isinstance(token.value, Listed) and token.value.series and token.value.ending
        for token in before
    )
    return places if is_asked else set()


def _is_given_before(passage: Passage, place: int) -> bool:
    """One fact is not a whole sequence."""
    stated = [
        each for clause in passage.clauses if clause.places[-1] < place for each in clause.value
    ]
    stated += [token.value for token in passage.tokens[:place]]
    givens = [each for each in stated if isinstance(each, Given)]
    return len(givens) > 1 or any(not isinstance(each, Fact) for each in givens)
