"""Reading a time of day and a time zone."""

import re
from difflib import get_close_matches
from functools import cache
from zoneinfo import available_timezones

from seqfit import InputError
from seqfit.display.prose import quote

DAILY_EXAMPLE = "daily 17:00 Europe/London medium"
_CLOCK = re.compile(r"([0-9]{1,2})(?:[:.]([0-5][0-9]))?(am|pm)?")  # 17:00, 5.30pm


def read_time(word: str) -> str:
    if clock := _CLOCK.fullmatch(word):
        hour, minute, half = int(clock[1]), clock[2] or "00", clock[3]
        if half and 1 <= hour <= 12:
            return f"{hour % 12 + (12 if half == 'pm' else 0):02}:{minute}"
        if not half and hour < 24:
            return f"{hour:02}:{minute}"
    raise InputError(f"{quote(word)} is not a time, like `17:00` or `5pm`.", DAILY_EXAMPLE)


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
