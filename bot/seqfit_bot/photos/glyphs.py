"""Read a row's marks, and pair each character with its ink.

The model drops characters without a word, so ink that is left over is kept, with no text.
"""

from dataclasses import dataclass, field
from itertools import accumulate, pairwise

import cv2
import numpy as np

from seqfit_bot.photos import ocr
from seqfit_bot.photos.decode import Pixels
from seqfit_bot.photos.marks import Mark, joined, shared_width
from seqfit_bot.photos.pairing import share_out, usual_width
from seqfit_bot.photos.result import Doubt

# A digit's height in the strip that the model reads, and the blank at each end.
_DIGIT, _MARGIN = 27, 14


@dataclass
class Glyph:
    """One character, or something already put into text, such as a fraction."""

    mark: Mark
    text: str = ""
    probability: float = 0.0
    after_space: bool = False  # The model's opinion, which counts only between letters.
    doubts: set[Doubt] = field(default_factory=set)


def read_glyphs(marks: list[Mark], ink: Pixels, size: float) -> list[Glyph]:
    pieces = _pieces(marks)
    strip, lefts, scale = _strip(pieces, ink, size)
    characters = ocr.read_strip(strip)
    text = "".join(character.text for character in characters)
    places = [(character.x - _MARGIN) / scale for character in characters]
    glyphs = []
    for mark, left, indices in share_out(pieces, lefts, text, places, size):
        own = [characters[index] for index in indices]
        parts = _cut(mark, own, [places[index] - left for index in indices], size)
        glyphs += [
            Glyph(part, character.text, character.probability, character.after_space)
            for part, character in zip(parts, own, strict=False)
        ] or [Glyph(mark)]
    return glyphs


def _pieces(marks: list[Mark]) -> list[Mark]:
    """Marks that stand over one another, as in `i` and `=`, are one piece."""
    pieces: list[Mark] = []
    for mark in sorted(marks, key=lambda mark: mark.left):
        if pieces and shared_width(pieces[-1], mark) > 0.65 * min(pieces[-1].width, mark.width):
            pieces[-1] = joined([pieces[-1], mark])
        else:
            pieces.append(mark)
    return pieces


def _strip(pieces: list[Mark], ink: Pixels, size: float) -> tuple[Pixels, list[int], float]:
    """The pieces alone, with wide gaps narrowed; where each starts, unscaled; and the scale."""
    reach = max(1, round(size / 10))
    gaps = (min(b.left - a.right, int(1.2 * size)) + a.width for a, b in pairwise(pieces))
    lefts = [max(left, 0) for left in accumulate(gaps, initial=0)]
    top, bottom = min(piece.top for piece in pieces), max(piece.bottom for piece in pieces)
    width = max(left + piece.width for left, piece in zip(lefts, pieces, strict=True))
    canvas = np.zeros((bottom - top + 2 * reach, width + 2 * reach), np.uint8)
    for left, piece in zip(lefts, pieces, strict=True):
        # The soft edges and hairlines round a mark help the model.
        halo = cv2.dilate(
            np.pad(piece.mask, reach).astype(np.uint8), np.ones((2 * reach + 1,) * 2, np.uint8)
        )
        rows = np.arange(piece.top - reach, piece.bottom + reach).clip(0, ink.shape[0] - 1)
        columns = np.arange(piece.left - reach, piece.right + reach).clip(0, ink.shape[1] - 1)
        place = canvas[piece.top - top :, left:][: len(rows), : len(columns)]
        np.maximum(place, ink[np.ix_(rows, columns)] * halo, out=place)
    scale = min(_DIGIT / size, ocr.STRIP_HEIGHT / canvas.shape[0])
    shape = [max(1, round(side * scale)) for side in canvas.shape[::-1]]
    scaled = cv2.resize(canvas, shape, interpolation=cv2.INTER_AREA)
    spare, before = ocr.STRIP_HEIGHT - shape[1], max(0, _MARGIN - round(reach * scale))
    padded = np.pad(scaled, ((spare // 2, spare - spare // 2), (before, _MARGIN)))
    return np.asarray(255 - padded, np.uint8), lefts, scale


def _cut(piece: Mark, own: list[ocr.Character], places: list[float], size: float) -> list[Mark]:
    """Characters that touch are parted where the ink between them is thinnest."""
    if len(own) < 2 or piece.width < 2 * len(own):
        return [piece] * len(own)
    count, labels = cv2.connectedComponents(piece.mask.astype(np.uint8))
    if count - 1 == len(own):  # They only overlap, like a subscript under the arm of a `T`.
        apart = [Mark(piece.left, piece.top, labels == n).part() or piece for n in range(1, count)]
        if all(mark.height > 0.35 * size for mark in apart):
            return sorted(apart, key=lambda mark: mark.x)
    ends = np.cumsum([usual_width(character.text) for character in own])
    cuts = [0]
    for end, (a, b) in zip(ends, pairwise(places), strict=False):
        guess = (end / ends[-1] * piece.width + (a + b) / 2) / 2
        costs = piece.mask.sum(axis=0) + 0.6 * np.abs(np.arange(piece.width) - guess)
        costs[: cuts[-1] + 1] += 100 * size
        cuts.append(int(costs.argmin()))
    return [piece.part(columns=slice(*span)) or piece for span in pairwise([*cuts, piece.width])]
