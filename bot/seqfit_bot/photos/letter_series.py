"""In a letter series, `0` is O and `1` is I. Only a word's neighbours can show that."""

import re
from collections import Counter
from dataclasses import replace
from itertools import groupby

from seqfit_bot.photos.lines import Line, Word
from seqfit_bot.photos.result import Doubt

_TERM = re.compile(r"([A-Z\dl|]{0,4})([,.]?)(?:\?|__|\.\.\.)?[,.]?")  # `BX,`, `C2.` or `__,`
_AS_LETTERS = str.maketrans("01l|", "OIII")
_FEWEST_CLEAR = 2


def with_letters_mended(line: Line) -> Line:
    runs = groupby(line.words, key=lambda word: bool(_TERM.fullmatch(word.text)))
    words = (word for is_run, run in runs for word in (_mended(list(run)) if is_run else run))
    return replace(line, words=tuple(words))


def _mended(run: list[Word]) -> list[Word]:
    """Unchanged, unless every term then has letters in the same places."""
    terms = [found[1] for word in run if (found := _TERM.fullmatch(word.text))]
    shapes = Counter(_shape(term) for term in terms if "A" in _shape(term))
    if len(run) < 3 or max(shapes.values(), default=0) < _FEWEST_CLEAR:
        return run
    [(shape, _)] = shapes.most_common(1)
    wanted = [_in_shape(term, shape) for term in terms]
    if any(term and _shape(term) != shape for term in wanted):
        return run
    words = []
    for word, term, right in zip(run, terms, wanted, strict=True):
        rest = word.text.removeprefix(term)
        if rest == "." and word is not run[-1]:
            rest = ","
        # A comma with no term before it has lost one, such as a thin I.
        doubts = {Doubt.UNCLEAR} if right != term or word.text == "," else set()
        words.append(replace(word, text=right + rest, doubts=word.doubts | doubts))
    return words


def _shape(term: str) -> str:
    """
    >>> _shape("BX12"), _shape("l5")
    ('AA9', '9')
    """
    return re.sub(r"[^A]+", "9", re.sub(r"[A-Z]", "A", term))


def _in_shape(term: str, shape: str) -> str:
    """The lookalikes among its first characters, where the shape starts with letters."""
    letters = len(shape) - len(shape.lstrip("A"))
    return term[:letters].translate(_AS_LETTERS) + term[letters:]
