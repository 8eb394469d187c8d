"""Signs that a word matters though no clause used it, or that a clause is a misreading."""

from seqfit.algebra.expression import Call, Expr, Number, Product, Sum, Symbol
from seqfit.parsing.problems.accounting.passage import Passage
from seqfit.parsing.problems.grammar.meanings import Meaning, Wanted
from seqfit.parsing.problems.scanning.tokens import LINE, STOP
from seqfit.parsing.problems.scanning.vocabulary import (
    ALSO_EVERYDAY,
    ASKING,
    FUNCTION_BRACKETS,
    MATHEMATICAL,
    words_in,
)
from seqfit.problem import Claim, Fact, FirstTerms, IsTerm, NextTerms, Value
from seqfit.problem.quantities import TOTAL, calls_in

_NEAR = 3
_FUNCTIONS = words_in("frac sqrt binomial floor ceiling Abs exp")
_PUNCTUATION = words_in(r"\ \approx \forall \in \therefore \newline \par \item \hfill")
_VERBS = ("is", "occur", "does")
_NOUNS = words_in("difference common_difference ratio common_ratio mean product next")
# These words only say what is given, if the question has a formula with that in it.
_NAMES_OF_GIVENS = {"in_sigma_notation": "sigma", "partial_sums": "S", "recursive": "a"}
_OF_SEQUENCES = words_in("term number sequence series pattern sum one ones")
_OPERATIONS = words_in("twice half add plus times")
_OBJECTS = words_in("it this that each answer")


def matters(passage: Passage, place: int) -> bool:
    """Whether this unused token may carry mathematics. On its own, "other" is chatter."""
    word = passage.word(place)
    if passage.kind(place) and word != "first":
        return word != "one"
    if word in _NAMES_OF_GIVENS and passage.word(place - 1) not in ("find", "as", "in", "use"):
        return not _has_call(passage, _NAMES_OF_GIVENS[word])
    if word in _FUNCTIONS or (word.startswith("\\") and word not in _PUNCTUATION):
        return True  # part of a formula that could not be read
    if word == "=":
        return bool(passage.kind(place + 1))
    if (
        word in FUNCTION_BRACKETS
        and passage.kind(place + 1) != "MATH"
        and passage.word(place - 1) in ASKING
    ):
        return True  # "find |the 5th term|"
    if word in ALSO_EVERYDAY and word in _OPERATIONS and passage.word(place + 1) in _OBJECTS:
        return True
    if word in ALSO_EVERYDAY:
        return _is_near_mathematics(passage, place, -1) or _is_near_mathematics(passage, place, 1)
    is_beside_a_number = passage.kind(place - 1) or passage.kind(place + 1)
    return word in MATHEMATICAL and bool(word[0].isalpha() or is_beside_a_number)


def _has_call(passage: Passage, name: str) -> bool:
    formulas = [each.value for each in passage.tokens if isinstance(each.value, Expr)]
    wanted = (
        each for clause in passage.clauses for each in clause.value if isinstance(each, Value)
    )
    formulas += [each.quantity for each in wanted if name == "sigma"]
    return any(calls_in(each, name) for each in formulas)


def _is_near_mathematics(passage: Passage, place: int, step: int) -> bool:
    for at in range(place + step, place + step * (_NEAR + 1), step):
        if passage.word(at) in (STOP, LINE):
            return False
        if passage.kind(at) or at in passage.used or passage.word(at) in _OF_SEQUENCES:
            return True
        if step < 0 and passage.word(at) in ASKING:
            return True
    return False


def is_misread(passage: Passage, ask: Wanted, cue: str, first: int, last: int) -> bool:
    is_noun = passage.is_strange(last + 1) or passage.word(last + 1) in _NOUNS
    has_other_noun = bool(passage.kind(last)) and is_noun
    match ask:
        case FirstTerms() | NextTerms():
            # "How many seats are in the first 10 rows" wants no list.
            return has_other_noun or cue.startswith("how_")
        case IsTerm():
            return passage.word(first - 1) == "what"
        case Value() if has_other_noun and passage.kind(last) == "ORDINAL":
            return True  # "the 5th year"
        case Value(Sum() | Product()) if first < last:
            # "The 4th term amounts to twice the 2nd" is a statement whose verb is unknown.
            return _follows_a_quantity(passage, ask, first)
        case Value(Call("nth")) if _is_counted_from_elsewhere(passage, last):
            return True
        case Value(Call(name)) if name == "sigma" or ask == Value(TOTAL):
            return False
        case Value(Call() | Symbol()) if cue != "use":
            return _follows_a_quantity(passage, ask, first)
    return False


def _is_counted_from_elsewhere(passage: Passage, last: int) -> bool:
    """As "the 3rd term from the rear" is."""
    words = [passage.word(last + ahead) for ahead in (1, 2, 3)]
    return (
        words[:2] == ["from", "the"]
        and passage.is_strange(last + 3)
        and words[2] not in ("left", "top", "front")
    )


def _follows_a_quantity(passage: Passage, ask: Wanted, first: int) -> bool:
    """With words between them, but none that would join two asks."""
    before = [each for each in passage.clauses if each.places[-1] < first][-1:]
    meanings = [
        each for clause in before for each in clause.value if each not in (ask, Value(TOTAL))
    ]
    if not any(isinstance(each, Value) for each in meanings):
        return False
    between = set(map(passage.word, range(before[0].places[-1] + 1, first))) - {"the", "its"}
    return bool(between) and not between & {
        *ASKING,
        STOP,
        LINE,
        ",",
        "and",
        "then",
        "or",
        "also",
        "LIST",
        "given",
        "if",
    }


def is_cut_short(passage: Passage, meaning: Meaning, last: int) -> bool:
    """Whether more is said of its number: "Sam thinks 99 is too big", "d is 1/3 of the next"."""
    if isinstance(meaning, Fact) and isinstance(part := passage.tokens[last].value, Number):
        return 0 < part.value < 1 and passage.word(last + 1) == "of"
    verb = last + 1 + (passage.word(last + 1) == "to")
    is_verdict = passage.word(verb + 1) in ("right", "it", "that", "this")
    has_verb = passage.word(verb) in _VERBS and verb not in passage.used
    return isinstance(meaning, Claim) and has_verb and not is_verdict


def matters_in_talk(passage: Passage, place: int) -> bool:
    is_everyday = passage.word(place) in ALSO_EVERYDAY or passage.kind(place) == "KIND"
    return matters(passage, place) and not is_everyday
