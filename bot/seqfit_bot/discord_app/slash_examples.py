"""Examples as Discord takes them. It gives loose words to a required option, and to no other."""

import re

from seqfit_bot.commands.record import Option
from seqfit_bot.dispatcher import COMMANDS

_EXAMPLE = re.compile(r"`/(\w+) ([^`]+)`")  # `/round 10 easy`


def with_options_named(text: str) -> str:
    """
    >>> with_options_named("`/round 10 easy` or `/fit 1 2 3`")
    '`/round questions:10 level:easy` or `/fit 1 2 3`'
    """
    return _EXAMPLE.sub(_named, text)


def _named(example: re.Match[str]) -> str:
    options = COMMANDS[example[1]].slash_options if example[1] in COMMANDS else ()
    if any(option.required for option in options):
        return example[0]
    given: dict[Option, list[str]] = {}
    for word in example[2].split():
        free = [option for option in options if option not in given or option.kind == "text"]
        fitting = [(option, value) for option in free if (value := _value(option, word))]
        if any(option.template.startswith(f"{word} ") for option in options):
            continue  # the daily of "daily 17:00"
        if not fitting:
            return example[0]
        # Text takes any word, so it comes last, unless its description shows that word.
        option, value = min(
            fitting, key=lambda fit: fit[0].kind == "text" and fit[1] not in fit[0].description
        )
        given.setdefault(option, []).append(value)
    written = (f"{option.name}:{' '.join(values)}" for option, values in given.items())
    return f"`/{example[1]} {' '.join(written)}`"


def _value(option: Option, word: str) -> str | None:
    """What the option would be given, to stand for this word of a typed command."""
    if "=" in word:
        before, _, after = option.template.replace("{name}", option.name).partition("{value}")
        if "=" not in before + after or not (word.startswith(before) and word.endswith(after)):
            return None
        word = word.removeprefix(before).removesuffix(after)
    elif isinstance(option.kind, tuple) and "=" in option.template:
        return None
    if isinstance(option.kind, tuple):
        return word if word in map(str, option.kind) else None
    start = {"integer": r"\d+$", "role": "@", "channel": "#", "text": ""}.get(option.kind)
    return word if start is not None and re.match(start, word) else None
