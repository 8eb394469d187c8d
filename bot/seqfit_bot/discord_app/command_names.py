"""The names that our commands go by in a host that has commands of its own."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from itertools import count
from typing import Self

from seqfit_bot.discord_app.slash_examples import with_options_named
from seqfit_bot.dispatcher import COMMANDS


@dataclass(frozen=True)
class CommandNames:
    typed: dict[str, str]
    slash: dict[str, str]

    @classmethod
    def chosen(cls, taken: Callable[[str], bool], reserved: Collection[str] = ()) -> Self:
        """`reserved` are typed commands that the host may yet load."""
        typed = {name: _free(name, lambda one: one in reserved or taken(one)) for name in COMMANDS}
        return cls(typed, {name: _free(name, taken) for name in COMMANDS})

    def in_examples(self, text: str, prefix: str) -> str:
        """
        >>> names = CommandNames.chosen(lambda name: name == "fit", reserved={"plot"})
        >>> names.in_examples("`!fit 1`, `/fit`, `!plot`, `/plot`, `!check`", "!")
        '`!seqfit 1`, `/seqfit`, `!seqplot`, `/plot`, `!check`'
        """
        text = with_options_named(text)
        renamed = [command for command, name in self.typed.items() if command != name]
        if not renamed:
            return text

        def rename(found: re.Match[str]) -> str:
            mark, command = found.groups("")
            names = self.slash if (mark or prefix) == "/" else self.typed
            return f"`{mark}{names[command]}"

        example = rf"`({re.escape(prefix)}|/)?({'|'.join(renamed)})(?=[ `])"  # `!fit 1 2 3`
        return re.sub(example, rename, text)


def _free(command: str, taken: Callable[[str], bool]) -> str:
    """The command's own name if it is free, else seqNAME, seqNAME2 and so on."""
    others = (f"seq{command}{number if number > 1 else ''}" for number in count(1))
    return next(name for name in others if not taken(name)) if taken(command) else command
