"""Taking off what chat clients, Markdown and LaTeX put around the mathematics."""

import re

from seqfit.parsing.clean.unicode import MIXED, plain_characters
from seqfit.parsing.regexes import regex
from seqfit.parsing.size_checks import check_text
from seqfit.parsing.tokens.number_literals import DIGIT

_CHAT = regex(
    r"""<(?:@[!&]?|\#|a?:\w{1,40}:|/[\w -]{1,99}:|t:-?)\d{1,25}(?::\w)?>
    | <?https?://[^\s)]++ | (?<!\w)@[\w.]++(?:\#\d{4})? | (?<![\w:]):(?:[a-z][a-z0-9_]{1,40}|100):
    | ```(?:[a-zA-Z][\w+]{0,12}(?=\r?\n))? | </?(?:br|p|b|i|code|pre)\s?/?>
    | ^[ ]{0,9}(?:>>>|>|\#{1,3}|-\#)(?=[ ]) | ^>""",
    re.VERBOSE | re.MULTILINE,
)
_EMPHASIS = regex(r"(?<![\w*)}\\])(\*{1,3}|_{1,2})(?=[^\s*_,;])([^*_\n]*+)(?<=[^\s,;])\1(?![\w*(])")
_ALL_BOLD = regex(r"\A\s*+\*\*(.+)\*\*(?=\s*+\Z)", re.DOTALL)
_SPOILER = regex(r"\|\|([^|]++)\|\|")
_STRUCK = regex(r"~~([^~]++)~~")
_RULED_LINE = regex(r"^(?=[^\n]*?(?:[-=─]{2}[ :]?[|+┼]|[|+┼][ :]?[-=─]))[-=─+┼|: \t]++\r?$", re.M)
_BULLET = regex(r"^[ \t]*+[-*+•◦▪‣·][ \t]+", re.MULTILINE)
_BARE_LINE = regex(r"^[ \t]*+[-−–]?\d[\d.,/]*+[ \t\r]*+$", re.MULTILINE)

_GROUP = r"\{((?:[^{}]|\{[^{}]*+\})*+)\}"
_ARGUMENT = rf"\s*+(?:{_GROUP}|(\w))"
_FRACTION = regex(rf"(\d ?)?\\[dtcs]?frac{_ARGUMENT}{_ARGUMENT}")
_DEGREES = regex(r"\^\{?\\circ\}?")
_SPACING = regex(
    r"\\begin\{(?:array|tabular)\}\{[^{}]*+\}|\\(?:begin|end|[hv]space|phantom)\{[^{}]*+\}"
)
_STYLED = regex(rf"\\(?:text\w{{0,4}}|math\w{{2,4}}|mbox|operatorname|boxed|underline)\s?{_GROUP}")
_COMMAND = regex(r"\\(?:[a-zA-Z]+|.)", re.DOTALL)
_MEANINGS = {
    "ldots dots cdots dotsc dotsb": "...",
    "quad qquad ; : > ( ) [ ] hline displaystyle $": " ",
    "left right big Big bigl bigr !": "",
    ",": "\u2009",
    "times cdot": "×",
    "div": "/",
    "to rightarrow Rightarrow longrightarrow mapsto implies": "→",
    "square Box blacksquare": "□",
    "ge geq": "≥",
    "\\": "\n",
    "{ langle": "(",
    "} rangle": ")",
    "_": "_",
    "%": "%",
    "*": "*",
    "lfloor": "⌊",
    "rfloor": "⌋",
    "lceil": "⌈",
    "rceil": "⌉",
}
_LATEX = {f"\\{name}": plain for names, plain in _MEANINGS.items() for name in names.split()}
_LATEX["\\ "] = " "
_PLAIN_NUMBER = regex(r"[-−]?[\d.]++(?:\^(?:\d+|\{-?\d+\}))?")


def plain_text(text: str) -> str:
    r"""
    >>> plain_text(r"<@1234> **3**, ||5||, `7`, \frac15, \dfrac{-4}{5}").split()
    ['3,', '5,', '7,', '1/5,', '-4/5']
    """
    check_text(text)
    text = plain_characters(without_latex_styling(_without_list_markup(_without_chat_markup(text))))
    # Taking out invisible characters can join digits into a longer number.
    check_text(text)
    return _FRACTION.sub(_fraction, text)


def _without_chat_markup(text: str) -> str:
    text = _SPOILER.sub(r"\1", _CHAT.sub(" ", text)).replace("`", "")
    # What is struck out is withdrawn, unless that is everything.
    kept = _STRUCK.sub(" ", text)
    text = kept if DIGIT.search(kept) else text.replace("~~", " ")
    text = _ALL_BOLD.sub(lambda bold: bold[0] if "**" in bold[1] else bold[1], text)
    return _EMPHASIS.sub(r"\2", _EMPHASIS.sub(r"\2", text))


def _without_list_markup(text: str) -> str:
    """Without bullets and table rules. A dash on only some lines of a column is a minus."""
    text = _RULED_LINE.sub("", text)
    if len(_BULLET.findall(text)) > 1 and not _BARE_LINE.search(text):
        return _BULLET.sub("", text)
    return text


def without_latex_styling(text: str) -> str:
    """Spacing, styles and symbols as plain text. Commands that take arguments stay."""
    if "\\begin" in text:
        text = text.replace("&", "|")
    text = _SPACING.sub(" ", text)
    for _ in range(2):
        text = _STYLED.sub(_unstyled, text)
    text = _DEGREES.sub("°", text).replace("{,}", ",").replace("$", "")
    return _COMMAND.sub(lambda command: _LATEX.get(command[0], command[0]), text)


def _unstyled(found: re.Match[str]) -> str:
    is_box = found[0].startswith((r"\boxed", r"\underline")) and not DIGIT.search(found[1])
    return "□" if is_box else found[1]


def _fraction(found: re.Match[str]) -> str:
    top, bottom = (found[2] or found[3] or "").strip(), (found[4] or found[5] or "").strip()
    if not (_PLAIN_NUMBER.fullmatch(top) and _PLAIN_NUMBER.fullmatch(bottom)):
        return found[0]
    # In `\frac12 \frac13` the digit before the second is no whole part: the first took it.
    after = " " if found.string[found.end() : found.end() + 1].isdigit() else ""
    return f"{found[1].strip() + MIXED if found[1] else ''}{top}/{bottom}{after}"
