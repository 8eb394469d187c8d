"""The record of a club command, and what such a command is run with."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from seqfit import InputError
from seqfit_bot.club.platform import Caller
from seqfit_bot.club.service import Club
from seqfit_bot.club.timetable import Timetable
from seqfit_bot.commands.record import Command
from seqfit_bot.replies.model import Reply
from seqfit_bot.storage import preferences, puzzles
from seqfit_bot.storage.records import Puzzle


@dataclass(frozen=True)
class Call:
    """One use of a command, by someone who may use it."""

    club: Club
    timetable: Timetable
    caller: Caller
    chosen: preferences.Preferences

    async def must_be_able_to_post(self) -> None:
        if not await self.club.platform.may_post(self.chosen.server, self.caller.channel):
            raise InputError("I can't post in this channel: I need View Channel and Send Messages.")

    async def open_puzzles(self) -> list[Puzzle]:
        found = await self.club.database.read(puzzles.in_play, self.chosen.server)
        return [puzzle for puzzle in found if puzzle.is_open(self.club.platform.now())]

    async def puzzle_numbered(self, number: int) -> Puzzle:
        puzzle = await self.club.database.read(puzzles.find, self.chosen.server, number)
        if puzzle is None:
            raise InputError(f"This server has no puzzle {number}.", example="")
        if puzzle.withdrawn:
            raise InputError(f"Puzzle {number} was withdrawn, as I could not post it.", example="")
        return puzzle


@dataclass(frozen=True, kw_only=True)
class ClubCommand(Command):
    run: Callable[[Call, str], Awaitable[Reply]]
    needs_club_on: bool = True
    server_only: str = "Puzzles and scores work in a server that I have joined."
    reruns_on_edit: bool = False  # an edit must not start a second puzzle or spend a second try

    async def reply(self, club: Club, timetable: Timetable, caller: Caller, text: str) -> Reply:
        if not self.needs_club_on:
            chosen = await club.preferences(caller.server)
        elif not (chosen := await club.database.read(preferences.load, caller.server or 0)).club:
            raise InputError(
                "Club features are off in this server. Someone with Manage Server can turn "
                f"them on with `{caller.prefix}settings club=on`."
            )
        return await self.run(Call(club, timetable, caller, chosen), text)
