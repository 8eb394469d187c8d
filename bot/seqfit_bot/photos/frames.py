"""Terms in boxes, circles or a table's cells. The frames go, and an empty one becomes a blank."""

from collections.abc import Sequence

import cv2
import numpy as np

from seqfit_bot.photos.decode import Pixels

Box = Sequence[int]  # left, top, width and height
_LIKE = 0.15  # how far an empty frame's height and level may differ from a filled one's
_MOST_FOR_EACH_FILLED = 3  # more frames than this are squared paper


def without_frames(ink: Pixels, firm: int, core: float) -> Pixels:
    """`core` is about two thirds of a digit's height."""
    solid = (ink > firm).astype(np.uint8)
    outlines, family = cv2.findContours(solid, cv2.RETR_TREE, cv2.CHAIN_APPROX_SIMPLE)
    boxes = [cv2.boundingRect(outline) for outline in outlines]
    # The edge of a hole runs the other way round from the edge of a mark.
    holes = [
        at
        for at, outline in enumerate(outlines)
        if min(boxes[at][2:]) > 1.3 * core
        and cv2.contourArea(outline, oriented=True) > 0.6 * boxes[at][2] * boxes[at][3]
    ]
    if not holes:
        return ink
    tallest = dict.fromkeys(holes, 0)
    for box, parent in zip(boxes, family[0, :, 3], strict=True):
        if parent in tallest:
            tallest[parent] = max(tallest[parent], box[3])
    # The dot inside a 0 is too small, and a frame round a whole page too large, to count.
    filled = [at for at in holes if tallest[at] > max(0.8 * core, boxes[at][3] / 5)]
    if not filled or len(holes) > _MOST_FOR_EACH_FILLED * len(filled):
        return ink
    blanks = {
        at: tallest[other]
        for at in holes
        if tallest[at] < 0.2 * core
        for other in filled
        if _are_alike(boxes[at], boxes[other])
    }
    # By the hulls, so that a digit which touches its frame is kept.
    hulls = [cv2.convexHull(outlines[at]) for at in (*filled, *blanks)]
    frames = np.zeros_like(ink)
    cv2.polylines(frames, hulls, True, (1,), max(6, round(core)))
    cv2.fillPoly(frames, hulls, (0,))
    cv2.polylines(frames, hulls, True, (1,), 5)
    result = np.where(frames > 0, np.uint8(0), ink)
    for at, size in blanks.items():
        left, top, width, height = boxes[at]
        x, y = left + width // 2, top + (height + size) // 2
        result[y : y + size // 12 + 2, x - size // 2 : x + size // 2] = 255
    return result


def _are_alike(a: Box, b: Box) -> bool:
    return max(abs(a[1] - b[1]), abs(a[3] - b[3])) < _LIKE * b[3]
