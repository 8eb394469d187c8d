"""The stages in order: pixels, page, rows, lines, questions."""

from itertools import pairwise

import cv2
import numpy as np

from seqfit import InputError
from seqfit_bot.photos import ocr
from seqfit_bot.photos.decode import decode
from seqfit_bot.photos.lines import Line
from seqfit_bot.photos.page import Page, make_page
from seqfit_bot.photos.questions import split_questions
from seqfit_bot.photos.result import Doubt, Photo
from seqfit_bot.photos.rows import find_rows
from seqfit_bot.photos.words import read_line

# A picture is tried upside down if less than this share of its longest row is read with no doubt.
_UPRIGHT_SHARE = 0.7


def warm_up() -> None:
    cv2.setNumThreads(0)
    blank = np.full((ocr.STRIP_HEIGHT, 64), 255, np.uint8)
    ocr.find_writing(blank)
    ocr.read_strip(blank)


def read(data: bytes) -> Photo:
    cv2.setNumThreads(0)
    grey = decode(data)
    outlines = ocr.find_writing(grey)
    page = make_page(grey, outlines) if outlines else None
    lines = _upright_lines(page) if page else []
    if not lines:
        raise InputError("I can't find any writing in that picture. Try a closer, sharper one.")
    questions = split_questions(_with_crowding_doubted(lines))
    if not questions:
        raise InputError(
            "I can't find a question about a sequence in that picture. Crop it closer, or type it."
        )
    return Photo(tuple(questions))


def _upright_lines(page: Page) -> list[Line]:
    rows = find_rows(page)
    if not rows:
        return []
    longest = max(rows, key=len)
    sample = read_line(longest, page)
    if _sure_share(sample) < _UPRIGHT_SHARE:
        turned = page.upside_down()
        others = find_rows(turned)
        share = _sure_share(read_line(max(others, key=len), turned)) if others else 0
        if share > _sure_share(sample) + 0.25:
            return [read_line(row, turned) for row in others]
    return [sample if row is longest else read_line(row, page) for row in rows]


def _with_crowding_doubted(lines: list[Line]) -> list[Line]:
    """A scrap of a line that reaches into the next one is part of a stack that was missed."""
    crowded = {
        line
        for a, b in pairwise(lines)
        if b.top < a.bottom and 2 * min(len(a.text), len(b.text)) < max(len(a.text), len(b.text))
        for line in (a, b)
    }
    return [line.doubted(Doubt.STACK) if line in crowded else line for line in lines]


def _sure_share(line: Line) -> float:
    sure = sum(word.right - word.left for word in line.words if not word.doubts)
    return sure / max(1, sum(word.right - word.left for word in line.words))
