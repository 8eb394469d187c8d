"""A sigma that is described, as nobody can type one: "9 on top, k=1 at the bottom, then 3k+2"."""

import re

_END = r"(?P<high>\d{1,9}|infinity|∞)"
_START = r"(?P<letter>[a-z]) ?= ?(?P<low>\d{1,9})"
_AT = r" (?:is )?(?:on |at |in )?(?:the )?"
_IS = r"(?: number| limit| bound| one)?(?: of (?:it|the \w+))?(?: is| says| has|:| =)? (?:a )?"
_TOP = [
    re.compile(rf"{_END}{_AT}(?:top|above)\b"),
    re.compile(rf"\b(?:top|upper|above){_IS}{_END}"),
]
_BOTTOM = [
    re.compile(rf"\b{_START}{_AT}(?:bottom|under|underneath|below)\b"),
    re.compile(rf"\b(?:bottom|lower|underneath|below){_IS}{_START}"),
]
# 6-2n and (2n + 7): numbers, signs and lone letters
_FORMULA = re.compile(r"(?:[-+*/^×() ]|\d++(?:\.\d++)?|(?<![a-z'])[a-z](?![a-z']))++")
_OTHER_ASK = re.compile(r"\b(?:terms?|first|last|ratio|difference|converge)\b")


def with_described_sigma(text: str) -> str:
    r"""Unchanged, unless it has both limits, one formula and no other number or ask.

    >>> with_described_sigma("sigma with 9 on top and k=1 below, and 3k+2 next to it")
    '\\sum_{k=1}^{9} (3k+2)'
    """
    high, low = (
        next(filter(None, (each.search(text) for each in side)), None) for side in (_TOP, _BOTTOM)
    )
    if high is None or low is None or _OTHER_ASK.search(text):
        return text
    rest = text.replace(high[0], ",").replace(low[0], ",")
    formulas = [each.strip() for each in _FORMULA.findall(rest) if re.search(r"\d", each)]
    if len(formulas) != 1 or low["letter"] not in formulas[0]:
        return text
    return rf"\sum_{{{low['letter']}={low['low']}}}^{{{high['high']}}} ({formulas[0]})"
