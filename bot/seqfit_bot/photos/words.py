"""From a row of marks to its words, as they would be typed."""

import re
from itertools import groupby, pairwise

from seqfit_bot.photos.glyphs import Glyph, read_glyphs
from seqfit_bot.photos.levels import Level, find_baseline, find_levels
from seqfit_bot.photos.lines import Line, Word
from seqfit_bot.photos.marks import Mark, joined, shared_width, writing_size
from seqfit_bot.photos.page import Page
from seqfit_bot.photos.punctuation import name_punctuation
from seqfit_bot.photos.result import Doubt
from seqfit_bot.photos.spacing import find_spaces
from seqfit_bot.photos.spelling import AS_DIGITS, SURE, spell
from seqfit_bot.photos.stacks import Stack

_SMALLEST_DIGIT = 9  # In the picture's own pixels.
_SCRIPT_SCALE = 0.7
_MAX_DEPTH = 4

_ATOM = re.compile(r"\d+(\.\d+)?|[A-Za-z∞]")  # 10, n; not 2n
_ORDINAL_ENDING = re.compile(r"st|nd|rd|th")


def read_line(marks: list[Mark], page: Page) -> Line:
    plain = [m for m in marks if not isinstance(m, Stack) and m.height > 0.4 * page.size]
    size = writing_size(plain) if len(plain) > 2 else page.size
    if any(isinstance(mark, Stack) for mark in marks):
        size = max(size, page.size)
    groups, size = _read(marks, page, size, 0)
    words = []
    for group in groups:
        whole = joined([glyph.mark for glyph in group])
        text, doubts = spell(group, size)
        if page.touches_edge(whole):
            doubts.add(Doubt.CUT_OFF)
        if size < _SMALLEST_DIGIT * page.scale:
            doubts.add(Doubt.SMALL)
        words.append(Word(text, whole.left, whole.right, frozenset(doubts)))
    return Line(tuple(words), min(m.top for m in marks), max(m.bottom for m in marks), size)


def _read(
    marks: list[Mark], page: Page, size: float, depth: int
) -> tuple[list[list[Glyph]], float]:
    """The glyphs, word by word, and the size that they turned out to be."""
    plain = [mark for mark in marks if not isinstance(mark, Stack)]
    # Shown nothing but the commas between fractions, the model reads them as digits.
    legible = len(plain) == len(marks) or not all(
        mark.is_small(1.4 * size) or mark.is_flat(size) for mark in plain
    )
    glyphs = read_glyphs(plain, page.ink, size) if legible else [Glyph(mark) for mark in plain]
    glyphs += [_read_stack(mark, page, size, depth) for mark in marks if isinstance(mark, Stack)]
    glyphs.sort(key=lambda glyph: glyph.mark.x)
    line = find_baseline(glyphs, size)
    levels = find_levels(glyphs, line) if depth < _MAX_DEPTH else [Level.BASE] * len(glyphs)
    named = [pair for pair in zip(glyphs, levels, strict=True) if name_punctuation(*pair, line)]
    glyphs = []
    for level, pairs in groupby(named, key=lambda pair: pair[1]):
        run = [glyph for glyph, _ in pairs]
        if level is Level.BASE:
            _read_again(run, page, line.size)
            glyphs += run
        else:
            glyphs.append(_read_script(run, level, page, line.size, depth))
    glyphs = [g for index, g in enumerate(glyphs) if not _is_chip(glyphs, index, line.size)]
    return _words(glyphs, line.size), line.size


def _is_chip(glyphs: list[Glyph], index: int, size: float) -> bool:
    """A serif that broke off inside a word, or the tick that broke off a root sign."""
    glyph, after = glyphs[index], glyphs[index + 1 : index + 2]
    if not after or shared_width(glyph.mark, after[0].mark) < -0.15 * size:
        return False
    if isinstance(after[0].mark, Stack) and after[0].mark.kind == "root":
        return glyph.text in ("v", "V", "√")
    letters = index > 0 and glyphs[index - 1].text.isalpha() and after[0].text.isalpha()
    return letters and Doubt.POINT in glyph.doubts


def _words(glyphs: list[Glyph], size: float) -> list[list[Glyph]]:
    words: list[list[Glyph]] = []
    for glyph, space in zip(glyphs, find_spaces(glyphs, size), strict=True):
        before = words[-1][-1] if words else None
        if before and not space and _is_fraction(before) and _multiplies(glyph):
            before.text = f"({before.text})"
        if before and _is_open_ended(before) and glyph.text[:1].isalnum():
            space = True  # `2^n` then `3` is not `2^n3`.
        space = space and not _is_script(glyph)
        if space and len(words) > 1 and _ends_like_term(words[-1]) and glyph.text[:1].isdigit():
            words[-1][-1].doubts.add(Doubt.POINT)
        if before and space and Doubt.POINT in before.doubts and len(words) > 1:
            before.text = "," if glyph.text[:1] in tuple("-0123456789") else before.text
        if space or not words:
            words.append([])
        words[-1].append(glyph)
    return words


def _ends_like_term(word: list[Glyph]) -> bool:
    return len(word) > 1 and word[-1].text == "." and word[-2].text.isdigit()


def _is_script(glyph: Glyph) -> bool:
    return len(glyph.text) > 1 and glyph.text[0] in "^_"


def _is_open_ended(glyph: Glyph) -> bool:
    return _is_script(glyph) or (glyph.text[:1] in ("√", "Σ") and isinstance(glyph.mark, Stack))


def _is_fraction(glyph: Glyph) -> bool:
    return isinstance(glyph.mark, Stack) and glyph.mark.kind == "fraction"


def _multiplies(glyph: Glyph) -> bool:
    return glyph.text[:1].isalpha() or glyph.text[:1] in ("(", "√", "^")


def _read_again(run: list[Glyph], page: Page, size: float) -> None:
    """Ink that the model passed over is shown to it alone, unless it is a chip off a letter."""
    letters = [glyph.mark for glyph in run if glyph.text.isalpha()]
    for glyph in run:
        if glyph.text or glyph.mark.height < 0.4 * size:
            continue
        if not any(shared_width(glyph.mark, letter) > -0.12 * size for letter in letters):
            again = read_glyphs([glyph.mark], page.ink, size)
            glyph.text = "".join(other.text for other in again)
            glyph.doubts.add(Doubt.UNCLEAR)


def _read_part(marks: list[Mark], page: Page, size: float, depth: int) -> Glyph:
    """A script or one part of a stack, read as a row of its own."""
    tallest = max((m.height for m in marks if not isinstance(m, Stack)), default=size)
    words, size = _read(marks, page, min(max(tallest, 0.8 * size), 1.2 * size), depth + 1)
    glyphs = [glyph for word in words for glyph in word]
    for glyph in glyphs:
        if glyph.text in tuple("OolI|") and not any(
            g.text.isalpha() for g in glyphs if g is not glyph
        ):
            glyph.text, glyph.probability = glyph.text.translate(AS_DIGITS), SURE
    text, doubts = spell(glyphs, size) if glyphs else ("", {Doubt.UNREAD})
    if any(a[-1].text[-1:].isdigit() and b[0].text[:1].isdigit() for a, b in pairwise(words)):
        doubts.add(Doubt.GAP)  # The words were joined, so `2 1/2` became `21/2`.
    probability = min((glyph.probability for glyph in glyphs), default=0)
    return Glyph(joined(marks), text, probability, doubts=doubts)


def _read_stack(stack: Stack, page: Page, size: float, depth: int) -> Glyph:
    if depth >= _MAX_DEPTH:
        return Glyph(stack)
    parts = [_read_part(part, page, 0.85 * size, depth) for part in stack.parts]
    form = {"fraction": "{}/{}", "root": "√{}", "sum": "Σ_{}^{}"}[stack.kind]
    text = form.format(*(_bracketed(part.text) for part in parts))
    return Glyph(stack, text, 1.0, doubts=set().union(*(part.doubts for part in parts)))


def _read_script(run: list[Glyph], level: Level, page: Page, size: float, depth: int) -> Glyph:
    """It is read a second time, enlarged. Unless the two readings agree, the surer one stands."""
    script = _read_part([glyph.mark for glyph in run], page, _SCRIPT_SCALE * size, depth)
    first = "".join(glyph.text for glyph in run)
    sureness = min(glyph.probability if glyph.text not in "'\"`*^" else 0 for glyph in run)
    if first == "i" and script.text == "1":  # Alone, a blurred `i` reads as 1.
        script.text = first
        script.doubts.add(Doubt.UNCLEAR)
    elif level is Level.RAISED and script.text == "1":  # Seldom written, unlike `i`.
        script.doubts.add(Doubt.UNCLEAR)
    elif _plain(first) == _plain(script.text):
        if max(sureness, script.probability) > SURE:
            script.doubts.discard(Doubt.UNCLEAR)
        if first.islower():  # Alone, `x` and `X` look the same.
            script.text = script.text.lower()
    elif not first and script.text == "1":  # Any stray stroke reads as 1.
        script.doubts.add(Doubt.UNCLEAR)
    elif sureness > 0.8:
        script.doubts.add(Doubt.UNCLEAR)
        if sureness > script.probability:
            script.text = first
    script.doubts.update(*(glyph.doubts & {Doubt.LEVEL} for glyph in run))
    if not any(character.isalnum() for character in script.text):
        script.doubts.add(Doubt.LEVEL)
    if not (level is Level.RAISED and _ORDINAL_ENDING.fullmatch(script.text)):
        script.text = level.value + _bracketed(script.text)
    script.probability = 1.0
    return script


def _plain(text: str) -> str:
    return re.sub(r"[\^_()]", "", text).translate(AS_DIGITS).lower()


def _bracketed(text: str) -> str:
    return text if _ATOM.fullmatch(text) else f"({text})"
