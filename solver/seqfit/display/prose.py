"""Sentences that hold mathematics or a user's words.

Both go between backticks, where no chat client reads them as formatting.
"""

import unicodedata

_QUOTE_LENGTH = 40


def quote(piece: str, length: int = _QUOTE_LENGTH) -> str:
    """A user's text as a short, inert span: it cannot end the span, ping or move a cursor.

    >>> quote("a`b\\n@everyone")
    "`a'b ＠everyone`"
    """
    visible = "".join(
        " " if unicodedata.category(character)[0] in "CZ" else character
        for character in piece.strip()[: length + 1]
    )
    # Some clients honour mentions and spoiler bars even inside a span.
    inert = visible.replace("`", "'").replace("@", "＠").replace("||", "‖").strip() or "␣"
    return f"`{inert[:length]}…`" if len(visible) > length else f"`{inert}`"


def plain(sentence: str) -> str:
    """The sentence without its backticks, for JSON, alt text and images."""
    return sentence.replace("`", "")


def counted(count: int, noun: str) -> str:
    """
    >>> counted(1, "spare term"), counted(1200, "spare term")
    ('1 spare term', '1,200 spare terms')
    """
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def ordinal(number: int) -> str:
    """
    >>> [ordinal(number) for number in (3, 12, 22)]
    ['third', '12th', '22nd']
    """
    words = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth")
    if 1 <= number <= len(words):
        return words[number - 1]
    teen = number % 100 in (11, 12, 13)
    return f"{number}{'th' if teen else {1: 'st', 2: 'nd', 3: 'rd'}.get(number % 10, 'th')}"
