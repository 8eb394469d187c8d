from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from seqfit_bot.images.paint.pixels import FULL, Canvas, inked
from seqfit_bot.images.paint.theme import Ink

PALETTE = bytes(level for level in range(256) for _ in "rgb")
BAND, WRONG, FOCUS = 128, Ink.WRONG << 4 | FULL, Ink.FOCUS << 4 | FULL


def block(ink, width=2, height=2):
    return inked(np.full((height, width), FULL, np.uint8), ink)


def decoded(canvas):
    png = canvas.png(PALETTE)
    Image.open(BytesIO(png)).verify()
    return np.asarray(Image.open(BytesIO(png)).convert("RGB"))[..., 0]


def test_later_ink_covers_earlier_ink_and_keeps_its_ground():
    canvas = Canvas(2)
    canvas.press(block(Ink.WRONG, width=3), 0, 0)
    canvas.press(block(Ink.BAND, width=4), 2, 0)
    canvas.press(block(Ink.WRONG), 3, 0)
    canvas.press(block(Ink.FOCUS, width=3), 4, 0)
    row = [WRONG, WRONG, BAND, BAND | WRONG, BAND | FOCUS, BAND | FOCUS, FOCUS, 0]
    assert decoded(canvas)[:, :8].tolist() == [row, row]


@pytest.mark.parametrize(
    ("left", "top", "inside"),
    [(-1, -1, [[0, 0]]), (799, 0, [[0, 799], [1, 799]]), (5, 3, [[3, 5], [3, 6]]), (-2, 1, [])],
)
def test_what_falls_outside_is_cut_off(left, top, inside):
    canvas = Canvas(4)
    canvas.press(block(Ink.WRONG), left, top)
    assert np.argwhere(decoded(canvas)).tolist() == inside
