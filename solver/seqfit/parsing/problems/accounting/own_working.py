"""Setting aside what the asker says of their own attempt, once the question has been put."""

from seqfit.algebra.expression import N
from seqfit.parsing.problems.accounting.passage import Passage
from seqfit.parsing.problems.grammar.meanings import Wanted
from seqfit.parsing.problems.scanning.tokens import LINE, STOP
from seqfit.parsing.problems.scanning.vocabulary import ASKING, COMMANDS, PASSED_OVER, words_in
from seqfit.problem import Fact, Given, Listed, Value
from seqfit.problem.quantities import calls_in, nth, sum_first, term, walk

_SPEAKERS = words_in("i im i'm ive i've my we book textbook teacher seem seems")
_COMMENTING = words_in("me seem seems confusing confuses tricky")
_UNSURE = _COMMENTING | words_in(
    """not but wrong fails failed dont don't doesnt doesn't didnt didn't haven't havent chatter
    confused stuck lost different disagrees sure mistake error"""
)
_QUERIES = words_in("is_it does why")
# "I know that d = 4" and "the book also gives a_1 = 3" are part of the question.
_REPORTING = words_in("given has if is am says gives told tells where forgot to find add think")


def own_working(passage: Passage) -> set[int]:
    """The places from each "I got" or "I tried" to the next command.

    With no sequence given before it, it is only a remark with no numbers, and ends with its
    sentence. There are none unless something is asked outside them.
    """
    places: set[int] = set()
    size = len(passage.tokens)
    for start, token in enumerate(passage.tokens):
        if token.word in ("i_got", "i_tried") and start not in places:
            is_given = is_given_in(passage, range(start))
            ends = COMMANDS if is_given else {*COMMANDS, STOP}
            told = range(
                start, next((at for at in range(start, size) if passage.word(at) in ends), size)
            )
            has_numbers = any(passage.kind(at) and len(passage.word(at)) != 1 for at in told)
            places.update(told if is_given or not has_numbers else ())
    return places if _is_asked_outside(passage, places) else set()


def afterthoughts(passage: Passage) -> set[int]:
    """The places of talk after the sequence: "my guess fails at n = 2", "do you add one?".

    Each runs from a speaker or a query to the end of its sentence, or to something that it asks.
    Talk with no sign of trouble in it, as "my last term is 79", may be part of the question.
    """
    places: set[int] = set()
    for start in range(len(passage.tokens)):
        if start not in places and _opens_talk(passage, start):
            end = start
            while passage.word(end) != STOP and not _has_an_ask(passage, end):
                end += 1
            words = set(map(passage.word, range(start, end)))
            is_unsure = words & _UNSURE or passage.word(start) in _QUERIES
            if is_unsure and is_given_in(passage, range(start)):
                places.update(range(start, end))
    return places if _is_asked_outside(passage, places) else set()


def is_given_in(passage: Passage, places: range) -> bool:
    """One fact is not a whole sequence, but a sigma sum is."""
    stated = [
        each for clause in passage.clauses if clause.places[-1] in places for each in clause.value
    ]
    stated += [passage.tokens[place].value for place in places]
    givens = [each for each in stated if isinstance(each, Given)]
    has_sigma = any(isinstance(each, Value) and calls_in(each.quantity, "sigma") for each in stated)
    return has_sigma or len(givens) > 1 or any(map(is_whole_sequence, givens))


def is_whole_sequence(given: Given) -> bool:
    if not isinstance(given, Fact):
        return True
    return given.left in (term(N), nth(N), sum_first(N)) and N in walk(given.right)


def _opens_talk(passage: Passage, start: int) -> bool:
    if passage.word(start) in _QUERIES:
        return passage.word(start - 1) in (STOP, LINE)
    if passage.word(start - 1) == STOP and _is_a_comment(passage, start):
        return True
    if passage.word(start) not in _SPEAKERS or start in passage.used:
        return False
    end = start + 1
    while end not in passage.used and passage.word(end) in _REPORTING | PASSED_OVER - {"LIST"}:
        end += 1
    reported = [each for c in passage.clauses if c.places[0] == end for each in c.value]
    return passage.kind(end) != "LIST" and not any(isinstance(each, Fact) for each in reported)


def _is_a_comment(passage: Passage, start: int) -> bool:
    """A sentence such as "the zero is confusing me", which gives and asks nothing."""
    places = [
        at
        for at in range(start, len(passage.tokens))
        if passage.sentences[at] == passage.sentences[start]
    ]
    is_plain = not any(at in passage.used or passage.kind(at) == "LIST" for at in places)
    return is_plain and any(passage.word(at) in _COMMENTING for at in places)


def _has_an_ask(passage: Passage, place: int) -> bool:
    """Whether a word that asks stands here, and an ask follows it in its sentence."""
    return passage.word(place) in ASKING | _QUERIES and any(
        isinstance(meaning, Wanted)
        for clause in passage.clauses
        if clause.places[-1] >= place
        and passage.sentences[clause.places[0]] == passage.sentences[place]
        for meaning in clause.value
    )


def _is_asked_outside(passage: Passage, places: set[int]) -> bool:
    """A command before a whole series asks for it: "what is 1 + … + 9"."""
    outside = [each for each in passage.clauses if each.places[0] not in places]
    before = passage.tokens[: min(places, default=0)]
    has_series = any(
        isinstance(token.value, Listed) and token.value.series and token.value.ending
        for token in before
    )
    return any(isinstance(meaning, Wanted) for each in outside for meaning in each.value) or (
        has_series and any(token.word in COMMANDS for token in before)
    )


def names_the_kind(passage: Passage, place: int) -> bool:
    """The "quadratic" of "I get a quadratic" is an equation."""
    is_named = passage.word(place) in ("arithmetic", "geometric")
    return passage.kind(place) == "KIND" and (is_named or passage.word(place + 1) == "sequence")
