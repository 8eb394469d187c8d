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
from seqfit_bot.club.wording import season_title
from seqfit_bot.commands.record import Option
from seqfit_bot.replies.model import Action, Attachment, Reply
from seqfit_bot.storage import plays, seasons
from seqfit_bot.storage.plays import Solve
from seqfit_bot.storage.preferences import Preferences
from seqfit_bot.storage.seasons import Season

_SHOWN = 10
_DAY = timedelta(days=1)


@dataclass(frozen=True)
class Standing:
    member: int
    points: int
    week_points: int
    solved: int
    streak: int
    season_points: int


async def _run(call: Call, text: str) -> Reply:
    club, chosen = call.club, call.chosen
    view = text.strip().lower().removesuffix(" time")
    if view not in ("", "week", "season", "all", "export", "csv"):
        raise InputError(
            f"I don't know {quote(text)}. Choose `week`, `season`, `all` or `export`.", "week"
        )
    solves = await club.database.read(plays.solves, chosen.server)
    season = await club.database.read(seasons.current, chosen.server)
    table = await asyncio.to_thread(_standings, solves, chosen, season.number, club.platform.now())
    if view in ("export", "csv"):
        call.caller.must_organise("export scores")
        if not call.caller.private:
            button = Action("Get the file", "leaderboard", "export", style="private")
            return Reply("The file holds members' ids, so press the button.", actions=(button,))
        names = await club.platform.names(chosen.server, [row.member for row in table])
        scores = Attachment("scores.csv", _as_csv(table, names, season.number > 1))
        return Reply("Here are the scores.", document=scores)
    if not table:
        start = f"`{call.caller.prefix}puzzle` or `{call.caller.prefix}round`"
        return Reply(f"Nobody has scored yet. Points come from an organiser's {start}.")
    boards: dict[str, tuple[str, Callable[[Standing], int]]] = {
        "week": ("**This week**", lambda row: row.week_points),
        "season": (season_title(season), lambda row: row.season_points),
        "all": ("**All time**", lambda row: row.points),
    }
    lines = []
    for board in [view] if view else ["week", "all" if season == Season(1) else "season"]:
        heading, score = boards[board]
        lines += [heading, *await _ranked(call, table, score)]
    return Reply("\n".join(lines))


def _standings(solves: list[Solve], chosen: Preferences, season: int, now: int) -> list[Standing]:
    """Best first. Weeks start on Monday or with a season, and days at the server's midnight."""
    today = chosen.local_day(now)
    monday = today - today.weekday() * _DAY
    earned: dict[int, list[tuple[date, Solve]]] = defaultdict(list)
    for solve in solves:
        earned[solve.member].append((chosen.local_day(solve.moment), solve))
    table = []
    for member, theirs in earned.items():
        recent = [(day, solve.points) for day, solve in theirs if solve.season == season]
        table.append(
            Standing(
                member,
                points=sum(solve.points for _, solve in theirs),
                week_points=sum(points for day, points in recent if day >= monday),
                solved=len(theirs),
                streak=_streak({day for day, _ in theirs}, today),
                season_points=sum(points for _, points in recent),
            )
        )
    return sorted(table, key=lambda row: (-row.points, row.member))


def _as_csv(table: list[Standing], names: dict[int, str], in_seasons: bool) -> bytes:
    output = io.StringIO()
    writer = csv.writer(output, quoting=csv.QUOTE_NONNUMERIC)
    figures = ["points", "week_points", "solved", "streak", *["season_points"] * in_seasons]
    writer.writerow(["user_id", "name", *figures])
    for row in table:
        name = _as_text_cell(names.get(row.member, ""))
        writer.writerow([str(row.member), name, *(getattr(row, figure) for figure in figures)])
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


async def _ranked(call: Call, table: list[Standing], score: Callable[[Standing], int]) -> list[str]:
    """The top few and the asker. Equal scores share a place."""
    ordered = sorted(filter(score, table), key=score, reverse=True)
    scores = [score(row) for row in ordered]
    shown = ordered[:_SHOWN] + [row for row in ordered[_SHOWN:] if row.member == call.caller.member]
    names = await call.club.names(call.chosen.server, (row.member for row in shown))
    return [
        f"`{scores.index(score(row)) + 1:>2}.` {names[row.member]} **{score(row)}** points"
        + (f", {row.streak}-day streak" if row.streak else "")
        for row in shown
    ] or ["Nobody has scored yet."]


LEADERBOARD = ClubCommand(
    run=_run,
    summary="Show the puzzle scores",
    help="""\
**leaderboard** shows the scores for this week and this season, with streaks.
`{p}leaderboard`
`{p}leaderboard all` all time
`{p}leaderboard export` a CSV file, for organisers""",
    options=(Option("show", "Which scores", ("week", "season", "all", "export"), "{value}"),),
    is_private=lambda text: text.partition(" ")[0] in ("export", "csv"),
)
