"""What the club does unasked: daily puzzles, closing puzzles whose time is up, and upkeep."""

import asyncio
import logging
from collections import defaultdict
from contextlib import suppress
from dataclasses import replace

from seqfit_bot.club import retention, wording
from seqfit_bot.club.platform import UndeliverableError
from seqfit_bot.club.rounds import Rounds
from seqfit_bot.club.service import Club, logged
from seqfit_bot.storage import preferences, puzzles, queue
from seqfit_bot.storage.database import StorageError
from seqfit_bot.storage.preferences import Preferences
from seqfit_bot.storage.records import Puzzle

log = logging.getLogger("seqfit")


class Timetable:
    """Every post is stored as owed before it is sent, and as done after: a crash loses none."""

    def __init__(self, club: Club) -> None:
        self._club = club
        self._posting: dict[int, asyncio.Lock] = defaultdict(asyncio.Lock)
        self.rounds = Rounds(club)

    async def tick(self) -> None:
        """Do whatever has fallen due. What fails is tried again at the next tick."""
        club = self._club
        with suppress(StorageError):
            await self.rounds.resume()
            for chosen in await club.database.read(preferences.with_daily_puzzles):
                if club.platform.owns(chosen.server):
                    with logged("Making the daily puzzle", chosen.server):
                        await self._add_daily(chosen)
            for puzzle in await club.database.read(puzzles.needing_a_post, club.platform.now()):
                if club.platform.owns(puzzle.server):
                    await self.deliver(puzzle)
            await retention.delete_expired(club)

    async def close(self) -> None:
        await self.rounds.close()

    async def deliver(self, puzzle: Puzzle) -> bool:
        """Send what the puzzle owes its channel. False if that has not been done."""
        async with self._posting[puzzle.server]:
            with logged("A post, which will be tried again,", puzzle.server):
                stored = await self._club.database.read(puzzles.find, puzzle.server, puzzle.number)
                return stored is not None and await self._post(stored)
        return False

    async def _post(self, puzzle: Puzzle) -> bool:
        club, now = self._club, self._club.platform.now()
        is_open, unseen = puzzle.is_open(now), puzzle.is_unseen(now)
        if puzzle.state == "closed" or (is_open and not unseen):
            return True
        chosen = await club.preferences(puzzle.server)
        key = f"{puzzle.server} {puzzle.number} {puzzle.closes_at} {is_open}"
        try:
            if chosen.club and is_open:
                await self._announce(puzzle, chosen, key)
                return True
            # A lost reply may have been seen after all, so it is revealed like any other.
            if chosen.club and puzzle.state != "unposted":
                # A server pays for its own unasked work, as a user would.
                reply = await club.reveal(puzzle.server, puzzle)
                await club.platform.post(puzzle.server, puzzle.channel, reply, key)
                await club.move(puzzle, "closed")
                return True
        except UndeliverableError as error:
            where = f"channel {puzzle.channel} of server {puzzle.server}"
            log.warning("Puzzle %d cannot be posted in %s: %s", puzzle.number, where, error)
        await (club.withdraw(puzzle) if unseen else club.move(puzzle, "closed"))
        return False

    async def _announce(self, puzzle: Puzzle, chosen: Preferences, key: str) -> None:
        platform, place = self._club.platform, (puzzle.server, puzzle.channel)
        reply = wording.announcement(puzzle, platform)
        posted = await platform.post(
            *place, replace(reply, ping=chosen.ping if puzzle.day else None), key
        )
        await self._club.move(puzzle, "open", posted.id)
        if chosen.threads and puzzle.scoring != "nobody":
            with logged("Opening a thread", puzzle.server):
                await platform.open_thread(*place, posted.id, wording.title(puzzle))

    async def _add_daily(self, chosen: Preferences) -> None:
        """After a long stop only the latest day is posted: a pile of old puzzles helps nobody."""
        club, server = self._club, chosen.server
        day = chosen.latest_daily(club.platform.now())
        if chosen.daily_channel is None or chosen.daily_moment(day) < chosen.daily_since:
            return
        if day.isoformat() <= await club.database.read(puzzles.last_daily, server):
            return
        queued = setter = None
        if waiting := await club.database.read(queue.waiting, server):
            queued, setter, riddle = waiting[0]
        else:
            riddle = await club.new_riddle(server, chosen.daily_level, chosen)
        channel, closes_at = chosen.daily_channel, chosen.daily_moment(chosen.daily_after(day))
        puzzle = Puzzle(server, 0, channel, "unposted", closes_at, setter, day.isoformat(), riddle)
        await club.change(server, puzzles.add_daily, puzzle, queued)
