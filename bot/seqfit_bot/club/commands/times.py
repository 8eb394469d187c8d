"""Reading a time of day, days of the week and a time zone."""

import re
from difflib import get_close_matches
from functools import cache
from zoneinfo import available_timezones

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit_bot.storage.preferences import EVERY_DAY

DAILY_EXAMPLE = "daily 17:00 Europe/London medium"
_CLOCK = re.compile(r"([0-9]{1,2})(?:[:.]([0-5][0-9]))?(am|pm)?")  # 17:00, 5.30pm
_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_DAY_SETS = {"weekday": "01234", "weekend": "56"} | dict.fromkeys(
    ("everyday", "day", "all"), EVERY_DAY
)


def read_time(word: str) -> str:
    if clock := _CLOCK.fullmatch(word):
        hour, minute, half = int(clock[1]), clock[2] or "00", clock[3]
        if half and 1 <= hour <= 12:
            return f"{hour % 12 + (12 if half == 'pm' else 0):02}:{minute}"
        if not half and hour < 24:
            return f"{hour:02}:{minute}"
    raise InputError(f"{quote(word)} is not a time, like `17:00` or `5pm`.", DAILY_EXAMPLE)


def days_named(word: str) -> str:
    """The days as digits from Monday's 0, or nothing if the word is not about days.

    >>> days_named("Mon,thurs"), days_named("fri-mon"), days_named("weekends"), days_named("Monaco")
    ('03', '4560', '56', '')
    """
    found = [_days(part) for part in re.split("[,/+&]", word.lower()) if part]
    return "".join(found) if all(found) else ""


def _days(part: str) -> str:
    ends = [end.removesuffix("s") for end in part.split("-")]
    found = [at for end in ends for at, day in enumerate(_DAYS) if end[2:] and day.startswith(end)]
    if len(found) != len(ends) or len(ends) > 2:
        return _DAY_SETS.get(part.removesuffix("s"), "")
    return (EVERY_DAY * 2)[found[0] :][: (found[-1] - found[0]) % 7 + 1]


def days_text(days: str) -> str:
    """Nothing for every day."""
    named = ", ".join(_DAYS[int(day)][:3].title() for day in days)
    return {EVERY_DAY: "", _DAY_SETS["weekday"]: "weekdays"}.get(days, named)


def read_zone(word: str) -> str:
    if word.lower() in _zones():
        return _zones()[word.lower()]
    close = get_close_matches(word.lower()[:40], _zones(), n=1, cutoff=0.8)
    advice = f" Did you mean `{_zones()[close[0]]}`?" if close else ""
    raise InputError(f"I don't know the time zone {quote(word)}.{advice}", "timezone=Europe/London")


@cache
def _zones() -> dict[str, str]:
    """Each zone under its name in lower case, and under its city's."""
    names = sorted(available_timezones() - {"localtime", "Factory"})
    # Etc/GMT+2 lies west of Greenwich, the reverse of what anyone typing GMT+2 means.
    cities = {name.rpartition("/")[2].lower(): name for name in names if "GMT" not in name}
    return cities | {name.lower(): name for name in names}
