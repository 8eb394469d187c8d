"""`settings`."""

import asyncio
import re
from dataclasses import replace
from difflib import get_close_matches
from typing import Any

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.club.commands.times import DAILY_EXAMPLE, read_time, read_zone
from seqfit_bot.club.service import Club
from seqfit_bot.commands.record import Option
from seqfit_bot.replies.model import Reply
from seqfit_bot.storage import preferences
from seqfit_bot.storage.preferences import PREFIX_RULE, Preferences, is_prefix
from seqfit_bot.storage.records import POINTS

Changes = dict[str, Any]

_SWITCH = {"on": True, "off": False, "yes": True, "no": False, "true": True, "false": False}
# The settings that take one of two values, each named as its field of Preferences.
_CHOICES: dict[str, tuple[str, Changes]] = {
    "theme": ("The images' theme", {"dark": "dark", "light": "light"}),
    "start": ("The index of a first term", {"0": 0, "1": 1}),
    "spoilers": ("Hide answers and images behind spoilers", _SWITCH),
    "club": ("Puzzles and scores", _SWITCH),
}
_NAMES = (*_CHOICES, "prefix", "daily", "timezone")
_SYNONYMS = {"spoiler": "spoilers", "counting": "start", "zone": "timezone", "tz": "timezone"}
# Words that only label or join the parts of a schedule.
_DAILY_FILLERS = ("at", "in", "channel", "time", "level")
_DAILY = "daily {value}"
_CHANNEL = re.compile(r"<#([0-9]{1,19})>|([0-9]{17,19})")  # as picked from a list, or a bare id


async def _run(call: Call, text: str) -> Reply:
    club, caller, server = call.club, call.caller, call.chosen.server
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

    channel = edit(call.chosen).daily_channel
    if changes.get("daily") and not (channel and club.platform.can_post(server, channel)):
        raise InputError(
            "I can't post in that channel: it must be in this server, and give me "
            "View Channel and Send Messages."
        )
    chosen = await club.change(server, preferences.change, server, edit)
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
    same_time = (new.daily_time, new.zone) == (old.daily_time, old.zone)
    if old.daily_channel and old.club and same_time:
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
        return {"zone": read_zone(word)}
    if name == "prefix":
        if not is_prefix(word):
            raise InputError(f"I can't use {quote(word)}: {PREFIX_RULE}.", "prefix=?")
        return {"prefix": word}
    _, values = _CHOICES[name]
    if word.lower() not in values:
        first, second, *_ = values
        message = f"`{name}` is `{first}` or `{second}`, not {quote(word)}."
        raise InputError(message, f"{name}={first}")
    return {name: values[word.lower()]}


def _daily_part(word: str) -> Changes:
    lowered = word.lower().rstrip(",")
    if lowered in (*_DAILY_FILLERS, "="):
        return {}
    if lowered in _SWITCH:
        return {"daily": _SWITCH[lowered]}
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


def _summary(club: Club, chosen: Preferences) -> str:
    daily = "`off`"
    if chosen.daily_channel:
        channel = club.platform.channel_text(chosen.daily_channel)
        daily = f"{chosen.daily_level}, at `{chosen.daily_time}` in {channel}"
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


def _choice_option(name: str) -> Option:
    description, values = _CHOICES[name]
    offered = ("on", "off") if values is _SWITCH else tuple(values.values())
    return Option(name, description, offered)


SETTINGS = ClubCommand(
    run=_run,
    summary="See or change this server's seqfit settings",
    help="""\
**settings** is for members with Manage Server.
`{p}settings` what is set now
`{p}settings theme=light start=0 spoilers=on`
`{p}settings daily 17:00 Europe/London medium` a puzzle here each day
`{p}settings daily off`
`{p}settings club=off prefix=?`""",
    options=(
        Option("prefix", "What typed commands start with"),
        *map(_choice_option, _CHOICES),
        Option("timezone", "For daily puzzles and streaks, such as Europe/London"),
        Option("daily_time", "When the daily puzzle is posted, such as 17:00", "text", _DAILY),
        Option("daily_channel", "Where it is posted", "channel", _DAILY),
        Option("daily_level", "How hard it is", tuple(POINTS), _DAILY),
        Option("daily", "The daily puzzle", ("on", "off")),
    ),
    is_private=lambda text: True,
    server_only="Settings belong to a server, so use this in one that I have joined.",
    organiser_only="Only someone with Manage Server can see or change my settings.",
    needs_club_on=False,
)
