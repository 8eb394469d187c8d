"""`leaderboard`."""

import asyncio
import csv
import io
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta

from seqfit import InputError
from seqfit.display.prose import quote
from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.commands.record import Option
from seqfit_bot.replies.model import Attachment, Reply
from seqfit_bot.storage import plays
from seqfit_bot.storage.preferences import Preferences

_SHOWN = 10
_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Standing:
    member: int
    points: int
    week_points: int
    solved: int
    streak: int


async def _run(call: Call, text: str) -> Reply:
    club, chosen = call.club, call.chosen
    view = text.strip().lower()
    if view not in ("", "week", "all", "all time", "export", "csv"):
        raise InputError(f"I don't know {quote(text)}. Choose `week`, `all` or `export`.", "week")
    solves = await club.database.read(plays.solves, chosen.server)
    table = await asyncio.to_thread(_standings, solves, chosen, club.platform.now())
    if view in ("export", "csv"):
        call.caller.must_organise("export scores")
        names = await club.platform.names(chosen.server, [row.member for row in table])
        scores = Attachment("scores.csv", _as_csv(table, names))
        return Reply("Here are the scores.", document=scores)
    if not table:
        return Reply(f"Nobody has scored yet. Start a puzzle with `{call.caller.prefix}puzzle`.")
    lines = []
    if not view.startswith("all"):
        lines += ["**This week**", *_ranked(call, table, lambda row: row.week_points)]
    if view != "week":
        lines += ["**All time**", *_ranked(call, table, lambda row: row.points)]
    return Reply("\n".join(lines))


def _standings(solves: list[tuple[int, int, int]], chosen: Preferences, now: int) -> list[Standing]:
    """Best first. Weeks start on Monday, and days at midnight, in the server's time zone."""
    today = chosen.local_day(now)
    monday = today - today.weekday() * _DAY
    earned: dict[int, list[tuple[date, int]]] = defaultdict(list)
    for member, points, moment in solves:
        earned[member].append((chosen.local_day(moment), points))
    table = [
        Standing(
            member,
            points=sum(points for _, points in theirs),
            week_points=sum(points for day, points in theirs if day >= monday),
            solved=len(theirs),
            streak=_streak({day for day, _ in theirs}, today),
        )
        for member, theirs in earned.items()
    ]
    return sorted(table, key=lambda row: (-row.points, row.member))


def _as_csv(table: list[Standing], names: dict[int, str]) -> bytes:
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


def _ranked(call: Call, table: list[Standing], score: Callable[[Standing], int]) -> list[str]:
    """The top few and the asker. Equal scores share a place."""
    ordered = sorted(filter(score, table), key=score, reverse=True)
    scores = [score(row) for row in ordered]
    return [
        f"`{scores.index(score(row)) + 1:>2}.` {call.club.platform.member_text(row.member)} "
        f"**{score(row)}** points" + (f", {row.streak}-day streak" if row.streak else "")
        for at, row in enumerate(ordered)
        if at < _SHOWN or row.member == call.caller.member
    ] or ["Nobody has scored yet."]


LEADERBOARD = ClubCommand(
    run=_run,
    summary="Show the puzzle scores",
    help="""\
**leaderboard** shows the scores for this week and for all time, with streaks.
`{p}leaderboard`
`{p}leaderboard export` a CSV file, for organisers""",
    options=(Option("show", "Which scores", ("week", "all", "export"), "{value}"),),
    is_private=lambda text: text.partition(" ")[0] == "export",
)
