"""Finding a letter series in a text, without taking words or algebra for one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from seqfit.exams.finding import Texts
from seqfit.parsing.clean.english_phrases import NUMBER_WORDS
from seqfit.parsing.regexes import regex

_FEWEST, _FEWEST_IN_TURN, _MOST = 3, 5, 60
_LONGEST_TERM = 20

# BX, C2, D-4, A/2; or a blank: ?, (?), __, ..., □
_ITEM = regex(
    r"(?P<term>[A-Za-z\d]++(?:(?:(?<=\d)[-/](?=[A-Za-z]\b)|(?<=[A-Za-z])[-/](?=\d))[A-Za-z\d]++)*+)"
    r"|\(\s*+[?_.]*+\s*+\)|\?++|_++|\.{2,}+|□"
)
_COMMA = regex(r"\s*+(?:[,;|→]|->|-)\s*+(?=\Z)")  # the whole of what stands between two terms
# ab_cab_ca_b or a _ b b a _ a b
_BLANKED_WORD = regex(
    r"(?<![\w\\])(?=(?:[A-Za-z ]*+_){2})(?:_ ?|[A-Za-z]{1,6} ?(?= ?_)){4,}+[A-Za-z]{0,6}(?![\w{(])"
)
_RUNS = regex(r"[A-Za-z]+|\d+|.")  # of C12: C and 12
_NO_LETTERS = regex(r"\d+(?:st|nd|rd|th|e\d+)|0x\w+", re.I)  # 2nd, 1e3, 0x1F
_SAID_OF_UNKNOWNS = regex(r"\s*+(?:and \w\s)?(?:are|be|form|represent|such)\b")  # a, b, c are
_LIKE_ALGEBRA = regex(r"\d+(?:[A-Za-z]+\d?|-[A-Za-z])|[A-Za-z]{1,2}[-/]?\d+")  # 5cm, 2k, T3
# JAN, Tuesday
_CALENDAR = regex(
    "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun", re.I
)
_UNKNOWNS = ({"X", "Y", "Z"}, {"P", "Q", "R"})


@dataclass(frozen=True)
class LetterRun:
    terms: Texts
    count: int  # blanks after the last term
    start: int
    end: int
    may_be_words: bool


def spelled_out(text: str) -> str:
    """A word with blanks in it as a list of its letters.

    >>> spelled_out("fill in: ab_ab_a_c")
    'fill in: a, b, ?, a, b, ?, a, ?, c'
    """
    if text.count("_") < 2:
        return text

    def listed(word: re.Match[str]) -> str:
        letters = word[0].replace(" ", "")
        if "___" in letters or len(letters) < 8:
            return word[0]
        return ", ".join(letters.replace("_", "?")) + " " * word[0].endswith(" ")

    return _BLANKED_WORD.sub(listed, text)


def letter_run(text: str) -> LetterRun | None:
    """The longest series, and one with commas before any without.

    >>> letter_run("In the series, A, C, ?, G, what is missing?").terms
    ('A', 'C', None, 'G')
    >>> letter_run("k, 2k, 3k") or letter_run("5cm 10cm 15cm") or letter_run("so how are you")
    """
    items = list(_ITEM.finditer(text))
    for commas in (True, False):
        runs = filter(None, (_series(run, commas) for run in _alike_runs(items, commas)))
        if best := max(runs, key=lambda run: len(run.terms), default=None):
            return best
    return None


def pieces_of(term: str) -> list[str]:
    """
    >>> pieces_of("AB-12c")
    ['AB', '-', '12', 'c']
    """
    return list(_RUNS.findall(term))


def _alike_runs(items: Sequence[re.Match[str]], commas: bool) -> Iterator[list[re.Match[str]]]:
    run: list[re.Match[str]] = []
    for item in items:
        gap = item.string[run[-1].end() : item.start()] if run else ""
        has_comma = bool(_COMMA.match(gap))
        at_blank = bool(run) and not (item["term"] and run[-1]["term"])
        joined = has_comma if commas and not at_blank else has_comma == commas or not gap.strip()
        joined &= has_comma or not gap.strip()
        earlier = [each["term"] for each in run if each["term"]]
        if joined and (not item["term"] or not earlier or _follows(item["term"], earlier, commas)):
            run.append(item)
        else:
            yield run
            run = [item]
    yield run


def _follows(term: str, earlier: Sequence[str], commas: bool) -> bool:
    """Whether it looks like the term before, or letters and numbers take turns."""
    last = earlier[-1]
    if {_kinds(term), _kinds(last)} == {"A", "0"}:
        letters = term if term.isalpha() else last
        in_turn = len(earlier) < 2 or _kinds(earlier[-2]) == _kinds(term)
        return commas and in_turn and len(letters) <= 2
    if commas and len(term) == len(last) == 1:
        return term.isalpha() == last.isalpha()
    growth = abs(sum(map(str.isalpha, term)) - sum(map(str.isalpha, last)))
    if commas and term.isalpha() and last.isalpha() and len(term) == len(last):
        return True
    return set(_kinds(term)) == set(_kinds(last)) and growth <= (
        2 if commas else len(set(term)) == len(set(last)) == 1
    )


def _kinds(term: str) -> str:
    """
    >>> _kinds("AB-12c"), _kinds("Next")
    ('A-0a', 'Aa')
    """
    return "".join(
        "0"
        if piece.isdecimal()
        else "A"
        if piece.isupper()
        else "a"
        if piece.islower()
        else "Aa"
        if piece.isalpha()
        else piece
        for piece in pieces_of(term)
    )


def _series(run: Sequence[re.Match[str]], commas: bool) -> LetterRun | None:
    run = _without_punctuation(run)
    known = [item["term"] for item in run if item["term"]]
    lettered = [term for term in known if not term.isdecimal()]
    if len(lettered) < _FEWEST or len(run) > _MOST or max(map(len, known)) > _LONGEST_TERM:
        return None
    letters = {"".join(filter(str.isalpha, term)) for term in lettered}
    if len(lettered) < len(known) and (len(known) < _FEWEST_IN_TURN or letters in _UNKNOWNS):
        return None
    # One letter throughout is a unit or an unknown.
    is_algebra = len(letters) == 1 and any(map(_LIKE_ALGEBRA.fullmatch, known))
    if (
        is_algebra
        or any(_NO_LETTERS.fullmatch(term) for term in known)
        or letters <= NUMBER_WORDS.keys()
    ):
        return None
    if {"II", "III"} <= letters or all(map(_CALENDAR.match, known)):
        return None
    start, end, text = run[0].start(), run[-1].end(), run[0].string
    if _SAID_OF_UNKNOWNS.match(text, end) and all(map(str.islower, known)):
        return None
    may_be_words = any(len(term) > 1 and not term.isupper() for term in letters)
    stands_alone = text[:start].rstrip(" ")[-1:] in ("", ":", "\n", "?") and not text[end:].strip(
        " \n.?"
    )
    if may_be_words and not commas and not stands_alone:
        return None
    terms = [item["term"] for item in run]
    last = max(at for at, term in enumerate(terms) if term)
    blanks = [item for item in run[last + 1 :] if not item[0].startswith("..")]
    return LetterRun(tuple(terms[: last + 1]), len(blanks), start, end, may_be_words)


def _without_punctuation(run: Sequence[re.Match[str]]) -> Sequence[re.Match[str]]:
    """Without a question mark that only ends a sentence, before the terms or after them."""
    if len(run) > 1 and not run[0]["term"]:
        text, start = run[0].string, run[0].start()
        has_comma = "," in text[run[0].end() : run[1].start()]
        if not has_comma and text[:start].rstrip(" ")[-1:] not in ("", ":", "\n"):
            run = run[1:]
    if len(run) > 1 and not run[-1]["term"]:
        gap = run[0].string[run[-2].end() : run[-1].start()]
        has_blank = not all(item["term"] for item in run[:-1])
        if not gap or (
            has_blank and "," not in gap and "," in run[0].string[run[0].end() : run[-2].start()]
        ):
            run = run[:-1]
    return run
