"""A word's final text, and every reason to doubt it."""

import re

from seqfit_bot.photos.glyphs import Glyph
from seqfit_bot.photos.pairing import usual_width
from seqfit_bot.photos.result import Doubt

# The model's probability below which a character is doubted. A slip in prose is harmless or
# plain to see, and a slip in a number is neither.
SURE, _SURE_IN_PROSE = 0.9, 0.6
AS_DIGITS = str.maketrans("OolI|", "00111")

_LOOKALIKE = re.compile(r"(?<![A-Za-z])[OolI|]+(?![A-Za-z=])")  # the O of 1O; not the o of 1or
_BLANK = re.compile(r"_+(?![\w(])|(?<![A-Za-zΣ])_+|□")  # _, ____; not the _ of a_n
_DOTS = re.compile(r"[.·…]*…[.·…]*|[.·]{3,}|(?<![.,])[.,]{3}(?![.,])")  # …, .... or .,.
_POINT_MATTERS = re.compile(r"\d\.|[.,]\d")  # `3.` and `1,5`; not `3,` or `rule.`
# 1..5, 1.2.3, 4x7y, 3--4: seldom written, and often misread
_UNLIKELY = re.compile(r"\d[.,]{2}\d|\d\.\d+\.\d|\d[A-Za-z]\d+[A-Za-z]|--|,,|[A-Za-z]{2}\d[a-z]")


def spell(glyphs: list[Glyph], size: float) -> tuple[str, set[Doubt]]:
    text = "".join(glyph.text for glyph in glyphs)
    numeric = any(map(str.isdigit, text))
    prose = sum(glyph.text.isalpha() for glyph in glyphs) >= 3 and not numeric
    doubts: set[Doubt] = set().union(*(_doubts(glyph, size, prose) for glyph in glyphs))
    if _LOOKALIKE.search(text) and (numeric or text.strip("-,") in ("O", "o", "|")):
        text = _LOOKALIKE.sub(lambda found: found[0].translate(AS_DIGITS), text)
        doubts.add(Doubt.UNCLEAR)
    if _UNLIKELY.search(text):
        doubts.add(Doubt.UNCLEAR)
    if not _POINT_MATTERS.search(_DOTS.sub("", text)):
        doubts.discard(Doubt.POINT)
    return _DOTS.sub("...", _BLANK.sub("__", text)), doubts


def _doubts(glyph: Glyph, size: float, prose: bool) -> set[Doubt]:
    doubts = set(glyph.doubts)
    if glyph.text == "Σ":  # Its limits were not found.
        doubts.add(Doubt.STACK)
    elif not glyph.text:
        doubts.add(Doubt.UNREAD)
    elif glyph.probability < (_SURE_IN_PROSE if prose or not glyph.text.isalnum() else SURE):
        doubts.add(Doubt.UNCLEAR)
    elif len(glyph.text) == 1 and glyph.text.isalnum():
        # More ink than the character needs may hide another.
        dotted = glyph.text not in "ij" and not glyph.mark.mask.any(axis=1).all()
        if glyph.mark.height > (1.15 if dotted else 1.55) * size:
            doubts.add(Doubt.STACK)
        if not prose and glyph.mark.width > (usual_width(glyph.text) + 0.42) * size:
            doubts.add(Doubt.UNREAD)
    return doubts
