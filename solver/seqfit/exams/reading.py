"""Telling an exam question from any other, and reading it."""

import re
from dataclasses import replace

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.exams.finding import ExamQuestion
from seqfit.exams.letters.reading import letter_run, spelled_out
from seqfit.limits import MAX_NEXT
from seqfit.parsing import parse
from seqfit.parsing.clean.english_phrases import ASIDE, NUMBER_WORDS, ORDINAL_WORDS
from seqfit.parsing.clean.markup import plain_text
from seqfit.parsing.regexes import regex

_LONGEST_TEXT = 2_000
_FEWEST_NUMBERS = 3
_MAX_POSITION = 1_000

_THING = r"(?:term|number|no\b\.?|num|value|entry|figure|item|element|one|letters?|group|cluster)"
# odd one out, which doesn't belong, different from the rest
_ODD_ONE = regex(
    rf"\bodd[- ](?:man|{_THING})s?[- ]out\b|\bodd (?:one|man)\b(?!s)"
    r"|\b(?:find|pick|choose|select|spot|identify)(?: out)? the odd (?:number|term|letters?)\b"
    r"|(?:n'?t|\bnot) belong|\b(?:different from|unlike|not like) the (?:others?|rest)\b"
    r"|\bis different\b|\bmisfit\b|\boutlier\b|\bintruder\b",
    re.I,
)
# the wrong number, one term is incorrect, which does not fit, spot the error
_WRONG = regex(
    rf"\b(?:wrong|incorrect|erroneous|faulty|false|mistaken)(?:ly \w+)? {_THING}"
    r"|\b(?:which|one|a|number|term|what(?='?s))\b[^.?!\n]{0,90}?(?:\bis|'?s|\bbe) "
    r"(?:the )?(?:wrong|incorrect|not correct)\b"
    r"|(?:n'?t|\bnot) (?:fit|follow|match)\b|\bout of (?:place|pattern)\b"
    r"|\bbreaks the (?:pattern|rule|series|sequence)\b|\A\W*wrong\b|\bwhat'?s wrong\b"
    r"|\b(?:find|spot|correct|fix|identify|where is|where'?s) the (?:error|mistake|typo|slip)\b",
    re.I,
)
# sum, nth, AP, a = 3, i got: any of these makes it a question for the grammar
_OTHER_MATHEMATICS = regex(
    r"\b(?:sum|total|product|nth|formula|general term|arithmetic|geometric|harmonic|quadratic"
    r"|[agh]\.?p|progression|common|ratio|mean|average|solve|prove|i (?:got|get|put|think)"
    r"|my answer|keep getting|how many|value of|values of)\b|[=^<>+*√∑Σ]",
    re.I,
)
# what comes before, the previous letter: not asks that a letter series answers
_OTHER_ASK = regex(
    r"\b(?:before|previous|preced\w+|last|middle|which term|position of|is \w{1,4} (?:in|a term)"
    r"|arrange\w*|sort|code[ds]?|reversed?|backwards|permutations?|probability)\b",
    re.I,
)
_NAMED_KIND = regex(r"\b(?:arithmetic|geometric|quadratic|[ag]\.?p|progression)\b", re.I)  # an AP
# next, next three, next=3
_NEXT = regex(rf"\bnext\b(?:(?: ?= ?| )(\d{{1,9}}(?![\w,])|(?:{'|'.join(NUMBER_WORDS)})\b))?", re.I)
# the 10th term, the tenth letter, at=10
_POSITION = regex(
    rf"\b(\d{{1,9}}(?=st|nd|rd|th)|{'|'.join(ORDINAL_WORDS)})(?:st|nd|rd|th)? {_THING}"
    r"|\bat=(\d{{1,9}})",
    re.I,
)
# 12. at the start, Directions (1-5), the (?) that names a blank, only 1 number
_LABELS = regex(
    r"\A\s*\(?\d{1,3}[.)](?=\s)|\(?\b(?:Q\.? ?)?\d{1,3} ?(?:-|to) ?\d{1,3}\)"
    r"|(?<=mark)s? ?['\"(]*\?['\")]*|(?<=place of) ?(?:the )?['\"(]*\?['\")]*"
    r"|\b1(?= (?:of|number|term)\b)",
    re.I,
)
# 3, 7.5, -1/2 or 3 7 11
_NUMBERS = regex(
    r"(?<![\w.])-?\d[\d./]*+"
    r"(?:(?:\s*+[,;|→]\s*+|\s-\s|\s++)(?:and )?(?:-?\d[\d./]*+|\?(?=,)))++"
)
_CHOICE_HEADING = regex(
    r"\b(?:options?|choices|alternatives)\s*+(?:are\b:?|[:-])", re.I
)  # Options:
_LEFT_OVER = regex(r"\S*\d[^a-z\n]{0,30}")  # and 2, 4, 7


def read_exam_question(text: str) -> ExamQuestion | None:
    """None unless it is a letter series, or says that a term is wrong. Raises InputError."""
    if len(text) > _LONGEST_TEXT or not any(map(str.isalpha, text)):
        return None
    text = _LABELS.sub(" ", plain_text(spelled_out(text)))
    is_odd = bool(_ODD_ONE.search(text))
    is_wrong = is_odd or bool(_WRONG.search(text))
    if not is_wrong and letter_run(text) is None:
        return None
    stem, choices = _split_choices(text)
    question, rest = _terms_in(stem, is_wrong)
    if question is None and is_odd and choices:
        listed = ", ".join(choice for _, choice in choices)
        question, rest = _terms_in(listed, is_wrong)[0], stem
    if question is None:
        return None
    asked = replace(question, has_wrong_term=is_wrong, is_odd_one_out=is_odd, choices=choices)
    return _with_asks(asked, ASIDE.sub(" ", rest))


def _terms_in(text: str, or_numbers: bool) -> tuple[ExamQuestion | None, str]:
    """The terms, and the text around them."""
    runs = _NUMBERS.finditer(ASIDE.sub(lambda aside: "!" * len(aside[0]), text))
    numbers = max(runs, key=lambda found: len(found[0]), default=None) if or_numbers else None
    letters = letter_run(text)
    if numbers and not (
        letters and letters.end - letters.start >= len(numbers[0]) and not letters.may_be_words
    ):
        listed = parse(numbers[0].replace("and ", " ").rstrip("./"))
        if len(listed.points) >= _FEWEST_NUMBERS:
            return ExamQuestion(listed), f"{text[: numbers.start()]} {text[numbers.end() :]}"
    if letters is None:
        return None, text
    question = ExamQuestion(letters.terms, count=letters.count, may_be_words=letters.may_be_words)
    return question, f"{text[: letters.start]} {text[letters.end :]}"


def _with_asks(question: ExamQuestion, rest: str) -> ExamQuestion | None:
    """What the words around the terms ask for, unless they are about something else."""
    if following := _NEXT.search(rest):
        question = replace(
            question, count=_amount(following[1]) if following[1] else question.count or 1
        )
    if position := _POSITION.search(rest):
        if question.has_wrong_term:
            return None
        question = replace(question, at=_amount(position[1] or position[2]))
    rest = _POSITION.sub(" ", _NEXT.sub(" ", rest))
    if _OTHER_MATHEMATICS.search(_NAMED_KIND.sub(" ", rest) if question.has_wrong_term else rest):
        return None
    unread = tuple(quote(piece.strip(" .,?")) for piece in _LEFT_OVER.findall(rest))
    if not question.has_wrong_term and (unread or _OTHER_ASK.search(rest)):
        return None
    if question.count > MAX_NEXT:
        raise InputError(f"That asks for too many terms: the limit is {MAX_NEXT}.")
    if question.at is not None and not 0 < question.at <= _MAX_POSITION:
        raise InputError(f"I give the terms of a letter series from 1 to {_MAX_POSITION:,}.")
    return replace(question, unread=unread[:3])


def _amount(word: str) -> int:
    return int(word) if word.isdecimal() else (NUMBER_WORDS | ORDINAL_WORDS)[word.lower()]


def _split_choices(text: str) -> tuple[str, tuple[tuple[str, str], ...]]:
    """The question, and each choice with its label."""
    from seqfit.parsing.problems.scanning.labels import with_part_marks
    from seqfit.parsing.problems.scanning.tokens import PART_MARK

    marked, labels = with_part_marks(text)
    if labels:
        stem, *parts = marked.split(PART_MARK)
        # A question may go on, or only begin, after its last choice.
        parts[-1], _, after = parts[-1].strip().partition("\n")
        texts = [part.strip(" \n,;.") for part in parts]
        return f"{stem}\n{after}", tuple(zip(labels, texts, strict=True))
    heading = _CHOICE_HEADING.search(marked)
    if heading is None or not marked[: heading.start()].count(" ") > 2:
        return marked, ()
    texts = re.findall(r"-?[\w./]*\w", marked[heading.end() :].replace(" or ", " "))
    return marked[: heading.start()], tuple((str(at), each) for at, each in enumerate(texts, 1))
