"""`leaderboard` and `forget`."""

import csv
import io
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from sqlite3 import Connection

from seqfit import InputError
from seqfit.prose import quote
from seqfit_bot.club import plays
from seqfit_bot.club.model import Caller
from seqfit_bot.club.preferences import Preferences
from seqfit_bot.club.service import Club
from seqfit_bot.replies.model import Action, Attachment, Reply

_SHOWN = 10
_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Standing:
    member: int
    points: int
    week_points: int
    solved: int
    streak: int


async def leaderboard(club: Club, caller: Caller, text: str) -> Reply:
    chosen = await club.playing_in(caller)
    view = text.strip().lower()
    if view not in ("", "week", "all", "all time", "export", "csv"):
        raise InputError(f"I don't know {quote(text)}. Choose `week`, `all` or `export`.", "week")
    table = await club.database.read(standings, chosen, club.platform.now())
    if view in ("export", "csv"):
        if not caller.organiser:
            raise InputError("Only an organiser, someone with Manage Server, can export scores.")
        names = await club.platform.names(chosen.server, [row.member for row in table])
        return Reply(
            "Here are the scores.", document=Attachment("scores.csv", as_csv(table, names))
        )
    if not table:
        return Reply(f"Nobody has scored yet. Start a puzzle with `{caller.prefix}puzzle`.")
    lines = []
    if not view.startswith("all"):
        lines += ["**This week**", *_ranked(table, lambda row: row.week_points, caller.member)]
    if view != "week":
        lines += ["**All time**", *_ranked(table, lambda row: row.points, caller.member)]
    return Reply("\n".join(lines))


async def forget(club: Club, caller: Caller, text: str) -> Reply:
    if text.strip().lower() != "confirm":
        return Reply(
            "This erases your points, tries and streaks in every server, and cannot be undone.",
            actions=(Action("Erase my data", "forget", "confirm", style="private"),),
            deletable=False,  # beside this button, Delete would seem to mean the same
        )
    await club.database.write(plays.erase, caller.member)
    return Reply("Done. I hold nothing about you now.")


def standings(db: Connection, chosen: Preferences, now: int) -> list[Standing]:
    """Best first. Weeks start on Monday, and days at midnight, in the server's time zone."""
    today = chosen.local_day(now)
    monday = today - today.weekday() * _DAY
    earned: dict[int, list[tuple[date, int]]] = defaultdict(list)
    for member, points, moment in plays.solves(db, chosen.server):
        earned[member].append((chosen.local_day(moment), points))
    table = [
        Standing(
            member,
            points=sum(points for _, points in solves),
            week_points=sum(points for day, points in solves if day >= monday),
            solved=len(solves),
            streak=_streak({day for day, _ in solves}, today),
        )
        for member, solves in earned.items()
    ]
    return sorted(table, key=lambda row: (-row.points, row.member))


def as_csv(table: list[Standing], names: dict[int, str]) -> bytes:
    output = io.StringIO()
    writer = csv.writer(output, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerow(["user_id", "name", "points", "week_points", "solved", "streak"])
    for row in table:
        name = _as_text_cell(names.get(row.member, ""))
        writer.writerow(
            [str(row.member), name, row.points, row.week_points, row.solved, row.streak]
        )
    # The byte-order mark makes Excel read the names as UTF-8.
    return output.getvalue().encode("utf-8-sig")


def _as_text_cell(name: str) -> str:
    """Unless it starts with a letter, a spreadsheet may take it for a formula or a number."""
    return name if not name or name[0].isalpha() else f"'{name}"


def _streak(days: set[date], today: date) -> int:
    """Days in a row with a solve. Today is not over, so it cannot have broken the run."""
    last = today if today in days else today - _DAY
    length = 0
    while last - length * _DAY in days:
        length += 1
    return length


def _ranked(table: list[Standing], score: Callable[[Standing], int], asker: int) -> list[str]:
    """The top few and the asker. Equal scores share a place."""
    ordered = sorted(filter(score, table), key=score, reverse=True)
    scores = [score(row) for row in ordered]
    return [
        f"`{scores.index(score(row)) + 1:>2}.` <@{row.member}> **{score(row)}** points"
        + (f", {row.streak}-day streak" if row.streak else "")
        for at, row in enumerate(ordered)
        if at < _SHOWN or row.member == asker
    ] or ["Nobody has scored yet."]
