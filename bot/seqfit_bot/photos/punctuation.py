"""Minus signs, blanks, points and commas are named from their ink. The model often drops them."""

from seqfit_bot.photos.glyphs import Glyph
from seqfit_bot.photos.levels import Baseline, Level
from seqfit_bot.photos.marks import Mark
from seqfit_bot.photos.result import Doubt


def name_punctuation(glyph: Glyph, level: Level, line: Baseline) -> bool:
    """Corrects the glyph's text. False if it is only a speck."""
    mark = glyph.mark
    top, bottom = line.height(mark.x, mark.top), line.height(mark.x, mark.bottom)
    if mark.mask.sum() < 0.006 * line.size**2 and not glyph.text:
        return False
    if mark.is_flat(line.size) and mark.width > 0.24 * line.size:
        low = level is Level.BASE and (top + bottom) / 2 < 0.14
        if low and mark.width < 0.4 * line.size:
            return bool(glyph.text)
        _name(glyph, "_" if low else "-")
    elif glyph.text in ("8", "∞") and mark.width > 1.4 * mark.height:
        _name(glyph, "∞")
    elif level is not Level.BASE or glyph.text == "i":  # In `fi`, little ink is left to the `i`.
        pass
    elif mark.is_small(line.size * 1.4) and top < 0.5 and top + bottom < 0.44:
        if top < -0.08:
            return False
        _name_point(glyph, bottom, line.size)
    elif mark.is_small(line.size) and glyph.text in ("", ".", "·") and 0.15 < bottom < 0.5:
        _name(glyph, "·")
    elif _is_box(mark, line.size):
        _name(glyph, "□")
    elif glyph.text in tuple("COSUVWXZ") and top < 0.82:
        glyph.text = glyph.text.lower()
    return True


def _name(glyph: Glyph, text: str) -> None:
    glyph.text, glyph.probability = text, 1.0


def _name_point(glyph: Glyph, bottom: float, size: float) -> None:
    """A comma is taller than it is wide, and hangs below the line."""
    mark = glyph.mark
    if glyph.text.isalnum():
        glyph.doubts.add(Doubt.UNCLEAR)
    signs = (mark.height > 1.3 * mark.width) + (bottom < -0.09) + (mark.height > 0.27 * size)
    text = "," if signs >= 2 else "."
    if signs in (1, 2) and glyph.text in (",", "."):
        text = glyph.text
        if glyph.probability < 0.9 or (text == ",") != (signs == 2):
            glyph.doubts.add(Doubt.POINT)
    elif glyph.text not in (text, "…") and (signs in (1, 2) or glyph.text or text == "."):
        glyph.doubts.add(Doubt.POINT)
    _name(glyph, text)


def _is_box(mark: Mark, size: float) -> bool:
    if min(mark.width, mark.height) < max(0.7 * size, 12):
        return False
    rim = min(mark.width, mark.height) // 6
    sides = mark.mask[:rim].T, mark.mask[-rim:].T, mark.mask[:, :rim], mark.mask[:, -rim:]
    closed = all(side.any(axis=1).mean() > 0.95 for side in sides)
    return closed and not mark.mask[rim + 1 : -rim - 1, rim + 1 : -rim - 1].any()
