"""`season`."""

from seqfit import InputError
from seqfit.display.prose import counted, quote
from seqfit_bot.club.commands.club_command import Call, ClubCommand
from seqfit_bot.club.wording import MEDALS, season_title
from seqfit_bot.commands.record import Option
from seqfit_bot.replies.model import Reply
from seqfit_bot.storage import seasons
from seqfit_bot.storage.seasons import Season, Winner

_NAME_LENGTH = 40
_SEASONS_SHOWN = 4
_WINNERS_SHOWN = 5  # ties can make more than three


async def _run(call: Call, text: str) -> Reply:
    verb, _, name = " ".join(text.split()).partition(" ")
    if verb.lower() in ("new", "start", "end"):
        return await _begin(call, name)
    server, database, prefix = call.chosen.server, call.club.database, call.caller.prefix
    past = await database.read(seasons.past, server)
    shown = [season for season in past if verb in ("", str(season.number))][:_SEASONS_SHOWN]
    if name or (verb and not shown):
        raise InputError(f"{quote(text)} is not `new`, or a past season's number.", "new Spring")
    now_on = season_title(await database.read(seasons.current, server))
    lines = [f"{now_on} is under way: see `{prefix}leaderboard`."]
    for season in shown:
        lines += await _winners(call, season, past[season])
    if not verb and len(past) > len(shown):
        lines.append(f"For an earlier one: `{prefix}season 1`")
    return Reply("\n".join(lines))


async def _begin(call: Call, name: str) -> Reply:
    call.caller.must_organise("start a season")
    if len(name) > _NAME_LENGTH:
        raise InputError(f"A season's name has {_NAME_LENGTH} characters at most.", "new Spring")
    server = call.chosen.server
    old, new = await call.club.change(server, seasons.begin, server, name)
    if old.number == new.number:
        return Reply(f"{season_title(new)} is under way, and nobody has scored in it yet.")
    past = await call.club.database.read(seasons.past, server)
    lines = await _winners(call, old, past[old])
    return Reply("\n".join([*lines, f"{season_title(new)} starts now, with everyone on 0."]))


async def _winners(call: Call, season: Season, winners: list[Winner]) -> list[str]:
    shown = winners[:_WINNERS_SHOWN]
    names = await call.club.names(call.chosen.server, (winner.member for winner in shown))
    lines = [
        f"{MEDALS[place - 1]} {names[member]} **{points}** points"
        for place, member, points in shown
    ]
    if others := len(winners) - len(shown):
        lines.append(f"and {counted(others, 'other')}, tied")
    return [f"{season_title(season)} ended:", *(lines or ["Its winners have erased their data."])]


SEASON = ClubCommand(
    run=_run,
    summary="See past winners, or start a new season",
    help="""\
**season** shows past winners. A new season starts everyone on 0; all-time points stay.
`{p}season`
`{p}season new Spring term` for organisers""",
    options=(
        Option("action", "End this season and start the next", ("new",), "{value}"),
        Option("name", "The new season's name, or a past one's number", "text", "{value}"),
    ),
)
