"""Reading the text of a `settings` command."""

import re
from difflib import get_close_matches
from typing import Any

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit_bot.club.commands.times import DAILY_EXAMPLE, days_named, read_time, read_zone
from seqfit_bot.storage.preferences import PREFIX_RULE, is_prefix
from seqfit_bot.storage.records import POINTS

Changes = dict[str, Any]

SWITCH = {"on": True, "off": False, "yes": True, "no": False, "true": True, "false": False}
# The settings that take one of two values, each named as its field of Preferences.
CHOICES: dict[str, tuple[str, Changes]] = {
    "theme": ("The images' theme", {"dark": "dark", "light": "light"}),
    "start": ("The index of a first term", {"0": 0, "1": 1}),
    "spoilers": ("Hide answers and images behind spoilers", SWITCH),
    "club": ("Puzzles and scores", SWITCH),
    "ranked": ("Whose puzzles earn points", {"organisers": "organisers", "all": "all"}),
    "threads": ("Open a thread under each scheduled or set puzzle", SWITCH),
}
_NAMES = (*CHOICES, "prefix", "daily", "days", "timezone", "ping", "organisers")
_SYNONYMS = {"spoiler": "spoilers", "counting": "start", "zone": "timezone", "tz": "timezone"}
_SYNONYMS |= {"thread": "threads", "organiser": "organisers", "organizers": "organisers"}
# Words that only label or join the parts of a schedule.
_DAILY_FILLERS = ("at", "in", "channel", "time", "level", "and", "every")
_CHANNEL = re.compile(r"<#([0-9]{1,19})>|([0-9]{17,19})")  # as picked from a list, or a bare id
_ROLE = re.compile(r"<@&([0-9]{1,18}|[1-8][0-9]{18})>|([0-9]{17,18}|[1-8][0-9]{18})")  # likewise


def read_changes(text: str) -> Changes:
    """Both `name=value` and `name value`, any number of them."""
    words = [part for word in text.split() for part in re.split(r"(?<=\w\w)=", word, maxsplit=1)]
    words = [word for word in words if word]
    changes: Changes = {}
    while words:
        name = _name(words.pop(0))
        if name in ("daily", "days"):
            changes.setdefault("daily", True)
            while words and _known_name(words[0]) is None:
                if days := days_named(word := words.pop(0)):
                    changes["daily_days"] = "".join(sorted({*days, *changes.get("daily_days", "")}))
                else:
                    changes |= _daily_part(word)
            continue
        if len(words) > 1 and words[0] == "=" and _known_name(words[1]) is None:
            words.pop(0)
        if not words:
            raise InputError(f"`{name}` needs a value.", "theme=light")
        changes |= _value(name, words.pop(0))
    return changes


def _known_name(word: str) -> str | None:
    name = _SYNONYMS.get(word.lower(), word.lower())
    return name if name in _NAMES else None


def _name(word: str) -> str:
    if name := _known_name(word):
        return name
    close = get_close_matches(word.lower()[:40], _NAMES, n=1)
    advice = f"Did you mean `{close[0]}`?" if close else f"I have `{'`, `'.join(_NAMES)}`."
    raise InputError(f"I have no setting {quote(word)}. {advice}", "theme=light")


def _value(name: str, word: str) -> Changes:
    if name == "timezone":
        return {"zone": read_zone(word)}
    if name in ("ping", "organisers"):
        return {name: _role(name, word)}
    if name == "prefix":
        if not is_prefix(word):
            raise InputError(f"I can't use {quote(word)}: {PREFIX_RULE}.", "prefix=?")
        return {"prefix": word}
    _, values = CHOICES[name]
    if (value := _SYNONYMS.get(word.lower(), word.lower())) not in values:
        first, second, *_ = values
        message = f"`{name}` is `{first}` or `{second}`, not {quote(word)}."
        raise InputError(message, f"{name}={first}")
    return {name: values[value]}


def _role(name: str, word: str) -> int | None:
    if role := _ROLE.fullmatch(word):
        return int(role[1] or role[2])
    if word.lower() not in ("off", "none", "no"):
        message = f"{quote(word)} is not a role. Type @ and pick one from the list, or say `off`."
        raise InputError(message, f"{name}=off")
    return None


def _daily_part(word: str) -> Changes:
    lowered = word.lower().rstrip(",")
    if lowered in (*_DAILY_FILLERS, "="):
        return {}
    if lowered in SWITCH:
        return {"daily": SWITCH[lowered]}
    if lowered in POINTS:
        return {"daily_level": lowered}
    if channel := _CHANNEL.fullmatch(lowered):
        return {"daily_channel": int(channel[1] or channel[2])}
    if lowered.startswith("#"):
        message = f"Pick {quote(word)} from the list that Discord offers as you type #."
        raise InputError(message, DAILY_EXAMPLE)
    if lowered[:1].isdigit():
        return {"daily_time": read_time(lowered)}
    return {"zone": read_zone(lowered)}
