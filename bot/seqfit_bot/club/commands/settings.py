"""`settings`."""

import asyncio
from dataclasses import replace

from seqfit import InputError
from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.club.commands.read_settings import CHOICES, SWITCH, Changes, read_changes
from seqfit_bot.club.commands.times import days_text
from seqfit_bot.club.service import Club
from seqfit_bot.commands.record import Option
from seqfit_bot.replies.model import Reply
from seqfit_bot.storage import preferences
from seqfit_bot.storage.preferences import Preferences
from seqfit_bot.storage.records import POINTS

_DAILY = "daily {value}"
# The rest reach beyond the club, or would let an organiser appoint others or ping any role.
_FOR_THE_ROLE = ("daily", "zone", "threads", "ranked")


async def _run(call: Call, text: str) -> Reply:
    club, caller, server = call.club, call.caller, call.chosen.server
    changes = await asyncio.to_thread(read_changes, text)  # the first call lists the time zones
    if not changes:
        chosen = await club.database.read(preferences.load, server)
        advice = f"Change one like this: `{caller.prefix}settings theme=light`"
        return Reply(f"**Settings**\n{_summary(club, chosen)}\n{advice}")
    if "prefix" in changes and not club.platform.sets_prefix:
        raise InputError("I am a plugin here, so the prefix belongs to the bot that hosts me.")
    if caller.by_role and not all(name.startswith(_FOR_THE_ROLE) for name in changes):
        raise InputError(
            "That needs Manage Server. The organisers' role can change "
            "`daily`, `timezone`, `threads` and `ranked`.",
            example="",
        )
    if server in (changes.get("ping"), changes.get("organisers")):  # the id of its everyone role
        raise InputError("Choose a role that members are given, not everyone.", example="")
    now = club.platform.now()

    def edit(old: Preferences) -> Preferences:
        return _applied(old, changes, caller.channel, now)

    channel = edit(call.chosen).daily_channel
    if changes.get("daily") and not (channel and await club.platform.may_post(server, channel)):
        raise InputError(
            "I can't post in that channel: it must be in this server, and give me "
            "View Channel and Send Messages."
        )
    chosen = await club.change(server, preferences.change, server, edit)
    return Reply(f"**Saved.**\n{_summary(club, chosen)}")


def _applied(old: Preferences, changes: Changes, here: int, now: int) -> Preferences:
    values = dict(changes)
    if "daily" in values:
        channel = values.get("daily_channel") or old.daily_channel or here
        values["daily_channel"] = channel if values.pop("daily") else None
    new = replace(old, **values)
    times = {(it.daily_time, it.daily_days, it.zone) for it in (old, new)}
    if old.daily_channel and old.club and len(times) == 1:
        return new
    return replace(new, daily_since=now - now % 60)


def _summary(club: Club, chosen: Preferences) -> str:
    daily = "`off`"
    if chosen.daily_channel:
        channel = club.platform.channel_text(chosen.daily_channel)
        when = f"{days_text(chosen.daily_days)} at `{chosen.daily_time}`".lstrip()
        daily = f"{chosen.daily_level}, {when} in {channel}"
    ping, organisers = (
        club.platform.role_text(role) if role else "`off`"
        for role in (chosen.ping, chosen.organisers)
    )
    prefix = f"`{chosen.prefix}`" if chosen.prefix else "the bot's own"
    lines = [
        f"prefix: {prefix}" if club.platform.sets_prefix else "",
        f"theme: `{chosen.theme or club.default_theme}` · "
        f"spoilers: `{'on' if chosen.spoilers else 'off'}`",
        f"start: counting from `{chosen.start}`",
        f"club: `{'on' if chosen.club else 'off'}` · ranked: `{chosen.ranked}`",
        f"daily: {daily}",
        f"timezone: `{chosen.zone}`",
        f"ping: {ping} · threads: `{'on' if chosen.threads else 'off'}`",
        f"organisers: {organisers}",
    ]
    return "\n".join(filter(None, lines))


def _choice_option(name: str) -> Option:
    description, values = CHOICES[name]
    offered = ("on", "off") if values is SWITCH else tuple(values.values())
    return Option(name, description, offered)


SETTINGS = ClubCommand(
    run=_run,
    summary="See or change this server's seqfit settings",
    help="""\
**settings** is for organisers. `{p}settings` shows them.
`{p}settings theme=light start=0 spoilers=on`
`{p}settings daily 17:00 London easy` a puzzle here each day
`{p}settings daily mon thu` or `off`
`{p}settings ping=@Club threads=on`
`{p}settings organisers=@Helpers`
`{p}settings ranked=all` members' puzzles score too
`{p}settings club=off prefix=?`""",
    options=(
        Option("prefix", "What typed commands start with"),
        *map(_choice_option, CHOICES),
        Option("timezone", "For daily puzzles and streaks, such as Europe/London"),
        Option("daily_time", "When the daily puzzle is posted, such as 17:00", "text", _DAILY),
        Option("daily_channel", "Where it is posted", "channel", _DAILY),
        Option("daily_level", "How hard it is", tuple(POINTS), _DAILY),
        Option("daily_days", "Such as mon thu, weekdays or everyday", "text", _DAILY),
        Option("ping", "A role to notify of each daily puzzle", "role"),
        Option("organisers", "A role that may organise without Manage Server", "role"),
        Option("clear", "Stop using a role", ("ping", "organisers"), "{value}=off"),
        Option("daily", "The daily puzzle", ("on", "off")),
    ),
    is_private=lambda text: True,
    server_only="Settings belong to a server, so use this in one that I have joined.",
    organiser_only="Only an organiser, such as someone with Manage Server, can use my settings.",
    needs_club_on=False,
)
