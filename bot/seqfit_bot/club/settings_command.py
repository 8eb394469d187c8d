"""`settings`."""

import asyncio
import re
from dataclasses import replace
from difflib import get_close_matches
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from seqfit import InputError
from seqfit.prose import quote
from seqfit_bot.club import preferences
from seqfit_bot.club.model import POINTS, Caller
from seqfit_bot.club.preferences import PREFIX_RULE, Preferences, is_prefix
from seqfit_bot.club.service import Club
from seqfit_bot.replies.model import Reply

Changes = dict[str, Any]

_SWITCH = {"on": True, "off": False, "yes": True, "no": False, "true": True, "false": False}
_CHOICES: dict[str, Changes] = {
    "theme": {"dark": "dark", "light": "light"},
    "start": {"0": 0, "1": 1},
    "spoilers": _SWITCH,
    "club": _SWITCH,
}
_NAMES = (*_CHOICES, "prefix", "daily", "timezone")
_SYNONYMS = {"spoiler": "spoilers", "counting": "start", "zone": "timezone", "tz": "timezone"}
# Words that only label or join the parts of a schedule.
_DAILY_FILLERS = ("at", "in", "channel", "time", "level")
_DAILY_EXAMPLE = "daily 17:00 Europe/London medium"


async def settings(club: Club, caller: Caller, text: str) -> Reply:
    server = caller.server
    if server is None:
        raise InputError("Settings belong to a server, so use this in one that I have joined.")
    if not caller.organiser:
        raise InputError("Only someone with Manage Server can see or change my settings.")
    changes = await asyncio.to_thread(read_changes, text)  # the first call lists the time zones
    if not changes:
        chosen = await club.database.read(preferences.load, server)
        advice = f"Change one like this: `{caller.prefix}settings theme=light`"
        return Reply(f"**Settings**\n{_summary(club, chosen)}\n{advice}")
    if "prefix" in changes and not club.platform.sets_prefix:
        raise InputError("I am a plugin here, so the prefix belongs to the bot that hosts me.")
    now = club.platform.now()

    def edit(old: Preferences) -> Preferences:
        return _applied(old, changes, caller.channel, now)

    channel = edit(await club.preferences(server)).daily_channel
    if changes.get("daily") and not (channel and club.platform.can_post(server, channel)):
        raise InputError(
            "I can't post in that channel: it must be in this server, and give me "
            "View Channel and Send Messages."
        )
    chosen = await club.database.write(preferences.change, server, edit)
    club.changed(server)
    return Reply(f"**Saved.**\n{_summary(club, chosen)}")


def read_changes(text: str) -> Changes:
    """Both `name=value` and `name value`, any number of them."""
    words = [part for word in text.split() for part in re.split(r"(?<=\w\w)=", word, maxsplit=1)]
    words = [word for word in words if word]
    changes: Changes = {}
    while words:
        name = _name(words.pop(0))
        if name == "daily":
            changes["daily"] = True
            while words and _known_name(words[0]) is None:
                changes |= _daily_part(words.pop(0))
            continue
        if len(words) > 1 and words[0] == "=" and _known_name(words[1]) is None:
            words.pop(0)
        if not words:
            raise InputError(f"`{name}` needs a value.", "theme=light")
        changes |= _value(name, words.pop(0))
    return changes


def _applied(old: Preferences, changes: Changes, here: int, now: int) -> Preferences:
    values = dict(changes)
    if "daily" in values:
        channel = values.get("daily_channel") or old.daily_channel or here
        values["daily_channel"] = channel if values.pop("daily") else None
    new = replace(old, **values)
    if (old.daily_channel and old.club) and (new.daily_time, new.zone) == (
        old.daily_time,
        old.zone,
    ):
        return new
    return replace(new, daily_since=now - now % 60)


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
        return {"zone": _zone(word)}
    if name == "prefix":
        if not is_prefix(word):
            raise InputError(f"I can't use {quote(word)}: {PREFIX_RULE}.", "prefix=?")
        return {"prefix": word}
    if word.lower() not in _CHOICES[name]:
        first, second, *_ = _CHOICES[name]
        message = f"`{name}` is `{first}` or `{second}`, not {quote(word)}."
        raise InputError(message, f"{name}={first}")
    return {name: _CHOICES[name][word.lower()]}


def _daily_part(word: str) -> Changes:
    lowered = word.lower().rstrip(",")
    if lowered in (*_DAILY_FILLERS, "="):
        return {}
    if lowered in _SWITCH:
        return {"daily": _SWITCH[lowered]}
    if lowered in POINTS:
        return {"daily_level": lowered}
    if channel := re.fullmatch(r"<#([0-9]{1,19})>|([0-9]{17,19})", lowered):
        return {"daily_channel": int(channel[1] or channel[2])}
    if lowered.startswith("#"):
        message = f"Pick {quote(word)} from the list that Discord offers as you type #."
        raise InputError(message, _DAILY_EXAMPLE)
    return {"daily_time": _time(lowered)} if lowered[:1].isdigit() else {"zone": _zone(lowered)}


def _time(word: str) -> str:
    if clock := re.fullmatch(r"([0-9]{1,2})(?:[:.]([0-5][0-9]))?(am|pm)?", word):
        hour, minute, half = int(clock[1]), clock[2] or "00", clock[3]
        if half and 1 <= hour <= 12:
            return f"{hour % 12 + (12 if half == 'pm' else 0):02}:{minute}"
        if not half and hour < 24:
            return f"{hour:02}:{minute}"
    raise InputError(f"{quote(word)} is not a time, like `17:00` or `5pm`.", _DAILY_EXAMPLE)


def _zone(word: str) -> str:
    if word.lower() in zones():
        return zones()[word.lower()]
    close = get_close_matches(word.lower()[:40], zones(), n=1, cutoff=0.8)
    advice = f" Did you mean `{zones()[close[0]]}`?" if close else ""
    raise InputError(f"I don't know the time zone {quote(word)}.{advice}", "timezone=Europe/London")


@cache
def zones() -> dict[str, str]:
    """Each zone under its name in lower case, and under its city's."""
    names = sorted(available_timezones() - {"localtime", "Factory"})
    # Etc/GMT+2 lies west of Greenwich, the reverse of what anyone typing GMT+2 means.
    cities = {name.rpartition("/")[2].lower(): name for name in names if "GMT" not in name}
    return cities | {name.lower(): name for name in names}


def _summary(club: Club, chosen: Preferences) -> str:
    daily = "`off`"
    if chosen.daily_channel:
        daily = f"{chosen.daily_level}, at `{chosen.daily_time}` in <#{chosen.daily_channel}>"
    prefix = f"`{chosen.prefix}`" if chosen.prefix else "the bot's own"
    lines = [
        f"prefix: {prefix}" if club.platform.sets_prefix else "",
        f"theme: `{chosen.theme or club.default_theme}`",
        f"start: counting from `{chosen.start}`",
        f"spoilers: `{'on' if chosen.spoilers else 'off'}`",
        f"club: `{'on' if chosen.club else 'off'}`",
        f"daily: {daily}",
        f"timezone: `{chosen.zone}`",
    ]
    return "\n".join(filter(None, lines))
