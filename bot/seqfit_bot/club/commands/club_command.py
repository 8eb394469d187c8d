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

    async def open_puzzles(self) -> list[Puzzle]:
        found = await self.club.database.read(puzzles.in_play, self.chosen.server)
        return [puzzle for puzzle in found if puzzle.is_open(self.club.platform.now())]

    async def puzzle_meant(self, number: int | None) -> Puzzle:
        """The puzzle with that number, else this channel's newest, else the server's only one."""
        if number is not None:
            if puzzle := await self.club.database.read(puzzles.find, self.chosen.server, number):
                return puzzle
            raise InputError(f"This server has no puzzle {number}.")
        opened = await self.open_puzzles()
        here = [puzzle for puzzle in opened if puzzle.channel == self.caller.channel]
        if here or len(opened) == 1:
            return (here or opened)[-1]
        if opened:
            raise InputError(
                "No puzzle is open in this channel. Name one by its number, "
                f"such as `#{opened[-1].number}`."
            )
        raise InputError(f"No puzzle is open. Start one with `{self.caller.prefix}puzzle`.")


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
