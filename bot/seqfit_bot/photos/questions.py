"""Split a page's lines into its questions, and leave out what is no part of one."""

import re
from dataclasses import dataclass, field, replace
from itertools import pairwise

from seqfit_bot.photos.letter_series import with_letters_mended
from seqfit_bot.photos.lines import Line, Word
from seqfit_bot.photos.result import Doubt, PhotoQuestion
from seqfit_bot.photos.vocabulary import (
    asks,
    asks_about_several,
    gives_sequence,
    is_chrome,
    is_question,
    is_relevant,
    stands_alone,
)

# In heights of a digit: between columns, and between lines that have nothing to do with each other.
_COLUMN_GAP, _BLOCK_GAP = 1.4, 2.5

_NUMBER = re.compile(r"(?:Q|Question|Problem) ?\.? ?(\d{1,3})[.):]?|(\d{1,3})[.)]")  # Q4, 4., 4)
_PART = re.compile(r"\(([a-h]|[ivx]{1,4}|\d{1,2})\)|([a-h]|[ivx]{1,4})[.)]")  # (a), ii), (3)
_SENTENCE = re.compile(r"[A-Z][a-z]* [a-z]{2}|[A-Z][a-z]{2}")  # A sequence, Find; not A = 3
_WHICH = re.compile(r"\bwhich (one )?of\b", re.IGNORECASE)  # Which of these is geometric?


@dataclass
class _Item:
    """A numbered question or a lettered part. The page itself is one with no label."""

    label: str = ""
    label_words: tuple[Word, ...] = ()
    instruction: list[Line] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)

    @property
    def left(self) -> int:
        return self.label_words[0].left


def split_questions(lines: list[Line]) -> list[PhotoQuestion]:
    lines = [with_letters_mended(line) for line in lines]
    heading, numbered = _items(_relevant(lines), _NUMBER)
    if len(numbered) == 1 and _may_be_term(numbered[0]):
        numbered[0].lines[0] = numbered[0].lines[0].doubted(Doubt.POINT)
    questions = []
    for item in numbered or [_Item(lines=heading)]:
        if _has_own_request(item):
            item.instruction = []
        stem, parts = _items(item.lines, _PART)
        if not parts or _are_choices(stem, parts):
            questions.append(_question(item.label, item.instruction, item))
            continue
        for part in parts:
            label = f"{item.label}({part.label})" if item.label else part.label
            questions.append(_question(label, item.instruction + part.instruction, part))
    return [question for question in questions if is_question(question.text)]


def _relevant(lines: list[Line]) -> list[Line]:
    """Lines close together are kept or left out together, so that no question loses a line."""
    blocks: list[list[Line]] = []
    for line in lines:
        if not line.words or is_chrome(line.text):
            continue
        if not blocks or line.top - blocks[-1][-1].bottom > _BLOCK_GAP * line.size:
            blocks.append([])
        blocks[-1].append(line)
    return [
        line
        for block in blocks
        if is_relevant(_text(block)) or any(_label(block[0], kind) for kind in (_NUMBER, _PART))
        for line in block
    ]


def _items(lines: list[Line], kind: re.Pattern[str]) -> tuple[list[Line], list[_Item]]:
    """The lines before the first label of this kind, and an item for each label."""
    heading: list[Line] = []
    instruction = heading
    items: list[_Item] = []
    columns: list[_Item] = []  # The latest item in each column.
    for index, whole in enumerate(lines):
        if columns and _is_instruction(whole, lines[index + 1 : index + 3], kind, columns):
            instruction, columns = [], []
        for line in _cells(whole, kind, columns):
            left = line.words[0].left
            if found := _label(line, kind):
                label, count = found
                item = _Item(label, line.words[:count], instruction)
                item.lines += (
                    [replace(line, words=line.words[count:])] if line.words[count:] else []
                )
                items.append(item)
                columns = [c for c in columns if abs(c.left - left) > 4 * line.size] + [item]
            elif columns:
                reached = [c for c in columns if c.left < left + 2 * line.size] or columns[-1:]
                max(reached, key=lambda column: column.left).lines.append(line)
            else:
                instruction.append(line)
    labels = [item.label for item in items]
    if all(map(str.isdigit, labels)) and len(set(labels)) == len(labels):
        items.sort(key=lambda item: int(item.label))
    return heading, items


def _is_instruction(
    line: Line, following: list[Line], kind: re.Pattern[str], columns: list[_Item]
) -> bool:
    """A new instruction, part of the way down, for the questions after it."""
    return (
        not _label(line, kind)
        and line.words[0].left < min(column.left for column in columns) + line.size
        and asks_about_several(line.text)
        and any(_label(other, kind) for other in following)
    )


def _cells(line: Line, kind: re.Pattern[str], columns: list[_Item]) -> list[Line]:
    """The line, cut at each wide gap where a label or another column starts."""
    cuts = [0]
    for index, (before, word) in enumerate(pairwise(line.words), 1):
        if word.left - before.right > _COLUMN_GAP * line.size:
            rest = replace(line, words=line.words[index:])
            after_label = _label(replace(line, words=line.words[cuts[-1] : index]), kind)
            own = not after_label or after_label[1] < index - cuts[-1]
            labelled = own and len(rest.words) > 1 and _label(rest, kind)
            column = any(
                line.words[0].left + 4 * line.size < c.left
                and before.right < c.left < word.left + line.size
                for c in columns
            )
            if labelled or column:
                cuts.append(index)
    return [replace(line, words=line.words[a:b]) for a, b in pairwise([*cuts, len(line.words)])]


def _label(line: Line, kind: re.Pattern[str]) -> tuple[str, int] | None:
    """The label that starts the line, and how many words it takes."""
    words = line.words
    for count in (2, 1):
        if found := kind.fullmatch(" ".join(word.text for word in words[:count])):
            return found[1] or found[2], min(count, len(words))
    # Exam papers set a bare number or letter well apart from its question.
    if len(words) > 2 and words[1].left - words[0].right > line.size:
        first, rest = words[0].text, " ".join(word.text for word in words[1:])
        if kind is _NUMBER and first.isdigit() and (_SENTENCE.match(rest) or _PART.match(rest)):
            return first, 1
        if kind is _PART and first in tuple("abcdefgh") and "," in rest and rest[0] != "=":
            return first, 1
    return None


def _may_be_term(item: _Item) -> bool:
    """With its comma's tail lost, `13, 20, 31` looks like question 13."""
    if not item.lines or item.label == "1" or item.label_words[0].text != f"{item.label}.":
        return False
    line = item.lines[0]
    close = line.words[0].left - item.label_words[0].right < 1.2 * line.size
    return close and line.text.lstrip("-")[:1].isdigit()


def _has_own_request(item: _Item) -> bool:
    """Then an earlier instruction was for other questions, unless it gives the sequence."""
    instruction = _text(item.instruction)
    return asks(_text(item.lines)) and asks(instruction) and not gives_sequence(instruction)


def _are_choices(stem: list[Line], parts: list[_Item]) -> bool:
    """Answers to choose from stay with their question; parts are questions themselves."""
    if _WHICH.search(_text(stem)):
        return True
    several = asks_about_several(_text(stem)) or not stem
    return not several and not any(stands_alone(_text(part.lines)) for part in parts)


def _question(label: str, instruction: list[Line], item: _Item) -> PhotoQuestion:
    lines = instruction + item.lines
    doubts = {doubt for line in lines for word in line.words for doubt in word.doubts}
    # If the point of `3.` is a comma, the label is the first term.
    doubts.update(*(word.doubts & {Doubt.POINT} for word in item.label_words))
    ordered = tuple(doubt for doubt in Doubt if doubt in doubts)
    return PhotoQuestion(_text(lines) if item.lines else "", label or None, ordered)


def _text(lines: list[Line]) -> str:
    return "\n".join(line.text for line in lines)
