import pytest

from seqfit import InputError
from seqfit_bot.club.commands.read_settings import read_changes


@pytest.mark.parametrize(
    ("text", "changes"),
    [
        ("Theme=LIGHT start 0", {"theme": "light", "start": 0}),
        ("theme = dark", {"theme": "dark"}),
        ("prefix== spoiler on", {"prefix": "=", "spoilers": True}),
        ("days=Fri-Mon", {"daily": True, "daily_days": "0456"}),
        ("daily on tues, thursdays and sun", {"daily": True, "daily_days": "136"}),
        ("daily weekdays monaco", {"daily": True, "daily_days": "01234", "zone": "Europe/Monaco"}),
        ("daily every day", {"daily": True, "daily_days": "0123456"}),
        ("ping=<@&7> organizers off", {"ping": 7, "organisers": None}),
        ("prefix sq!", {"prefix": "sq!"}),
        ("daily=off club=off", {"daily": False, "club": False}),
        (
            "daily in <#12> at 5pm tokyo hard",
            {
                "daily": True,
                "daily_channel": 12,
                "daily_time": "17:00",
                "zone": "Asia/Tokyo",
                "daily_level": "hard",
            },
        ),
        ("daily time=12:05am tz=utc", {"daily": True, "daily_time": "00:05", "zone": "UTC"}),
    ],
)
def test_reading(text, changes):
    assert read_changes(text) == changes


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("thme=light", "Did you mean `theme`"),
        ("ping=@everyone", "is not a role"),
        ("organisers=<@7>", "is not a role"),
        (f"ping={'9' * 19}", "is not a role"),
        ("theme", "needs a value"),
        ("start=2", "`0` or `1`, not `2`"),
        ("prefix=@", "1 to 5 characters"),
        ("daily 25:00", "`25:00` is not a time"),
        ("daily 9:00 Europe/Londn", "Did you mean `Europe/London`"),
        ("timezone=GMT+2", "don't know the time zone"),
        ("timezone=../../etc/passwd", "don't know the time zone"),
    ],
)
def test_mistakes(text, named):
    with pytest.raises(InputError, match=named):
        read_changes(text)


async def test_one_bad_setting_saves_none(room):
    assert "can't post in that channel" in await room.say("settings theme=light daily <#999>")
    assert "theme: `dark`" in await room.say("settings")


async def test_a_plugin_leaves_the_prefix_to_its_host(room):
    room.sets_prefix = False
    assert "belongs to the bot that hosts me" in await room.say("settings prefix=?")
