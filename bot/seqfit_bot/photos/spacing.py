"""Which glyphs have a space before them, from the gaps in the ink."""

from itertools import pairwise
from statistics import median

from seqfit_bot.photos.glyphs import Glyph
from seqfit_bot.photos.result import Doubt
from seqfit_bot.photos.stacks import Stack

# Gaps, in heights of a digit. Digits in a number are up to 0.25 apart, and a space adds 0.35.
_DIGIT_SPACE, _DIGIT_MARGIN = 0.34, 0.05
_NEVER, _CAPITAL_SPACE, _USUALLY, _ALWAYS = 0.2, 0.31, 0.42, 0.75


def find_spaces(glyphs: list[Glyph], size: float) -> list[bool]:
    """Also notes a doubt where a gap between digits could be read either way."""
    widths = [g.mark.width for g in glyphs if g.text in tuple("023456789")]
    digit = median(widths) if widths else 0.66 * size

    def slack(glyph: Glyph) -> float:
        """A `1` is narrow, but takes the room of any other digit."""
        return max(0, digit - glyph.mark.width) / 2 if glyph.text in tuple("0123456789") else 0

    gaps = [_ALWAYS] + [
        (b.mark.left - a.mark.right - slack(a) - slack(b)) / size for a, b in pairwise(glyphs)
    ]
    return [index > 0 and _is_space(glyphs, gaps, index) for index in range(len(glyphs))]


def _is_space(glyphs: list[Glyph], gaps: list[float], index: int) -> bool:
    before, glyph, gap = glyphs[index - 1], glyphs[index], gaps[index]
    a, b = before.text[-1:], glyph.text[:1]
    if isinstance(before.mark, Stack) or isinstance(glyph.mark, Stack):
        if b in ",.)":
            return b == "." and gap > _USUALLY
        return gap > _USUALLY or a in ",+=" or b in "+=Σ" or (a.isalnum() and b.isdigit())
    if a.isdigit() and b.isdigit():
        if abs(gap - _DIGIT_SPACE) < _DIGIT_MARGIN or (glyph.after_space and 0.2 < gap < 0.34):
            glyph.doubts.add(Doubt.GAP)
        return gap > _DIGIT_SPACE
    if a in ",." and b.isdigit():
        return _is_space_after_point(glyphs, gaps, index)
    if a == "-" and gaps[index - 1] > _NEVER:
        # `4 -2` and `4 - 2` differ in whether the minus is nearer to what follows.
        return index > 1 and gap > max(_NEVER, 0.68 * min(gaps[index - 1], 1.2))
    if b in ",.":
        return a != b and gap > _USUALLY + 0.2 * (a != ",")
    if a.isupper() and b.isupper() and gap > _CAPITAL_SPACE:  # The model runs `A C F J` together.
        return True
    if a.isalnum() and b.isalnum():
        return gap > (_NEVER if glyph.after_space else _ALWAYS)
    return gap > (_NEVER if glyph.after_space or a == "," or b in "+-=" else _USUALLY)


def _is_space_after_point(glyphs: list[Glyph], gaps: list[float], index: int) -> bool:
    """A decimal point or a thousands comma sits midway between its digits."""
    if index < 2 or not glyphs[index - 2].text[-1:].isdigit() or gaps[index - 1] > 0.6:
        return gaps[index] > _USUALLY or glyphs[index - 1].text == ","
    extra = gaps[index] - max(gaps[index - 1], 0.08)
    if glyphs[index - 1].text == "." and 0.15 < extra < 0.25:
        glyphs[index].doubts.add(Doubt.GAP)
    return extra > (0.2 if glyphs[index - 1].text == "." else 0.15)
