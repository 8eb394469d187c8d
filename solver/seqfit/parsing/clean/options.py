"""Options such as `start=0`, typed anywhere in the text."""

from collections.abc import Collection
from difflib import get_close_matches

from seqfit.display.prose import quote
from seqfit.errors import InputError
from seqfit.parsing.regexes import regex
from seqfit.parsing.tokens.number_literals import DIGIT

QUESTION_OPTIONS = ("start", "step", "next", "at", "method", "then", "degree")
# Like `start`, but it leaves the other way of counting on show. Only `write_question` types it.
ORIGIN = "origin"
_ALIASES = {"count": "next", "deg": "degree"}
# Words that mean an option without looking like it.
_MEANT = {"from": "start", "offset": "start", "begin": "start", "by": "step", "ta": "at"}
_MOST_OPTIONS = 200

_OPTION = regex(r"(?<![\w\\])(?:--)?([A-Za-z]{2,12})[ \t]{0,9}[=＝][ \t]{0,9}(?![ \t]*[?_])")
_VALUE = regex(r"\[[^\[\]\n]*+\]|\([^()\n]*+\)(?!\S)|(?:[^\s,;=`|]|[,;](?=[-−+.]?\d))++(?!=)")
# After the terms, an option that takes a list runs on.
_MORE_INDICES = regex(r"(?:[ \t]*[,;][ \t]*[-−]?\d[\d./]*+)*+")
_MORE_TERMS = regex(r"(?:[ \t,;]+[-−]?\d[\d./]*+)*+")
_RUN_ON = {"at": _MORE_INDICES, "then": _MORE_TERMS}


def split_options(text: str, allowed: Collection[str]) -> tuple[str, dict[str, str]]:
    """The text without its options, and their values. A later one wins, but `at` gathers.

    >>> split_options("1 4 9 At=5 START = 0 at=7", ("start", "at"))
    ('1 4 9', {'at': '5,7', 'start': '0'})
    """
    pieces: list[str] = []
    options: dict[str, str] = {}
    done = 0
    after_terms = False
    for seen, found in enumerate(_OPTION.finditer(text)):
        if seen == _MOST_OPTIONS:
            raise InputError(f"That is too many options: the limit is {_MOST_OPTIONS}.")
        if found.start() < done or not (name := _option_named(found[1], allowed)):
            continue
        value = _VALUE.match(text, found.end())
        if not value:
            raise InputError(f"{quote(found[0])} needs a value after the equals sign.")
        after_terms = after_terms or bool(DIGIT.search(text, done, found.start()))
        run_on = after_terms and name in _RUN_ON and _RUN_ON[name].match(text, value.end())
        pieces.append(text[done : found.start()])
        done = run_on.end() if run_on else value.end()
        typed = text[value.start() : done].strip("[]").rstrip(".?") or value[0]
        options[name] = f"{options[name]},{typed}" if name == "at" and name in options else typed
        done += text.startswith((",", ";"), done)
    return " ".join([*pieces, text[done:]]).strip(), options


def _option_named(word: str, allowed: Collection[str]) -> str | None:
    """The option, or None for a word like `seq` that only names the list."""
    name = _ALIASES.get(word.lower(), word.lower())
    if name in allowed:
        return name
    if name in QUESTION_OPTIONS:
        listed = ", ".join(f"`{option}=`" for option in allowed if option != ORIGIN)
        raise InputError(f"{quote(word + '=')} does not apply here. The options are {listed}.")
    close = get_close_matches(name, [*_ALIASES, *set(allowed) - {ORIGIN}], n=1, cutoff=0.72)
    meant = _MEANT.get(name) or (close[0] if close else "")
    if _ALIASES.get(meant, meant) in allowed:
        raise InputError(f"{quote(word + '=')} is not an option: did you mean `{meant}=`?")
    return None
