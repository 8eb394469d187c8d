"""A reply's text for a terminal: within its width and in colour, but plain and whole in a pipe."""

import os
import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from typing import Self, TextIO

from seqfit_bot.replies.markup import without_markup

_BOLD, _CYAN, _YELLOW, _RED = "1", "36", "33", "31"
_STYLED = re.compile(r"(`[^`]*`|\*\*(?:`[^`]*`|[^*`])+\*\*)")  # `2n` or **Next:**
_MARKED_CELL = re.compile(r"(\[[^][]*\])|(<[^<>]*>)|(![^!\s]+!|! !)")  # [80], <5> or !15!
_CELL_COLOURS = (_CYAN, _YELLOW, _RED)


@dataclass(frozen=True)
class Screen:
    width: int | None  # None in a pipe, where a program wants each line whole
    in_colour: bool

    @classmethod
    def of(cls, stream: TextIO) -> Self:
        is_terminal = stream.isatty()
        has_width = is_terminal or os.environ.get("COLUMNS", "").isdecimal()
        # The old Windows console prints the codes as they are; Windows Terminal sets WT_SESSION.
        shows_colour = os.environ.get("TERM") != "dumb" and (
            sys.platform != "win32" or "WT_SESSION" in os.environ
        )
        return cls(
            max(shutil.get_terminal_size().columns, 20) if has_width else None,
            is_terminal and shows_colour and not os.environ.get("NO_COLOR"),
        )

    def prose(self, lines: Iterable[str]) -> str:
        """Lines in the replies' markup."""
        return "\n".join(map(self._wrapped, "\n".join(lines).split("\n")))

    def picture(self, text: str) -> str:
        def coloured(cell: re.Match[str]) -> str:
            return self._painted(cell[0], _CELL_COLOURS[(cell.lastindex or 1) - 1])

        return _MARKED_CELL.sub(coloured, text)

    def _wrapped(self, line: str) -> str:
        whole = without_markup(line)
        rows = [whole]
        if self.width and len(whole) > self.width:
            rows = textwrap.wrap(whole, self.width, subsequent_indent="  ", break_on_hyphens=False)
        if not self.in_colour:
            return "\n".join(rows)
        # Wrapping changes only the spaces, so the other characters keep their order and styles.
        styles = iter(_styles_in(line))
        return "\n".join(self._styled(row, styles) for row in rows)

    def _styled(self, row: str, styles: Iterator[str]) -> str:
        marked: list[tuple[str, str]] = []
        for character in row:
            style = next(styles, "") if not character.isspace() else marked[-1][0] if marked else ""
            marked.append((style, character))
        return "".join(
            self._painted("".join(character for _, character in group), style)
            for style, group in groupby(marked, key=itemgetter(0))
        )

    def _painted(self, text: str, style: str) -> str:
        return f"\x1b[{style}m{text}\x1b[0m" if style and self.in_colour else text


def _styles_in(line: str) -> Iterator[str]:
    """The style of each character that shows, spaces aside."""
    for at, piece in enumerate(_STYLED.split(line)):
        style = "" if at % 2 == 0 else _CYAN if piece.startswith("`") else _BOLD
        yield from (style for character in without_markup(piece) if not character.isspace())
