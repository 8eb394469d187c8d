"""The labels (a), (ii) and B) that divide a question into parts or list its answer choices."""

import re
from string import ascii_lowercase

from seqfit.parsing.problems.scanning.tokens import PART_MARK

_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_ROMAN = [tens + units for tens in ("", "x") for units in _UNITS][1:]
_ORDERS = (list(ascii_lowercase[:12]), _ROMAN, [str(number) for number in range(1, 100)])
_NAME = r"[a-lA-L]|[ivx]{1,4}|[IVX]{2,4}|\d\d?"
# (a), [a], a), a. and A:, and a bare capital before a number
_LABEL = re.compile(
    rf"(?<![^\s.?,;:)])(?:[(\[](?P<round>{_NAME})[)\]]|(?<!\))(?P<half>{_NAME})\.?\)"
    r"|(?P<loose>[a-f]) \)"
    rf"|(?P<dot>[a-lA-L]|[ivx]{{1,4}})[.:](?![.=])"
    r"|(?P<line>^\d|\d(?=\. [A-Za-z]))\.(?= )|(?P<bare>[A-E])(?= +-?\d))",
    re.MULTILINE,
)


def with_part_marks(text: str) -> tuple[str, list[str]]:
    """The text with a mark for each label, and the labels. A lone label is only taken out.

    >>> with_part_marks("Find (a) d (b) S_9")[1], with_part_marks("the first term (a) is 3")[1]
    (['a', 'b'], [])
    """
    text = text.replace(PART_MARK, " ")
    found = [each for each in _LABEL.finditer(text) if not _closes_a_bracket(each)][:200]
    chosen = sorted(
        {each for order in _ORDERS for each in _in_order(found, order)}, key=re.Match.start
    )
    lone = [each for each in found if each not in chosen and _opens_a_line(each)]
    for each in (*chosen, *lone):
        mark = PART_MARK if each in chosen else " "
        text = text[: each.start()] + mark.ljust(len(each[0])) + text[each.end() :]
    return text, [each[each.lastgroup or 0] for each in chosen]


def _closes_a_bracket(label: re.Match[str]) -> bool:
    before = label.string[max(label.start() - 80, 0) : label.start()]
    return label.lastgroup in ("half", "loose") and before.rfind("(") > before.rfind(")")


def _follows_a_stop(label: re.Match[str]) -> bool:
    before = label.string[max(label.start() - 20, 0) : label.start()].rstrip(" ")
    return before[-1:] in ("", "\n", ":", ".")


def _opens_a_line(label: re.Match[str]) -> bool:
    is_letter = label.lastgroup == "round" and not label["round"].isdecimal()
    return (is_letter or label.lastgroup == "half") and _follows_a_stop(label)


def _in_order(labels: list[re.Match[str]], order: list[str]) -> list[re.Match[str]]:
    """Each run of labels in one style that counts up from the start, or a line at a time."""
    runs: dict[str | None, list[list[re.Match[str]]]] = {}
    for label in labels:
        name, own = label[label.lastgroup or 0].lower(), runs.setdefault(label.lastgroup, [])
        if name not in order:
            continue
        if label.lastgroup == "line" and name == "1" and not _follows_a_stop(label):
            continue
        if own and order.index(name) == order.index(own[-1][-1][label.lastgroup or 0].lower()) + 1:
            own[-1].append(label)
        elif name == order[0] or (_opens_a_line(label) and name != "i"):
            own.append([label])
    least = {"bare": 3}
    return [
        label
        for style, own in runs.items()
        for run in own
        if len(run) >= least.get(style or "", 2)
        for label in run
    ]
