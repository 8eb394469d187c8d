"""What tells a question about a sequence from the other writing in a picture."""

import re

from seqfit.exams.letters.reading import letter_run

# term, sum, AP
_TOPIC = re.compile(
    r"(?i:\b(terms?|sequences?|series|sums?|progressions?|patterns?|arithmetic|geometric|nth"
    r"|quadratic|recurrence|recursive|formula|common (ratio|difference)|missing|converges?"
    r"|next (number|\w+ numbers)|comes next)\b)|\b[AG]\.?P\b"
)
# Find, which, Is 9 a term
_REQUEST = re.compile(
    r"\b(find|write|give|work|calculate|compute|evaluate|determine|state|solve|show|continue"
    r"|complete|fill|explain|list|what|which|how)\b|[a-z]\?|^(is|are|does|will|can) ",
    re.IGNORECASE | re.MULTILINE,
)
_CONDITION = re.compile(r"\b(if|given|where|when|hence|each|following)\b", re.IGNORECASE)
_TITLE = re.compile(r"\b(worksheet|homework|quiz|test|exercise|chapter|unit|lesson)\b", re.I)
_TERM = r"[-(]*(?:\d[\d./^√()]*|√\d+|__|\?)[a-z%°]{0,2}"  # -3/4, __, 5cm
_LIST = re.compile(rf"(?<![\w:]){_TERM}(?:[-,;+→\s]+{_TERM}){{2}}")  # 3, 7, __
_NUMBER = re.compile(r"\d|\bfirst [a-z-]+ [a-z]+ (numbers|integers)")  # 5, first ten odd numbers
_FORM_FIELD = re.compile(r"\b(name|date|class|score) ?:? ?_", re.IGNORECASE)  # Name: __
_FORMULA = re.compile(r"[\w)] ?= ?[-\w(√]|Σ|[\w)]\^|\dn\b")  # d = 4, 2^n, 3n
_PHRASE = re.compile(r"(?!none|both|all|neither)[a-z]{2,} \w", re.IGNORECASE)  # its sum
# each sequence, In Exercises 3-8
_SEVERAL = re.compile(
    r"\b(each|these|following|sequences|questions|exercises|problems)\b", re.IGNORECASE
)
_CHROME = re.compile(
    r"""
      (\S{1,8}\ ){0,3}\d{1,2}:\d\d(\ ?[AP]M)?(\ \S{1,5}){0,8}   # 9:41 5G 87%
    | .*\b(today|yesterday)\ at\ \d{1,2}:\d\d.*                 # a chat message's heading
    | (\S{1,2}\ )*(https?://)?[a-z][\w.-]+\.[a-z]{2,}(/\S*)?(\ \S{1,2})*   # example.org/quiz
    | (name|date|class|score)\ ?[:_].*                          # Name: __
    | (page|question)\ \d+\ ?(of|/)\ ?\d+ | page\ \d+
    | ((back|next|previous|submit|skip|check|answer|hint|share|menu)\ ?)+
    | [_.\ ]+                                                   # a line to answer on
    """,
    re.IGNORECASE | re.VERBOSE,
)


def is_chrome(line: str) -> bool:
    """A status bar, an address, a button, or a worksheet's heading.

    >>> is_chrome("9:41 5G 87%"), is_chrome("9:00, 9:15, 9:30, __")
    (True, False)
    """
    is_heading = _FORM_FIELD.search(line) or (_TITLE.search(line) and len(line.split()) < 7)
    if is_heading and not (asks(line) or gives_sequence(line)):
        return True
    return bool(_CHROME.fullmatch(line)) and not _TOPIC.search(line.split("/")[0])


def is_on_topic(text: str) -> bool:
    return bool(_TOPIC.search(text))


def asks(text: str) -> bool:
    return bool(_REQUEST.search(text))


def gives_sequence(text: str) -> bool:
    letters = letter_run(text)
    is_lettered = letters and (letters.count or not letters.may_be_words)
    return bool(is_lettered or _LIST.search(text) or _FORMULA.search(text))


def is_question(text: str) -> bool:
    """Whether there is something to work on.

    >>> is_question("3 7 11"), is_question("the 5th term is 9"), is_question("Open 9 to 5")
    (True, True, False)
    """
    numbers = _NUMBER.search(text) and _TOPIC.search(text)
    asked = len(re.findall(r"\d+", text)) > 1 and _REQUEST.search(text)
    return bool(numbers or asked or gives_sequence(text))


def is_relevant(text: str) -> bool:
    """Whether it could be part of a question."""
    sentence = len(text.split()) > 3 and re.search(r"\d", text)
    cued = any(cue.search(text) for cue in (_TOPIC, _REQUEST, _CONDITION))
    return bool(sentence or cued or gives_sequence(text))


def stands_alone(part: str) -> bool:
    """Whether it is a part of a question, like `the 9th term`, and no answer, like `3n + 1`."""
    return bool(_LIST.search(part) or _PHRASE.match(part))


def asks_about_several(text: str) -> bool:
    return bool(_SEVERAL.search(text)) and not _LIST.search(text)
