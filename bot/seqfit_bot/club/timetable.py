"""What the club does unasked: daily puzzles, and closing puzzles whose time is up."""

import asyncio
import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta

from seqfit_bot import faults
from seqfit_bot.club import wording
from seqfit_bot.club.platform import UndeliverableError
from seqfit_bot.club.service import Club
from seqfit_bot.storage import preferences, puzzles
from seqfit_bot.storage.database import StorageError
from seqfit_bot.storage.preferences import Preferences
from seqfit_bot.storage.records import Puzzle, State

log = logging.getLogger("seqfit")


class Timetable:
    """Every post is stored as owed before it is sent, and as done after: a crash loses none."""

    def __init__(self, club: Club) -> None:
        self._club = club
        self._posting = asyncio.Lock()

    async def tick(self) -> None:
        """Do whatever has fallen due. What fails is tried again at the next tick."""
        club = self._club
        with suppress(StorageError):
            for chosen in await club.database.read(preferences.with_daily_puzzles):
                if club.platform.owns(chosen.server):
                    with _logged(chosen.server):
                        await self._add_daily(chosen)
            for puzzle in await club.database.read(puzzles.needing_a_post, club.platform.now()):
                if club.platform.owns(puzzle.server):
                    await self.deliver(puzzle)

    async def close(self) -> None:
        """Wait for a post that is on its way."""
        async with self._posting:
            pass

    async def deliver(self, puzzle: Puzzle) -> bool:
        """Send what the puzzle owes its channel. False if that has not been done."""
        async with self._posting:
            with _logged(puzzle.server):
                stored = await self._club.database.read(puzzles.find, puzzle.server, puzzle.number)
                return stored is not None and await self._post(stored)
        return False

    async def _post(self, puzzle: Puzzle) -> bool:
        club = self._club
        is_open = puzzle.is_open(club.platform.now())
        if puzzle.state == "closed" or (puzzle.state == "open" and is_open):
            return True
        unseen = puzzle.state == "unposted" and not is_open
        if unseen or not (await club.preferences(puzzle.server)).club:
            await club.move(puzzle, "closed")
            return False
        state: State = "open" if is_open else "closed"
        if is_open:
            reply = wording.announcement(puzzle, club.platform)
        else:  # a server pays for its own unasked work, as a user would
            reply = await club.reveal(puzzle.server, puzzle)
        key = f"{puzzle.server} {puzzle.number} {puzzle.closes_at} {state}"
        try:
            await club.platform.post(puzzle.server, puzzle.channel, reply, key)
        except UndeliverableError as error:
            where = f"channel {puzzle.channel} of server {puzzle.server}"
            log.warning("Puzzle %d cannot be posted in %s: %s", puzzle.number, where, error)
            await club.move(puzzle, "closed")
            return False
        await club.move(puzzle, state)
        return True

    async def _add_daily(self, chosen: Preferences) -> None:
        """After a long stop only the latest day is posted: a pile of old puzzles helps nobody."""
        club, server = self._club, chosen.server
        day = chosen.latest_daily(club.platform.now())
        if chosen.daily_channel is None or chosen.daily_moment(day) < chosen.daily_since:
            return
        if day.isoformat() <= await club.database.read(puzzles.last_daily, server):
            return
        riddle = await club.new_riddle(server, chosen.daily_level, chosen)
        closes_at = chosen.daily_moment(day + timedelta(days=1))
        channel = chosen.daily_channel
        puzzle = Puzzle(server, 0, channel, "unposted", closes_at, None, day.isoformat(), riddle)
        await club.change(server, puzzles.add_daily, puzzle)


@contextmanager
def _logged(server: int) -> Iterator[None]:
    """One server's trouble must not hold up the others."""
    try:
        yield
    except Exception as error:
        log.warning("A post for server %d will be tried again: %s", server, faults.summary(error))
