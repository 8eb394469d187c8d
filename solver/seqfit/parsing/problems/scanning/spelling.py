"""Mending a mistyped word of mathematics, and reading numbers that are spelled out."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache

from seqfit.parsing.clean.english_phrases import NUMBER_WORDS, ORDINAL_WORDS
from seqfit.parsing.problems.scanning.vocabulary import (
    EVERYDAY,
    MATHEMATICAL,
    PASSED_OVER,
    WORDS,
    words_in,
)

KNOWN_WORDS = frozenset(
    {word for phrase in WORDS for word in phrase}
    | {*EVERYDAY, *MATHEMATICAL, *PASSED_OVER, *NUMBER_WORDS, *ORDINAL_WORDS}
)
_FAMILIAR = KNOWN_WORDS | set(WORDS.values())
# Only words that few others resemble: "first" is one letter from "fist", but "less" from dozens.
_OFTEN_MISTYPED = """arithmetic geometric quadratic harmonic fibonacci sequence series progression
    pattern common difference ratio formula explicit recursive recurrence expression equation
    general infinity infinite converge diverge product between consecutive previous missing
    calculate determine evaluate position negative positive greater exceeds first second third
    fourth fifth sixth seventh eighth ninth tenth eleventh twelfth fifteenth twentieth hundredth
    terms number numbers multiply subtract divisible multiples squares average following which total
    answer value whats given find next many"""
_CANDIDATES = _OFTEN_MISTYPED.split()
_LOOKALIKES = words_in(
    """station rational ration nation serious produce produced produces convert converse reference
    preference different generate generally generous missed mission kissing positioned created
    greeter consequence subsequence patter lantern teams germs seconds thirst thirds fifty sixty
    eighty tent teeth fine mind kind text neat nest main money valve witch common comment series
    formal former diverse forest worth north month gives converts converted converter coverage
    native serves portion exploit geometry negate calculator calculators previously messing"""
)
_LONGEST = 16
_ROOM_FOR_TWO_SLIPS = 8


def is_strange(word: str) -> bool:
    """Whether the vocabulary lacks it, as it does "variance" and "seats"."""
    return word.isalpha() and word.islower() and len(word) > 1 and word not in _FAMILIAR


@lru_cache(maxsize=1024)
def mended(word: str) -> str:
    """
    >>> mended("arithmatic"), mended("sequnce"), mended("station")
    ('arithmetic', 'sequence', 'station')
    """
    if word in KNOWN_WORDS or word in _LOOKALIKES or not 3 < len(word) <= _LONGEST:
        return word
    alike = [each for each in _CANDIDATES if each[0] == word[0] and abs(len(each) - len(word)) < 3]
    slips = {each: _slips(word, each) for each in alike}
    nearest = min(slips, key=slips.__getitem__, default=word)
    return nearest if slips.get(nearest, 0) <= 1 + (len(nearest) >= _ROOM_FOR_TWO_SLIPS) else word


def _slips(typed: str, word: str) -> int:
    """Letters added, dropped or changed. The right letters in the wrong order are one slip."""
    if sorted(typed) == sorted(word):
        return 1
    changes = SequenceMatcher(None, typed, word).get_opcodes()
    return sum(max(b - a, d - c) for change, a, b, c, d in changes if change != "equal")


def spelled_number(words: Sequence[str]) -> tuple[int, bool, int] | None:
    """The number that the words begin with, whether it is an ordinal, and how many words it took.

    >>> spelled_number(["twenty", "-", "first", "term"]), spelled_number(["five", "six"])
    ((21, True, 3), (5, False, 1))
    """
    total, taken, room = 0, 0, 10**12
    for place, word in enumerate(words):
        if taken == place > 0 and (word == "-" or (word == "and" and room == 100)):
            continue
        value = NUMBER_WORDS.get(word, ORDINAL_WORDS.get(word))
        if value is None or (room <= value < 100):
            break
        total = max(total, 1) * value if value >= 100 and total < value else total + value
        taken, room = place + 1, 100 if value >= 100 else 10 if value >= 20 else 0
        if word in ORDINAL_WORDS:
            return total, True, taken
    return (total, False, taken) if taken else None
