"""Cutting a long number or label down."""

from seqfit.display.diagram import DOTS


def elided(text: str, length: int) -> str:
    """With dots for its middle, if it is longer than that.

    >>> elided("-123456789", 8)
    '-123…789'
    """
    if len(text) <= length:
        return text
    tail = (length - 1) // 2
    return f"{text[: length - 1 - tail]}{DOTS}{text[-tail:]}"
